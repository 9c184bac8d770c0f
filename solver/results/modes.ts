import type { Motion } from '../model/analyses';
import type { CoefficientCurves, CriticalSpeed, Mode, Root, Shape, Stations, Whirl } from './common';

export interface ModalResult {
  kind: 'modal';
  speed: number;
  motion: Motion;
  stations: Stations;
  modes: Mode[];
  /** Roots below the last mode that were left out for their damping. */
  overdamped: Root[];
  /** Unstable roots that were found above the last mode. */
  unstableAbove: Root[];
  /** The number of independent rigid-body motions. */
  rigidBodyModes: number;
  stable: boolean;
  /** The frequency up to which unstable oscillations were looked for; null if nothing in the machine can feed one. */
  searchedUpTo: number | null;
  bearings: Record<string, CoefficientCurves>;
}

/** One physical mode that is among the lowest `modes` at some speed; null where its damping ratio is past `max_damping`. */
export interface CampbellCurve {
  wn: (number | null)[];
  wd: (number | null)[];
  dampingRatio: (number | null)[];
  logDec: (number | null)[];
  whirl: (Whirl | null)[];
  /** In a very large diagram, null also at some of the speeds where the mode is not among the lowest `modes`. */
  shape: (Shape | null)[];
}

/** What a sweep over speed finds between its points. */
export interface Crossings {
  motion: Motion;
  stations: Stations;
  harmonics: number[];
  /** Every speed with wd = harmonic × speed, rising. */
  criticalSpeeds: CriticalSpeed[];
  /** For each shaft that turns faster or slower than the machine: every speed with wd = harmonic × |ratio| × speed. */
  shaftCriticalSpeeds: { shaft: string; ratio: number; criticalSpeeds: CriticalSpeed[] }[];
  /** The lowest speed in range with an unstable root; null if there is none. */
  instability: { speed: number; wd: number; whirl: Whirl } | null;
  /** The frequency up to which unstable oscillations were looked for at every speed; null if nothing in the machine can feed one. */
  searchedUpTo?: number | null;
  /** True if, at some speed, the roots were too many to search up to 1.5 times the speed and past each shaft's first mode. */
  partlySearched?: boolean;
  /** Whether a mode that was found has a log decrement of 0 at some speed. */
  undamped?: boolean;
  /** Each shaft's speed as a multiple of the machine's; negative if it turns the other way. */
  speedRatios?: Record<string, number>;
  bearings: Record<string, CoefficientCurves>;
}

export interface CampbellResult extends Crossings {
  kind: 'campbell';
  speeds: number[];
  curves: CampbellCurve[];
}

export interface CriticalSpeedsResult extends Crossings {
  kind: 'critical_speeds';
  range: [number, number];
}

export interface UcsIntersection {
  bearing: string;
  coefficient: 'kxx' | 'kyy';
  /** Index into `curves`. */
  curve: number;
  stiffness: number;
  speed: number;
  shape: Shape;
}

export interface UcsResult {
  kind: 'ucs';
  synchronous: boolean;
  stations: Stations;
  stiffness: number[];
  /** Null where the rotor has no such mode. */
  curves: { wn: (number | null)[] }[];
  /** Each bearing's direct stiffness over speed: over its table's range, or else over the map's. */
  bearings: Record<string, CoefficientCurves>;
  intersections: UcsIntersection[];
}
