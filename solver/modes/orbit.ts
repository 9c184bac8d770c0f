/** An orbit is four numbers: the complex amplitudes of x and of y. */
import type { LateralShape, Whirl } from '../results';

/** The radius of the orbit's forward circle, |x + iy|/2. */
export function forwardRadius(xRe: number, xIm: number, yRe: number, yIm: number): number {
  return Math.sqrt((xRe - yIm) ** 2 + (xIm + yRe) ** 2) / 2;
}

export function backwardRadius(xRe: number, xIm: number, yRe: number, yIm: number): number {
  return forwardRadius(xRe, xIm, -yRe, -yIm);
}

/** The larger semi-axis. */
export function majorAxis(xRe: number, xIm: number, yRe: number, yIm: number): number {
  return forwardRadius(xRe, xIm, yRe, yIm) + backwardRadius(xRe, xIm, yRe, yIm);
}

/** The angle from x to the major axis, within ±90°; 0 for a circle. */
export function majorAngle(xRe: number, xIm: number, yRe: number, yIm: number): number {
  const xx = xRe ** 2 + xIm ** 2;
  const yy = yRe ** 2 + yIm ** 2;
  const xy = xRe * yRe + xIm * yIm;
  return Math.abs(xx - yy) + Math.abs(xy) <= 1e-12 * (xx + yy) ? 0 : Math.atan2(2 * xy, xx - yy) / 2;
}

export function majorAxes({ x, y }: LateralShape): number[] {
  return x.re.map((re, i) => majorAxis(re, x.im[i], y.re[i], y.im[i]));
}

/** Orbits smaller than this share of the largest have no say in the whirl: near a node, the direction means little. */
const SMALL_ORBIT = 0.05;
/** An orbit flatter than this is a line. */
const FLAT_ORBIT = 1e-3;

/** The whirl of the orbits at some of a shape's stations. */
export function whirlOf({ x, y }: LateralShape, stations: number[]): Whirl {
  const sizes = majorAxes({ x, y });
  const least = SMALL_ORBIT * Math.max(...stations.map(i => sizes[i]));
  let forward = false,
    backward = false;
  for (const i of stations) {
    if (sizes[i] <= least) continue;
    const minor = 2 * forwardRadius(x.re[i], x.im[i], y.re[i], y.im[i]) - sizes[i];
    forward ||= minor > FLAT_ORBIT * sizes[i];
    backward ||= minor < -FLAT_ORBIT * sizes[i];
  }
  return forward ? (backward ? 'mixed' : 'forward') : backward ? 'backward' : 'none';
}
