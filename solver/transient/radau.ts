import { EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import type { Complex } from '../algebra/complex';
import { addScaled, multiply, type Pencil } from '../algebra/band';
import { Factors, singularError } from '../algebra/factors';
import type { System } from '../assembly/system';
import { allocate, kernels } from '../kernels/heap';

/** Where a step's three stages lie, as shares of it. */
export const STAGES = [(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1];

/** Gives a cubic's slopes at the stages from its rise to them: the inverse of the method's Runge–Kutta matrix. */
const SLOPES = new Matrix(STAGES.map(c => [1, 2 * c, 3 * c * c]))
  .mmul(inverse(new Matrix(STAGES.map(c => [c, c * c, c ** 3]))))
  .to2DArray();
const SLOPE_SUMS = SLOPES.map(row => row[0] + row[1] + row[2]);
/** The same for the slope at the step's start. */
const START_SLOPES = STAGES.map(c => STAGES.reduce((product, other) => (other === c ? product : (product * other) / (other - c)), 1 / c));

/** SLOPES = Σ value·right·leftᵀ, the real value first. It parts a step into three banded solves. */
const PARTS = ((): { value: Complex; left: Complex[]; right: Complex[] }[] => {
  const { realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix: V } = new EigenvalueDecomposition(new Matrix(SLOPES));
  const U = inverse(V);
  const real = im.indexOf(0);
  const pair = im.findIndex(value => value > 0);
  const each = (part: (i: number) => Complex): Complex[] => [0, 1, 2].map(part);
  return [
    { value: { re: re[real], im: 0 }, left: each(i => ({ re: U.get(real, i), im: 0 })), right: each(i => ({ re: V.get(i, real), im: 0 })) },
    ...[1, -1].map(sign => ({
      value: { re: re[pair], im: sign * im[pair] },
      left: each(i => ({ re: U.get(pair, i) / 2, im: (-sign * U.get(pair + 1, i)) / 2 })),
      right: each(i => ({ re: V.get(i, pair), im: sign * V.get(i, pair + 1) })),
    })),
  ];
})();

/** Three complex weights, where the kernels can read them. */
function weights(values: (number | Complex)[]): Float64Array {
  const stored = allocate(6);
  stored.set(values.flatMap(value => (typeof value === 'number' ? [value, 0] : [value.re, value.im])));
  return stored;
}

const WEIGHTS = {
  slopes: SLOPES.map(weights),
  start: weights(START_SLOPES),
  toParts: PARTS.map(part => weights(part.left)),
  fromParts: STAGES.map((_, i) => weights(PARTS.map(part => part.right[i]))),
};
const START_SUM = START_SLOPES[0] + START_SLOPES[1] + START_SLOPES[2];

const KEPT_STEP_SIZES = 10;

function largest(vector: Float64Array): number {
  let size = 0;
  for (let i = 0; i < vector.length; i++) size = Math.max(size, Math.abs(vector[i]));
  return size;
}

/**
 * The three-stage Radau IIA rule for M·q̈ + D·q̇ + K·q = f: of order 5, L-stable, and sound where there is no mass
 * (Hairer and Wanner). At constant speed each step size is factored once.
 */
export class Radau {
  readonly position: Float64Array;
  readonly velocity: Float64Array;
  readonly acceleration: Float64Array;
  /** The load at the step's start and at its stages; the caller fills them before `attempt`. */
  readonly loads: Float64Array[];
  /** After `attempt`: an estimate of the step's error in position, and the position that it reaches. */
  readonly error: Float64Array;
  readonly reached: Float64Array;
  /** After `attempt`: the change of position, and the velocity, at each stage. */
  readonly rises: Float64Array[];
  readonly rates: Float64Array[];
  private readonly residuals: Float64Array[];
  private readonly parts: Float64Array[];
  private readonly elastic: Float64Array;
  private readonly work: Float64Array;
  private readonly zero: Float64Array;
  /** At the step's start and at its stages. */
  private readonly pencils: Pencil[];
  private readonly factored: { step: number; factors: Factors[] }[];
  private step = 0;

  /** With a constant `speed`, the speeds given to `attempt` are not used. */
  constructor(
    private readonly system: System,
    private readonly speed?: number,
  ) {
    const vector = (): Float64Array => allocate(2 * system.size);
    const vectors = (count: number): Float64Array[] => Array.from({ length: count }, vector);
    [this.position, this.velocity, this.acceleration, this.error, this.reached, this.elastic, this.work, this.zero] = vectors(8);
    [this.loads, this.rises, this.rates, this.residuals, this.parts] = [4, 3, 3, 3, 3].map(vectors);
    this.pencils = this.loads.map(() => (speed === undefined ? system.newPencil() : system.at(speed)));
    this.factored = Array.from({ length: speed === undefined ? 1 : KEPT_STEP_SIZES }, () => ({
      step: 0,
      factors: PARTS.map(() => new Factors(system)),
    }));
  }

  /** Tries a step, given the speeds at its start and its stages. False if the matrices change too much within it. */
  attempt(step: number, speeds: number[]): boolean {
    const { system, rises, residuals, parts, work, zero } = this;
    const constant = this.speed !== undefined;
    if (!constant) this.pencils.forEach((pencil, i) => system.at(speeds[i], speeds[i], pencil));
    const factors = this.factorsFor(step);
    this.multiplied(this.elastic, this.pencils[0].K, this.position);
    for (let pass = 0; ; pass++) {
      if (pass === 0) this.firstResiduals(constant);
      else this.findResiduals();
      for (let k = 0; k < 3; k++) {
        this.blend(parts[k], zero, residuals, WEIGHTS.toParts[k]);
        factors[k].solve(parts[k]);
      }
      for (let i = 0; i < 3; i++) this.blend(rises[i], pass === 0 ? zero : rises[i], parts, WEIGHTS.fromParts[i]);
      for (let i = 0; i < 3; i++) this.blend(this.rates[i], zero, rises, WEIGHTS.slopes[i], 1 / this.step);
      if (constant) break;
      if (pass === 0) continue;
      this.blend(work, zero, parts, WEIGHTS.fromParts[2]);
      if (largest(work) <= 1e-3 * largest(rises[2]) + 1e-9 * largest(this.position)) break;
      if (pass === 6) return false;
    }
    addScaled(this.reached, this.position, rises[2], 1);
    this.estimateError(factors[0]);
    return true;
  }

  accept(): void {
    this.accelerationAt(this.acceleration, WEIGHTS.slopes[2], SLOPE_SUMS[2]);
    addScaled(this.velocity, this.rates[2], this.zero, 0);
    addScaled(this.position, this.reached, this.zero, 0);
  }

  /** Reuses the factors of a step size that differs only by rounding. */
  private factorsFor(step: number): Factors[] {
    const kept = this.speed === undefined ? -1 : this.factored.findIndex(entry => Math.abs(entry.step - step) <= 1e-9 * step);
    const [entry] = this.factored.splice(kept, 1);
    this.factored.unshift(entry);
    if (kept < 0) {
      entry.step = step;
      if (!PARTS.every(({ value }, k) => entry.factors[k].factor(this.pencils[2], value.re / step, value.im / step))) {
        throw singularError();
      }
    }
    this.step = entry.step;
    return entry.factors;
  }

  private blend(out: Float64Array, base: Float64Array, vectors: Float64Array[], stored: Float64Array, factor = 1): void {
    const a = vectors[0].byteOffset;
    const b = vectors[1].byteOffset;
    const c = vectors[2].byteOffset;
    kernels.blend(out.byteOffset, base.byteOffset, a, b, c, stored.byteOffset, factor, this.system.size);
  }

  private multiplied(out: Float64Array, band: Float64Array, x: Float64Array): void {
    kernels.clear(out.byteOffset, this.system.size);
    multiply(this.system, band, x, 1, out);
  }

  /** The slope of the velocity's cubic, from weights on its rises and their sum. */
  private accelerationAt(out: Float64Array, slopes: Float64Array, sum: number): void {
    addScaled(out, this.zero, this.velocity, -sum / this.step);
    this.blend(out, out, this.rates, slopes, 1 / this.step);
  }

  /** With no rise yet only K·q and M·q̇ remain, and with one pencil for all stages they are found once. */
  private firstResiduals(constant: boolean): void {
    for (let i = 0; i < 3; i++) {
      const { M, K } = this.pencils[i + 1];
      const residual = this.residuals[i];
      if (i === 0 || !constant) this.multiplied(this.work, M, this.velocity);
      addScaled(residual, this.loads[i + 1], this.work, SLOPE_SUMS[i] / this.step);
      if (constant) addScaled(residual, residual, this.elastic, -1);
      else multiply(this.system, K, this.position, -1, residual);
    }
  }

  private findResiduals(): void {
    const { system, work } = this;
    for (let i = 0; i < 3; i++) {
      const { M, D, K } = this.pencils[i + 1];
      const residual = this.residuals[i];
      addScaled(residual, this.loads[i + 1], this.zero, 0);
      addScaled(work, this.position, this.rises[i], 1);
      multiply(system, K, work, -1, residual);
      multiply(system, D, this.rates[i], -1, residual);
      this.accelerationAt(work, WEIGHTS.slopes[i], SLOPE_SUMS[i]);
      multiply(system, M, work, -1, residual);
    }
  }

  /** How far the step's cubic misses the equations at its start, passed through the real factors to make it a displacement. */
  private estimateError(real: Factors): void {
    const { system, error, work } = this;
    const { M, D } = this.pencils[0];
    const inertia = this.residuals[0];
    const rate = PARTS[0].value.re / this.step;
    addScaled(error, this.loads[0], this.elastic, -1);
    this.blend(work, this.zero, this.rises, WEIGHTS.start, 1 / this.step);
    multiply(system, D, work, -1, error);
    this.accelerationAt(inertia, WEIGHTS.start, START_SUM);
    addScaled(work, work, this.velocity, -1);
    addScaled(inertia, inertia, work, rate);
    multiply(system, M, inertia, -1, error);
    real.solve(error);
  }
}
