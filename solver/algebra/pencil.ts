import { allocate, kernels, reserve } from '../kernels/heap';
import { figure, SolveError } from '../run';
import { modulus, type Complex } from './complex';

export interface BandShape {
  size: number;
  /** The number of diagonals on each side of the main one. */
  half: number;
}

/** Q(s) = K + s·D + s²·M, in complex bands on the kernels' heap. */
export interface Pencil extends BandShape {
  M: Float64Array;
  D: Float64Array;
  K: Float64Array;
}

export function newBand({ size, half }: BandShape): Float64Array {
  return allocate(2 * size * (2 * half + 1));
}

/** Where the real part of entry (i, j) lies; the imaginary part follows it. */
export function bandIndex(half: number, i: number, j: number): number {
  return 2 * (2 * half * i + j + half);
}

/** out = a + (re + i·im)·b. */
export function addScaled(out: Float64Array, a: Float64Array, b: Float64Array, re: number, im = 0): void {
  kernels.addScaled(out.byteOffset, a.byteOffset, b.byteOffset, re, im, out.length / 2);
}

/** y += factor·band·x. */
export function multiply({ size, half }: BandShape, band: Float64Array, x: Float64Array, factor: number, y: Float64Array): void {
  kernels.multiply(band.byteOffset, size, half, x.byteOffset, factor, y.byteOffset);
}

/** The LU factors of Q(s), for one s at a time. */
export class Factors {
  readonly lu: Float64Array;
  readonly rows: Float64Array;

  constructor(private readonly shape: BandShape) {
    this.lu = reserve(2 * shape.size * (3 * shape.half + 1));
    this.rows = reserve(2 * shape.size);
  }

  /** False if Q(s) is singular. */
  factor({ M, D, K, size, half }: Pencil, re: number, im: number): boolean {
    return kernels.factor(M.byteOffset, D.byteOffset, K.byteOffset, size, half, re, im, this.lu.byteOffset, this.rows.byteOffset) !== 0;
  }

  /** Overwrites the load x with the solution. */
  solve(x: Float64Array): void {
    kernels.solve(this.lu.byteOffset, this.rows.byteOffset, this.shape.size, this.shape.half, x.byteOffset);
  }
}

export interface Residual {
  /** xᴴMx, xᴴDx and xᴴKx. */
  mass: Complex;
  damping: Complex;
  stiffness: Complex;
  /** The size of Q(s)·x − load, over that of its terms. */
  misfit: number;
  /** How far rounding K's entries can move xᴴKx. */
  rounding: number;
}

const sums = allocate(8);

export function residual({ M, D, K, size, half }: Pencil, s: Complex, x: Float64Array, load?: Float64Array): Residual {
  kernels.residual(M.byteOffset, D.byteOffset, K.byteOffset, size, half, s.re, s.im, x.byteOffset, load?.byteOffset ?? 0, sums.byteOffset);
  return {
    mass: { re: sums[0], im: sums[1] },
    damping: { re: sums[2], im: sums[3] },
    stiffness: { re: sums[4], im: sums[5] },
    misfit: sums[6],
    rounding: (sums[7] * Number.EPSILON) / 4,
  };
}

/** The most that rounding may change a result, as a share of it. */
const ROUNDING_LIMIT = 1e-3;

/** A small residual does not show that a stiff, finely cut shaft has drowned a soft support in rounding; this does. */
export function checkRounding(share: number): void {
  if (share <= ROUNDING_LIMIT) return;
  const amount = share < 1 ? `by ${figure(100 * share)} %` : 'entirely';
  throw new SolveError(
    'ill-conditioned',
    `Rounding could change this result ${amount}: the model mixes very stiff and very soft parts. ` +
      'Look for very short elements (above all with `shear: none`), and for stiffnesses that are next to nothing or cancel each other.',
  );
}

/** Throws unless x solves Q(s)·x = load. Gives the share by which rounding may have changed it. */
export function checkSolution(pencil: Pencil, s: Complex, x: Float64Array, load: Float64Array): number {
  const { mass, damping, stiffness, misfit, rounding } = residual(pencil, s, x, load);
  const size = modulus(s);
  if (!(misfit <= 1e-9)) throw new SolveError('residual', `A solution failed its residual check (${figure(misfit)}), so it is not shown.`);
  const share = rounding > 0 ? rounding / (modulus(stiffness) + size * (modulus(damping) + size * modulus(mass))) : 0;
  checkRounding(share);
  return share;
}
