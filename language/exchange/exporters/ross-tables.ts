/** ROSS 2 reads every table by a not-a-knot spline that runs on past its ends. Other curves are sampled until that spline follows them. */
import type { BearingModel } from '../../../solver/model/bearings/bearing-model';
import { coefficientsOver, type CoefficientValues } from '../../../solver/model/coefficients';
import { interpolate } from '../../../solver/model/interpolation';
import { COEFFICIENT_NAMES, type Coefficients } from '../../../solver/model/machine';
import { FILE_LIMITS } from '../../files/limits';
import { ROSS_COEFFICIENTS, smoothedByRoss } from '../importers/ross/bearings';
import type { RossFile } from './ross-file';

type Curve = (speed: number) => CoefficientValues;

export interface Spring {
  name: string;
  coefficients: Coefficients;
  /** `spin` is the signed speed that drives its oil film, over the size of its own shaft's. */
  computed?: { model: BearingModel; load: number; spin: number };
}

/** Of the largest coefficient of the same kind at that speed. */
const TOLERANCE = 2e-5;
/** A table is sampled up to this multiple of its last speed. */
const REACH = 10;
/** From 1 to 32,768 rad/s. */
const JOURNAL_SPEEDS = Array.from({ length: 16 }, (_, i) => 2 ** i);

/** The keys of a ROSS bearing that hold its coefficients. */
export function tableOf(file: RossFile, spring: Spring): Record<string, number[]> {
  const {
    name,
    coefficients: { values },
  } = spring;
  const curve = curveOf(spring),
    speeds = speedsOf(file, spring, curve);
  const rows = (speeds ?? [0]).map(curve);
  const columns = Object.fromEntries(ROSS_COEFFICIENTS.map(each => [each, rows.map(row => row[each])]));
  const lost = COEFFICIENT_NAMES.filter(each => !ROSS_COEFFICIENTS.includes(each) && [values[each] ?? 0].flat().some(Boolean));
  if (lost.length > 0) file.note(name, `ROSS has no tilting or twisting coefficients. Left out: ${lost.join(', ')}.`);
  const smoothed = smoothedByRoss({ values: columns });
  if (smoothed.length > 0) file.note(name, `ROSS will smooth ${smoothed.join(', ')} by up to about 1 in SI units.`);
  return { ...(speeds && { frequency: speeds }), ...columns };
}

function curveOf({ coefficients, computed }: Spring): Curve {
  const written = coefficientsOver(coefficients);
  if (!computed) return written;
  return speed => {
    const sum = computed.model.coefficients(computed.load, computed.spin * speed),
      more = written(speed);
    for (const name of ROSS_COEFFICIENTS) sum[name] += more[name];
    return sum;
  };
}

function speedsOf(file: RossFile, { name, coefficients: { table }, computed }: Spring, curve: Curve): number[] | undefined {
  const journal = computed?.model.varies;
  if (computed) file.note(name, `it is written as its computed coefficients${computed.load ? ', under its present load' : ''}.`);
  if (!journal && (!table || table.speeds.length < 2)) return undefined;
  if (!journal && table?.extrapolation === 'extend' && (table.interpolation === 'spline' || table.speeds.length === 2)) return table.speeds;
  const knots = table?.speeds ?? [];
  const start = journal ? [...JOURNAL_SPEEDS, ...knots.filter(speed => speed > 1)] : [0, ...knots, REACH * knots[knots.length - 1]];
  const { speeds, converged } = refine(
    [...new Set(start)].sort((a, b) => a - b),
    curve,
  );
  const range = `from ${speeds[0]} to ${Math.floor(speeds[speeds.length - 1])} rad/s`;
  file.note(
    name,
    `ROSS reads tables by a spline, so the curve is sampled ${range}${converged ? '' : ', too coarsely to follow it everywhere'}.`,
  );
  return speeds;
}

/** Halves each interval in which the spline strays. */
function refine(start: number[], curve: Curve): { speeds: number[]; converged: boolean } {
  let speeds = start;
  for (let round = 0; round < 40; round++) {
    const known = speeds,
      rows = known.map(curve);
    const splines = ROSS_COEFFICIENTS.map(name =>
      interpolate(
        known,
        rows.map(row => row[name]),
        'spline',
      ),
    );
    const strays = (speed: number): boolean => {
      const exact = curve(speed);
      return ROSS_COEFFICIENTS.some((name, i) => Math.abs(splines[i](speed) - exact[name]) > TOLERANCE * scaleOf(name[0], exact, rows));
    };
    const middles = known.slice(1).flatMap((to, i) => {
      const inside = [0.25, 0.5, 0.75].map(share => known[i] + share * (to - known[i]));
      return to - known[i] > 1e-6 * to && inside.some(strays) ? [inside[1]] : [];
    });
    if (middles.length === 0) return { speeds, converged: true };
    if (known.length + middles.length > FILE_LIMITS.tableSpeeds) break;
    speeds = [...known, ...middles].sort((a, b) => a - b);
  }
  return { speeds, converged: false };
}

/** Where all coefficients of a kind pass through zero, the middle of the table gives their size. */
function scaleOf(kind: string, here: CoefficientValues, rows: CoefficientValues[]): number {
  const size = (row: CoefficientValues): number =>
    Math.max(...ROSS_COEFFICIENTS.filter(name => name[0] === kind).map(name => Math.abs(row[name])));
  return Math.max(size(here), 0.01 * size(rows[rows.length >> 1]), 1e-6);
}
