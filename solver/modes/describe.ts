import type { Form } from '../assembly/system';
import type { LateralShape, Mode, Phasors, Root, Shape, Whirl } from '../results';
import { majorAxis, whirlOf } from './orbit';
import type { Eigenmode, Spectrum } from './spectrum';

/** Six digits draw any shape, and keep a saved result short. */
const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

/** Every `stride`-th complex number from `offset`, times a complex factor. */
function phasors(values: Float64Array, stride: number, offset: number, re: number, im: number, conjugate = 1): Phasors {
  const result: Phasors = { re: [], im: [] };
  for (let i = offset; i < values.length; i += stride) {
    result.re.push(rounded(values[i] * re - values[i + 1] * im));
    result.im.push(rounded(conjugate * (values[i] * im + values[i + 1] * re)));
  }
  return result;
}

/** The factor that makes the largest motion 1, and real. */
function normalizer(values: Float64Array, stride: number): [re: number, im: number] {
  let largest = 0,
    at = 0;
  for (let i = 0; i < values.length; i += 2) {
    const square = values[i] ** 2 + values[i + 1] ** 2;
    // Of two motions that are equal but for rounding, the first decides, so that a shape keeps its sign from run to run.
    if (square > largest * (1 + 1e-6)) [largest, at] = [square, i];
  }
  if (largest === 0) return [0, 0];
  let major = Math.sqrt(largest);
  for (let i = 0; stride === 4 && i < values.length; i += 4)
    major = Math.max(major, majorAxis(values[i], values[i + 1], values[i + 2], values[i + 3]));
  const size = major * Math.sqrt(largest);
  return [values[at] / size, -values[at + 1] / size];
}

export function shapeOf(form: Form, { values, im, plane }: Pick<Eigenmode, 'values' | 'im' | 'plane'>): Shape {
  const stride = form === 'cartesian' ? 4 : 2;
  const [a, b] = normalizer(values, stride);
  if (form === 'scalar') return { value: phasors(values, 2, 0, a, b) };
  if (form === 'cartesian') return { x: phasors(values, 4, 0, a, b), y: phasors(values, 4, 2, a, b) };
  // r = v·exp(iωt) has x = v and y = −i·v; backward whirl is the conjugate of both.
  const direction = im < 0 ? -1 : 1;
  const along = phasors(values, 2, 0, a, b, direction);
  const across = plane ? phasors(values, 2, 0, 0, 0) : phasors(values, 2, 0, b, -a, direction);
  return plane === 'y' ? { x: across, y: along } : { x: along, y: across };
}

function whirl({ system, stations }: Spectrum, mode: Eigenmode, shape?: Shape): Whirl {
  if (system.form === 'scalar' || mode.wd === 0 || mode.plane) return 'none';
  if (system.form === 'circular') return mode.im > 0 ? 'forward' : 'backward';
  const meshPoints = stations.flatMap((station, i) => (station.element && station.weights.length === 1 ? [i] : []));
  return whirlOf((shape ?? shapeOf(system.form, mode)) as LateralShape, meshPoints);
}

export function logDecrement({ re, wd }: Eigenmode): number | null {
  return wd > 0 ? (-2 * Math.PI * re) / wd + 0 : null;
}

export function describeRoot(spectrum: Spectrum, mode: Eigenmode, shape?: Shape): Root {
  return { wn: mode.wn, wd: mode.wd, dampingRatio: mode.dampingRatio, logDec: logDecrement(mode), whirl: whirl(spectrum, mode, shape) };
}

export function describeMode(spectrum: Spectrum, mode: Eigenmode): Mode {
  const shape = shapeOf(spectrum.system.form, mode);
  return { ...describeRoot(spectrum, mode, shape), shape };
}
