// Reynolds' equation by finite volumes. A film has `along` × `across` cells, and m = across + 1 nodes on each line across it.
// Cell (i, j) is number i·across + j, and node (i, j) number i·m + j. The first and the last line of nodes are never wet.
// `linkS` joins node k to k + m, and `linkZ` to k + 1. A "pair" array holds two numbers a node, which are solved side by side.
// The factor is L·D·Lᵀ by rows of m + 4 numbers: `upper` holds D·Lᵀ from the diagonal on, then zeros; `lower` holds 1/D, then L leftward.

/** Turbulence sets in between this Reynolds number and twice it. */
const ONSET: f64 = 500;
/** A dry node is freed once it gains this share of the greatest source, which is above rounding. */
const LEAST_GAIN: f64 = 1e-11;

function get(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

function set(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

function add(array: usize, index: i32, value: f64): void {
  set(array, index, get(array, index) + value);
}

function pair(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 4));
}

function addPair(array: usize, index: i32, value: v128): void {
  v128.store(array + ((<usize>index) << 4), f64x2.add(pair(array, index), value));
}

function times(a: v128, factor: f64): v128 {
  return f64x2.mul(a, f64x2.splat(factor));
}

function isSet(flags: usize, index: i32): bool {
  return load<u8>(flags + <usize>index) !== 0;
}

/** The factors of Ng and Pan. `powers` is a pair a cell: the exponents with which h³/fs and h³/fz grow with h. */
export function filmTurbulence(
  cells: i32,
  density: f64,
  U: usize,
  h: usize,
  i0: usize,
  fs: usize,
  fz: usize,
  ft: usize,
  powers: usize,
): void {
  let last: f64 = -1;
  let s: f64 = 1,
    z: f64 = 1,
    t: f64 = 1,
    powerS: f64 = 3,
    powerZ: f64 = 3;
  for (let c = 0; c < cells; c++) {
    const reynolds = max(density * get(U, c) * get(h, c) * get(i0, c), ONSET);
    if (reynolds !== last) {
      last = reynolds;
      const u = min(reynolds / ONSET - 1, 1);
      const weight = u * u * (3 - 2 * u),
        growth = (6 * u * (1 - u) * reynolds) / ONSET;
      const log = Math.log(reynolds);
      const fullS = (0.0136 / 12) * Math.exp(0.9 * log),
        fullZ = (0.0043 / 12) * Math.exp(0.96 * log);
      s = 1 + weight * fullS;
      z = 1 + weight * fullZ;
      t = 1 + weight * 0.0012 * Math.exp(0.94 * log);
      powerS = 3 - ((0.9 * weight + growth) * fullS) / s;
      powerZ = 3 - ((0.96 * weight + growth) * fullZ) / z;
    }
    set(fs, c, s);
    set(fz, c, z);
    set(ft, c, t);
    set(powers, 2 * c, powerS);
    set(powers, 2 * c + 1, powerZ);
  }
}

/** `slopes` holds four numbers a cell: how its two conductances and its dragged flow grow with h, and a quarter of its area. */
export function filmLinks(
  along: i32,
  across: i32,
  ds: usize,
  dz: usize,
  U: usize,
  h: usize,
  etaBar: usize,
  G: usize,
  fs: usize,
  fz: usize,
  powers: usize,
  linkS: usize,
  linkZ: usize,
  source: usize,
  slopes: usize,
): void {
  const m = across + 1;
  for (let k = 0; k < (along + 1) * m; k++) {
    set(linkS, k, 0);
    set(linkZ, k, 0);
    set(source, k, 0);
  }
  for (let i = 0, c = 0; i < along; i++) {
    for (let k = i * m, end = k + across; k < end; k++, c++) {
      const thickness = get(h, c),
        length = get(ds, c),
        width = get(dz, c);
      const sides = f64x2.div(f64x2(width, length), f64x2(length * get(fs, c), width * get(fz, c)));
      const perThickness = times(sides, 0.5 * get(G, c) * thickness * thickness);
      const s = f64x2.extract_lane(perThickness, 0) * thickness,
        z = f64x2.extract_lane(perThickness, 1) * thickness;
      const drag = 0.5 * get(U, c) * (1 - get(etaBar, c)) * width;
      add(linkS, k, s);
      add(linkS, k + 1, s);
      add(linkZ, k, z);
      add(linkZ, k + m, z);
      add(source, k, -drag * thickness);
      add(source, k + 1, -drag * thickness);
      add(source, k + m, drag * thickness);
      add(source, k + m + 1, drag * thickness);
      v128.store(slopes + ((<usize>c) << 5), f64x2.mul(perThickness, pair(powers, c)));
      v128.store(slopes + ((<usize>c) << 5), f64x2(drag, 0.25 * length * width), 16);
    }
  }
}

/** What the links of node k bring it from neighbours that stand at `values`. */
function fromNeighbours(linkS: usize, linkZ: usize, m: i32, values: usize, k: i32): f64 {
  return (
    get(linkS, k - m) * get(values, k - m) +
    get(linkS, k) * get(values, k + m) +
    get(linkZ, k - 1) * get(values, k - 1) +
    get(linkZ, k) * get(values, k + 1)
  );
}

/** Factors the rows from `first` on. Unless `stronger` is 0, each link into node k is stronger by the share `stronger[k]`. */
function factorFrom(
  first: i32,
  nodes: i32,
  m: i32,
  linkS: usize,
  linkZ: usize,
  wet: usize,
  stronger: usize,
  lower: usize,
  upper: usize,
): void {
  const stride = (<usize>(m + 4)) << 3,
    slant = stride - 8;
  for (let k = first; k < nodes - m; k++) {
    const row = upper + <usize>k * stride,
      left = lower + <usize>k * stride;
    for (let c = 0; c <= m; c += 2) v128.store(row + ((<usize>c) << 3), f64x2.splat(0));
    if (!isSet(wet, k)) {
      set(left, 0, 0);
      continue;
    }
    let diagonal = get(linkS, k - m) + get(linkS, k) + get(linkZ, k - 1) + get(linkZ, k);
    if (stronger) diagonal += fromNeighbours(linkS, linkZ, m, stronger, k);
    set(row, 0, diagonal);
    if (isSet(wet, k + 1)) set(row, 1, -get(linkZ, k));
    if (isSet(wet, k + m)) set(row, m, -get(linkS, k));
    for (let r = 1; r <= m; r++) set(left, r, load<f64>(row - <usize>r * slant) * load<f64>(left - <usize>r * stride));
    for (let c = 0; c <= m; c += 4) {
      const at = row + ((<usize>c) << 3);
      let a = v128.load(at),
        b = v128.load(at, 16);
      for (let weight = left + ((<usize>(m - c)) << 3), from = at - <usize>(m - c) * slant; weight > left; weight -= 8, from += slant) {
        const multiple = v128.load64_splat(weight);
        a = f64x2.sub(a, f64x2.mul(multiple, v128.load(from)));
        b = f64x2.sub(b, f64x2.mul(multiple, v128.load(from, 16)));
      }
      v128.store(at, a);
      v128.store(at, b, 16);
    }
    set(left, 0, 1 / get(row, 0));
  }
}

/** Σ weights[r]·(the pair r·step bytes from `at`), for r from m down to 1: the pair that was found last is needed last. */
function weightedPairs(weights: usize, at: usize, step: isize, m: i32): v128 {
  let even = f64x2.splat(0),
    odd = f64x2.splat(0);
  let weight = weights + ((<usize>m) << 3),
    from = at + <usize>(step * m);
  for (; weight > weights + 8; weight -= 16, from -= <usize>(2 * step)) {
    even = f64x2.add(even, f64x2.mul(v128.load64_splat(weight), v128.load(from)));
    odd = f64x2.add(odd, f64x2.mul(v128.load64_splat(weight - 8), v128.load(from - <usize>step)));
  }
  const sum = f64x2.add(even, odd);
  return weight > weights ? f64x2.add(sum, f64x2.mul(v128.load64_splat(weight), v128.load(from))) : sum;
}

/** x = A⁻¹·b in pairs. `y` keeps L⁻¹·b, of which the rows before `first` still hold. */
function substitute(first: i32, nodes: i32, m: i32, wet: usize, lower: usize, upper: usize, b: usize, y: usize, x: usize): void {
  const stride = (<usize>(m + 4)) << 3;
  for (let k = first; k < nodes - m; k++) {
    const at = y + ((<usize>k) << 4);
    if (isSet(wet, k)) v128.store(at, f64x2.sub(pair(b, k), inline.always(weightedPairs(lower + <usize>k * stride, at, -16, m))));
    else v128.store(at, f64x2.splat(0));
  }
  for (let k = nodes - m - 1; k >= m; k--) {
    const at = x + ((<usize>k) << 4);
    if (isSet(wet, k)) {
      const rest = f64x2.sub(pair(y, k), inline.always(weightedPairs(upper + <usize>k * stride, at, 16, m)));
      v128.store(at, times(rest, load<f64>(lower + <usize>k * stride)));
    } else v128.store(at, f64x2.splat(0));
  }
}

export function filmPressure(
  nodes: i32,
  m: i32,
  linkS: usize,
  linkZ: usize,
  source: usize,
  inner: usize,
  wet: usize,
  lower: usize,
  upper: usize,
  work: usize,
  p: usize,
): bool {
  const y = work + ((<usize>nodes) << 4),
    x = y + ((<usize>nodes) << 4);
  let greatest: f64 = 0;
  for (let k = 0; k < nodes; k++) {
    const gain = get(source, k);
    v128.store(work + ((<usize>k) << 4), f64x2.splat(gain));
    greatest = max(greatest, abs(gain));
  }
  const leastGain = LEAST_GAIN * greatest;
  for (let k = m; k < nodes - m; k++) if (get(source, k) > leastGain && isSet(inner, k)) store<u8>(wet + <usize>k, 1);
  // After the first round the wet set only grows, so the rounds are fewer than the nodes.
  for (let round = 0, first = m; round < nodes; round++) {
    factorFrom(first, nodes, m, linkS, linkZ, wet, 0, lower, upper);
    substitute(first, nodes, m, wet, lower, upper, work, y, x);
    for (let k = m; k < nodes - m; k++) set(p, k, get(x, 2 * k));
    let changed = 0;
    for (let k = nodes - m - 1; k >= m; k--) {
      const isWet = isSet(wet, k);
      if (isWet ? get(p, k) > 0 : !isSet(inner, k) || !(get(source, k) + inline.always(fromNeighbours(linkS, linkZ, m, p, k)) > leastGain))
        continue;
      store<u8>(wet + <usize>k, isWet ? 0 : 1);
      changed = k;
    }
    if (changed === 0) return true;
    first = max(m, changed - m);
  }
  return false;
}

export function filmRupture(
  nodes: i32,
  m: i32,
  linkS: usize,
  linkZ: usize,
  source: usize,
  inner: usize,
  wet: usize,
  lower: usize,
  upper: usize,
  work: usize,
  p: usize,
): void {
  for (let k = 0; k < nodes; k++) {
    const asked = -get(source, k);
    const isBeyond = isSet(inner, k) && !isSet(wet, k) && asked > 0;
    set(work, k, isBeyond ? 1 / (0.5 + min(fromNeighbours(linkS, linkZ, m, p, k) / asked, 1)) - 1 : 0);
  }
  factorFrom(m, nodes, m, linkS, linkZ, wet, work, lower, upper);
}

/** The matrix is symmetric, so the pressure under a squeeze by each shape also weighs what a change of h does to that shape's force. */
export function filmForces(
  along: i32,
  across: i32,
  first: usize,
  second: usize,
  slopes: usize,
  wet: usize,
  lower: usize,
  upper: usize,
  work: usize,
  p: usize,
  out: usize,
): void {
  const m = across + 1,
    nodes = (along + 1) * m;
  const y = work + ((<usize>nodes) << 4),
    x = y + ((<usize>nodes) << 4);
  const zero = f64x2.splat(0);
  for (let k = 0; k < nodes; k++) v128.store(work + ((<usize>k) << 4), zero);
  for (let i = 0, c = 0; i < along; i++) {
    for (let k = i * m, end = k + across; k < end; k++, c++) {
      const share = times(f64x2(get(first, c), get(second, c)), get(slopes, 4 * c + 3));
      addPair(work, k, share);
      addPair(work, k + 1, share);
      addPair(work, k + m, share);
      addPair(work, k + m + 1, share);
    }
  }
  substitute(m, nodes, m, wet, lower, upper, work, y, x);
  let force = zero,
    stiffness0 = zero,
    stiffness1 = zero,
    damping0 = zero,
    damping1 = zero;
  for (let k = m; k < nodes - m; k++) {
    force = f64x2.add(force, times(pair(work, k), get(p, k)));
    damping0 = f64x2.add(damping0, times(pair(work, k), get(x, 2 * k)));
    damping1 = f64x2.add(damping1, times(pair(work, k), get(x, 2 * k + 1)));
  }
  for (let i = 0, c = 0; i < along; i++) {
    for (let k = i * m, end = k + across; k < end; k++, c++) {
      const s = get(slopes, 4 * c),
        z = get(slopes, 4 * c + 1),
        drag = get(slopes, 4 * c + 2);
      const near = drag - s * (get(p, k + m) - get(p, k)),
        far = drag - s * (get(p, k + m + 1) - get(p, k + 1));
      const behind = z * (get(p, k) - get(p, k + 1)),
        ahead = z * (get(p, k + m) - get(p, k + m + 1));
      const effect = f64x2.add(
        f64x2.add(times(pair(x, k), near + behind), times(pair(x, k + 1), far - behind)),
        f64x2.add(times(pair(x, k + m), ahead - near), times(pair(x, k + m + 1), -ahead - far)),
      );
      stiffness0 = f64x2.add(stiffness0, times(effect, get(first, c)));
      stiffness1 = f64x2.add(stiffness1, times(effect, get(second, c)));
    }
  }
  v128.store(out, force);
  v128.store(out, stiffness0, 16);
  v128.store(out, stiffness1, 32);
  v128.store(out, damping0, 48);
  v128.store(out, damping1, 64);
}
