import { allocate, withScratch } from '../kernels/heap';
import { figure, SolveError } from '../run';
import { Arnoldi, type ArnoldiSettings, type Ritz } from './arnoldi';
import { distance, modulus, type Complex } from './complex';
import { assess, polish } from './eigenpair';
import { bandIndex, type Pencil } from './band';
import { checkRounding } from './residual';

/** Which roots to find: all up to `radius`, and on until they are worth `count` modes. */
export interface Wanted {
  count: number;
  radius: number;
  /** The number of modes that a root stands for; 0 if it is not listed. */
  worth(root: Complex): number;
  /** Whether a root is the conjugate of another that stands for both. */
  mirrors?(root: Complex): boolean;
  /** Whether a root that is known only to this relative error is surely of no interest. */
  negligible?(root: Complex, error: number): boolean;
  /** Negligible roots are still to be found, within reason. */
  thorough?: boolean;
}

export interface Found<T> {
  /** By rising size. */
  roots: T[];
  /** No root of interest up to this size is missing. */
  radius: number;
  /** False if the search gave up before it had `count` modes, though there may be more. */
  complete: boolean;
}

/** Makes the caller's record of a checked eigenpair, or leaves it out. The vector is only lent. */
export type Keep<T> = (root: Complex, vector: Float64Array, rounding: number) => T[];

const TOLERANCE = 1e-8;
/** The shift as a share of the scale: far enough from zero for a free rotor, near enough to cost few extra roots. */
const SHIFT_SHARE = 0.06;
const MOST_STEPS = 900;

type Attempt<T> = Found<T> | 'again';

/**
 * Finds the smallest roots of det Q(λ) = 0. It keeps the scale, the sizes and the modes of its last search, so that the
 * next problem of a sweep needs one pass.
 */
export class Eigensolver {
  private block = 2;
  private steps = 0;
  private shiftShare = SHIFT_SHARE;

  private readonly hints: Float64Array[];

  /** `states` is the length of a problem's state: its size, or twice that if it has mass. */
  constructor(
    states: number,
    private scale: number,
    private readonly tick: () => void,
  ) {
    this.hints = [allocate(2 * states), allocate(2 * states)];
  }

  find<T>(pencil: Pencil, nullSpace: Float64Array[], wanted: Wanted, keep: Keep<T>): Found<T> {
    for (let attempt = 0; attempt < 14; attempt++) {
      const capacity = Math.min(MOST_STEPS, Math.max(160 + 8 * wanted.count + 12 * this.block, wanted.radius > 0 ? 400 : 0));
      const settings = { shift: this.shiftShare * this.scale, scale: this.scale, block: this.block, capacity, nullSpace };
      const found = withScratch(() => this.attempt(pencil, settings, wanted, keep, attempt < 8));
      if (found !== 'again') return found;
    }
    throw new SolveError(
      'singular',
      'The equations of motion have no unique solution: part of the machine has neither stiffness nor inertia.',
    );
  }

  private attempt<T>(pencil: Pencil, settings: ArnoldiSettings, wanted: Wanted, keep: Keep<T>, mayRescale: boolean): Attempt<T> {
    const arnoldi = new Arnoldi(pencil, settings);
    if (!arnoldi.start(this.hints)) return this.moveShift();
    const zero = zeroBelow(pencil, settings);
    const first = this.steps || 12 + 2 * wanted.count;
    for (let target = Math.min(first, settings.capacity); ; target = Math.min(settings.capacity, target + 2 * Math.ceil(target / 16))) {
      for (let i = arnoldi.steps; i < target && !arnoldi.exhausted; i++) {
        arnoldi.step();
        if (pencil.size > 1000) this.tick();
      }
      this.tick();
      const last = target === settings.capacity;
      const found = withScratch((): Attempt<T> | undefined => {
        const values = arnoldi.values().filter(ritz => ritz.size > zero);
        if (values.some(ritz => modulus(ritz.mu) * settings.shift > 1e4)) return this.moveShift();
        let radius = radiusOf(values, wanted);
        if (mayRescale && this.rescale(arnoldi, values, radius, wanted)) return 'again';
        if (radius === Infinity && !arnoldi.exhausted && !last) return undefined;
        const lenient = !wanted.thorough || target > 100 + 4 * wanted.count;
        const { settled, worst } = settledRadius(arnoldi, values, radius, lenient ? wanted.negligible : undefined);
        if (settled < radius && !last) return undefined;
        if (settled < wanted.radius || (settled < radius && radius < Infinity)) throw tooManyRoots(settled);
        const complete = settled >= radius;
        radius = Math.min(radius, settled);
        const roots = values.filter(ritz => ritz.size <= 1.3 * radius && isConverged(ritz) && !wanted.mirrors?.(ritz));
        if (!arnoldi.exhausted && multiplicity(roots.filter(ritz => wanted.worth(ritz) > 0)) >= settings.block) return this.widenBlock();
        for (const hint of this.hints) arnoldi.mix(roots, hint);
        this.steps = arnoldi.steps - (worst < 0.01 * TOLERANCE && arnoldi.steps > 8 ? 2 : 0);
        return {
          roots: roots.flatMap(ritz => checked(pencil, arnoldi, ritz, keep, ritz.size <= radius && wanted.worth(ritz) > 0)),
          radius,
          complete,
        };
      });
      if (found) return found;
    }
  }

  private moveShift(): 'again' {
    this.shiftShare *= 1.37;
    return 'again';
  }

  private widenBlock(): 'again' {
    this.block *= 2;
    this.steps = 0;
    return 'again';
  }

  /**
   * Moves the scale to the wanted roots, and the shift toward the smallest, if either is far off. Ritz values that are far from
   * converged are far too large, so only credible ones may raise the scale.
   */
  private rescale(arnoldi: Arnoldi, values: Ritz[], radius: number, wanted: Wanted): boolean {
    if (values.length === 0) return false;
    const listed = values.filter(ritz => ritz.size <= radius && wanted.worth(ritz) > 0);
    const isCredible = (ritz: Ritz): boolean => ritz.size <= this.scale || arnoldi.estimate(ritz, values) < 0.01;
    let known = radius < Infinity ? radius : (listed.at(-1)?.size ?? this.scale);
    if (known > 4 * this.scale) known = Math.max(this.scale, wanted.radius, listed.findLast(isCredible)?.size ?? 0);
    // With more modes to come, those in sight are no reason to go down.
    if (radius === Infinity && !arnoldi.exhausted) known = Math.max(known, this.scale);
    const scale = Math.max(known, values[0].size);
    const share = Math.min(SHIFT_SHARE, Math.sqrt(values[0].size / scale));
    const far = (a: number, b: number, factor: number): boolean => a > factor * b || b > factor * a;
    if (!far(scale, this.scale, radius < Infinity ? 4 : 50) && !far(share, this.shiftShare, 5)) return false;
    this.scale = scale;
    this.shiftShare = share;
    // At another scale a hint could be large enough to drown the random start.
    for (const hint of this.hints) hint.fill(0);
    return true;
  }
}

function tooManyRoots(reached: number): SolveError {
  return new SolveError(
    'no-convergence',
    `The roots above ${figure(reached)} rad/s did not converge: there are too many, or they crowd ` +
      'together, as overdamped roots do. Ask for fewer modes, a lower speed or harmonic, or a lower `max_damping`.',
  );
}

/** With rigid-body motion, the size below which a root is another zero root, blurred by rounding. */
function zeroBelow({ M, D, K, size, half }: Pencil, { nullSpace, shift }: ArnoldiSettings): number {
  let blur = 0;
  for (const vector of nullSpace) {
    let stiffness = 0,
      inertia = 0;
    for (let i = 0; i < size; i++) {
      const at = bandIndex(half, i, i);
      stiffness += Math.abs(K[at]) * vector[i] ** 2;
      inertia += (shift * Math.abs(M[at]) + Math.abs(D[at])) * vector[i] ** 2;
    }
    blur = Math.max(blur, 1e-7 * shift + (inertia > 0 ? (10 * Number.EPSILON * stiffness) / inertia : 0));
  }
  return blur;
}

/** The size up to which roots are wanted; infinite while too few are in sight. */
function radiusOf(values: Ritz[], wanted: Wanted): number {
  let modes = 0;
  if (wanted.count === 0) return wanted.radius;
  for (const ritz of values) {
    modes += wanted.worth(ritz);
    if (modes >= wanted.count) return Math.max(wanted.radius, ritz.size * (1 + 1e-6));
  }
  return Infinity;
}

/** The relative error of λ itself: that of μ counts for more when λ is far below the shift. */
function errorOf(ritz: Ritz): number {
  return (ritz.error ?? Infinity) * Math.max(1, 1 / (modulus(ritz.mu) * ritz.size));
}

function isConverged(ritz: Ritz): boolean {
  return errorOf(ritz) <= TOLERANCE || (ritz.error ?? 1) < 1e-15;
}

/**
 * The size, up to `radius`, within which nothing is in doubt: each root inside has converged or is negligible, and the next
 * ones outside are known well enough to stay outside. Also the worst error inside.
 */
function settledRadius(
  arnoldi: Arnoldi,
  values: Ritz[],
  radius: number,
  negligible: Wanted['negligible'],
): { settled: number; worst: number } {
  let worst = 0,
    outside = 0,
    sure = 0;
  for (const ritz of values) {
    if (ritz.size > 1.3 * radius && outside >= 2) break;
    arnoldi.estimate(ritz, values);
    const error = errorOf(ritz);
    if (ritz.size > radius) outside++;
    if (isConverged(ritz) || !negligible?.(ritz, error)) {
      const doubtful = !isConverged(ritz) && (ritz.size <= radius || ritz.size < radius * (1 + 4 * error));
      if (doubtful) return { settled: Math.min(sure, radius * (1 - 1e-9)), worst };
      if (ritz.size <= radius) worst = Math.max(worst, error);
    }
    sure = ritz.size;
  }
  return { settled: outside >= 2 || arnoldi.exhausted ? radius : Math.min(sure, radius * (1 - 1e-9)), worst };
}

function multiplicity(roots: Ritz[]): number {
  return roots.reduce((most, a) => Math.max(most, roots.filter(b => distance(a, b) <= 1e-7 * a.size).length), 0);
}

/** A root that is not `needed` is dropped if it fails its check; a needed one is an error. */
function checked<T>(pencil: Pencil, arnoldi: Arnoldi, ritz: Ritz, keep: Keep<T>, needed: boolean): T[] {
  const vector = arnoldi.vector(ritz);
  const least = arnoldi.settings.nullSpace.length ? arnoldi.settings.shift : 0;
  let pair = assess(pencil, { re: ritz.re, im: ritz.im }, vector, least);
  if (!pair.passed) pair = assess(pencil, polish(pencil, ritz, vector, 4), vector, least);
  const passed = pair.passed && distance(pair.root, ritz) <= 1e-3 * ritz.size;
  if (needed) checkRounding(pair.rounding);
  if (needed && !passed)
    throw new SolveError('residual', `The root near ${figure(ritz.size)} rad/s failed its residual check, so no modes are shown.`);
  return passed ? keep(pair.root, vector, pair.rounding) : [];
}
