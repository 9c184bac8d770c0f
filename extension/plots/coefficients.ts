import type { Shape } from 'plotly.js';
import type { CoefficientCurves } from '../../solver/results';
import { coefficientQuantity, scaleOf, type Quantity } from '../present/scales';
import { axis } from './axes';
import { curve } from './curve';
import { figure, seriesLine, type Figure, type Look, type Trace } from './figure';
import { band } from './marks';

const LABELS: Partial<Record<Quantity, string>> = {
  stiffness: 'Stiffness',
  damping: 'Damping',
  mass: 'Added mass',
  angularStiffness: 'Angular stiffness',
  angularDamping: 'Angular damping',
};

function beyondTable({ speeds, tableRange }: CoefficientCurves, look: Look): Partial<Shape>[] {
  if (!tableRange) return [];
  const { size } = scaleOf('speed', look.display);
  return [
    [speeds[0], tableRange[0]],
    [tableRange[1], speeds[speeds.length - 1]],
  ]
    .filter(([from, to]) => to > from * (1 + 1e-9))
    .map(([from, to], i) =>
      band(
        Math.max(from, speeds[0]) / size,
        Math.min(to, speeds[speeds.length - 1]) / size,
        look.theme.caution,
        i === 0 ? 'beyond the table' : '',
      ),
    );
}

/** A figure for each kind of coefficient that a bearing has, and for a journal's position. */
export function coefficientFigures(name: string, curves: CoefficientCurves, look: Look): Figure[] {
  const { display, theme } = look;
  const speed = scaleOf('speed', display);
  const over = (id: string, label: string, quantity: Quantity, lines: [string, number[]][]): Figure => {
    const scale = scaleOf(quantity, display);
    // Dashes keep a yy coefficient in sight where it equals the xx one.
    const style = (line: string, i: number): Partial<Trace> => ({
      line: { ...seriesLine(i, theme), dash: /y[xy]$|beta$/.test(line) ? 'dash' : 'solid' },
    });
    return figure(look, {
      id,
      title: `${label} of ${name}`,
      height: 260,
      data: lines.map(([line, values], i) => curve(look, line, i, [curves.speeds, speed], [values, scale], style(line, i))),
      layout: {
        showlegend: id.startsWith('bearing'),
        shapes: beyondTable(curves, look),
        xaxis: axis(look, 'Speed', speed),
        yaxis: axis(look, label, scale, { rangemode: 'tozero' }),
      },
    });
  };
  const coefficients = Object.entries(curves.values);
  const quantities = [...new Set(coefficients.map(([coefficient]) => coefficientQuantity(coefficient)))];
  return [
    ...quantities.map(quantity =>
      over(
        `bearing-${quantity}`,
        LABELS[quantity] ?? quantity,
        quantity,
        coefficients.filter(([coefficient]) => coefficientQuantity(coefficient) === quantity),
      ),
    ),
    ...(curves.eccentricity ? [over('eccentricity', 'Eccentricity ratio', 'number', [['eccentricity ratio', curves.eccentricity]])] : []),
    ...(curves.attitudeAngle ? [over('attitude', 'Attitude angle', 'angle', [['attitude angle', curves.attitudeAngle]])] : []),
  ];
}
