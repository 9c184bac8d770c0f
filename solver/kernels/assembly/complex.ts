// A complex number is one v128: the real part in lane 0, the imaginary part in lane 1.

export function complex(re: f64, im: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(re), 1, im);
}

export function real(a: v128): f64 {
  return f64x2.extract_lane(a, 0);
}

export function imaginary(a: v128): f64 {
  return f64x2.extract_lane(a, 1);
}

export function swap(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 1, 0);
}

export function conjugate(a: v128): v128 {
  return v128.xor(a, f64x2(0.0, -0.0));
}

export function timesI(a: v128): v128 {
  return swap(conjugate(a));
}

export function scale(a: v128, factor: f64): v128 {
  return f64x2.mul(a, f64x2.splat(factor));
}

/** sum + a·b, lane by lane. */
export function fused(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function times(a: v128, b: v128): v128 {
  return fused(f64x2.mul(v128.shuffle<f64>(a, a, 0, 0), b), v128.shuffle<f64>(a, a, 1, 1), timesI(b));
}

/** The number stored at `address` times b, given also i·b. */
export function storedTimes(address: usize, b: v128, ib: v128): v128 {
  return fused(f64x2.mul(v128.load64_splat(address), b), v128.load64_splat(address, 8), ib);
}

export function squared(a: v128): f64 {
  const parts = f64x2.mul(a, a);
  return real(parts) + imaginary(parts);
}

/** |re| + |im|: within √2 of the modulus, and cheaper. */
export function size(a: v128): f64 {
  const parts = f64x2.abs(a);
  return real(parts) + imaginary(parts);
}

export function inverse(a: v128): v128 {
  return f64x2.div(conjugate(a), f64x2.splat(squared(a)));
}

export function squareRoot(a: v128): v128 {
  const large = Math.sqrt((Math.sqrt(squared(a)) + Math.abs(real(a))) / 2);
  if (large === 0) return a;
  const small = imaginary(a) / (2 * large);
  return real(a) >= 0 ? complex(large, small) : complex(small, large);
}

export function exchange(a: usize, b: usize): void {
  const held = v128.load(a);
  v128.store(a, v128.load(b));
  v128.store(b, held);
}

/** target −= factor·source over `count` neighbours. */
export function subtractMultiple(target: usize, source: usize, factor: v128, count: i32): void {
  const turned = timesI(factor);
  for (let at: usize = 0, end = <usize>count << 4; at < end; at += 16) {
    v128.store(target + at, f64x2.sub(v128.load(target + at), storedTimes(source + at, factor, turned)));
  }
}

/** Σ a·b over `count` neighbours, with neither conjugated. */
export function sumOfProducts(a: usize, b: usize, count: i32): v128 {
  let re = f64x2.splat(0), im = f64x2.splat(0);
  for (let at: usize = 0, end = <usize>count << 4; at < end; at += 16) {
    const value = v128.load(b + at);
    re = fused(re, v128.load64_splat(a + at), value);
    im = fused(im, v128.load64_splat(a + at, 8), value);
  }
  return f64x2.add(re, timesI(im));
}
