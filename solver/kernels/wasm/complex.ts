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

export function lessStoredTimes(sum: v128, address: usize, b: v128, ib: v128): v128 {
  return f64x2.sub(f64x2.sub(sum, f64x2.mul(v128.load64_splat(address), b)), f64x2.mul(v128.load64_splat(address, 8), ib));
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
  for (let at: usize = 0, end = (<usize>count) << 4; at < end; at += 16) {
    v128.store(target + at, f64x2.sub(v128.load(target + at), storedTimes(source + at, factor, turned)));
  }
}

/** Σ a·b over `count` neighbours, with neither conjugated. One shaft's rows hold 7 or 15, so seven are taken at a time. */
export function sumOfProducts(a: usize, b: usize, count: i32): v128 {
  let re = f64x2.splat(0),
    im = re;
  for (; count >= 7; count -= 7, a += 112, b += 112) {
    let v = v128.load(b, 0);
    re = fused(re, v128.load64_splat(a, 0), v);
    im = fused(im, v128.load64_splat(a, 8), v);
    v = v128.load(b, 16);
    re = fused(re, v128.load64_splat(a, 16), v);
    im = fused(im, v128.load64_splat(a, 24), v);
    v = v128.load(b, 32);
    re = fused(re, v128.load64_splat(a, 32), v);
    im = fused(im, v128.load64_splat(a, 40), v);
    v = v128.load(b, 48);
    re = fused(re, v128.load64_splat(a, 48), v);
    im = fused(im, v128.load64_splat(a, 56), v);
    v = v128.load(b, 64);
    re = fused(re, v128.load64_splat(a, 64), v);
    im = fused(im, v128.load64_splat(a, 72), v);
    v = v128.load(b, 80);
    re = fused(re, v128.load64_splat(a, 80), v);
    im = fused(im, v128.load64_splat(a, 88), v);
    v = v128.load(b, 96);
    re = fused(re, v128.load64_splat(a, 96), v);
    im = fused(im, v128.load64_splat(a, 104), v);
  }
  for (; count > 0; count--, a += 16, b += 16) {
    const v = v128.load(b);
    re = fused(re, v128.load64_splat(a), v);
    im = fused(im, v128.load64_splat(a, 8), v);
  }
  return f64x2.add(re, timesI(im));
}
