/** How a pad sits in its housing: fixed, or tilting on a pivot that may give. */
import type { PadBearing } from '../model/oil-film';
import { impedanceOf, yielding, type Impedance } from './impedance';
import { noForces, type Pad } from './pad';
import type { FilmForces } from './reynolds';
import { findTilt, imbalanceOf } from './tilt';

/** A pad that has shed its load in a jump so often in one search counts as unloaded: a narrow band of loads has no other equilibrium. */
const MOST_SHEDS = 3;
/** Of the assembled clearance. */
const GIVE_TOLERANCE = 1e-8;
const MOST_GIVE_STEPS = 80;
/** Of the clearance. A smaller a counts as 0, lest rounding decide whether a side pad without preload adds its coefficients. */
const LEAST_WEDGE = 1e-8;
/** Keeps tan φ finite and of one sign on a pad that reaches a quarter turn from its pivot. */
const WIDEST_ANGLE = 1.5;
/** Keeps the tilt at contact finite where the pivot lies at an edge. */
const NARROWEST_ANGLE = 1e-3;

/** What the next solve starts from. */
export interface Pose {
  a: number;
  /** Absent: the pad is unloaded, or fixed. */
  tilt?: number;
  /** ∂tilt/∂a. */
  tiltSlope: number;
  give: number;
}

export interface Seat {
  readonly pad: Pad;
  pose: Pose;
  /** Counts the pad as unloaded, whatever its film could carry. */
  readonly isRetired: boolean;
  beginSearch(): void;
  /** Solves the film for the a and b of a pad that does not move. False if the journal would touch it. */
  place(a: number, b: number): boolean;
  /** Outward and forward, for the film's `forces` and a whirl at `frequency`. */
  impedance(forces: FilmForces, frequency: number): Impedance;
}

export class FixedSeat implements Seat {
  pose: Pose = { a: 0, tiltSlope: 0, give: 0 };
  readonly isRetired = false;

  constructor(readonly pad: Pad) {}

  beginSearch(): void {
    // A fixed pad sheds no load in a jump, so there is nothing to count.
  }

  place(a: number, b: number): boolean {
    if (!(this.pad.leastFilm(a, b) > 0)) return false;
    this.pad.solveAt(a, b);
    return true;
  }

  impedance(forces: FilmForces, frequency: number): Impedance {
    return impedanceOf(forces, frequency);
  }
}

export class Pivot implements Seat {
  pose: Pose = { a: 0, tiltSlope: 0, give: 0 };
  private sheds = 0;
  /** An offset pivot, or oil that thins along the pad, can keep a pad loaded at a ≤ 0. */
  private readonly loadsItself: boolean;

  constructor(
    readonly pad: Pad,
    private readonly bearing: PadBearing,
  ) {
    this.loadsItself = bearing.heat !== undefined || -pad.leading > pad.trailing * (1 + 1e-9);
  }

  get isRetired(): boolean {
    return this.sheds >= MOST_SHEDS;
  }

  beginSearch(): void {
    this.sheds = 0;
  }

  place(reach: number): boolean {
    const { pad } = this;
    const stiffness = this.bearing.pivot?.stiffness;
    if (stiffness === undefined) return reach < pad.clearance && this.tilt(reach);
    // Newton's method on the give, within the bounds found so far.
    const tolerance = GIVE_TOLERANCE * this.bearing.radialClearance;
    const touching = reach - pad.clearance;
    let [least, most] = [Math.max(touching, -tolerance), Infinity];
    let give = this.pose.give > touching ? this.pose.give : touching + pad.clearance / 10;
    for (let step = 0; step < MOST_GIVE_STEPS; step++) {
      const wasRetired = this.isRetired;
      if (!this.tilt(reach - give)) return false;
      if (this.isRetired !== wasRetired) least = Math.max(touching, -tolerance);
      const { f, K } = pad.forces;
      const filmStiffness = Math.max(K[0][0] + K[0][1] * this.pose.tiltSlope, 0);
      const change = (f[0] - stiffness * give) / (stiffness + filmStiffness);
      if (Math.abs(change) < tolerance) {
        f[0] -= filmStiffness * change;
        this.pose.give = give + change;
        return true;
      }
      if (change > 0) least = give;
      else most = give;
      if (most - least < tolerance / 10) {
        if (least <= touching || this.isRetired) return false;
        // The pad's load pushes the pivot back past the place where it is shed.
        this.sheds = MOST_SHEDS;
        least = Math.max(touching, -tolerance);
        most = Infinity;
      }
      give = give + change > least && give + change < most ? give + change : (least + most) / 2;
    }
    return false;
  }

  impedance(forces: FilmForces, frequency: number): Impedance {
    if (this.pose.tilt === undefined) return impedanceOf(noForces(), frequency);
    const { diameter, padThickness, pivot } = this.bearing;
    const { stiffness, padMass = 0, padInertia = 0 } = pivot ?? {};
    const tilting = yielding(impedanceOf(forces, frequency), 1, -padInertia * (frequency / (diameter / 2 + padThickness)) ** 2);
    return stiffness === undefined ? tilting : yielding(tilting, 0, stiffness - padMass * frequency ** 2);
  }

  /** The size of b at which the pad touches the journal within `angle` of the pivot. */
  private contact(a: number, angle: number): number {
    const { clearance } = this.pad;
    const nearest = Math.max(Math.min(angle, Math.acos(Math.max(a / clearance, -1)), Math.PI - NARROWEST_ANGLE), NARROWEST_ANGLE);
    return (clearance - a * Math.cos(nearest)) / Math.sin(nearest);
  }

  private tilt(a: number): boolean {
    const { pad, pose } = this;
    const { leading, trailing } = pad;
    // Up to this tilt the film widens all along the pad.
    const diverging = a * Math.tan(a > 0 ? Math.max(leading, -WIDEST_ANGLE) : Math.min(trailing, WIDEST_ANGLE));
    const low = Math.max(diverging, -0.99 * this.contact(a, -leading));
    const high = this.contact(a, trailing);
    const start = pose.tilt === undefined ? undefined : pose.tilt + pose.tiltSlope * (a - pose.a);
    const isIdle = this.isRetired || (a <= LEAST_WEDGE * pad.clearance && !this.loadsItself);
    const tilt = isIdle
      ? undefined
      : findTilt(b => imbalanceOf(pad.solveAt(a, b), trailing - leading, a > 0 ? -1 : 1), low, high, start, a > 0);
    if (tilt === undefined) {
      if (pose.tilt !== undefined && this.loadsItself) this.sheds++;
      this.pose = { a, tiltSlope: 0, give: pose.give };
      if (!(pad.leastFilm(a, low) > 0)) return false;
      pad.solveAt(a, low);
      pad.forces = noForces();
      return true;
    }
    // One more step of Newton's method, on the forces alone, takes out what the search left.
    const { f, K } = pad.forces;
    const rest = -f[1] / K[1][1];
    const isSlight = Math.abs(K[0][1] * rest) < 1e-3 * f[0];
    pad.forces.f = [f[0] + (isSlight ? K[0][1] * rest : 0), 0];
    this.pose = { a, tilt: tilt + (isSlight ? rest : 0), tiltSlope: -K[1][0] / K[1][1], give: pose.give };
    return true;
  }
}
