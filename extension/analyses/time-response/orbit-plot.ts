import type { TimeResponseResult } from '../../../solver/results';
import { axis } from '../../plots/axes';
import { figure, hover, plain, seriesLine, type Figure, type Look } from '../../plots/figure';
import { referredAxis } from '../../plots/reference';
import { allInUnits, rangeText, scaleOf } from '../../present/scales';
import { referred } from './signals';

/** The path of a probe's place over a run of samples. A path cannot be thinned as a trace can: it would cut across the orbit. */
export function orbitFigure(result: TimeResponseResult, name: string, [from, to]: [number, number], look: Look): Figure {
  const scale = scaleOf('displacement', look.display);
  const [x, y] = [result.probes[name].x, result.probes[name].y].map(values => allInUnits(values.slice(from, to), scale));
  const hovertemplate = hover({ x: scale, y: scale });
  const probes = [referred(name, result.probes[name])];
  return figure(look, {
    id: 'orbit',
    title: `Orbit at ${name}, ${rangeText(result.time[from], result.time[to - 1], scaleOf('time', look.display))}`,
    height: 340,
    data: [
      { role: 'curve', type: 'scatter', mode: 'lines', name: plain(name), x, y, line: seriesLine(0, look.theme, 1), hovertemplate },
      {
        role: 'end',
        type: 'scatter',
        mode: 'markers',
        name: 'last sample',
        x: x.slice(-1),
        y: y.slice(-1),
        marker: { size: 8, color: look.theme.palette[1] },
        hovertemplate,
      },
    ],
    layout: {
      xaxis: referredAxis(axis(look, 'Horizontal x', scale), probes),
      yaxis: referredAxis(axis(look, 'Vertical y', scale, { scaleanchor: 'x' }), probes),
    },
  });
}
