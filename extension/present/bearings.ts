import type { CoefficientCurves } from '../../solver/results';
import type { Display } from './display';
import { coefficientQuantity, scaleOf } from './scales';
import { tabulate, type Field, type Table } from './table';

interface Point {
  name: string;
  curves: CoefficientCurves;
  index: number;
}

/** The coefficients that a solve used: a row for each bearing and speed. */
export function coefficientTables(bearings: Record<string, CoefficientCurves>, display: Display): Table[] {
  const all = Object.values(bearings);
  const points = Object.entries(bearings).flatMap(([name, curves]) => curves.speeds.map((_, index) => ({ name, curves, index })));
  if (points.length === 0) return [];
  const names = [...new Set(all.flatMap(curves => Object.keys(curves.values)))];
  const load: Field<Point> = ['Load', point => point.curves.load, scaleOf('force', display)];
  const journal: Field<Point>[] = [
    ['Eccentricity ratio', ({ curves, index }) => curves.eccentricity?.[index]],
    ['Attitude angle', ({ curves, index }) => curves.attitudeAngle?.[index], scaleOf('angle', display)],
  ];
  const series = points.length > all.length;
  return [
    tabulate<Point>(
      { id: 'coefficients', title: 'Bearing coefficients', ...(series && { series }) },
      points,
      [
        ['Name', point => point.name],
        ['Speed', ({ curves, index }) => curves.speeds[index], scaleOf('speed', display)],
        ...names.map((name): Field<Point> => [
          name,
          ({ curves, index }) => curves.values[name]?.[index] ?? 0,
          scaleOf(coefficientQuantity(name), display),
        ]),
        ...(all.some(curves => curves.load !== undefined) ? [load] : []),
        ...(all.some(curves => curves.eccentricity) ? journal : []),
      ],
      ({ name }) => ({ name }),
    ),
  ];
}
