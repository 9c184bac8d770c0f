/** What the frequency and the unbalance response share: channels over a sweep, and their peaks. */
import type { Peak } from '../../solver/results';
import { SI_DISPLAY, type Display } from './display';
import type { KeyFigureDefinition, KeyFigures, Metric } from './key-figures';
import { formatNumber, greatest } from './numbers';
import { ifRelative } from './reference';
import { quantityText, scaleOf, withUnit, type Scale } from './scales';
import type { Channel } from './vibration';

export interface Sweep {
  /** "Speed" or "Frequency". */
  label: string;
  scale: Scale;
  values: number[];
  /** What a channel is: "Probe" or "Output". */
  noun: string;
  channels: Channel[];
}

interface Reading {
  channel: Channel;
  speed: number;
  /** Null when unbounded. */
  amplitude: number | null;
  scale: Scale;
  peak?: Peak;
}

export type PeakReading = Reading & { peak: Peak };

export function peakReadings(channels: Channel[]): PeakReading[] {
  return channels.flatMap(channel =>
    channel.peaks.map(peak => ({ channel, peak, speed: peak.speed, amplitude: peak.amplitude, scale: channel.peakScale })),
  );
}

/** The largest of the peaks and the points: the response may be largest at an end of the range. */
export function largestReading({ values }: Sweep, channels: Channel[]): Reading | undefined {
  const points = channels.map((channel): Reading => {
    const index = greatest(values.keys(), i => channel.amplitude[i] ?? Infinity) ?? 0;
    return { channel, speed: values[index], amplitude: channel.amplitude[index] ?? null, scale: channel.scale };
  });
  const peaks = peakReadings(channels).filter(({ channel, peak }) => peak.unbounded || channel.scale.unit === channel.peakScale.unit);
  // Sizes in different units, such as a slope and a deflection, do not compare: the first channel's unit leads.
  const comparable = [...peaks, ...points].filter(reading => reading.amplitude === null || reading.scale.unit === channels[0].scale.unit);
  // A peak is found to 0.1 %, so a point beside it that is a hair higher is that same peak.
  return greatest(comparable, ({ amplitude, peak }) => (amplitude ?? Infinity) * (peak ? 1.001 : 1));
}

function amplitudeText({ amplitude, scale }: Reading): string {
  return amplitude === null ? 'unbounded' : withUnit(amplitude, scale);
}

export function sweepHeadline(sweep: Sweep): string {
  const top = largestReading(sweep, sweep.channels);
  if (!top) return 'no response';
  const at = `at ${withUnit(top.speed, sweep.scale)}`;
  if (top.amplitude === null) return `unbounded ${at}`;
  const factor = top.peak?.amplificationFactor,
    size = amplitudeText(top) + ifRelative(top.channel);
  return `${top.peak ? 'peak' : 'largest'} ${size} ${at}${factor ? ` · AF ${formatNumber(factor, 3)}` : ''}`;
}

/** The figures of the largest response. Their values are those of the displacement; their texts follow the display's derivative. */
export function sweepFigures<Result>(
  sweepOf: (result: Result, display: Display) => Sweep,
  axis: 'speed' | 'frequency',
  noun: 'Probe' | 'Output',
  quantity: KeyFigureDefinition<Result>['quantity'],
): KeyFigures<Result> {
  const top = (result: Result, display = SI_DISPLAY): Reading | undefined => {
    const sweep = sweepOf(result, display);
    return largestReading(sweep, sweep.channels);
  };
  const told =
    (text: (reading: Reading, display: Display) => string | undefined) =>
    (result: Result, display: Display): string | undefined => {
      const reading = top(result, display);
      return reading && text(reading, display);
    };
  return {
    largest_amplitude: {
      label: 'Largest response',
      quantity,
      // An unbounded response is above any limit, which an absent value would not say.
      value(result) {
        const reading = top(result);
        return reading && (reading.amplitude ?? Infinity);
      },
      text: told(amplitudeText),
      tone: result => (top(result)?.amplitude === null ? 'bad' : undefined),
    },
    [`${axis}_of_largest`]: {
      label: `At ${axis}`,
      quantity: axis,
      value: result => top(result)?.speed,
      text: told(({ speed }, display) => quantityText(speed, axis, display)),
    },
    [`${noun.toLowerCase()}_of_largest`]: { label: noun, text: told(({ channel }) => channel.name + ifRelative(channel)) },
    amplification_factor: {
      label: 'Amplification factor',
      quantity: 'number',
      value: result => top(result)?.peak?.amplificationFactor,
      text: told(({ peak }) => (peak?.amplificationFactor ? formatNumber(peak.amplificationFactor, 3) : undefined)),
    },
  };
}

export function sweepMetrics(sweep: Sweep, display: Display): Metric[] {
  return sweep.channels.flatMap(channel => {
    const { label, scale } = channel,
      name = channel.name + ifRelative(channel);
    const top = largestReading(sweep, [channel]);
    const highest = greatest(channel.peaks, peak => peak.amplitude ?? Infinity);
    return [
      { label: `${name} largest`, kind: label, value: top?.amplitude ?? null, scale },
      { label: `${name} highest peak`, kind: `${sweep.label} of the highest peak`, value: highest?.speed ?? null, scale: sweep.scale },
      { label: `${name} AF`, kind: 'Amplification factor', value: highest?.amplificationFactor ?? null, scale: scaleOf('number', display) },
    ];
  });
}
