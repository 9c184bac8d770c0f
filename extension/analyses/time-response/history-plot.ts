import type { TimeResponseResult } from '../../../solver/results';
import { axis } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, seriesLine, type Figure, type Look } from '../../plots/figure';
import { referredAxis } from '../../plots/reference';
import { nameAmong } from '../../present/reference';
import { scaleOf } from '../../present/scales';
import type { Signal } from './signals';

export function timeTracesFigure(result: TimeResponseResult, { key, label, quantity, probes }: Signal, look: Look): Figure {
  const [time, scale] = [scaleOf('time', look.display), scaleOf(quantity, look.display)];
  return figure(look, {
    id: key === look.display.derivative ? 'time' : key,
    title: `${label} over time`,
    wide: true,
    comparable: true,
    data: probes.map((probe, i) =>
      curve(look, nameAmong(probe, probes), i, [result.time, time], [probe.values, scale], { line: seriesLine(i, look.theme, 1.2) }),
    ),
    layout: { xaxis: axis(look, 'Time', time), yaxis: referredAxis(axis(look, label, scale), probes) },
  });
}
