/** Every answer is put back into the full matrices. */
import { allocate, kernels, withScratch } from '../kernels/heap';
import { figure, SolveError } from '../run';
import { multiplyBorder, type Pencil } from './band';
import { modulus, type Complex } from './complex';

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

/** The border's parts of M·x, D·x and K·x, one after the other. */
function borderProducts(pencil: Pencil, x: Float64Array): Float64Array {
  const products = allocate(6 * pencil.size);
  [pencil.M, pencil.D, pencil.K].forEach((band, k) => multiplyBorder(pencil, band, x, 1, products.subarray(2 * k * pencil.size)));
  return products;
}

export function residual(pencil: Pencil, s: Complex, x: Float64Array, load?: Float64Array): Residual {
  const { M, D, K, size, half, border } = pencil;
  const sum = (products: number): void =>
    kernels.residual(
      M.byteOffset,
      D.byteOffset,
      K.byteOffset,
      size,
      half,
      s.re,
      s.im,
      x.byteOffset,
      load?.byteOffset ?? 0,
      products,
      sums.byteOffset,
    );
  if (border === 0) sum(0);
  else withScratch(() => sum(borderProducts(pencil, x).byteOffset));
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
