/** How a pad sits in its housing: fixed, or tilting on a pivot that may give. */
import type { PadBearing } from '../model/oil-film';
import { impedanceOf, yielding, type Impedance } from './impedance';
import { noForces, type Pad } from './pad';
import type { FilmForces } from './reynolds';
import { findTilt, imbalanceOf, type Imbalance } from './tilt';

/** A pad that has shed its load in a jump so often in one search counts as unloaded: a narrow band of loads has no other equilibrium. */
const MOST_SHEDS = 3;
/** Of the assembled clearance. */
const GIVE_TOLERANCE = 1e-8;
/** Of the same. A pad that still pushes its pivot back so near the place where it sheds its load finds no rest with a load. */
const BRINK = 1e-5;
const MOST_GIVE_STEPS = 80;
/** Of the clearance. A smaller a counts as 0, lest rounding decide whether a side pad without preload adds its coefficients. */
const LEAST_WEDGE = 1e-8;
/** A thermal film is balanced anew in each pass, and its temperatures are less exact than this. */
const THERMAL_IMBALANCE = 1e-5;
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
  beginSearch(mayRetire: boolean): void;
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
  private mayRetire = false;
  /** The least a at which the pad was found loaded in this search, just before it sheds that force. */
  private brink?: { a: number; force: number };
  /** An offset pivot, or oil that thins along the pad, can keep a pad loaded at a ≤ 0. */
  private readonly loadsItself: boolean;

  constructor(
    readonly pad: Pad,
    private readonly bearing: PadBearing,
  ) {
    this.loadsItself = bearing.heat !== undefined || -pad.leading > pad.trailing * (1 + 1e-9);
  }

  get isRetired(): boolean {
    return this.mayRetire && this.sheds >= MOST_SHEDS;
  }

  beginSearch(mayRetire: boolean): void {
    this.sheds = 0;
    this.mayRetire = mayRetire;
    this.brink = undefined;
  }

  place(reach: number): boolean {
    const stiffness = this.bearing.pivot?.stiffness;
    const wasLoaded = this.pose.tilt !== undefined;
    let isClear: boolean;
    if (this.isRetired) isClear = this.idle(reach);
    else if (stiffness === undefined) isClear = reach < this.pad.clearance && this.tilt(reach);
    else isClear = this.settle(reach, stiffness);
    if (wasLoaded && this.pose.tilt === undefined && this.loadsItself) this.sheds++;
    return isClear;
  }

  impedance(forces: FilmForces, frequency: number): Impedance {
    if (this.pose.tilt === undefined) return impedanceOf(noForces(), frequency);
    const { diameter, padThickness, pivot } = this.bearing;
    const { stiffness, padMass = 0, padInertia = 0 } = pivot ?? {};
    const tilting = yielding(impedanceOf(forces, frequency), 1, -padInertia * (frequency / (diameter / 2 + padThickness)) ** 2);
    return stiffness === undefined ? tilting : yielding(tilting, 0, stiffness - padMass * frequency ** 2);
  }

  /** Newton's method on the pivot's give, within the bounds found so far. */
  private settle(reach: number, stiffness: number): boolean {
    const { pad, brink } = this;
    const { radialClearance } = this.bearing;
    if (brink && brink.force > stiffness * (reach - brink.a)) return this.idle(reach);
    const tolerance = GIVE_TOLERANCE * radialClearance;
    const touching = reach - pad.clearance;
    let [least, most] = [Math.max(touching, -tolerance), Infinity];
    let isShedAtMost = false;
    let forceAtLeast = 0;
    let give = this.pose.give > touching ? this.pose.give : touching + pad.clearance / 10;
    for (let step = 0; step < MOST_GIVE_STEPS; step++) {
      if (!this.tilt(reach - give)) return false;
      const { f, K } = pad.forces;
      const filmStiffness = Math.max(K[0][0] + K[0][1] * this.pose.tiltSlope, 0);
      const change = (f[0] - stiffness * give) / (stiffness + filmStiffness);
      if (Math.abs(change) < tolerance) {
        f[0] -= filmStiffness * change;
        this.pose.give = give + change;
        return true;
      }
      if (change > 0) [least, forceAtLeast] = [give, f[0]];
      else [most, isShedAtMost] = [give, this.pose.tilt === undefined];
      if (isShedAtMost && this.loadsItself && forceAtLeast > 0 && most - least < BRINK * radialClearance) {
        this.brink = { a: reach - least, force: forceAtLeast };
        return this.idle(reach);
      }
      if (most - least < tolerance / 10) return false;
      give = give + change > least && give + change < most ? give + change : (least + most) / 2;
    }
    return false;
  }

  /** The size of b at which the pad touches the journal within `angle` of the pivot. */
  private contact(a: number, angle: number): number {
    const { clearance } = this.pad;
    const nearest = Math.max(Math.min(angle, Math.acos(Math.max(a / clearance, -1)), Math.PI - NARROWEST_ANGLE), NARROWEST_ANGLE);
    return (clearance - a * Math.cos(nearest)) / Math.sin(nearest);
  }

  /** Up to this tilt the film widens all along the pad. */
  private diverging(a: number): number {
    const { leading, trailing } = this.pad;
    const tilt = a * Math.tan(a > 0 ? Math.max(leading, -WIDEST_ANGLE) : Math.min(trailing, WIDEST_ANGLE));
    return Math.max(tilt, -0.99 * this.contact(a, -leading));
  }

  /** An unloaded pad still has a film, for its drag and its heat. */
  private idle(a: number): boolean {
    const { pad } = this;
    this.pose = { a, tiltSlope: 0, give: 0 };
    if (!(a < pad.clearance && pad.leastFilm(a, this.diverging(a)) > 0)) return false;
    pad.solveAt(a, this.diverging(a));
    pad.forces = noForces();
    return true;
  }

  private tilt(a: number): boolean {
    const { pad, pose } = this;
    if (a <= LEAST_WEDGE * pad.clearance && !this.loadsItself) return this.idle(a);
    const imbalance = (b: number): Imbalance => imbalanceOf(pad.solveAt(a, b), pad.trailing - pad.leading, a > 0 ? -1 : 1);
    const start = pose.tilt === undefined ? undefined : pose.tilt + pose.tiltSlope * (a - pose.a);
    const tolerance = this.bearing.heat && THERMAL_IMBALANCE;
    const tilt = findTilt(imbalance, this.diverging(a), this.contact(a, pad.trailing), start, { hasRoot: a > 0, tolerance });
    if (tilt === undefined) return this.idle(a);
    // One more step of Newton's method, on the forces alone, takes out what the search left.
    const { f, K } = pad.forces;
    const rest = -f[1] / K[1][1];
    const isSlight = Math.abs(K[0][1] * rest) < 1e-3 * f[0];
    pad.forces.f = [f[0] + (isSlight ? K[0][1] * rest : 0), 0];
    this.pose = { a, tilt: tilt + (isSlight ? rest : 0), tiltSlope: -K[1][0] / K[1][1], give: pose.give };
    return true;
  }
}
