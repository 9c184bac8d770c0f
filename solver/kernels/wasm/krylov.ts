// A basis is `count` complex vectors of `length` numbers, a multiple of 4, one after the other. Four sums are kept in
// registers at a time. A real basis packs two entries into each number.
import { rowTimes, solve } from './band';
import { complex, fused, imaginary, real, scale, swap, timesI } from './complex';

function hermitianSum(straight: v128, crossed: v128): v128 {
  return complex(real(straight) + imaginary(straight), real(crossed) - imaginary(crossed));
}

/** out = basisᴴ·w. Writes up to three numbers past `count`. */
function project(basis: usize, length: i32, count: i32, w: usize, out: usize, isReal: bool): void {
  const bytes = (<usize>length) << 4;
  for (let j = 0; j < count; j += 4, out += 64) {
    const a = basis + j * bytes,
      b = basis + min(j + 1, count - 1) * bytes;
    const c = basis + min(j + 2, count - 1) * bytes,
      d = basis + min(j + 3, count - 1) * bytes;
    let a0 = f64x2.splat(0),
      a1 = a0,
      b0 = a0,
      b1 = a0,
      c0 = a0,
      c1 = a0,
      d0 = a0,
      d1 = a0;
    for (let at: usize = 0; isReal && at < bytes; at += 16) {
      const pair = v128.load(w + at);
      a0 = fused(a0, v128.load(a + at), pair);
      b0 = fused(b0, v128.load(b + at), pair);
      c0 = fused(c0, v128.load(c + at), pair);
      d0 = fused(d0, v128.load(d + at), pair);
    }
    for (let at: usize = isReal ? bytes : 0; at < bytes; at += 16) {
      const straight = v128.load(w + at),
        crossed = swap(straight);
      let v = v128.load(a + at);
      a0 = fused(a0, v, straight);
      a1 = fused(a1, v, crossed);
      v = v128.load(b + at);
      b0 = fused(b0, v, straight);
      b1 = fused(b1, v, crossed);
      v = v128.load(c + at);
      c0 = fused(c0, v, straight);
      c1 = fused(c1, v, crossed);
      v = v128.load(d + at);
      d0 = fused(d0, v, straight);
      d1 = fused(d1, v, crossed);
    }
    v128.store(out, hermitianSum(a0, a1));
    v128.store(out, hermitianSum(b0, b1), 16);
    v128.store(out, hermitianSum(c0, c1), 32);
    v128.store(out, hermitianSum(d0, d1), 48);
  }
}

/** Long vectors go a few at a time, and last first: those are what `project` has left in the cache, and the first are what it wants next. */
export function combine(basis: usize, length: i32, count: i32, weights: usize, sign: f64, w: usize, isReal: bool): void {
  const bytes = (<usize>length) << 4,
    group = length > 512 ? 6 : count;
  for (let end = count; end > 0; end -= group) {
    const first = <usize>max(0, end - group);
    combineGroup(basis + first * bytes, bytes, end - <i32>first, weights + (first << 4), sign, w, isReal);
  }
}

function combineGroup(basis: usize, bytes: usize, count: i32, weights: usize, sign: f64, w: usize, isReal: bool): void {
  const last = weights + ((<usize>count) << 4),
    signs = f64x2.splat(sign);
  for (let at: usize = 0; at < bytes; at += 64) {
    let a0 = f64x2.splat(0),
      a1 = a0,
      b0 = a0,
      b1 = a0,
      c0 = a0,
      c1 = a0,
      d0 = a0,
      d1 = a0;
    for (let from = basis + at, y = isReal ? weights : last; y < last; from += bytes, y += 16) {
      const re = v128.load64_splat(y);
      a0 = fused(a0, re, v128.load(from));
      b0 = fused(b0, re, v128.load(from, 16));
      c0 = fused(c0, re, v128.load(from, 32));
      d0 = fused(d0, re, v128.load(from, 48));
    }
    for (let from = basis + at, y = isReal ? last : weights; y < last; from += bytes, y += 16) {
      const re = v128.load64_splat(y),
        im = v128.load64_splat(y, 8);
      let v = v128.load(from);
      a0 = fused(a0, re, v);
      a1 = fused(a1, im, v);
      v = v128.load(from, 16);
      b0 = fused(b0, re, v);
      b1 = fused(b1, im, v);
      v = v128.load(from, 32);
      c0 = fused(c0, re, v);
      c1 = fused(c1, im, v);
      v = v128.load(from, 48);
      d0 = fused(d0, re, v);
      d1 = fused(d1, im, v);
    }
    const to = w + at;
    v128.store(to, fused(v128.load(to), signs, f64x2.add(a0, timesI(a1))));
    v128.store(to, fused(v128.load(to, 16), signs, f64x2.add(b0, timesI(b1))), 16);
    v128.store(to, fused(v128.load(to, 32), signs, f64x2.add(c0, timesI(c1))), 32);
    v128.store(to, fused(v128.load(to, 48), signs, f64x2.add(d0, timesI(d1))), 48);
  }
}

export function norm(w: usize, length: i32): f64 {
  let sum = f64x2.splat(0),
    other = sum,
    at = w;
  for (const end = w + ((<usize>(length >> 1)) << 5); at < end; at += 32) {
    sum = fused(sum, v128.load(at), v128.load(at));
    other = fused(other, v128.load(at, 16), v128.load(at, 16));
  }
  sum = f64x2.add(length & 1 ? fused(sum, v128.load(at), v128.load(at)) : sum, other);
  return Math.sqrt(real(sum) + imaginary(sum));
}

export function rescale(w: usize, length: i32, factor: f64): void {
  for (let at = w, end = w + ((<usize>length) << 4); at < end; at += 16) v128.store(at, scale(v128.load(at), factor));
}

/** Takes out of w its parts along the vectors from `first` on, and adds them to `parts`. */
function remove(basis: usize, length: i32, first: i32, count: i32, w: usize, parts: usize, scratch: usize, isReal: bool): f64 {
  const start = basis + ((<usize>first * <usize>length) << 4);
  project(start, length, count - first, w, scratch, isReal);
  combine(start, length, count - first, scratch, -1, w, isReal);
  for (let to = parts + ((<usize>first) << 4), end = parts + ((<usize>count) << 4); to < end; to += 16, scratch += 16) {
    v128.store(to, f64x2.add(v128.load(to), v128.load(scratch)));
  }
  return norm(w, length);
}

/**
 * Classical Gram–Schmidt, repeated while a pass removes most of the vector (Daniel, Gragg, Kaufman and Stewart). The operator
 * is nearly skew, so the latest vectors hold most of w; taking them out first usually saves the repeat.
 */
export function orthonormalize(basis: usize, length: i32, count: i32, w: usize, parts: usize, scratch: usize, isReal: bool): f64 {
  const whole = norm(w, length);
  let left = count > 8 ? remove(basis, length, count - 4, count, w, parts, scratch, isReal) : whole;
  for (let pass = 0; pass < 4; pass++) {
    const before = left;
    left = remove(basis, length, 0, count, w, parts, scratch, isReal);
    if (left <= 1e-14 * whole) return 0;
    if (left > 0.25 * before) break;
  }
  rescale(w, length, 1 / left);
  return left;
}

export function weigh(weights: usize, length: i32, from: usize, to: usize): void {
  for (let i: usize = 0; i < <usize>length; i++) {
    v128.store(to + (i << 4), f64x2.mul(v128.load(from + (i << 4)), v128.load64_splat(weights + (i << 3))));
  }
}

export function weighParts(weights: usize, length: i32, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  for (const end = weights + ((<usize>length) << 3); weights < end; weights += 8, from += fromStep, to += toStep) {
    store<f64>(to, load<f64>(from) * load<f64>(weights));
  }
}

export function shiftInvert(
  M: usize,
  D: usize,
  lu: usize,
  rows: usize,
  n: i32,
  h: i32,
  shift: f64,
  rate: f64,
  firstOrder: bool,
  state: usize,
  out: usize,
): void {
  const bytes = (<usize>n) << 4,
    velocity = state + bytes;
  if (!firstOrder) {
    for (let at: usize = 0; at < bytes; at += 16) {
      const q = v128.load(state + at);
      v128.store(velocity + at, f64x2.add(scale(q, 2 * shift), scale(v128.load(velocity + at), rate)));
      v128.store(out + bytes + at, scale(q, 1 / rate));
    }
  }
  for (let i = 0; i < n; i++) {
    let force = inline.always(rowTimes(D, n, h, i, state));
    if (!firstOrder) force = f64x2.add(force, inline.always(rowTimes(M, n, h, i, velocity)));
    v128.store(out + ((<usize>i) << 4), f64x2.neg(force));
  }
  if (lu) solve(lu, rows, n, h, out);
}

/** Marsaglia's xorshift. Gives the next seed. */
export function randomize(sizes: usize, length: i32, seed: i32, out: usize): i32 {
  for (let i: usize = 0; i < <usize>length; i++) {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    v128.store(out + (i << 4), complex((<f64>seed / 2147483648) * (sizes ? load<f64>(sizes + (i << 3)) : 1), 0));
  }
  return seed;
}
