// Complex band matrices of n rows and half-width h, stored by rows: entry (i, j) is number i·(2h + 1) + j − i + h.
// A factorization has 3h + 1 numbers a row, to hold the fill of row exchanges, and a 16-byte record for each row:
// the pivot row (i32), the last column in use (i32) and the row's scale (f64). U's rows are divided by their diagonal, which
// is stored inverted.
import { complex, conjugate, exchange, fused, inverse, size, squared, scale, storedTimes, times, timesI } from './complex';
import { lessStoredTimes, subtractMultiple, sumOfProducts } from './complex';

/** Rows are exchanged only for a pivot this much larger, which keeps most factorizations free of fill. */
const EXCHANGE_GAIN: f64 = 4;

export function clear(out: usize, count: i32): void {
  for (const end = out + ((<usize>count) << 4); out < end; out += 16) v128.store(out, f64x2.splat(0));
}

export function isReal(a: usize, count: i32): bool {
  for (const end = a + ((<usize>count) << 4); a < end; a += 16) if (load<f64>(a, 8) !== 0) return false;
  return true;
}

export function addScaled(out: usize, a: usize, b: usize, re: f64, im: f64, count: i32): void {
  const factor = complex(re, im),
    turned = timesI(factor);
  for (let at: usize = 0, end = (<usize>count) << 4; at < end; at += 16) {
    v128.store(out + at, f64x2.add(v128.load(a + at), storedTimes(b + at, factor, turned)));
  }
}

export function blend(out: usize, base: usize, a: usize, b: usize, c: usize, weights: usize, factor: f64, count: i32): void {
  const a0 = scale(v128.load64_splat(weights), factor),
    a1 = scale(v128.load64_splat(weights, 8), factor);
  const b0 = scale(v128.load64_splat(weights, 16), factor),
    b1 = scale(v128.load64_splat(weights, 24), factor);
  const c0 = scale(v128.load64_splat(weights, 32), factor),
    c1 = scale(v128.load64_splat(weights, 40), factor);
  for (let at: usize = 0, end = (<usize>count) << 4; at < end; at += 16) {
    const x = v128.load(a + at),
      y = v128.load(b + at),
      z = v128.load(c + at);
    const re = fused(fused(fused(v128.load(base + at), a0, x), b0, y), c0, z);
    v128.store(out + at, f64x2.add(re, timesI(fused(fused(f64x2.mul(a1, x), b1, y), c1, z))));
  }
}

export function rowTimes(band: usize, n: i32, h: i32, i: i32, x: usize): v128 {
  const first = max(0, i - h);
  return inline.always(
    sumOfProducts(band + ((<usize>(2 * h * i + first + h)) << 4), x + ((<usize>first) << 4), min(n - 1, i + h) - first + 1),
  );
}

export function multiply(band: usize, n: i32, h: i32, x: usize, factor: f64, y: usize): void {
  for (let i = 0; i < n; i++) {
    const at = y + ((<usize>i) << 4);
    v128.store(at, f64x2.add(v128.load(at), scale(inline.always(rowTimes(band, n, h, i, x)), factor)));
  }
}

export function dot(a: usize, b: usize, count: i32, out: usize): void {
  v128.store(out, sumOfProducts(a, b, count));
}

function entry(lu: usize, h: i32, i: i32, j: i32): usize {
  return lu + ((<usize>(3 * h * i + j + h)) << 4);
}

/** The size of the terms of a diagonal entry, which cancellation between them does not shrink. */
function diagonalSize(M: usize, D: usize, K: usize, h: i32, i: i32, modulus: f64): f64 {
  const at = (<usize>((2 * h + 1) * i + h)) << 4;
  return size(v128.load(K + at)) + modulus * (size(v128.load(D + at)) + modulus * size(v128.load(M + at)));
}

function evaluate(M: usize, D: usize, K: usize, n: i32, h: i32, s: v128, lu: usize, rows: usize): void {
  const s2 = times(s, s),
    is = timesI(s),
    is2 = timesI(s2),
    modulus = Math.sqrt(squared(s));
  let from: usize = 0,
    to = lu;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= 2 * h; j++, from += 16, to += 16) {
      v128.store(to, f64x2.add(v128.load(K + from), f64x2.add(storedTimes(D + from, s, is), storedTimes(M + from, s2, is2))));
    }
    for (let j = 0; j < h; j++, to += 16) v128.store(to, f64x2.splat(0));
    const diagonal = inline.always(diagonalSize(M, D, K, h, i, modulus));
    store<i32>(rows + ((<usize>i) << 4), min(n - 1, i + h), 4);
    store<f64>(rows + ((<usize>i) << 4), diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1, 8);
  }
}

export function factor(M: usize, D: usize, K: usize, n: i32, h: i32, re: f64, im: f64, lu: usize, rows: usize): bool {
  evaluate(M, D, K, n, h, complex(re, im), lu, rows);
  for (let k = 0; k < n; k++) {
    const last = min(n - 1, k + h),
      record = rows + ((<usize>k) << 4),
      diagonal = entry(lu, h, k, k);
    let pivot = k,
      best = EXCHANGE_GAIN * size(v128.load(diagonal)) * load<f64>(record, 8);
    for (let i = k + 1; i <= last; i++) {
      const candidate = size(v128.load(entry(lu, h, i, k))) * load<f64>(rows + ((<usize>i) << 4), 8);
      if (candidate > best) {
        best = candidate;
        pivot = i;
      }
    }
    if (!(best > 0 && best < Infinity)) return false;
    if (pivot !== k) {
      exchange(record, rows + ((<usize>pivot) << 4));
      for (let j = k, end = min(n - 1, k + 2 * h); j <= end; j++) exchange(entry(lu, h, k, j), entry(lu, h, pivot, j));
    }
    store<i32>(record, pivot);
    const reach = load<i32>(record, 4),
      reciprocal = inverse(v128.load(diagonal));
    v128.store(diagonal, reciprocal);
    for (let i = k + 1; i <= last; i++) {
      const at = entry(lu, h, i, k),
        below = v128.load(at);
      if (!v128.any_true(f64x2.ne(below, f64x2.splat(0)))) continue;
      const multiplier = times(below, reciprocal),
        other = rows + ((<usize>i) << 4);
      v128.store(at, multiplier);
      inline.always(subtractMultiple(at + 16, diagonal + 16, multiplier, reach - k));
      store<i32>(other, max(reach, load<i32>(other, 4)), 4);
    }
    for (let j = k + 1; j <= reach; j++) v128.store(entry(lu, h, k, j), times(v128.load(entry(lu, h, k, j)), reciprocal));
  }
  return true;
}

/** Each unknown waits for the one before, so that one is kept in a register and used last. */
export function solve(lu: usize, rows: usize, n: i32, h: i32, x: usize): void {
  const down = (<usize>(3 * h)) << 4,
    last = x + ((<usize>(n - 1)) << 4);
  let value = v128.load(x),
    diagonal = entry(lu, h, 0, 0),
    here = x;
  for (let k = 0; k < n - 1; k++, here += 16, diagonal += down + 16, rows += 16) {
    const pivot = x + ((<usize>load<i32>(rows)) << 4);
    if (pivot !== here) {
      const other = v128.load(pivot);
      v128.store(pivot, value);
      value = other;
    }
    const turned = timesI(value),
      end = min(last, here + ((<usize>h) << 4));
    v128.store(here, storedTimes(diagonal, value, turned));
    for (let at = here + 32, lower = diagonal + 2 * down; at <= end; at += 16, lower += down) {
      v128.store(at, f64x2.sub(v128.load(at), storedTimes(lower, value, turned)));
    }
    value = lessStoredTimes(v128.load(here, 16), diagonal + down, value, turned);
  }
  value = times(v128.load(diagonal), value);
  v128.store(here, value);
  for (let k = n - 2; k >= 0; k--) {
    here -= 16;
    diagonal -= down + 16;
    rows -= 16;
    const far = inline.always(sumOfProducts(diagonal + 32, here + 32, load<i32>(rows, 4) - k - 1));
    value = lessStoredTimes(f64x2.sub(v128.load(here), far), diagonal + 16, value, timesI(value));
    v128.store(here, value);
  }
}

export function residual(
  M: usize,
  D: usize,
  K: usize,
  n: i32,
  h: i32,
  re: f64,
  im: f64,
  x: usize,
  load: usize,
  border: usize,
  out: usize,
): void {
  const s = complex(re, im),
    modulus = Math.sqrt(squared(s));
  let mass = f64x2.splat(0),
    damping = mass,
    stiffness = mass;
  let misfit: f64 = 0,
    terms: f64 = 0,
    rounding: f64 = 0;
  for (let i = 0; i < n; i++) {
    let m = inline.always(rowTimes(M, n, h, i, x)),
      d = inline.always(rowTimes(D, n, h, i, x)),
      k = inline.always(rowTimes(K, n, h, i, x));
    if (border) {
      m = f64x2.add(m, v128.load(border + ((<usize>i) << 4)));
      d = f64x2.add(d, v128.load(border + ((<usize>(n + i)) << 4)));
      k = f64x2.add(k, v128.load(border + ((<usize>(2 * n + i)) << 4)));
    }
    const own = conjugate(v128.load(x + ((<usize>i) << 4))),
      diagonal = inline.always(diagonalSize(M, D, K, h, i, modulus));
    let r = f64x2.add(k, times(s, f64x2.add(d, times(s, m))));
    if (load) r = f64x2.sub(r, v128.load(load + ((<usize>i) << 4)));
    mass = f64x2.add(mass, times(own, m));
    damping = f64x2.add(damping, times(own, d));
    stiffness = f64x2.add(stiffness, times(own, k));
    if (diagonal > 0) misfit += squared(r) / diagonal;
    terms += diagonal * squared(own);
    rounding += size(v128.load(K + ((<usize>((2 * h + 1) * i + h)) << 4))) * squared(own);
  }
  v128.store(out, mass);
  v128.store(out, damping, 16);
  v128.store(out, stiffness, 32);
  v128.store(out, complex(misfit === 0 ? 0 : Math.sqrt(misfit / terms), rounding), 48);
}
