import { kernels, reserve } from '../kernels/heap';
import { SolveError } from '../run';
import { distance, divided, inner, modulus, type Complex } from './complex';
import { addScaled, bandIndex, Factors, type Pencil } from './pencil';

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

/** The size of a diagonal entry, or where that is zero, of the largest in its column. */
function columnSize(band: Float64Array, { size, half }: Pencil, j: number): number {
  const at = bandIndex(half, j, j);
  let largest = Math.abs(band[at]) + Math.abs(band[at + 1]);
  if (largest > 0) return largest;
  for (let i = Math.max(0, j - half); i <= Math.min(size - 1, j + half); i++) {
    largest = Math.max(largest, Math.abs(band[bandIndex(half, i, j)]) + Math.abs(band[bandIndex(half, i, j) + 1]));
  }
  return largest;
}

/**
 * Shift-invert block Arnoldi, one vector at a time (Ruhe's variant), on the state [q, (λ − shift)·q/scale].
 * Each number of the state is weighted by the root of its inertia. That makes the operator nearly normal, and drops the
 * coordinates without inertia or damping, which would only give infinite roots.
 */
export class Arnoldi {
  /** The number of finite roots, at most. */
  readonly dimension: number;
  /** The order of the projected problem. */
  steps = 0;
  private count = 0;
  private locked = 0;
  private seed = 12345;
  private readonly length: number;
  private readonly stride: number;
  private readonly factors: Factors;
  private readonly weights: Float64Array;
  private readonly reciprocals: Float64Array;
  private readonly basis: Float64Array;
  private readonly H: Float64Array;
  private readonly state: Float64Array;
  private readonly image: Float64Array;
  private readonly scratch: Float64Array;

  constructor(private readonly pencil: Pencil, readonly settings: ArnoldiSettings) {
    const { size } = pencil;
    this.weights = reserve(2 * size);
    this.reciprocals = reserve(2 * size);
    let moving = 0, massive = 0;
    for (let i = 0; i < size; i++) {
      const mass = columnSize(pencil.M, pencil, i), both = mass + columnSize(pencil.D, pencil, i) / settings.scale;
      this.weights[i] = Math.sqrt(both);
      this.weights[size + i] = Math.sqrt(mass);
      this.reciprocals[i] = both > 0 ? 1 / this.weights[i] : 0;
      this.reciprocals[size + i] = mass > 0 ? 1 / this.weights[size + i] : 0;
      if (both > 0) moving++;
      if (mass > 0) massive++;
    }
    this.dimension = moving + massive;
    this.length = massive > 0 ? 2 * size : size;
    this.stride = Math.min(this.dimension, settings.capacity + settings.nullSpace.length + settings.block) + 1;
    this.factors = new Factors(pencil);
    this.state = reserve(2 * this.length);
    this.image = reserve(2 * this.length);
    this.scratch = reserve(4 * this.stride + 8);
    this.H = reserve(2 * this.stride * this.stride);
    this.basis = reserve(2 * this.length * this.stride);
  }

  /** Every root is in the projected problem. */
  get exhausted(): boolean {
    return this.locked + this.steps === this.dimension;
  }

  /** False if the shift is a root. */
  start(): boolean {
    const { shift, scale, block, nullSpace } = this.settings, { size } = this.pencil;
    if (!this.factors.factor(this.pencil, shift, 0)) return false;
    for (const vector of nullSpace) {
      this.image.fill(0);
      for (let i = 0; i < this.length; i++) this.image[2 * i] = i < size ? vector[i] : -shift / scale * vector[i - size];
      kernels.weigh(this.weights.byteOffset, this.length, this.image.byteOffset, this.column(this.count));
      if (this.append(this.scratch.byteOffset) === 0) {
        throw new SolveError('no-inertia', 'Part of the machine can move freely, and has no inertia in that motion. Add a bearing, or give it mass.');
      }
    }
    this.locked = this.count;
    for (let i = 0; i < block; i++) this.appendRandom();
    return true;
  }

  /** Adds one to the order of the projected problem, unless it is `exhausted`. */
  step(): void {
    const j = this.locked + this.steps;
    if (j === this.count) this.appendRandom();
    if (j === this.count) return;
    const at = 2 * j * this.stride, row = this.count;
    this.H.fill(0, at, at + 2 * this.stride);
    this.apply(this.column(j));
    kernels.weigh(this.weights.byteOffset, this.length, this.image.byteOffset, this.column(row));
    this.H[at + 2 * row] = this.append(this.H.byteOffset + 8 * at);
    this.steps++;
  }

  /** The finite Ritz values by rising size. What `estimate` finds for them lives in the caller's scratch. */
  values(): Ritz[] {
    const m = this.steps, found = reserve(2 * m), work = reserve(2 * m * (m + 1));
    if (!kernels.eigenvalues(this.corner, this.stride, m, work.byteOffset, found.byteOffset)) {
      throw new SolveError('no-convergence', 'The eigenvalue iteration broke down. Look for values of an extreme size in the model.');
    }
    this.work = work.byteOffset;
    let largest = 0;
    for (let i = 0; i < 2 * m; i++) largest = Math.max(largest, Math.abs(found[i]));
    const values: Ritz[] = [];
    for (let i = 0; i < m; i++) {
      const mu = { re: found[2 * i], im: found[2 * i + 1] }, square = mu.re * mu.re + mu.im * mu.im;
      const re = this.settings.shift + mu.re / square, im = -mu.im / square;
      if (square > (INFINITE * largest) ** 2) values.push({ re, im, size: Math.sqrt(re * re + im * im), mu, weights: undefined, error: undefined });
    }
    return values.sort((a, b) => a.size - b.size);
  }

  /** The residual of a Ritz pair over |μ|. Among `all`, those of one repeated value get orthogonal vectors. */
  estimate(ritz: Ritz, all: Ritz[]): number {
    if (ritz.error !== undefined) return ritz.error;
    const m = this.steps, y = reserve(2 * m), size = modulus(ritz.mu), { H, locked, stride } = this;
    for (let i = 0; i < m; i++) {
      y[2 * i] = this.random();
      y[2 * i + 1] = 0;
    }
    // Just off the eigenvalue, so that a repeated one keeps the random start's mix of its vectors.
    kernels.eigenvector(this.corner, stride, m, this.settings.block, ritz.mu.re + 1e-11 * size, ritz.mu.im, this.work, y.byteOffset);
    for (const twin of all) {
      if (!twin.weights || distance(twin.mu, ritz.mu) > 1e-10 * size || modulus(inner(twin.weights, y)) > 0.99999) continue;
      kernels.orthonormalize(twin.weights.byteOffset, m, 1, y.byteOffset, this.scratch.byteOffset, this.scratch.byteOffset + 16);
    }
    let square = 0;
    for (let row = locked + m; row < this.count; row++) {
      const sum = rowTimes(H, 2 * (locked * stride + row), 2 * stride, y);
      square += sum.re * sum.re + sum.im * sum.im;
    }
    ritz.weights = y;
    return ritz.error = Math.sqrt(square) / size;
  }

  /** The displacements of an estimated Ritz pair, valid until the next call. One more solve fills in those without inertia. */
  vector({ weights, mu }: Ritz): Float64Array {
    const { locked, scratch, stride } = this, y = weights as Float64Array;
    for (let row = 0; row < locked; row++) {
      const part = divided(rowTimes(this.H, 2 * (locked * stride + row), 2 * stride, y), { re: mu.re + 1 / this.settings.shift, im: mu.im });
      scratch[2 * row] = part.re;
      scratch[2 * row + 1] = part.im;
    }
    scratch.set(y, 2 * locked);
    addScaled(this.image, this.state, this.state, -1);
    kernels.combine(this.basis.byteOffset, this.length, locked + this.steps, scratch.byteOffset, 1, this.image.byteOffset);
    this.apply(this.image.byteOffset);
    return this.image.subarray(0, 2 * this.pencil.size);
  }

  private work = 0;

  /** The projected problem without the null space. */
  private get corner(): number {
    return this.H.byteOffset + 16 * this.locked * (this.stride + 1);
  }

  private column(j: number): number {
    return this.basis.byteOffset + 16 * this.length * j;
  }

  /** image = the operator on a weighted vector, without weights. */
  private apply(vector: number): void {
    const { M, D, size, half } = this.pencil, { lu, rows } = this.factors, { shift, scale } = this.settings;
    kernels.weigh(this.reciprocals.byteOffset, this.length, vector, this.state.byteOffset);
    kernels.shiftInvert(
      M.byteOffset, D.byteOffset, lu.byteOffset, rows.byteOffset, size, half, shift, scale, this.length === size,
      this.state.byteOffset, this.image.byteOffset);
  }

  /** Takes the vector that lies after the basis into it, unless it adds nothing. Gives the norm of what it adds. */
  private append(parts: number): number {
    const spare = this.scratch.byteOffset + 16 * this.stride;
    const norm = kernels.orthonormalize(this.basis.byteOffset, this.length, this.count, this.column(this.count), parts, spare);
    if (norm === 0 || this.count === this.dimension) return 0;
    this.count++;
    return norm;
  }

  private appendRandom(): void {
    if (this.count === this.dimension) return;
    const at = 2 * this.length * this.count;
    for (let i = 0; i < this.length; i++) {
      this.basis[at + 2 * i] = this.weights[i] > 0 ? this.random() : 0;
      this.basis[at + 2 * i + 1] = 0;
    }
    this.append(this.scratch.byteOffset);
  }

  /** Seeded (Marsaglia's xorshift), so that equal input gives equal output. */
  private random(): number {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    return this.seed / 2 ** 31;
  }
}

/** A row of a matrix stored by columns, times y. */
function rowTimes(H: Float64Array, first: number, step: number, y: Float64Array): Complex {
  let re = 0, im = 0;
  for (let j = 0, at = first; j < y.length; j += 2, at += step) {
    re += H[at] * y[j] - H[at + 1] * y[j + 1];
    im += H[at] * y[j + 1] + H[at + 1] * y[j];
  }
  return { re, im };
}
