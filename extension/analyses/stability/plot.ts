import type { StabilityResult } from '../../../solver/results';
import { axis } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, hover, type Figure, type Look, type Trace } from '../../plots/figure';
import { formatNumber } from '../../present/numbers';
import { quantityText, scaleOf } from '../../present/scales';

/** Level I: how the judged mode loses its damping as the cross-coupling grows. */
export function stabilityFigure(result: StabilityResult, look: Look): Figure {
  const { display, theme } = look;
  const [stiffness, number] = [scaleOf('stiffness', display), scaleOf('number', display)];
  const applied = result.crossCoupling[result.crossCoupling.length - 1];
  // A threshold far past the curve would squeeze it into a corner.
  const last = result.Q0 !== null && result.Q0 < 3 * applied ? Math.max(applied, result.Q0) : applied;
  const point = (role: string, name: string, q: number | null, logDec: number | null, color: string): Trace[] =>
    q === null || logDec === null || q > last * (1 + 1e-9)
      ? []
      : [
          {
            role,
            type: 'scatter',
            mode: 'text+markers',
            name,
            showlegend: false,
            cliponaxis: false,
            x: [q / stiffness.size],
            y: [logDec],
            marker: { size: 10, color },
            text: [name],
            textposition: q > 0.85 * last ? 'top left' : 'top right',
            hovertemplate: hover({ x: stiffness, y: number }),
          },
        ];
  const { minLogDec } = result;
  const least = curve(look, `least allowed, ${formatNumber(minLogDec)}`, 0, [[0, last], stiffness], [[minLogDec, minLogDec], number], {
    role: 'limit',
    mode: 'lines',
    line: { color: theme.caution, width: 1.2, dash: 'dash' },
  });
  return figure(look, {
    id: 'stability',
    title: `Level I: log decrement at ${quantityText(result.speed, 'speed', display)}`,
    wide: true,
    comparable: true,
    height: 340,
    data: [
      curve(look, 'judged mode', 0, [result.crossCoupling, stiffness], [result.logDec, number]),
      least,
      ...point('anticipated', 'QA, δA', result.QA, result.deltaA, theme.palette[1]),
      ...point('threshold', 'Q0', result.Q0 || null, 0, theme.bad),
    ],
    layout: {
      xaxis: axis(look, 'Applied cross-coupling', stiffness),
      yaxis: axis(look, 'Log decrement', number, { rangemode: 'tozero', zerolinecolor: theme.bad }),
    },
  });
}
