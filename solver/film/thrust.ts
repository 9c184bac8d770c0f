/** A thrust bearing of tapered lands or tilting pads, solved from its geometry at one speed. Its pads share the load equally. */
import type { Complex } from '../algebra/complex';
import { allocate, withScratch } from '../kernels/heap';
import type { TaperedLand, ThrustBearing, TiltingThrust } from '../model/oil-film';
import { densityOf, viscosityOf } from '../model/viscosity';
import { SolveError } from '../run';
import { impedanceOf, yielding } from './impedance';
import { Film, gridLines, type FilmForces } from './reynolds';
import { findTilt, imbalanceOf, type Imbalance } from './tilt';

const CELLS_ALONG = 48;
const CELLS_ACROSS = 24;
/** In m. A thinner film is an overload. */
export const THINNEST_THRUST_FILM = 1e-6;
/** In m: where the first search begins. */
const USUAL_FILM = 30e-6;
/** Of the load. */
const TOLERANCE = 1e-8;
/** In the logarithm of the film's thickness. */
const LONGEST_STEP = 2;
const NEGLIGIBLE_STEP = 1e-10;
/** In the same logarithm: how closely the thickest film is found at which a pad has a tilt. */
const TIPPING_STEP = 1e-3;
const MOST_STEPS = 80;
/** A pad that tilts by this share of the way to contact touches. */
const TOUCHING = 1 - 1e-6;

export interface ThrustState {
  kzz: number;
  czz: number;
  minFilm: number;
  maxPressure: number;
  powerLoss: number;
  flow: number;
}

/** h₀, and the share of it that the tilt takes away at the thinnest place. */
interface Pose {
  gap: number;
  tilt?: number;
}

const overloaded = (): SolveError =>
  new SolveError('bearing-overloaded', `The least oil film would be under ${1e6 * THINNEST_THRUST_FILM} µm.`);

const tipped = (): SolveError =>
  new SolveError('bearing-overloaded', 'The pads find no tilt at which they clear the collar. Try an `offset` nearer to 0.6.');

/** One pad, with θ from its leading edge. It lives until the innermost `withScratch` ends. */
class Sector {
  readonly film: Film;
  private readonly even = allocate(CELLS_ALONG * CELLS_ACROSS).fill(1);
  /** What a taper adds to h₀ in each cell; or the cell's distance behind the pivot line, over the pad's greatest. */
  private readonly shape = allocate(CELLS_ALONG * CELLS_ACROSS);

  constructor(
    private readonly bearing: ThrustBearing,
    speed: number,
    readonly pose: Pose,
    private readonly tick: () => void,
  ) {
    const { diameter, innerDiameter, padArc, oil } = bearing;
    const film = (this.film = new Film(CELLS_ALONG, CELLS_ACROSS, 'whole', bearing.turbulence ? densityOf(oil) : 0));
    const angles = gridLines(padArc, CELLS_ALONG, bearing.type === 'tapered_land' ? (1 - bearing.land) * padArc : 0);
    const width = (diameter - innerDiameter) / 2 / CELLS_ACROSS;
    const shapeAt = bearing.type === 'tapered_land' ? taperOf(bearing) : leverOf(bearing);
    film.setViscosity(viscosityOf(oil));
    film.dz.fill(width);
    for (let i = 0, cell = 0; i < CELLS_ALONG; i++) {
      for (let j = 0; j < CELLS_ACROSS; j++, cell++) {
        const radius = innerDiameter / 2 + (j + 0.5) * width;
        film.ds[cell] = radius * (angles[i + 1] - angles[i]);
        film.U[cell] = radius * speed;
        this.shape[cell] = shapeAt((angles[i] + angles[i + 1]) / 2, radius);
      }
    }
  }

  /** Solves the film for this h₀, with a tilting pad free of moment. Undefined if it has no such tilt. */
  place(gap: number): FilmForces | undefined {
    const { pose } = this;
    pose.gap = gap;
    if (this.bearing.type === 'tapered_land') return this.solve(1);
    let forces: FilmForces | undefined;
    const imbalance = (b: number): Imbalance => imbalanceOf((forces = this.solve(-b)), 1, -1);
    const b = findTilt(imbalance, 0, gap, pose.tilt && pose.tilt * gap);
    pose.tilt = b !== undefined && b < TOUCHING * gap ? b / gap : undefined;
    if (!forces || pose.tilt === undefined) return undefined;
    // One more step of Newton's method, on the force alone, takes out what the search left.
    const { f, K } = forces;
    f[0] -= (K[0][1] * f[1]) / K[1][1];
    return forces;
  }

  /** Axial, for a vibration at `frequency`. */
  impedance(forces: FilmForces, frequency: number): Complex {
    const Z = impedanceOf(forces, frequency);
    return (this.bearing.type === 'tilting_thrust' ? yielding(Z, 1, 0) : Z)[0][0];
  }

  /** With K and C for a rupture line between the nodes. */
  smoothForces(): FilmForces {
    this.film.placeRupture();
    return this.film.forces(this.even, this.shape);
  }

  private solve(factor: number): FilmForces {
    const { film, shape, pose } = this;
    this.tick();
    for (let cell = 0; cell < shape.length; cell++) film.h[cell] = pose.gap + factor * shape[cell];
    film.solve();
    return film.forces(this.even, shape);
  }
}

function taperOf({ taper, land, padArc }: TaperedLand): (angle: number) => number {
  return angle => taper * Math.max(0, 1 - angle / ((1 - land) * padArc));
}

function leverOf({ diameter, offset, padArc }: TiltingThrust): (angle: number, radius: number) => number {
  const pivot = offset * padArc;
  // A pad that reaches more than half a turn ahead of its pivot comes round behind the pivot line.
  const widest = Math.max(padArc - pivot, pivot - Math.PI);
  const reach = (diameter / 2) * Math.sin(Math.min(widest, Math.PI / 2));
  return (angle, radius) => (radius * Math.sin(angle - pivot)) / reach;
}

/** Newton's method on ln f over ln h₀, which is nearly a straight line, within the bounds found so far. */
function carry(sector: Sector, load: number): void {
  const thinnest = Math.log(THINNEST_THRUST_FILM);
  let [below, above] = [-Infinity, Infinity];
  let at = Math.log(sector.pose.gap);
  for (let count = 0; count < MOST_STEPS; count++) {
    const forces = sector.place(Math.exp(at));
    if (!forces) {
      // Turbulence moves the centre of pressure forward, so a pad that tips over on a thick film may balance on a thinner one.
      if (at <= thinnest || at - below < TIPPING_STEP) throw tipped();
      above = at;
      at = Math.max(at - LONGEST_STEP, (below + above) / 2, thinnest);
      continue;
    }
    if (!(forces.f[0] > 0)) throw overloaded();
    const excess = Math.log(forces.f[0] / load);
    if (Math.abs(excess) < TOLERANCE || above - below < NEGLIGIBLE_STEP) return;
    if (excess > 0) below = at;
    else if (at > thinnest) above = at;
    else throw overloaded();
    const fall = (sector.pose.gap * sector.impedance(forces, 0).re) / forces.f[0];
    const step = Math.sign(excess) * (fall > 0 ? Math.min(Math.abs(excess) / fall, LONGEST_STEP) : LONGEST_STEP);
    at = Math.max(at + step > below && at + step < above ? at + step : (below + above) / 2, thinnest);
  }
  throw new SolveError('no-convergence', 'No thickness of the oil film was found at which it carries the load.');
}

/** Starts each solve from its last. It holds none of the kernels' memory between solves. */
export class ThrustSolver {
  private start: Pose = { gap: USUAL_FILM };

  /** `tick` is called before each film is solved, and may throw to cancel. */
  constructor(
    private readonly bearing: ThrustBearing,
    private readonly tick: () => void,
  ) {}

  /**
   * `speed` and the bearing's load are not 0, and their signs do not matter. Throws a `SolveError`, `bearing-overloaded` or
   * `no-convergence`, whose message names neither the bearing nor the speed.
   */
  solve(speed: number): ThrustState {
    const { bearing } = this;
    const { pads } = bearing;
    return withScratch(() => {
      const sector = new Sector(bearing, Math.abs(speed), { ...this.start }, this.tick);
      const { film, pose } = sector;
      carry(sector, Math.abs(bearing.load) / pads);
      const minFilm = pose.gap * (1 - (pose.tilt ?? 0));
      if (minFilm < THINNEST_THRUST_FILM) throw overloaded();
      const frequency = (bearing.type === 'tilting_thrust' ? bearing.whirlFrequency : undefined) ?? Math.abs(speed);
      const { re, im } = sector.impedance(sector.smoothForces(), frequency);
      const state: ThrustState = {
        kzz: pads * re,
        czz: (pads * im) / frequency,
        minFilm,
        maxPressure: film.maxPressure(),
        powerLoss: pads * film.power(),
        flow: pads * film.sideFlow(),
      };
      if (!Object.values(state).every(Number.isFinite)) throw new SolveError('no-convergence', 'The oil film has no finite coefficients.');
      this.start = pose;
      return state;
    });
  }
}
