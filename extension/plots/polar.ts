import type { Peak } from '../../solver/results';
import { formatNumber, greatest, nearestIndex } from '../present/numbers';
import type { Sweep } from '../present/peaks';
import { nameAmong, sharedReference } from '../present/reference';
import { allInUnits, scaleOf, withUnit } from '../present/scales';
import type { Channel } from '../present/vibration';
import { figure, hover, plain, seriesLine, type Figure, type Look, type Trace } from './figure';
import { pick, thinIndices } from './thin';

/**
 * Amplitude and phase as one curve for each channel.
 * A dot marks the point nearest each peak, and the legend gives the highest one's speed and AF.
 */
export function polarFigure(id: string, sweep: Sweep, channels: Channel[], look: Look): Figure {
  const { theme } = look;
  const [{ label, scale }] = channels;
  const angle = scaleOf('angle', look.display);
  const thetaunit = angle.unit === 'deg' ? 'degrees' : 'radians';
  // A longer legend would crowd the plot out; the Bode plot's names the same colours.
  const showlegend = channels.length <= 6;
  const highest = greatest(
    channels.flatMap(channel => channel.peaks),
    peak => peak.amplitude,
  );

  const data = channels.flatMap((channel): Trace[] => {
    const index = sweep.channels.indexOf(channel);
    const line = seriesLine(index, theme);
    const points = (indices: number[]): Trace => ({
      role: 'curve',
      type: 'scatterpolar',
      name: plain(nameAmong(channel, channels)),
      legendgroup: String(index),
      thetaunit,
      r: allInUnits(pick(channel.amplitude, indices), scale) as number[],
      theta: allInUnits(pick(channel.phase, indices), angle) as number[],
      hovertext: pick(sweep.values, indices).map(value => withUnit(value, sweep.scale)),
      hovertemplate: hover({ r: scale }, '%{fullData.name} at %{hovertext}<br>%{theta}'),
      customdata: pick(sweep.values, indices).map(speed => ({ speed })),
    });
    const peaks = channel.peaks.filter(peak => !peak.unbounded);
    const dots = (own: Peak[]): Trace => ({
      ...points(own.map(peak => nearestIndex(sweep.values, peak.speed))),
      role: 'peak',
      mode: 'markers',
    });
    const factor = highest?.amplificationFactor ? ` · AF ${formatNumber(highest.amplificationFactor, 3)}` : '';
    return [
      { ...points(thinIndices(channel.amplitude)), mode: sweep.values.length < 12 ? 'lines+markers' : 'lines', line, showlegend },
      { ...dots(peaks), showlegend: false, marker: { size: 6, color: line.color } },
      ...peaks
        .filter(peak => peak === highest)
        .map((peak): Trace => ({
          ...dots([peak]),
          name: withUnit(peak.speed, sweep.scale) + factor,
          legendgroup: 'peak',
          hoverinfo: 'skip',
          hovertemplate: '',
          marker: { size: 10, symbol: 'diamond', color: line.color },
        })),
    ];
  });
  const lines = { gridcolor: theme.grid, linecolor: theme.muted, tickfont: { size: 10 } };
  const shared = sharedReference(channels),
    against = shared === undefined ? '' : `, relative to ${shared}`;
  return figure(look, {
    id,
    title: `Polar plot${against}: ${label.toLowerCase()} (${scale.unit}) and phase (${angle.unit})`,
    data,
    comparable: true,
    height: 360,
    layout: {
      margin: { l: 40, r: 40, t: 52, b: 28 },
      legend: { orientation: 'h', x: 0, y: 1.08, yanchor: 'bottom', tracegroupgap: 0 },
      polar: {
        bgcolor: theme.background,
        angularaxis: { ...lines, ...{ thetaunit } },
        radialaxis: { ...lines, nticks: 4, exponentformat: 'power', angle: 45, tickangle: 45, rangemode: 'tozero' },
      },
    },
  });
}
