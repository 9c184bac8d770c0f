// A basis is `count` complex vectors of `length` numbers, one after the other. Four are worked on at a time, so
// that each number of the other operand is loaded once for the four. A real basis packs two entries into each number.
import { rowTimes, solve } from './band';
import { complex, fused, imaginary, real, scale, swap, timesI } from './complex';

function hermitianSum(straight: v128, crossed: v128): v128 {
  return complex(real(straight) + imaginary(straight), real(crossed) - imaginary(crossed));
}

/** out = basisᴴ·w. Writes up to three numbers past `count`. */
function project(basis: usize, length: i32, count: i32, w: usize, out: usize, isReal: bool): void {
  const bytes = <usize>length << 4;
  for (let j = 0; j < count; j += 4, out += 64) {
    const a = basis + j * bytes, b = basis + min(j + 1, count - 1) * bytes;
    const c = basis + min(j + 2, count - 1) * bytes, d = basis + min(j + 3, count - 1) * bytes;
    let a0 = f64x2.splat(0), a1 = a0, b0 = a0, b1 = a0, c0 = a0, c1 = a0, d0 = a0, d1 = a0;
    for (let at: usize = 0; isReal && at < bytes; at += 16) {
      const pair = v128.load(w + at);
      a0 = fused(a0, v128.load(a + at), pair); b0 = fused(b0, v128.load(b + at), pair);
      c0 = fused(c0, v128.load(c + at), pair); d0 = fused(d0, v128.load(d + at), pair);
    }
    for (let at: usize = isReal ? bytes : 0; at < bytes; at += 16) {
      const straight = v128.load(w + at), crossed = swap(straight);
      let v = v128.load(a + at); a0 = fused(a0, v, straight); a1 = fused(a1, v, crossed);
      v = v128.load(b + at); b0 = fused(b0, v, straight); b1 = fused(b1, v, crossed);
      v = v128.load(c + at); c0 = fused(c0, v, straight); c1 = fused(c1, v, crossed);
      v = v128.load(d + at); d0 = fused(d0, v, straight); d1 = fused(d1, v, crossed);
    }
    v128.store(out, hermitianSum(a0, a1));
    v128.store(out, hermitianSum(b0, b1), 16);
    v128.store(out, hermitianSum(c0, c1), 32);
    v128.store(out, hermitianSum(d0, d1), 48);
  }
}

function weight(weights: usize, j: i32, count: i32, part: usize, sign: f64): v128 {
  return f64x2.splat(j < count ? sign * load<f64>(weights + (<usize>j << 4) + part) : 0);
}

function combineReal(basis: usize, bytes: usize, count: i32, weights: usize, sign: f64, w: usize): void {
  for (let j = 0; j < count; j += 4) {
    const a = basis + j * bytes, b = basis + min(j + 1, count - 1) * bytes;
    const c = basis + min(j + 2, count - 1) * bytes, d = basis + min(j + 3, count - 1) * bytes;
    const a0 = weight(weights, j, count, 0, sign), b0 = weight(weights, j + 1, count, 0, sign);
    const c0 = weight(weights, j + 2, count, 0, sign), d0 = weight(weights, j + 3, count, 0, sign);
    for (let at: usize = 0; at < bytes; at += 16) {
      const first = fused(fused(v128.load(w + at), a0, v128.load(a + at)), b0, v128.load(b + at));
      v128.store(w + at, f64x2.add(first, fused(f64x2.mul(c0, v128.load(c + at)), d0, v128.load(d + at))));
    }
  }
}

export function combine(basis: usize, length: i32, count: i32, weights: usize, sign: f64, w: usize, isReal: bool): void {
  const bytes = <usize>length << 4;
  if (isReal) return combineReal(basis, bytes, count, weights, sign, w);
  for (let j = 0; j < count; j += 4) {
    const a = basis + j * bytes, b = basis + min(j + 1, count - 1) * bytes;
    const c = basis + min(j + 2, count - 1) * bytes, d = basis + min(j + 3, count - 1) * bytes;
    const a0 = weight(weights, j, count, 0, sign), a1 = weight(weights, j, count, 8, sign);
    const b0 = weight(weights, j + 1, count, 0, sign), b1 = weight(weights, j + 1, count, 8, sign);
    const c0 = weight(weights, j + 2, count, 0, sign), c1 = weight(weights, j + 2, count, 8, sign);
    const d0 = weight(weights, j + 3, count, 0, sign), d1 = weight(weights, j + 3, count, 8, sign);
    for (let at: usize = 0; at < bytes; at += 16) {
      let v = v128.load(a + at), re = fused(v128.load(w + at), a0, v), im = f64x2.mul(a1, v);
      v = v128.load(b + at); re = fused(re, b0, v); im = fused(im, b1, v);
      v = v128.load(c + at); re = fused(re, c0, v); im = fused(im, c1, v);
      v = v128.load(d + at); re = fused(re, d0, v); im = fused(im, d1, v);
      v128.store(w + at, f64x2.add(re, timesI(im)));
    }
  }
}

export function norm(w: usize, length: i32): f64 {
  let sum = f64x2.splat(0);
  for (let at = w, end = w + (<usize>length << 4); at < end; at += 16) sum = fused(sum, v128.load(at), v128.load(at));
  return Math.sqrt(real(sum) + imaginary(sum));
}

export function rescale(w: usize, length: i32, factor: f64): void {
  for (let at = w, end = w + (<usize>length << 4); at < end; at += 16) v128.store(at, scale(v128.load(at), factor));
}

/** Takes out of w its parts along the vectors from `first` on, and adds them to `parts`. */
function remove(basis: usize, length: i32, first: i32, count: i32, w: usize, parts: usize, scratch: usize, isReal: bool): f64 {
  const start = basis + (<usize>first * <usize>length << 4);
  project(start, length, count - first, w, scratch, isReal);
  combine(start, length, count - first, scratch, -1, w, isReal);
  for (let to = parts + (<usize>first << 4), end = parts + (<usize>count << 4); to < end; to += 16, scratch += 16) {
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
    if (left > 0.5 * before) break;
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
  for (const end = weights + (<usize>length << 3); weights < end; weights += 8, from += fromStep, to += toStep) {
    store<f64>(to, load<f64>(from) * load<f64>(weights));
  }
}

export function shiftInvert(
  M: usize, D: usize, lu: usize, rows: usize, n: i32, h: i32, shift: f64, rate: f64, firstOrder: bool, state: usize, out: usize,
): void {
  const bytes = <usize>n << 4, velocity = state + bytes;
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
    v128.store(out + (<usize>i << 4), f64x2.neg(force));
  }
  solve(lu, rows, n, h, out);
}
