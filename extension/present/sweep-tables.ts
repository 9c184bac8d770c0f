/** The tables of channels over a sweep, which the responses and the audit share. */
import type { Response } from '../../solver/results';
import { stacked, type CsvColumn } from './csv-columns';
import type { Display } from './display';
import { peakReadings, type PeakReading, type Sweep } from './peaks';
import { nameAmong, referenceNote } from './reference';
import { scaleOf } from './scales';
import { tabulate, type Field, type Table } from './table';
import type { Channel } from './vibration';

const RELATIVE_TO: Field<PeakReading> = { label: 'Relative to', csv: 'reference body', read: ({ channel }) => channel.relativeTo };

/** `last` says how each peak was read. */
export function peaksTable(
  sweep: Sweep,
  display: Display,
  last = sweep.channels.some(each => each.relativeTo) ? [RELATIVE_TO] : [],
): Table {
  const readings = peakReadings(sweep.channels);
  const unlike = [...new Map(sweep.channels.map(channel => [channel.peakScale.unit, channel])).values()];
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
      { label: sweep.noun, csv: sweep.noun.toLowerCase(), read: ({ channel }) => channel.source.name, show: ({ channel }) => channel.name },
      { label: sweep.label, csv: `${sweep.label.toLowerCase()} (rad/s)`, read: ({ speed }) => speed, scale: sweep.scale },
      ...unlike.map(({ peakScale: scale, source }): Field<PeakReading> => ({
        label: 'Amplitude',
        csv: `amplitude (${source.unit})`,
        read: ({ amplitude }) => amplitude,
        show: reading => (reading.scale.unit === scale.unit ? (reading.amplitude ?? 'unbounded') : null),
        scale,
      })),
      {
        label: 'Amplification factor',
        csv: 'amplification factor',
        read: ({ peak }) => peak.amplificationFactor,
        show: ({ peak }) => (peak.unbounded ? 'unbounded' : peak.amplificationFactor),
      },
      { label: 'Half power N1', csv: 'lower half-power point (rad/s)', read: ({ peak }) => peak.halfPower?.[0], scale: sweep.scale },
      { label: 'Half power N2', csv: 'upper half-power point (rad/s)', read: ({ peak }) => peak.halfPower?.[1], scale: sweep.scale },
      { csv: 'unbounded', read: ({ peak }) => peak.unbounded },
      ...last,
    ],
    ({ channel, peak }) => ({ name: channel.name, select: { speed: peak.speed }, ...(peak.unbounded && { tone: 'bad' }) }),
  );
}

/** Channel by channel, since each has its own unit. */
export function peaksCsv(sweep: Sweep, display: Display, last?: Field<PeakReading>[]): CsvColumn[] {
  return stacked(sweep.channels.map(channel => [{}, peaksTable({ ...sweep, channels: [channel] }, display, last).csv()]));
}

function channelFields(channel: Channel, all: Channel[], display: Display): Field<number>[] {
  const { name, unit, response } = channel.source;
  const label = nameAmong(channel, all);
  const pair = (prefix: string, { amplitude, phase }: Omit<Response, 'peaks'>): Field<number>[] => [
    { csv: `${prefix} amplitude (${unit})`, read: (_, i) => amplitude[i] },
    { csv: `${prefix} phase (rad)`, read: (_, i) => phase[i] },
  ];
  const [amplitude, phase] = pair(name, response);
  return [
    { ...amplitude, label: `${label} amplitude`, show: (_, i) => channel.amplitude[i] ?? 'unbounded', scale: channel.scale },
    { ...phase, label: `${label} phase`, show: (_, i) => channel.phase[i], scale: scaleOf('angle', display) },
    ...(response.orders ?? []).flatMap(order => pair(`${name} order ${order.ratio}`, order)),
  ];
}

export function responseTable(sweep: Sweep, display: Display, last: Field<number>[] = []): Table {
  const { label, channels } = sweep;
  return tabulate(
    { id: 'response', title: `Response over ${label.toLowerCase()}`, series: true, ...referenceNote(channels) },
    sweep.values,
    [
      { label, csv: `${label.toLowerCase()} (rad/s)`, read: value => value, scale: sweep.scale },
      ...channels.flatMap(channel => channelFields(channel, channels, display)),
      ...last,
    ],
  );
}
