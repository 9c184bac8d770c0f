/** The tilt at which a pad's film has no moment about its pivot. */
import type { FilmForces } from './reynolds';

/** How far the centre of pressure lies behind the pivot, as a share of the pad's size, and its slope with the tilt. */
export interface Imbalance {
  value: number;
  slope: number;
}

/** The imbalance that a search leaves, unless it is told another. */
const BALANCED = 1e-7;
/** A search without a start begins at this share of the way to contact. */
const FIRST_SHARE = 0.7;
/** One step down leaves at least this share of the way, lest it pass over both roots. */
const LEAST_KEPT = 0.4;
/** Below this share of the way, a pad carries nothing worth finding. */
const LEAST_SHARE = 1e-5;
/** So many tries beyond the least imbalance show that it stays above 0. */
const MOST_MISSES = 3;
const MOST_STEPS = 100;

/** f₂/(f₁·size), where the second shape is the tilt's. A film without pressure has the value `idle`: −1 if a root lies above it, else 1. */
export function imbalanceOf({ f, K }: FilmForces, size: number, idle: 1 | -1): Imbalance {
  if (!(f[0] > 0)) return { value: idle, slope: 0 };
  const lever = f[1] / f[0];
  return { value: lever / size, slope: (K[1][1] - K[0][1] * lever) / (f[0] * size) };
}

/**
 * The largest root of `imbalance` between `low`, where the film has no pressure, and `high`, where the pad would touch; undefined if
 * there is none. The last call of `imbalance` is at the root. Above that root the imbalance rises and is convex, so Newton's method
 * comes down to it; a point where it is positive and falls lies below both roots, or shows that there is none.
 * `hasRoot` says that the imbalance is known to be negative just above `low`.
 */
export function findTilt(
  imbalance: (tilt: number) => Imbalance,
  low: number,
  high: number,
  start?: number,
  { hasRoot = false, tolerance = BALANCED } = {},
): number | undefined {
  const span = high - low;
  const isWarm = start !== undefined && start > low && start < high;
  let tilt = isWarm ? start : low + FIRST_SHARE * span;
  let [below, above] = [low, high];
  let isBracketed = hasRoot;
  let misses = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { value, slope } = imbalance(tilt);
    if (slope > 0 && Math.abs(value) < tolerance) return tilt;
    if (value < 0) {
      below = tilt;
      isBracketed = true;
    } else if (slope > 0 || isBracketed) above = tilt;
    else {
      below = tilt;
      if (above < high && ++misses >= MOST_MISSES) return undefined;
    }
    if (isBracketed ? above - below < 1e-13 * span : above - below < LEAST_SHARE * span) return isBracketed && slope > 0 ? tilt : undefined;
    const newton = slope > 0 ? tilt - value / slope : NaN;
    const next = isBracketed ? newton : Math.max(newton, low + LEAST_KEPT * (tilt - low));
    tilt = next > below && next < above ? next : (below + above) / 2;
  }
  return undefined;
}
