export type Point = [x: number, y: number];

/** Evenly spaced, both ends included. */
export function linearGrid(from: number, to: number, points: number): number[] {
  return Array.from({ length: points }, (_, i) => (i === 0 ? from : i === points - 1 ? to : from + ((to - from) * i) / (points - 1)));
}

export function logGrid(from: number, to: number, points: number): number[] {
  return linearGrid(0, 1, points).map(share => (share === 1 ? to : from * (to / from) ** share));
}

/** Rising, without repeats. */
export function distinct(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** At most `most` of the items, evenly spread, with the first and the last. */
export function spread<T>(items: T[], most: number): T[] {
  return items.length <= most ? items : linearGrid(0, items.length - 1, most).map(i => items[Math.round(i)]);
}

/** A zero of f between two points of opposite sign, to the absolute tolerance (Anderson and Björck's false position). */
export function findZero(f: (x: number) => number, [a, fa]: Point, [b, fb]: Point, tolerance: number): number {
  for (let i = 0; i < 100 && fb !== 0; i++) {
    const secant = b - (fb * (b - a)) / (fb - fa);
    const x = Number.isFinite(secant) && Number.isFinite(fa) && i % 8 !== 7 ? secant : (a + b) / 2;
    if (Math.abs(b - a) <= tolerance || (i > 0 && Math.abs(x - b) <= 0.1 * tolerance)) return x;
    const fx = f(x);
    const shrink = 1 - fx / fb;
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa *= shrink > 0 ? shrink : 0.5;
    [b, fb] = [x, fx];
  }
  return b;
}

/** The minimum of f, from three points whose middle one is lowest, by parabolas. It stops when they promise a relative gain below the tolerance. */
export function findMinimum(f: (x: number) => number, left: Point, best: Point, right: Point, tolerance: number): Point {
  for (let i = 0; i < 60; i++) {
    const [x, y] = best;
    const toLeft = x - left[0];
    const toRight = right[0] - x;
    const fall = (y - left[1]) / toLeft;
    const curvature = ((right[1] - y) / toRight - fall) / (toLeft + toRight);
    let step = -(fall + curvature * toLeft) / (2 * curvature);
    if (toLeft + toRight <= 1e-13 * x) break;
    if (i > 0 && curvature * step * step <= tolerance * y && Math.max(toLeft, toRight) ** 2 * curvature <= 0.05 * y) break;
    // A parabola that stays put, or keeps to one side, no longer narrows the bracket.
    const lopsided = Math.max(toLeft, toRight) > 20 * Math.min(toLeft, toRight);
    if (!(Math.abs(step) > 1e-3 * Math.min(toLeft, toRight)) || (lopsided && i % 2 === 1))
      step = toRight > toLeft ? 0.2 * toRight : -0.2 * toLeft;
    const next: Point = [x + step, f(x + step)];
    if (next[1] < y) [left, best, right] = step > 0 ? [best, next, right] : [left, next, best];
    else if (step > 0) right = next;
    else left = next;
  }
  return best;
}
