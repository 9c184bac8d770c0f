// The small projected problem. H is complex, stored by columns `stride` numbers apart, with `lower` subdiagonals.
// The work copy is stored by rows, m numbers apart.
import { complex, conjugate, exchange, inverse, scale, size, squared, squareRoot, times, timesI } from './complex';
import { storedTimes, subtractMultiple, sumOfProducts } from './complex';
import { norm, rescale } from './krylov';

function at(a: usize, m: i32, i: i32, j: i32): usize {
  return a + ((<usize>(i * m + j)) << 4);
}

function copy(H: usize, stride: i32, m: i32, a: usize): void {
  for (let i = 0; i < m; i++) for (let j = 0; j < m; j++) v128.store(at(a, m, i, j), v128.load(at(H, stride, j, i)));
}

function largestBelow(a: usize, m: i32, column: i32, first: i32, last: i32): i32 {
  let best = first;
  for (let i = first + 1; i <= last; i++) if (size(v128.load(at(a, m, i, column))) > size(v128.load(at(a, m, best, column)))) best = i;
  return best;
}

/** Similarity by elimination with pivoting (Wilkinson). */
function toHessenberg(a: usize, m: i32): void {
  for (let k = 1; k < m - 1; k++) {
    const pivot = largestBelow(a, m, k - 1, k, m - 1);
    if (pivot !== k) {
      for (let j = k - 1; j < m; j++) exchange(at(a, m, k, j), at(a, m, pivot, j));
      for (let i = 0; i < m; i++) exchange(at(a, m, i, k), at(a, m, i, pivot));
    }
    if (squared(v128.load(at(a, m, k, k - 1))) === 0) continue;
    const reciprocal = inverse(v128.load(at(a, m, k, k - 1)));
    for (let i = k + 1; i < m; i++) {
      const factor = times(v128.load(at(a, m, i, k - 1)), reciprocal),
        turned = timesI(factor);
      if (size(factor) === 0) continue;
      v128.store(at(a, m, i, k - 1), f64x2.splat(0));
      inline.always(subtractMultiple(at(a, m, i, k), at(a, m, k, k), factor, m - k));
      for (let j = 0; j < m; j++)
        v128.store(at(a, m, j, k), f64x2.add(v128.load(at(a, m, j, k)), storedTimes(at(a, m, j, i), factor, turned)));
    }
  }
}

/** (x, y) ← (c·x + s·y, c·y − s̄·x) for `count` pairs, `step` bytes apart. */
function rotate(x: usize, y: usize, step: usize, count: i32, c: f64, s: v128): void {
  const cosine = f64x2.splat(c),
    re = v128.shuffle<f64>(s, s, 0, 0),
    im = f64x2.mul(v128.shuffle<f64>(s, s, 1, 1), f64x2(-1, 1));
  for (let i = 0; i < count; i++, x += step, y += step) {
    const u = v128.load(x),
      v = v128.load(y);
    v128.store(x, f64x2.add(f64x2.add(f64x2.mul(cosine, u), f64x2.mul(re, v)), f64x2.mul(im, v128.shuffle<f64>(v, v, 1, 0))));
    v128.store(y, f64x2.add(f64x2.sub(f64x2.mul(cosine, v), f64x2.mul(re, u)), f64x2.mul(im, v128.shuffle<f64>(u, u, 1, 0))));
  }
}

/** The eigenvalue of the trailing 2 × 2 block that is nearer to its last entry. */
function wilkinsonShift(a: usize, m: i32, high: i32): v128 {
  const last = v128.load(at(a, m, high, high)),
    product = times(v128.load(at(a, m, high - 1, high)), v128.load(at(a, m, high, high - 1)));
  const half = scale(f64x2.sub(v128.load(at(a, m, high - 1, high - 1)), last), 0.5),
    root = squareRoot(f64x2.add(times(half, half), product));
  const plus = f64x2.add(half, root),
    minus = f64x2.sub(half, root),
    larger = squared(plus) > squared(minus) ? plus : minus;
  return squared(larger) > 0 ? f64x2.sub(last, times(product, inverse(larger))) : last;
}

function implicitStep(a: usize, m: i32, low: i32, high: i32, shift: v128): void {
  for (let k = low; k < high; k++) {
    const x = k === low ? f64x2.sub(v128.load(at(a, m, k, k)), shift) : v128.load(at(a, m, k, k - 1));
    const y = v128.load(at(a, m, k + 1, max(low, k - 1))),
      x2 = squared(x),
      both = x2 + squared(y);
    if (both === 0) continue;
    const reciprocal = 1 / (Math.sqrt(x2) * Math.sqrt(both));
    const c = x2 > 0 ? x2 * reciprocal : 0,
      s = x2 > 0 ? scale(times(x, conjugate(y)), reciprocal) : complex(1, 0);
    const first = max(low, k - 1);
    inline.always(rotate(at(a, m, k, first), at(a, m, k + 1, first), 16, high - first + 1, c, s));
    if (k > low) v128.store(at(a, m, k + 1, k - 1), f64x2.splat(0));
    inline.always(rotate(at(a, m, low, k), at(a, m, low, k + 1), (<usize>m) << 4, min(high, k + 2) - low + 1, c, conjugate(s)));
  }
}

export function eigenvalues(H: usize, stride: i32, m: i32, a: usize, out: usize): bool {
  copy(H, stride, m, a);
  const floor = 1e-20 * norm(a, m * m);
  if (!(floor < Infinity)) return false;
  toHessenberg(a, m);
  for (let high = m - 1, steps = 0; high >= 0;) {
    let low = high;
    while (low > 0) {
      const near = size(v128.load(at(a, m, low, low))) + size(v128.load(at(a, m, low - 1, low - 1)));
      if (size(v128.load(at(a, m, low, low - 1))) <= 2e-16 * near + floor) break;
      low--;
    }
    if (low > 0) v128.store(at(a, m, low, low - 1), f64x2.splat(0));
    if (low === high) {
      v128.store(out + ((<usize>high) << 4), v128.load(at(a, m, high, high)));
      high--;
      steps = 0;
    } else {
      if (++steps > 300) return false;
      // Every tenth shift is off the mark on purpose, to break a cycle.
      const nudge = steps % 10 === 0 ? size(v128.load(at(a, m, high, high - 1))) : 0;
      implicitStep(a, m, low, high, f64x2.add(wilkinsonShift(a, m, high), complex(0.75 * nudge, 0.4 * nudge)));
    }
  }
  return true;
}

export function eigenvector(H: usize, stride: i32, m: i32, lower: i32, re: f64, im: f64, a: usize, y: usize): void {
  const pivots = at(a, m, m, 0),
    least = 1e-17 * (Math.abs(re) + Math.abs(im));
  copy(H, stride, m, a);
  for (let k = 0; k < m; k++) v128.store(at(a, m, k, k), f64x2.sub(v128.load(at(a, m, k, k)), complex(re, im)));
  for (let k = 0; k < m; k++) {
    const last = min(m - 1, k + lower),
      pivot = largestBelow(a, m, k, k, last),
      diagonal = at(a, m, k, k);
    store<i32>(pivots + ((<usize>k) << 2), pivot);
    if (pivot !== k) for (let j = k; j < m; j++) exchange(at(a, m, k, j), at(a, m, pivot, j));
    v128.store(diagonal, inverse(size(v128.load(diagonal)) > least ? v128.load(diagonal) : complex(least, 0)));
    for (let i = k + 1; i <= last; i++) {
      const factor = times(v128.load(at(a, m, i, k)), v128.load(diagonal));
      v128.store(at(a, m, i, k), factor);
      inline.always(subtractMultiple(at(a, m, i, k + 1), diagonal + 16, factor, m - k - 1));
    }
  }
  for (let pass = 0; pass < 2; pass++) {
    for (let k = 0; k < m; k++) {
      exchange(at(y, 0, 0, k), at(y, 0, 0, load<i32>(pivots + ((<usize>k) << 2))));
      for (let i = k + 1, last = min(m - 1, k + lower); i <= last; i++) {
        v128.store(at(y, 0, 0, i), f64x2.sub(v128.load(at(y, 0, 0, i)), times(v128.load(at(a, m, i, k)), v128.load(at(y, 0, 0, k)))));
      }
    }
    for (let k = m - 1; k >= 0; k--) {
      const here = at(y, 0, 0, k),
        sum = inline.always(sumOfProducts(at(a, m, k, k + 1), here + 16, m - k - 1));
      v128.store(here, times(v128.load(at(a, m, k, k)), f64x2.sub(v128.load(here), sum)));
    }
    rescale(y, m, 1 / norm(y, m));
  }
}
