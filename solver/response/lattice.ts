/** A finer grid between a scan's points, from which an amplitude can be read without a solve of its own. */
import { intervalOf } from '../model/interpolation';

/** The scan's steps are at most 0.6 of a peak's half-width; a cubic through points 16 times closer errs by about 1e-6. */
const PARTS = 16;

/** The lattice of the step that holds x, and x's place on it, from 0 to `PARTS`. */
function stepOf(points: number[], x: number): { point: (k: number) => number; place: number } {
  const i = intervalOf(points, x);
  const [from, to] = [points[i], points[i + 1]];
  return { point: k => (k === PARTS ? to : from + ((to - from) * k) / PARTS), place: (PARTS * (x - from)) / (to - from) };
}

export function nearestOnLattice(points: number[], x: number): number {
  const { point, place } = stepOf(points, x);
  return point(Math.round(place));
}

/** By a cubic through the squares, which are smooth at an antiresonance too. Beside a pole or outside the points, x itself is solved. */
export function fromLattice(points: number[], x: number, solved: (x: number) => number): number {
  const { point, place } = stepOf(points, x);
  if (!(place >= 0 && place <= PARTS) || solved(point(0)) + solved(point(PARTS)) === Infinity) return solved(x);
  if (Number.isInteger(place)) return solved(point(place));
  const first = Math.min(PARTS - 3, Math.max(0, Math.floor(place) - 1));
  const [a, b, c, d] = [0, 1, 2, 3].map(k => solved(point(first + k)) ** 2);
  const s = place - first;
  const square = a + s * (b - a + ((s - 1) / 2) * (c - 2 * b + a + ((s - 2) / 3) * (d - 3 * c + 3 * b - a)));
  return square > 0 && square < Infinity ? Math.sqrt(square) : solved(x);
}
