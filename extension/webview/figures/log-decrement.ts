import type { CampbellResult } from '../../../solver/results';
import { denoised } from '../../present/roots';
import { scaleOf } from '../../present/scales';
import { axis } from './axes';
import { curveSelections, onsetLine } from './campbell';
import { curve } from './curve';
import { figure, type Figure, type Look } from './figure';

export function logDecrementFigure(result: CampbellResult, look: Look): Figure {
  const [speed, number] = [scaleOf('speed', look.display), scaleOf('number', look.display)];
  return figure(look, {
    id: 'log-decrement', title: 'Log decrement over speed', hint: 'Click a point for its mode', wide: true, comparable: true,
    data: result.curves.map((mode, c) =>
      curve(look, `Mode ${c + 1}`, c, [result.speeds, speed], [mode.logDec.map(denoised), number], { customdata: curveSelections(result, c) })),
    layout: {
      ...onsetLine(result, look),
      xaxis: axis(look, 'Speed', speed),
      yaxis: axis(look, 'Log decrement', number, { rangemode: 'tozero', zerolinecolor: look.theme.bad }),
    },
  });
}
