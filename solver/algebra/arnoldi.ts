import { allocate, kernels, reserve } from '../kernels/heap';
import { SolveError } from '../run';
import { Basis } from './basis';
import { distance, divided, inner, modulus, type Complex } from './complex';
import { addScaled, bandIndex, entryIndex, multiplyBorder, reachOf, type Pencil } from './band';
import { Factors } from './factors';

/** An approximate root λ, from the eigenvalue μ = 1/(λ − shift) of the projected problem. */
export interface Ritz extends Complex {
  size: number;
  mu: Complex;
  /** Its coordinates in the basis and its residual over |μ|, once `estimate` has been asked. */
  weights?: Float64Array;
  error?: number;
}

export interface ArnoldiSettings {
  /** Real. */
  shift: number;
  /** The size of the wanted roots: velocities are divided by it. */
  scale: number;
  /** The number of start vectors, and so the highest multiplicity that is sure to show. */
  block: number;
  capacity: number;
  /** Real vectors with K·x = 0. They are taken out first, which breaks the Jordan blocks of rigid-body motion. */
  nullSpace: Float64Array[];
}

/** A μ this far below the largest is rounding around an infinite root. */
const INFINITE = 1e-10;

/** How many times more of each mode a hint gives than the random start does, at the least. */
const HINT_WEIGHT = 30;

/** The size of a diagonal entry, or where that is zero, of the largest in its column. */
function columnSize(band: Float64Array, pencil: Pencil, j: number): number {
  const { size, half, border } = pencil;
  const at = bandIndex(half, j, j);
  let largest = Math.abs(band[at]) + Math.abs(band[at + 1]);
  if (largest > 0) return largest;
  const take = (i: number): void => {
    const entry = entryIndex(pencil, i, j);
    largest = Math.max(largest, Math.abs(band[entry]) + Math.abs(band[entry + 1]));
  };
  if (border > 0) reachOf(pencil, j).forEach(take);
  else for (let i = Math.max(0, j - half); i <= Math.min(size - 1, j + half); i++) take(i);
  return largest;
}

/** The root of each coordinate's inertia, for the displacements and then, if anything has mass, for the velocities. */
function stateWeights(pencil: Pencil, scale: number): Float64Array {
  const { size } = pencil;
  const weights = reserve(2 * size);
  let massive = false;
  for (let i = 0; i < size; i++) {
    const mass = columnSize(pencil.M, pencil, i);
    weights[i] = Math.sqrt(mass + columnSize(pencil.D, pencil, i) / scale);
    weights[size + i] = Math.sqrt(mass);
    if (mass > 0) massive = true;
  }
  return massive ? weights : weights.subarray(0, size);
}

function isReal({ M, D, K }: Pencil): boolean {
  return [D, M, K].every(band => kernels.isReal(band.byteOffset, band.length / 2));
}

/**
 * Shift-invert block Arnoldi, one vector at a time (Ruhe's variant), on the state [q, (λ − shift)·q/scale].
 * Each number of the state is weighted by the root of its inertia. That makes the operator nearly normal, and drops the
 * coordinates without inertia or damping, which would only give infinite roots.
 */
export class Arnoldi {
  /** The order of the projected problem. */
  steps = 0;
  /** The vectors of the null space, which come first in the basis and are left out of the projected problem. */
  private locked = 0;
  /** Fixed, so that equal input gives equal output. */
  private seed = 12345;
  private readonly basis: Basis;
  private readonly factors: Factors;
  /** By columns, `stride` numbers apart. */
  private readonly H: Float64Array;
  private readonly stride: number;
  private readonly state: Float64Array;
  private readonly image: Float64Array;
  private readonly scratch: Float64Array;
  /** Room for the projected problem's kernels, in the scratch of the last call to `values`. */
  private work = 0;

  constructor(
    private readonly pencil: Pencil,
    readonly settings: ArnoldiSettings,
  ) {
    const weights = stateWeights(pencil, settings.scale);
    this.stride = Math.min(weights.length, settings.capacity + settings.nullSpace.length + settings.block) + 1;
    this.factors = new Factors(pencil);
    this.state = allocate(2 * weights.length);
    this.image = allocate(2 * weights.length);
    this.scratch = reserve(2 * this.stride + 16);
    this.H = reserve(2 * this.stride * this.stride);
    this.basis = new Basis(weights, isReal(pencil), this.stride);
  }

  /** Every root is in the projected problem. */
  get exhausted(): boolean {
    return this.locked + this.steps === this.basis.dimension;
  }

  /**
   * False if the shift is a root. Each start vector is random, so that it holds some of every mode; a `hint` from a like
   * problem is added on top, which only brings the modes in it to their tolerance sooner.
   */
  start(hints: Float64Array[]): boolean {
    const { shift, scale, block, nullSpace } = this.settings;
    const { size } = this.pencil;
    const { image } = this;
    if (!this.factors.factor(this.pencil, shift, 0)) return false;
    for (const vector of nullSpace) {
      for (let i = 0; i < image.length / 2; i++) image[2 * i] = i < size ? vector[i] : (-shift / scale) * vector[i - size];
      if (this.basis.append(image, this.scratch) === 0) {
        throw new SolveError(
          'no-inertia',
          'Part of the machine can move freely, and has no inertia in that motion. Add a bearing, or give it mass.',
        );
      }
    }
    this.locked = this.basis.count;
    for (let i = 0; i < block; i++) this.appendRandom(hints[i]);
    return true;
  }

  /** Adds one to the order of the projected problem, unless it is `exhausted`. */
  step(): void {
    const { basis, stride } = this;
    const j = this.locked + this.steps;
    if (j === basis.count) this.appendRandom();
    if (j === basis.count) return;
    const row = basis.count;
    const column = this.H.subarray(2 * j * stride, 2 * (j + 1) * stride);
    kernels.clear(column.byteOffset, stride);
    basis.read(j, this.state);
    this.apply();
    column[2 * row] = basis.append(this.image, column);
    this.steps++;
  }

  /** The finite Ritz values by rising size. What `estimate` finds for them lives in the caller's scratch. */
  values(): Ritz[] {
    const m = this.steps;
    const found = reserve(2 * m);
    const work = reserve(2 * m * (m + 1));
    if (!kernels.eigenvalues(this.corner, this.stride, m, work.byteOffset, found.byteOffset)) {
      throw new SolveError('no-convergence', 'The eigenvalue iteration broke down. Look for values of an extreme size in the model.');
    }
    this.work = work.byteOffset;
    let largest = 0;
    for (let i = 0; i < 2 * m; i++) largest = Math.max(largest, Math.abs(found[i]));
    const values: Ritz[] = [];
    for (let i = 0; i < m; i++) {
      const mu = { re: found[2 * i], im: found[2 * i + 1] };
      const square = mu.re * mu.re + mu.im * mu.im;
      const re = this.settings.shift + mu.re / square;
      const im = -mu.im / square;
      if (square > (INFINITE * largest) ** 2)
        values.push({ re, im, size: Math.sqrt(re * re + im * im), mu, weights: undefined, error: undefined });
    }
    return values.sort((a, b) => a.size - b.size);
  }

  /** The residual of a Ritz pair over |μ|. Among `all`, those of one repeated value get orthogonal vectors. */
  estimate(ritz: Ritz, all: Ritz[]): number {
    if (ritz.error !== undefined) return ritz.error;
    const { H, locked, stride, steps: m } = this;
    const size = modulus(ritz.mu);
    const padded = 4 * Math.ceil(m / 4);
    const y = allocate(2 * padded).subarray(0, 2 * m);
    this.seed = kernels.randomize(0, m, this.seed, y.byteOffset);
    // Just off the eigenvalue, so that a repeated one keeps the random start's mix of its vectors.
    kernels.eigenvector(this.corner, stride, m, this.settings.block, ritz.mu.re + 1e-11 * size, ritz.mu.im, this.work, y.byteOffset);
    for (const twin of all) {
      if (!twin.weights || distance(twin.mu, ritz.mu) > 1e-10 * size || modulus(inner(twin.weights, y)) > 0.99999) continue;
      kernels.orthonormalize(
        twin.weights.byteOffset,
        padded,
        1,
        y.byteOffset,
        this.scratch.byteOffset,
        this.scratch.byteOffset + 16,
        false,
      );
    }
    let square = 0;
    for (let row = locked + m; row < this.basis.count; row++) {
      const sum = rowTimes(H, 2 * (locked * stride + row), 2 * stride, y);
      square += sum.re * sum.re + sum.im * sum.im;
    }
    ritz.weights = y;
    return (ritz.error = Math.sqrt(square) / size);
  }

  /** The displacements of an estimated Ritz pair, valid until the next call. One more solve fills in those without inertia. */
  vector({ weights, mu }: Ritz): Float64Array {
    const { locked, scratch, stride } = this;
    const y = weights as Float64Array;
    for (let row = 0; row < locked; row++) {
      const part = divided(rowTimes(this.H, 2 * (locked * stride + row), 2 * stride, y), {
        re: mu.re + 1 / this.settings.shift,
        im: mu.im,
      });
      scratch[2 * row] = part.re;
      scratch[2 * row + 1] = part.im;
    }
    scratch.set(y, 2 * locked);
    this.basis.combine(scratch.subarray(0, 2 * locked + y.length), this.state);
    this.apply();
    // A real basis never writes imaginary parts, so it must find none.
    kernels.clear(this.state.byteOffset, this.state.length / 2);
    return this.image.subarray(0, 2 * this.pencil.size);
  }

  /** Writes a random mix of estimated Ritz vectors into a hint for the next problem. */
  mix(roots: Ritz[], hint: Float64Array): void {
    const coordinates = allocate(2 * (this.locked + this.steps));
    const own = coordinates.subarray(2 * this.locked);
    const sizes = reserve(2 * roots.length);
    this.seed = kernels.randomize(0, roots.length, this.seed, sizes.byteOffset);
    roots.forEach(({ weights }, i) => addScaled(own, own, weights as Float64Array, Math.cos(9 * sizes[2 * i]), Math.sin(9 * sizes[2 * i])));
    this.basis.combine(coordinates, hint);
  }

  /** The projected problem without the null space. */
  private get corner(): number {
    return this.H.byteOffset + 16 * this.locked * (this.stride + 1);
  }

  /** image = the operator on the state. */
  private apply(): void {
    const { pencil, state, image } = this;
    const { M, D, size, half, border } = pencil;
    const { lu, rows } = this.factors;
    const { shift, scale } = this.settings;
    kernels.shiftInvert(
      M.byteOffset,
      D.byteOffset,
      border > 0 ? 0 : lu.byteOffset,
      rows.byteOffset,
      size,
      half,
      shift,
      scale,
      state.length === 2 * size,
      state.byteOffset,
      image.byteOffset,
    );
    if (border === 0) return;
    multiplyBorder(pencil, D, state, -1, image);
    if (state.length > 2 * size) multiplyBorder(pencil, M, state.subarray(2 * size), -1, image);
    this.factors.solve(image);
  }

  private appendRandom(hint?: Float64Array): void {
    const { reciprocals } = this.basis;
    this.seed = kernels.randomize(reciprocals.byteOffset, reciprocals.length, this.seed, this.image.byteOffset);
    if (hint?.length === this.image.length) addScaled(this.image, this.image, hint, HINT_WEIGHT * Math.sqrt(reciprocals.length));
    this.basis.append(this.image, this.scratch);
  }
}

/** A row of a matrix stored by columns, times y. */
function rowTimes(H: Float64Array, first: number, step: number, y: Float64Array): Complex {
  let re = 0,
    im = 0;
  for (let j = 0, at = first; j < y.length; j += 2, at += step) {
    re += H[at] * y[j] - H[at + 1] * y[j + 1];
    im += H[at] * y[j + 1] + H[at + 1] * y[j];
  }
  return { re, im };
}
