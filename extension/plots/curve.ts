import { allInUnits, type Scale } from '../present/scales';
import { hover, plain, seriesLine, type Look, type Trace } from './figure';
import { pick, thinIndices } from './thin';

/** Values in SI, and the scale to show them in. */
export type Series = [values: readonly (number | null)[], scale: Scale];

/** The `index`-th line of a figure, thinned for drawing. */
export function curve(
  look: Look,
  name: string,
  index: number,
  [x, xScale]: Series,
  [y, yScale]: Series,
  extra: Partial<Trace> = {},
): Trace {
  const kept = thinIndices(y);
  return {
    role: 'curve',
    type: 'scatter',
    // A few points are separate answers, not a smooth curve.
    mode: kept.length < 12 ? 'lines+markers' : 'lines',
    name: plain(name),
    x: allInUnits(pick(x, kept), xScale),
    y: allInUnits(pick(y, kept), yScale),
    line: seriesLine(index, look.theme),
    hovertemplate: hover({ x: xScale, y: yScale }),
    ...extra,
  };
}
