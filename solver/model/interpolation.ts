import type { SpeedTable } from './machine';

export type Curve = (x: number) => number;

/** Fritsch and Butland's shape-preserving slopes, with Moler's three-point ends. */
function pchipSlopes(widths: number[], secants: number[]): number[] {
  const end = (h0: number, h1: number, d0: number, d1: number): number => {
    const slope = ((2 * h0 + h1) * d0 - h0 * d1) / (h0 + h1);
    if (Math.sign(slope) !== Math.sign(d0)) return 0;
    return Math.sign(d0) !== Math.sign(d1) && Math.abs(slope) > 3 * Math.abs(d0) ? 3 * d0 : slope;
  };
  const last = widths.length - 1;
  const inner = secants.slice(1).map((right, i) => {
    const left = secants[i];
    const a = 2 * widths[i + 1] + widths[i];
    const b = widths[i + 1] + 2 * widths[i];
    return left * right > 0 ? (a + b) / (a / left + b / right) : 0;
  });
  return [
    end(widths[0], widths[1], secants[0], secants[1]),
    ...inner,
    end(widths[last], widths[last - 1], secants[last], secants[last - 1]),
  ];
}

type Row = [below: number, diagonal: number, above: number, value: number];

/** The slopes of a twice-differentiable cubic, given the equations at its two ends. */
function splineSlopes(widths: number[], secants: number[], first: Row, last: Row): number[] {
  const inner = secants
    .slice(1)
    .map((right, i): Row => [
      widths[i + 1],
      2 * (widths[i] + widths[i + 1]),
      widths[i],
      3 * (widths[i + 1] * secants[i] + widths[i] * right),
    ]);
  const rows = [first, ...inner, last];
  for (let i = 1; i < rows.length; i++) {
    const factor = rows[i][0] / rows[i - 1][1];
    rows[i][1] -= factor * rows[i - 1][2];
    rows[i][3] -= factor * rows[i - 1][3];
  }
  const slopes = new Array<number>(rows.length);
  for (let i = rows.length - 1; i >= 0; i--) slopes[i] = (rows[i][3] - rows[i][2] * (slopes[i + 1] ?? 0)) / rows[i][1];
  return slopes;
}

/** De Boor's not-a-knot ends; through three points that is a parabola. */
function notAKnotSlopes(h: number[], d: number[]): number[] {
  if (h.length === 2) return splineSlopes(h, d, [0, 1, 1, 2 * d[0]], [1, 1, 0, 2 * d[1]]);
  const end = (i: number, j: number): number => ((3 * h[i] + 2 * h[j]) * h[j] * d[i] + h[i] ** 2 * d[j]) / (h[i] + h[j]);
  const n = h.length - 1;
  return splineSlopes(h, d, [0, h[1], h[0] + h[1], end(0, 1)], [h[n] + h[n - 1], h[n - 1], 0, end(n, n - 1)]);
}

function naturalSlopes(h: number[], d: number[]): number[] {
  return splineSlopes(h, d, [0, 2, 1, 3 * d[0]], [1, 2, 0, 3 * d[d.length - 1]]);
}

/** The index of the interval of rising `knots` that holds x; the end intervals reach on without bound. */
export function intervalOf(knots: ArrayLike<number>, x: number): number {
  let low = 0,
    high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (x < knots[middle]) high = middle;
    else low = middle;
  }
  return low;
}

const SLOPES = { pchip: pchipSlopes, spline: notAKnotSlopes, natural: naturalSlopes };

/** A curve through the points, whose end pieces extend beyond them. */
export function interpolate(x: number[], y: number[], method: SpeedTable['interpolation'] | 'natural'): Curve {
  if (x.length === 1) return () => y[0];
  const widths = x.slice(1).map((right, i) => right - x[i]);
  const secants = widths.map((width, i) => (y[i + 1] - y[i]) / width);
  const slopes = method === 'linear' || x.length === 2 ? undefined : SLOPES[method](widths, secants);
  return at => {
    const i = intervalOf(x, at);
    const offset = at - x[i];
    if (!slopes) return y[i] + secants[i] * offset;
    const s = offset / widths[i];
    const left = slopes[i] - secants[i];
    const right = slopes[i + 1] - secants[i];
    return y[i] + offset * (secants[i] + (1 - s) * ((1 - s) * left - s * right));
  };
}
