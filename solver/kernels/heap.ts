/** The WebAssembly kernels and the memory that they work in. Vectors are complex: re and im by turns. */
import { SolveError } from '../run';
import { KERNELS } from './generated/binary';

/** The `byteOffset` of an array from `allocate`. */
type Address = number;

interface Kernels {
  /** Sets `count` complex numbers to 0: `fill` is slow on shared memory. */
  clear(out: Address, count: number): void;
  /** 0 if any of the numbers has an imaginary part. */
  isReal(a: Address, count: number): number;
  /** Real numbers within ± their `sizes`, or ±1 if that is 0, from a seed. Gives the next seed. */
  randomize(sizes: Address, length: number, seed: number, out: Address): number;
  /** out = a + (re + i·im)·b, over `count` complex numbers. */
  addScaled(out: Address, a: Address, b: Address, re: number, im: number, count: number): void;
  /** out = base + factor·(w₀·a + w₁·b + w₂·c), for three complex weights. */
  blend(out: Address, base: Address, a: Address, b: Address, c: Address, weights: Address, factor: number, count: number): void;
  /** The temperatures of the volumes that wasm/heat.ts describes; 0 on failure. `work` holds (columns + 1)·depth·(depth + 2) numbers. */
  balanceHeat(volumes: Address, columns: number, depth: number, work: Address, out: Address): number;
  /** y += factor·band·x. */
  multiply(band: Address, n: number, h: number, x: Address, factor: number, y: Address): void;
  /** out = Σ aᵢ·bᵢ, with no conjugate. */
  dot(a: Address, b: Address, count: number, out: Address): void;
  /** LU of K + s·D + s²·M at s = re + i·im; 0 if that is singular. */
  factor(M: Address, D: Address, K: Address, n: number, h: number, re: number, im: number, lu: Address, rows: Address): number;
  solve(lu: Address, rows: Address, n: number, h: number, x: Address): void;
  /**
   * out = xᴴMx, xᴴDx, xᴴKx, the relative size of (K + s·D + s²·M)·x − load, and Σ|Kᵢᵢ||xᵢ|². A `load` of 0 is none.
   * `border`, unless it is 0, holds three vectors that add to M·x, D·x and K·x.
   */
  residual(
    M: Address,
    D: Address,
    K: Address,
    n: number,
    h: number,
    re: number,
    im: number,
    x: Address,
    load: Address,
    border: Address,
    out: Address,
  ): void;
  /**
   * out = [−Q⁻¹(D·q + M·(2·shift·q + rate·u)), q/rate] for the state [q, u], whose u becomes 2·shift·q + rate·u. First order: no M and
   * no u. With an `lu` of 0, Q⁻¹ is left to the caller.
   */
  shiftInvert(
    M: Address,
    D: Address,
    lu: Address,
    rows: Address,
    n: number,
    h: number,
    shift: number,
    rate: number,
    firstOrder: boolean,
    state: Address,
    out: Address,
  ): void;
  /** to = from, each number times its real weight. */
  weigh(weights: Address, length: number, from: Address, to: Address): void;
  /** The same for real numbers that lie so many bytes apart: it packs or unpacks one part of a complex vector. */
  weighParts(weights: Address, length: number, from: Address, fromStep: number, to: Address, toStep: number): void;
  /** w += sign·basis·weights. `length` is a multiple of 4. A real basis packs two entries into each number, and reads real weights. */
  combine(basis: Address, length: number, count: number, weights: Address, sign: number, w: Address, isReal: boolean): void;
  /** Adds w's parts along the basis to `parts`, scales the rest to 1 and gives its norm, or 0. `scratch` holds count + 3 numbers. */
  orthonormalize(basis: Address, length: number, count: number, w: Address, parts: Address, scratch: Address, isReal: boolean): number;
  /** Of the m × m matrix whose columns are `stride` apart; 0 on failure. `work` holds m·(m + 1) numbers. */
  eigenvalues(H: Address, stride: number, m: number, work: Address, out: Address): number;
  /** Inverse iteration on y, for a matrix with `lower` subdiagonals. */
  eigenvector(H: Address, stride: number, m: number, lower: number, re: number, im: number, work: Address, y: Address): void;
  /** An oil film's turbulence factors, cell by cell. wasm/film.ts describes the arrays of the film's kernels, which are real. */
  filmTurbulence(
    cells: number,
    density: number,
    U: Address,
    h: Address,
    i0: Address,
    fs: Address,
    fz: Address,
    ft: Address,
    powers: Address,
  ): void;
  /** The conductances between the nodes, the flow that drag brings each node, and their slopes with h. */
  filmLinks(
    along: number,
    across: number,
    ds: Address,
    dz: Address,
    U: Address,
    h: Address,
    etaBar: Address,
    G: Address,
    fs: Address,
    fz: Address,
    powers: Address,
    linkS: Address,
    linkZ: Address,
    source: Address,
    slopes: Address,
  ): void;
  /** p ≥ 0 by an active set, from the last `wet`; 0 if it does not settle. `work` holds three pairs a node, and starts as zeros. */
  filmPressure(
    nodes: number,
    m: number,
    linkS: Address,
    linkZ: Address,
    source: Address,
    inner: Address,
    wet: Address,
    lower: Address,
    upper: Address,
    work: Address,
    p: Address,
  ): number;
  /** Factors once more, with the rupture line between the nodes. */
  filmRupture(
    nodes: number,
    m: number,
    linkS: Address,
    linkZ: Address,
    source: Address,
    inner: Address,
    wet: Address,
    lower: Address,
    upper: Address,
    work: Address,
    p: Address,
  ): void;
  /** out = the forces on two shapes, then K and C by columns. */
  filmForces(
    along: number,
    across: number,
    first: Address,
    second: Address,
    slopes: Address,
    wet: Address,
    lower: Address,
    upper: Address,
    work: Address,
    p: Address,
    out: Address,
  ): void;
}

const PAGE = 65536;
const MOST_PAGES = 32767;

// Shared memory, because its views stay valid when it grows. No other thread sees it.
const memory = new WebAssembly.Memory({ initial: 32, maximum: MOST_PAGES, shared: true });
const binary = Uint8Array.from(atob(KERNELS), character => character.charCodeAt(0));
export const kernels = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } }).exports as unknown as Kernels;

let buffer = memory.buffer;
let top = PAGE;

/** An array that the kernels can reach, with whatever was there before. It lives until the innermost `withScratch` ends. */
export function reserve(length: number): Float64Array {
  const start = top;
  const end = start + Math.ceil(length / 8) * 64;
  if (end > buffer.byteLength) {
    if (end > MOST_PAGES * PAGE)
      throw new SolveError('too-large', 'This analysis needs more than 2 GB of memory. Use fewer elements or fewer modes.');
    memory.grow(Math.ceil((end - buffer.byteLength) / PAGE));
    buffer = memory.buffer;
  }
  top = end;
  return new Float64Array(buffer, start, length);
}

/** The same, filled with zeros. */
export function allocate(length: number): Float64Array {
  const array = reserve(length);
  kernels.clear(array.byteOffset, Math.ceil(length / 2));
  return array;
}

/** Frees, after `work`, all that it allocated. */
export function withScratch<T>(work: () => T): T {
  const mark = top;
  try {
    return work();
  } finally {
    top = mark;
  }
}
