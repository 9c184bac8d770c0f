import type { CoefficientValues } from '../coefficients';
import type { BearingTypeName, GeometryOf } from '../machine';

export type Vector = [x: number, y: number];

/**
 * One bearing or damper with a `type`. It is made once for many speeds, so a costly one may keep what it has solved. A `load` is
 * vertical unless its geometry says otherwise, and a `speed` is the signed one that drives its film.
 */
export interface BearingModel {
  /** Linear about its steady place. The caller may change the record. */
  coefficients(load: number, speed: number): CoefficientValues;
  /** Its law of force: where the journal sits, from the bearing's centre, when the bearing pushes it with a steady force. Radial only. */
  offset?(force: Vector, speed: number): Vector;
  /** Of a journal, which has cross-coupling of its own. */
  film?: Film;
  /** Whether its coefficients change with speed. */
  varies?: boolean;
  /** Of a film that carries nothing at rest: going down from the signed speed `top`, the least size of speed that carries, or `bottom`. */
  lowestSpeed?(load: number, bottom: number, top: number, descent: Descent): number;
  /** Of a film that is solved numerically. */
  condition?(load: number, speed: number): FilmCondition;
}

export interface FilmCondition {
  minFilm: number;
  /** Of a thermal film, in K. */
  maxTemperature?: number;
  /** Above zero near a speed at which a tilting pad had to be counted as unloaded. */
  retiredPads?: number;
}

/** What follows a search down through the speeds. */
export interface Descent {
  progress(fraction: number): void;
  /** Runs the work for one size of speed, so that a failure can name it. */
  at<T>(speed: number, work: () => T): T;
  /** Throws: the film does not carry even at the top. */
  overloaded(): never;
}

export interface Film {
  /** Radial: the offset at an eccentricity of 1. */
  clearance: number;
  /** The eccentricity ratio, and the angle from the load line in the direction of spin. */
  position(load: number, speed: number): { eccentricity: number; attitudeAngle: number };
}

/** `monitor` is called before each costly solve, and cancels by throwing. */
export type BearingModels = { [Type in BearingTypeName]: (geometry: GeometryOf<Type>, monitor?: () => void) => BearingModel };
