import type { Layout } from 'plotly.js';
import { formatNumber, greatest, largest } from '../present/numbers';
import type { Sweep } from '../present/peaks';
import { nameAmong } from '../present/reference';
import { allInUnits, scaleOf } from '../present/scales';
import type { Channel } from '../present/vibration';
import { amplitudeAxis, axis, sweepAxis } from './axes';
import { curve } from './curve';
import { figure, hover, plain, seriesLine, type Figure, type Look, type Trace } from './figure';
import { namedLine, uncrowded, verticalLine } from './marks';
import { referredAxis } from './reference';
import { pick, thinIndices } from './thin';

export interface BodeOptions {
  id: string;
  title: string;
  /** Of one unit; their colours follow their places in the sweep. */
  channels: Channel[];
  rows: 'both' | 'magnitude' | 'phase';
  /** The speed that is picked. With it, a click picks another. */
  picked?: number;
  /** An amplitude, in the axis's unit, to leave room above as for a peak. */
  ceiling?: number;
}

export function ends({ values, scale }: Sweep): number[] {
  return [values[0] / scale.size, values[values.length - 1] / scale.size];
}

/** Without jumps of a whole turn. */
export function unwrap(phases: readonly (number | null)[]): (number | null)[] {
  let last = 0;
  return phases.map(phase => (phase === null ? null : (last = phase - 2 * Math.PI * Math.round((phase - last) / (2 * Math.PI)))));
}

function channelTraces(sweep: Sweep, channel: Channel, { channels, rows, picked }: BodeOptions, look: Look): Trace[] {
  const index = sweep.channels.indexOf(channel);
  const line = (values: (number | null)[], scale: Channel['scale'], extra: Partial<Trace>): Trace =>
    curve(look, nameAmong(channel, channels), index, [sweep.values, sweep.scale], [values, scale], {
      legendgroup: String(index),
      ...(picked !== undefined && { customdata: pick(sweep.values, thinIndices(values)).map(speed => ({ speed })) }),
      ...extra,
    });
  // Where nothing moves, as at zero speed, the phase has no meaning.
  const phase = unwrap(channel.phase.map((value, i) => (channel.amplitude[i] ? value : null)));
  return [
    ...(rows === 'phase' ? [] : [line(channel.amplitude, channel.scale, {})]),
    ...(rows === 'magnitude'
      ? []
      : [line(phase, scaleOf('angle', look.display), rows === 'both' ? { yaxis: 'y2', showlegend: false } : {})]),
  ];
}

/** Every peak is marked; the highest at each speed is labelled. */
function peakTraces(sweep: Sweep, channels: Channel[], look: Look): Trace[] {
  const peaks = channels
    .filter(channel => channel.peakScale.unit === channel.scale.unit)
    .flatMap(channel => channel.peaks.filter(peak => peak.amplitude !== null).map(peak => ({ channel, ...peak })));
  const [first, last] = [sweep.values[0], sweep.values[sweep.values.length - 1]];
  const place = (speed: number): number =>
    look.display.axes === 'log-log' && first > 0 ? Math.log(speed / first) / Math.log(last / first) : (speed - first) / (last - first);
  const highestFirst = [...peaks].sort((a, b) => (b.amplitude ?? 0) - (a.amplitude ?? 0));
  const labelled = uncrowded(highestFirst, peak => [place(peak.speed) * (look.width - 90), 0], 75);
  return channels
    .map((channel): Trace => {
      const own = peaks.filter(peak => peak.channel === channel);
      const factors = own.map(peak => (peak.amplificationFactor === null ? '' : `AF ${formatNumber(peak.amplificationFactor, 3)}`));
      const index = sweep.channels.indexOf(channel);
      return {
        role: 'peak',
        type: 'scatter',
        mode: 'text+markers',
        name: plain(nameAmong(channel, channels)),
        legendgroup: String(index),
        showlegend: false,
        x: own.map(peak => peak.speed / sweep.scale.size),
        y: allInUnits(
          own.map(peak => peak.amplitude),
          channel.scale,
        ),
        marker: { size: 7, color: seriesLine(index, look.theme).color },
        textposition: 'top center',
        textfont: { size: 10 },
        cliponaxis: false,
        text: own.map((peak, i) =>
          labelled.includes(peak) ? [formatNumber(peak.speed / sweep.scale.size), factors[i]].filter(Boolean).join(' · ') : '',
        ),
        hovertext: factors,
        hovertemplate: hover({ x: sweep.scale, y: channel.scale }, '%{fullData.name} peak %{hovertext}'),
        customdata: own.map(({ speed }) => ({ speed })),
      };
    })
    .filter(trace => trace.x?.length);
}

function axes(sweep: Sweep, { channels, rows, ceiling = 0 }: BodeOptions, data: Trace[], look: Look): Partial<Layout> {
  const [{ label, scale }] = channels;
  const top = largest(channels.map(channel => largest([...channel.amplitude, ...channel.peaks.map(peak => peak.amplitude)]))) / scale.size;
  const angle = scaleOf('angle', look.display);
  const phases = data.filter(trace => rows === 'phase' || trace.yaxis === 'y2').flatMap(trace => trace.y as (number | null)[]);
  const swing = (greatest(phases, value => value) ?? 0) - (greatest(phases, value => value && -value) ?? 0);
  const ticks = angle.unit === 'deg' && swing > 100 ? { dtick: 90 * Math.ceil(swing / 450) } : {};
  // Room above the highest peak for its label.
  const room = Math.max(top, ceiling) * (look.display.axes === 'linear' ? 1.15 : 2);
  const magnitude = referredAxis(amplitudeAxis(look, label, scale, top, room), channels);
  const phase = axis(look, 'Phase', angle, ticks);
  const xaxis = sweepAxis(look, sweep.label, sweep.scale);
  if (rows !== 'both') return { xaxis, yaxis: rows === 'phase' ? referredAxis(phase, channels) : magnitude };
  return { xaxis: { ...xaxis, anchor: 'y2' }, yaxis: { ...magnitude, domain: [0.37, 1] }, yaxis2: { ...phase, domain: [0, 0.31] } };
}

export function bodeFigure(sweep: Sweep, options: BodeOptions, look: Look): Figure {
  const { id, title, channels, rows, picked } = options;
  const data = [
    ...channels.flatMap(channel => channelTraces(sweep, channel, options, look)),
    ...(rows === 'phase' ? [] : peakTraces(sweep, channels, look)),
  ];
  const unbounded = new Set(channels.flatMap(channel => channel.peaks.filter(peak => peak.unbounded).map(peak => peak.speed)));
  const shapes = [
    ...[...unbounded].map(speed => namedLine(speed / sweep.scale.size, 'unbounded', look.theme.bad, ends(sweep))),
    ...(picked === undefined ? [] : [{ ...verticalLine(picked / sweep.scale.size, look.theme.muted, 'dot'), y1: 0.91 }]),
  ];
  return figure(look, {
    id,
    title,
    data,
    wide: true,
    comparable: true,
    height: rows === 'both' ? 440 : 340,
    ...(picked !== undefined && { hint: 'Click a curve for the shape at that speed' }),
    layout: { ...axes(sweep, options, data, look), shapes },
  });
}
