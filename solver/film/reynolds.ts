/** Reynolds' equation on one pad, by finite volumes, with the rupture condition of Swift and Stieber. */
import { allocate, kernels } from '../kernels/heap';
import { SolveError } from '../run';

export type Pair = [number, number];
/** By rows. */
export type Matrix2 = [Pair, Pair];

/** For h = h₀ − Σ qⱼ·shapeⱼ: fᵢ = ∬ p·shapeᵢ, K = ∂f/∂q and C = ∂f/∂q̇, over the whole width. */
export interface FilmForces {
  f: Pair;
  K: Matrix2;
  C: Matrix2;
}

/** `cells` + 1 grid lines from 0 to `end`. One lies on `cut`, if that is within, with two cells or more on either side. */
export function gridLines(end: number, cells: number, cut = 0): number[] {
  if (!(cut > 1e-9 * end && cut < (1 - 1e-9) * end)) return Array.from({ length: cells + 1 }, (_, i) => (end * i) / cells);
  const before = Math.min(Math.max(Math.round((cells * cut) / end), 2), cells - 2);
  return Array.from({ length: cells + 1 }, (_, i) =>
    i <= before ? (cut * i) / before : cut + ((end - cut) * (i - before)) / (cells - before),
  );
}

function flags(count: number): Uint8Array {
  const { buffer, byteOffset } = allocate(Math.ceil(count / 8));
  return new Uint8Array(buffer, byteOffset, count);
}

/**
 * One film on `along` × `across` cells. Cell (i, j) is number i·across + j, and node (i, j) number i·(across + 1) + j, with i from the
 * leading edge. Fill `ds`, `dz`, `U` and `h`, set the viscosity, and `solve`. It lives in the kernels' memory, until the innermost
 * `withScratch` ends.
 */
export class Film {
  /** Each cell's length, width, sliding speed (above 0) and thickness. */
  readonly ds: Float64Array;
  readonly dz: Float64Array;
  readonly U: Float64Array;
  readonly h: Float64Array;
  /** Each cell's I₀ = ∫dη/μ, η̄ = I₁/I₀ and G = I₂ − I₁²/I₀. A thermal film overwrites them. */
  readonly i0: Float64Array;
  readonly etaBar: Float64Array;
  readonly G: Float64Array;
  /** Each cell's turbulence factors in the last solve: on the resistance along and across, and on the drag. */
  readonly fs: Float64Array;
  readonly fz: Float64Array;
  readonly ft: Float64Array;
  /** At the nodes. */
  readonly pressure: Float64Array;
  /** 1 at the nodes that have pressure. The next solve starts from it. */
  readonly wet: Uint8Array;

  private readonly inner: Uint8Array;
  private readonly powers: number;
  private readonly slopes: number;
  private readonly system: Parameters<typeof kernels.filmPressure>;
  private readonly sums = allocate(10);
  private readonly dpds: Float64Array;
  private readonly dpdz: Float64Array;

  /** In a `half` film j = 0 is the mid-plane, and every total counts both halves. A `density` of 0 keeps the film laminar. */
  constructor(
    readonly along: number,
    readonly across: number,
    readonly width: 'half' | 'whole',
    private readonly density: number,
  ) {
    const cells = along * across;
    const m = across + 1;
    const nodes = (along + 1) * m;
    this.ds = allocate(cells);
    this.dz = allocate(cells);
    this.U = allocate(cells);
    this.h = allocate(cells);
    this.i0 = allocate(cells);
    this.etaBar = allocate(cells);
    this.G = allocate(cells);
    this.fs = allocate(cells);
    this.fz = allocate(cells);
    this.ft = allocate(cells);
    this.dpds = allocate(cells);
    this.dpdz = allocate(cells);
    this.pressure = allocate(nodes);
    this.wet = flags(nodes);
    this.inner = flags(nodes);
    for (let i = 1; i < along; i++) this.inner.fill(1, i * m + (width === 'half' ? 0 : 1), i * m + across);
    this.wet.set(this.inner);
    this.powers = allocate(2 * cells).byteOffset;
    this.slopes = allocate(4 * cells).byteOffset;
    const perNode = (count: number): number => allocate(count * nodes).byteOffset;
    const [linkS, linkZ, source, lower, upper, work] = [perNode(1), perNode(1), perNode(1), perNode(m + 4), perNode(m + 4), perNode(6)];
    this.system = [
      nodes,
      m,
      linkS,
      linkZ,
      source,
      this.inner.byteOffset,
      this.wet.byteOffset,
      lower,
      upper,
      work,
      this.pressure.byteOffset,
    ];
  }

  private get halves(): number {
    return this.width === 'half' ? 2 : 1;
  }

  /** The same viscosity everywhere. */
  setViscosity(viscosity: number): void {
    this.i0.fill(1 / viscosity);
    this.etaBar.fill(0.5);
    this.G.fill(1 / (12 * viscosity));
  }

  /** Finds the pressure and the rupture. `h` must be above 0. */
  solve(): void {
    const { along, across, powers } = this;
    const [, , linkS, linkZ, source] = this.system;
    const U = this.U.byteOffset;
    const h = this.h.byteOffset;
    const fs = this.fs.byteOffset;
    const fz = this.fz.byteOffset;
    kernels.filmTurbulence(along * across, this.density, U, h, this.i0.byteOffset, fs, fz, this.ft.byteOffset, powers);
    kernels.filmLinks(
      along,
      across,
      this.ds.byteOffset,
      this.dz.byteOffset,
      U,
      h,
      this.etaBar.byteOffset,
      this.G.byteOffset,
      fs,
      fz,
      powers,
      linkS,
      linkZ,
      source,
      this.slopes,
    );
    if (!kernels.filmPressure(...this.system))
      throw new SolveError('no-convergence', 'The line where the oil film ruptures did not settle.');
  }

  /**
   * Puts the rupture line of the last solve between the nodes, so that the K and C of `forces` vary smoothly as it moves. Without this
   * they are the exact derivatives on the grid, which Newton's method needs.
   */
  placeRupture(): void {
    kernels.filmRupture(...this.system);
  }

  /**
   * Of the last solve. A shape has a number for each cell, and comes from `allocate`. With one shape, read `f[0]`, `K[0][0]` and
   * `C[0][0]`.
   */
  forces(first: Float64Array, second = first): FilmForces {
    const [, , , , , , wet, lower, upper, work, p] = this.system;
    const { sums, halves } = this;
    kernels.filmForces(
      this.along,
      this.across,
      first.byteOffset,
      second.byteOffset,
      this.slopes,
      wet,
      lower,
      upper,
      work,
      p,
      sums.byteOffset,
    );
    const matrix = (at: number): Matrix2 => [
      [halves * sums[at], halves * sums[at + 2]],
      [halves * sums[at + 1], halves * sums[at + 3]],
    ];
    return { f: [halves * sums[0], halves * sums[1]], K: matrix(2), C: matrix(6) };
  }

  /** ∂p/∂s and ∂p/∂z in each cell, in the kernels' memory. Each call overwrites the same two arrays. */
  gradients(): { dpds: Float64Array; dpdz: Float64Array } {
    const { along, across, pressure: p, ds, dz, dpds, dpdz } = this;
    const m = across + 1;
    for (let i = 0, cell = 0; i < along; i++) {
      for (let k = i * m; k < i * m + across; k++, cell++) {
        const rising = p[k + m + 1] - p[k];
        const falling = p[k + m] - p[k + 1];
        dpds[cell] = (rising + falling) / (2 * ds[cell]);
        dpdz[cell] = (rising - falling) / (2 * dz[cell]);
      }
    }
    return { dpds, dpdz };
  }

  /** The drag on the moving surface times its speed. The ruptured part counts as full. */
  power(): number {
    const { ds, dz, U, h, i0, etaBar, ft } = this;
    const { dpds } = this.gradients();
    let sum = 0;
    for (let c = 0; c < h.length; c++) sum += ((ft[c] * U[c]) / (h[c] * i0[c]) + h[c] * (1 - etaBar[c]) * dpds[c]) * U[c] * ds[c] * dz[c];
    return this.halves * sum;
  }

  /** The oil that pressure drives out of both sides. The two cells next to a side must be equally wide. */
  sideFlow(): number {
    const { across } = this;
    return this.width === 'half' ? 2 * this.flowOver(across, -1) : this.flowOver(across, -1) + this.flowOver(0, 1);
  }

  maxPressure(): number {
    const { pressure } = this;
    let most = 0;
    for (let k = 0; k < pressure.length; k++) most = Math.max(most, pressure[k]);
    return most;
  }

  /** The slope at the side is that of a parabola through three nodes. */
  private flowOver(side: number, inward: 1 | -1): number {
    const { along, across, pressure: p, ds, dz, h, G, fz } = this;
    const rise = (i: number): number => {
      const k = i * (across + 1) + side;
      return Math.max(2 * p[k + inward] - p[k + 2 * inward] / 2, 0);
    };
    let sum = 0;
    for (let i = 0; i < along; i++) {
      const c = i * across + Math.min(side, across - 1);
      sum += (((G[c] * h[c] ** 3 * ds[c]) / (fz[c] * dz[c])) * (rise(i) + rise(i + 1))) / 2;
    }
    return sum;
  }
}
