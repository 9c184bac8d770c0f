/** What a search's approximate roots say: which are wanted, which have converged, and how far none can be missing. */
import type { Arnoldi, ArnoldiSettings, Ritz } from './arnoldi';
import { bandIndex, type Pencil } from './band';
import { distance, modulus, type Complex } from './complex';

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

/** The relative error of a converged root. */
export const TOLERANCE = 1e-8;
/** Roots up to this multiple of the radius are examined, and kept if they have converged. */
export const FRINGE = 1.3;
/** So many roots must be seen outside the radius to show that none inside is still to come. */
const GUARDS = 2;
/** A root outside must clear the radius by this many times its error. */
const ERROR_MARGIN = 4;
/** A residual at the level of rounding, which no more steps can lower. */
const EXACT = 1e-15;
/** Roots this near, for their size, are one repeated root. */
const REPEATED = 1e-7;
/** Beside rigid-body motion, a root below this share of the shift is zero. */
const ZERO_SHARE = 1e-7;
/** The shares by which a radius is put past a root to take it in, and short of what was asked to show that it is. */
const JUST_PAST = 1e-6;
const JUST_SHORT = 1e-9;

/** With rigid-body motion, the size below which a root is another zero root, blurred by rounding. */
export function zeroBelow({ M, D, K, size, half }: Pencil, { nullSpace, shift }: ArnoldiSettings): number {
  let blur = 0;
  for (const vector of nullSpace) {
    let stiffness = 0,
      inertia = 0;
    for (let i = 0; i < size; i++) {
      const at = bandIndex(half, i, i);
      stiffness += Math.abs(K[at]) * vector[i] ** 2;
      inertia += (shift * Math.abs(M[at]) + Math.abs(D[at])) * vector[i] ** 2;
    }
    blur = Math.max(blur, ZERO_SHARE * shift + (inertia > 0 ? (10 * Number.EPSILON * stiffness) / inertia : 0));
  }
  return blur;
}

/** The size up to which roots are wanted; infinite while too few are in sight. */
export function radiusOf(values: Ritz[], wanted: Wanted): number {
  let modes = 0;
  if (wanted.count === 0) return wanted.radius;
  for (const ritz of values) {
    modes += wanted.worth(ritz);
    if (modes >= wanted.count) return Math.max(wanted.radius, ritz.size * (1 + JUST_PAST));
  }
  return Infinity;
}

/** The relative error of λ itself: that of μ counts for more when λ is far below the shift. */
function errorOf(ritz: Ritz): number {
  return (ritz.error ?? Infinity) * Math.max(1, 1 / (modulus(ritz.mu) * ritz.size));
}

export function isConverged(ritz: Ritz): boolean {
  return errorOf(ritz) <= TOLERANCE || (ritz.error ?? 1) < EXACT;
}

/**
 * The size, up to `radius`, within which nothing is in doubt: each root inside has converged or is negligible, and the next
 * ones outside are known well enough to stay outside. Also the worst error inside.
 */
export function settledRadius(
  arnoldi: Arnoldi,
  values: Ritz[],
  radius: number,
  negligible: Wanted['negligible'],
): { settled: number; worst: number } {
  let worst = 0,
    outside = 0,
    sure = 0;
  for (const ritz of values) {
    if (ritz.size > FRINGE * radius && outside >= GUARDS) break;
    arnoldi.estimate(ritz, values);
    const error = errorOf(ritz);
    if (ritz.size > radius) outside++;
    if (isConverged(ritz) || !negligible?.(ritz, error)) {
      const doubtful = !isConverged(ritz) && (ritz.size <= radius || ritz.size < radius * (1 + ERROR_MARGIN * error));
      if (doubtful) return { settled: Math.min(sure, radius * (1 - JUST_SHORT)), worst };
      if (ritz.size <= radius) worst = Math.max(worst, error);
    }
    sure = ritz.size;
  }
  return { settled: outside >= GUARDS || arnoldi.exhausted ? radius : Math.min(sure, radius * (1 - JUST_SHORT)), worst };
}

export function multiplicity(roots: Ritz[]): number {
  return roots.reduce((most, a) => Math.max(most, roots.filter(b => distance(a, b) <= REPEATED * a.size).length), 0);
}
