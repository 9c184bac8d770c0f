import type { CampbellResult } from '../../../solver/results';
import { axis } from '../../plots/axes';
import { onsetLine } from '../../plots/crossing-marks';
import { curve } from '../../plots/curve';
import { figure, type Figure, type Look, type Trace } from '../../plots/figure';
import { greatest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';
import { curveSelections } from './plot';

/** Every mode; and with an instability the least damped one alone, which well damped modes would squeeze against the zero line. */
export function logDecrementFigures(result: CampbellResult, look: Look): Figure[] {
  const [speed, number] = [scaleOf('speed', look.display), scaleOf('number', look.display)];
  const line = (name: string, index: number, values: (number | null)[], customdata: Trace['customdata']): Trace =>
    curve(look, name, index, [result.speeds, speed], [values, number], { customdata, mode: 'lines+markers', marker: { size: 3 } });
  const plot = (id: string, title: string, data: Trace[]): Figure =>
    figure(look, {
      id,
      title,
      data,
      wide: true,
      comparable: true,
      hint: 'Click a point for its mode',
      layout: {
        ...onsetLine(result, result.speeds, look),
        xaxis: axis(look, 'Speed', speed),
        yaxis: axis(look, 'Log decrement', number, { rangemode: 'tozero', zerolinecolor: look.theme.bad }),
      },
    });
  const selections = result.curves.map((_, c) => curveSelections(result, c));
  const weakest = result.speeds.map(
    (_, i) =>
      greatest(result.curves.keys(), c => {
        const logDec = result.curves[c].logDec[i];
        return logDec === null ? null : -logDec;
      }) ?? 0,
  );
  if (result.curves.length === 0) return [];
  const all = plot(
    'log-decrement',
    'Log decrement over speed',
    result.curves.map((mode, c) => line(`Mode ${c + 1}`, c, mode.logDec, selections[c])),
  );
  if (!result.instability) return [all];
  const least = line(
    'least damped mode',
    0,
    weakest.map((c, i) => result.curves[c].logDec[i]),
    weakest.map((c, i) => selections[c][i]),
  );
  return [all, plot('least-log-decrement', 'Least log decrement of these modes', [least])];
}
