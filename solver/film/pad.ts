/** One pad of a journal bearing, for a shaft that turns from +x toward +y. */
import { allocate } from '../kernels/heap';
import type { PadBearing } from '../model/oil-film';
import { Film, gridLines, type FilmForces } from './reynolds';

const CELLS_ALONG = 64;
const CELLS_AROUND_A_BORE = 192;
const CELLS_ACROSS = 12;
/** In kg/m³, for the Reynolds number of an oil that is given by its viscosity alone. */
const USUAL_DENSITY = 860;

export interface PadLayout {
  /** The angle of the pivot, or of a fixed lobe's point of least clearance. φ counts from here. */
  origin: number;
  /** The share of the arc from the leading edge to the origin. */
  offset: number;
  /** The edge at which a dam's pocket lies. */
  pocket?: 'leading' | 'trailing';
}

export const noForces = (): FilmForces => ({
  f: [0, 0],
  K: [
    [0, 0],
    [0, 0],
  ],
  C: [
    [0, 0],
    [0, 0],
  ],
});

/** Its film is h = Cp − a·cos φ − b·sin φ, plus the pocket, on half the width. It lives until the innermost `withScratch` ends. */
export class Pad {
  readonly film: Film;
  /** φ of the grid lines, from the leading edge to the trailing one. */
  readonly angles: number[];
  /** The grid lines from the mid-plane to the side. */
  readonly z: number[];
  /** Cp, as machined. */
  readonly clearance: number;
  origin: number;
  a = 0;
  b = 0;
  /** Along the outward and the forward direction at the origin. */
  forces = noForces();

  private readonly cos: Float64Array;
  private readonly sin: Float64Array;
  private readonly depth: Float64Array;

  /** `speed` is above 0. */
  constructor(
    bearing: PadBearing,
    { origin, offset, pocket }: PadLayout,
    speed: number,
    viscosity: number,
    private readonly tick: () => void,
  ) {
    const isBore = bearing.type === 'plain_journal';
    const arc = isBore ? 2 * Math.PI : bearing.padArc;
    const along = isBore ? CELLS_AROUND_A_BORE : CELLS_ALONG;
    const radius = bearing.diameter / 2;
    const dam = pocket && bearing.dam;
    const step = dam ? (pocket === 'leading' ? dam.arc : arc - dam.arc) : 0;
    const density = 'lubricant' in bearing.oil ? bearing.oil.lubricant.density : USUAL_DENSITY;
    this.origin = origin;
    this.clearance = bearing.radialClearance / (1 - bearing.preload);
    const angles = (this.angles = gridLines(arc, along, step).map(angle => angle - offset * arc));
    const z = (this.z = gridLines(bearing.length / 2, CELLS_ACROSS, dam ? dam.length / 2 : 0));
    const film = (this.film = new Film(along, CELLS_ACROSS, 'half', bearing.turbulence ? density : 0));
    this.cos = allocate(film.h.length);
    this.sin = allocate(film.h.length);
    this.depth = allocate(film.h.length);
    film.U.fill(speed * radius);
    film.setViscosity(viscosity);
    const widths = z.slice(1).map((line, j) => line - z[j]);
    const depths = widths.map((_, j) => (dam && z[j] + z[j + 1] < dam.length ? dam.depth : 0));
    for (let i = 0; i < along; i++) {
      const first = i * CELLS_ACROSS;
      const end = first + CELLS_ACROSS;
      const middle = (angles[i] + angles[i + 1]) / 2;
      const isBeforeStep = middle + offset * arc < step;
      film.ds.fill(radius * (angles[i + 1] - angles[i]), first, end);
      film.dz.set(widths, first);
      this.cos.fill(Math.cos(middle), first, end);
      this.sin.fill(Math.sin(middle), first, end);
      if (dam && isBeforeStep === (pocket === 'leading')) this.depth.set(depths, first);
    }
  }

  get leading(): number {
    return this.angles[0];
  }

  get trailing(): number {
    return this.angles[this.film.along];
  }

  /** Beside the pocket. */
  thickness(angle: number, a = this.a, b = this.b): number {
    return this.clearance - a * Math.cos(angle) - b * Math.sin(angle);
  }

  /** On grid line i, in the mid-plane. The step itself counts as the dam's top. */
  midPlaneThickness(i: number): number {
    const { along, across } = this.film;
    return this.thickness(this.angles[i]) + Math.min(this.depth[Math.max(i - 1, 0) * across], this.depth[Math.min(i, along - 1) * across]);
  }

  leastFilm(a = this.a, b = this.b): number {
    const { leading, trailing } = this;
    const nearest = Math.atan2(b, a);
    const isWithin = nearest + 2 * Math.PI * Math.ceil((leading - nearest) / (2 * Math.PI)) <= trailing;
    return isWithin ? this.clearance - Math.hypot(a, b) : Math.min(this.thickness(leading, a, b), this.thickness(trailing, a, b));
  }

  /** Solves the film, which must be thicker than 0 everywhere. */
  solveAt(a: number, b: number): FilmForces {
    const { film, cos, sin, depth, clearance } = this;
    const { h } = film;
    this.tick();
    this.a = a;
    this.b = b;
    for (let cell = 0; cell < h.length; cell++) h[cell] = clearance - a * cos[cell] - b * sin[cell] + depth[cell];
    film.solve();
    return (this.forces = film.forces(cos, sin));
  }

  /** The forces of the last solve, with K and C for a rupture line between the nodes. */
  smoothForces(): FilmForces {
    this.film.placeRupture();
    return this.film.forces(this.cos, this.sin);
  }
}
