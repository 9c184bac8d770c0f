import type { CoefficientValues } from '../coefficients';
import type { BearingTypeName, GeometryOf } from '../machine';

export type Vector = [x: number, y: number];

/**
 * One bearing with a `type`. It is made once for many speeds, so a costly one may keep what it has solved. A `load` is vertical, and
 * a `speed` is the signed sum of its shaft's and its mount's.
 */
export interface BearingModel {
  /** Linear about its steady place. The caller may change the record. */
  coefficients(load: number, speed: number): CoefficientValues;
  /** Its law of force: where the journal sits, from the bearing's centre, when the bearing pushes it with a steady force. */
  offset(force: Vector, speed: number): Vector;
  /** With one it has cross-coupling of its own, and needs a speed other than 0. Without one it is the same at every speed. */
  film?: Film;
}

export interface Film {
  /** Radial: the offset at an eccentricity of 1. */
  clearance: number;
  /** The eccentricity ratio, and the angle from the load line in the direction of spin. */
  position(load: number, speed: number): { eccentricity: number; attitudeAngle: number };
}

export type BearingModels = { [Type in BearingTypeName]: (geometry: GeometryOf<Type>) => BearingModel };
