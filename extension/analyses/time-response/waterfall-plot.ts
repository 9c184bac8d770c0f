import { axis } from '../../plots/axes';
import { figure, hover, type Figure, type Look, type Trace } from '../../plots/figure';
import { pick, thinIndices } from '../../plots/thin';
import { formatNumber, largest } from '../../present/numbers';
import { scaleOf, withUnit } from '../../present/scales';
import { vibrationScale } from '../../present/vibration';
import { spectrumOf } from './signals';
import { highestOfNote } from './spectrum-plot';

export interface Waterfall {
  name: string;
  relativeTo: string;
  speeds: number[];
  frequencies: number[];
  spectra: number[][];
}

/** The highest peak rises by this share of the range of speed. */
const RISE = 0.22;

/** A cascade: each spectrum stands on the line of its speed. */
export function waterfallFigure({ name, relativeTo, speeds, frequencies, spectra }: Waterfall, look: Look): Figure {
  const { display, theme } = look;
  const [speed, frequency, scale] = [scaleOf('speed', display), scaleOf('frequency', display), vibrationScale(display)];
  const rows = spectra.map(spectrum => spectrumOf(spectrum, frequencies, display));
  const top = largest(rows.map(largest));
  const [low, high] = [Math.min(...speeds), Math.max(...speeds)];
  const last = highestOfNote(rows, frequencies);
  const rise = RISE * (high - low || high);
  const lines = rows.map((row, r): Trace => {
    const kept = thinIndices(row.slice(0, frequencies.indexOf(last) + 1), 600);
    return {
      role: 'spectrum',
      type: 'scatter',
      mode: 'lines',
      name: withUnit(speeds[r], speed),
      showlegend: false,
      line: { color: theme.palette[0], width: 1 },
      x: pick(frequencies, kept).map(value => value / frequency.size),
      y: pick(row, kept).map(value => (speeds[r] + (rise * value) / (top || 1)) / speed.size),
      text: pick(row, kept).map(value => withUnit(value, scale)),
      hovertemplate: hover({ x: frequency }, '%{text} at %{fullData.name}'),
    };
  });
  const synchronous: Trace = {
    role: 'harmonic',
    type: 'scatter',
    mode: 'lines',
    name: '1×',
    hoverinfo: 'skip',
    line: { color: theme.muted, width: 1, dash: 'dash' },
    x: [low / frequency.size, high / frequency.size],
    y: [low / speed.size, high / speed.size],
  };
  return figure(look, {
    id: 'waterfall',
    title: `Waterfall at ${name}, relative to ${relativeTo}: the highest peak is ${formatNumber(top / scale.size)} ${scale.unit}`,
    wide: true,
    height: 400,
    data: [synchronous, ...lines],
    layout: { xaxis: axis(look, 'Frequency', frequency, { range: [0, last / frequency.size] }), yaxis: axis(look, 'Speed', speed) },
  });
}
