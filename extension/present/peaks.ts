/** What the frequency and the unbalance response share: channels over a sweep, and their peaks. */
import type { Peak } from '../../solver/results';
import type { Display } from './display';
import { formatNumber, greatest } from './numbers';
import type { KeyFigure, Metric } from './presenter';
import { ifRelative, nameAmong, referenceNote } from './reference';
import { scaleOf, withUnit, type Scale } from './scales';
import { tabulate, type Field, type Table } from './table';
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

function peakReadings(channels: Channel[]): (Reading & { peak: Peak })[] {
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

export function sweepKeyFigures(sweep: Sweep): KeyFigure[] {
  const top = largestReading(sweep, sweep.channels);
  if (!top) return [];
  const factor = top.peak?.amplificationFactor;
  return [
    { label: 'Largest response', text: amplitudeText(top), ...(top.amplitude === null && { tone: 'bad' }) },
    { label: `At ${sweep.label.toLowerCase()}`, text: withUnit(top.speed, sweep.scale) },
    { label: sweep.noun, text: top.channel.name + ifRelative(top.channel) },
    ...(factor ? [{ label: 'Amplification factor', text: formatNumber(factor, 3) }] : []),
  ];
}

const RELATIVE_TO: Field<Reading> = ['Relative to', ({ channel }) => channel.relativeTo];

export function peaksTable(sweep: Sweep, display: Display): Table {
  const readings = peakReadings(sweep.channels);
  const scales = [...new Map(sweep.channels.map(({ peakScale }) => [peakScale.unit, peakScale])).values()];
  const notes = [
    ...(display.derivative === 'displacement' ? [] : ['Peaks and amplification factors are found on the displacement.']),
    ...(readings.some(({ peak }) => !peak.unbounded && peak.amplificationFactor === null)
      ? ['A peak has no amplification factor where a half-power point is hidden or out of range.']
      : []),
  ];
  return tabulate(
    { id: 'peaks', title: 'Peaks', ...(notes.length > 0 && { note: notes.join(' ') }) },
    readings,
    [
      [sweep.noun, ({ channel }) => channel.name],
      [sweep.label, ({ speed }) => speed, sweep.scale],
      ...scales.map((scale): Field<Reading> => [
        'Amplitude',
        reading => (reading.scale.unit === scale.unit ? (reading.amplitude ?? 'unbounded') : null),
        scale,
      ]),
      ['Amplification factor', ({ peak }) => (peak.unbounded ? 'unbounded' : peak.amplificationFactor)],
      ['Half power N1', ({ peak }) => peak.halfPower?.[0], sweep.scale],
      ['Half power N2', ({ peak }) => peak.halfPower?.[1], sweep.scale],
      ...(sweep.channels.some(({ relativeTo }) => relativeTo) ? [RELATIVE_TO] : []),
    ],
    ({ channel, peak }) => ({ name: channel.name, select: { speed: peak.speed }, ...(peak.unbounded && { tone: 'bad' }) }),
  );
}

export function responseTable(sweep: Sweep, display: Display): Table {
  const { label, channels } = sweep;
  return tabulate(
    { id: 'response', title: `Response over ${label.toLowerCase()}`, series: true, ...referenceNote(channels) },
    sweep.values,
    [
      [label, value => value, sweep.scale],
      ...channels.flatMap((channel): Field<number>[] => [
        [`${nameAmong(channel, channels)} amplitude`, (_, i) => channel.amplitude[i] ?? 'unbounded', channel.scale],
        [`${nameAmong(channel, channels)} phase`, (_, i) => channel.phase[i], scaleOf('angle', display)],
      ]),
    ],
  );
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
