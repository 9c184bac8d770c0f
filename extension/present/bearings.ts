import type { CoefficientCurves } from '../../solver/results';
import { stacked, type CsvTable } from './csv-columns';
import type { Display } from './display';
import { largest } from './numbers';
import { coefficientQuantity, scaleOf } from './scales';
import { tabulate, type Field, type Table } from './table';

interface Point {
  name: string;
  curves: CoefficientCurves;
  index: number;
}

export const SI_UNITS = { mass: 'kg', stiffness: 'N/m', damping: 'N*s/m', angularStiffness: 'N*m/rad', angularDamping: 'N*m*s/rad' };

/** A cross term below this share of its bearing's direct terms is what rounding left of pads that cancel each other. */
const ROUNDING = 1e-12;

/** A coefficient as it is shown. Files keep every digit. */
export function shownCoefficient(values: CoefficientCurves['values'], name: string, index: number): number {
  const read = (key: string): number => values[key]?.[index] ?? 0;
  const direct = /^.(xy|yx)$/.test(name) ? largest([read(`${name[0]}xx`), read(`${name[0]}yy`)]) : 0;
  return Math.abs(read(name)) < ROUNDING * direct ? 0 : read(name);
}

/** The coefficients that a solve used: a row for each bearing and speed. */
function coefficientTable(bearings: [string, CoefficientCurves][], display: Display): Table {
  const points = bearings.flatMap(([name, curves]) => curves.speeds.map((_, index) => ({ name, curves, index })));
  const names = [...new Set(bearings.flatMap(([, curves]) => Object.keys(curves.values)))];
  const given = (key: keyof CoefficientCurves, field: Field<Point>): Field<Point>[] =>
    bearings.some(([, curves]) => curves[key] !== undefined) ? [field] : [];
  const series = points.length > bearings.length;
  return tabulate<Point>(
    { id: 'coefficients', title: 'Bearing coefficients', ...(series && { series }) },
    points,
    [
      { label: 'Name', csv: 'bearing', read: point => point.name },
      { label: 'Speed', csv: 'speed (rad/s)', read: ({ curves, index }) => curves.speeds[index], scale: scaleOf('speed', display) },
      ...names.map((name): Field<Point> => ({
        label: name,
        csv: `${name} (${SI_UNITS[coefficientQuantity(name)]})`,
        read: ({ curves, index }) => curves.values[name]?.[index] ?? 0,
        show: ({ curves, index }) => shownCoefficient(curves.values, name, index),
        scale: scaleOf(coefficientQuantity(name), display),
      })),
      ...given('load', { label: 'Load', csv: 'load (N)', read: point => point.curves.load, scale: scaleOf('force', display) }),
      ...given('eccentricity', {
        label: 'Eccentricity ratio',
        csv: 'eccentricity',
        read: ({ curves, index }) => curves.eccentricity?.[index],
      }),
      ...given('attitudeAngle', {
        label: 'Attitude angle',
        csv: 'attitude angle (rad)',
        read: ({ curves, index }) => curves.attitudeAngle?.[index],
        scale: scaleOf('angle', display),
      }),
    ],
    ({ name }) => ({ name }),
  );
}

export function coefficientTables(bearings: Record<string, CoefficientCurves>, display: Display): Table[] {
  return Object.values(bearings).some(({ speeds }) => speeds.length > 0) ? [coefficientTable(Object.entries(bearings), display)] : [];
}

/** Bearing by bearing, so that a coefficient which one lacks is an empty cell. */
export function coefficientCsv(bearings: Record<string, CoefficientCurves>, display: Display): CsvTable {
  return { name: 'coefficients', columns: stacked(Object.entries(bearings).map(each => [{}, coefficientTable([each], display).csv()])) };
}
