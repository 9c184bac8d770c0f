/** What to solve, as plain data in SI units. Scoping and defaults are already applied. */
import type { Location, Machine, Named, Place } from './machine';
import type { ClearanceCase } from './oil-film';
import type { Rules } from './rules';

export type Motion = 'lateral' | 'torsional' | 'axial';

export interface Range {
  from: number;
  to: number;
}

/** Listed values, or a range. A range without `points` leaves the placing to the solver. */
export type Grid = { values: number[] } | (Range & { points?: number });

/** What a motion is read against. Another shaft is met at the same z. */
export type Reference = 'ground' | { support: string } | { shaft: string };

export interface Probe extends Named {
  at: Place;
  /** Absent: 0, or in an audit the major axis. */
  angle?: number | 'major' | 'minor';
  /** Absent: the ground, or in an audit the mount of the nearest bearing. */
  relativeTo?: Reference;
}

/** An ISO 21940 grade is lowered to its magnitude, in kg·m. */
export interface Unbalance extends Named {
  at: Location;
  magnitude: number;
  phase: number;
}

/** One point of a shaft's unloaded, bent axis. A natural spline joins these points and the outermost bearings, where the bow is zero. */
export interface Bow extends Named {
  at: Location;
  offset: number;
  phase: number;
}

/** A disk whose axis leans by `angle` from the shaft's, toward the direction `phase`. */
export interface Skew extends Named {
  disk: string;
  angle: number;
  phase: number;
}

/** The loads that turn with a shaft. */
export interface RotatingLoads {
  unbalances: Unbalance[];
  bows: Bow[];
  skews: Skew[];
}

export type FunctionName = 'sin' | 'cos' | 'tan' | 'sqrt' | 'abs' | 'exp' | 'min' | 'max' | 'step';

/** A constant, the time, or an operation on those. Negation is `0 - x`. */
export type TimeExpression = number | 't' | { op: '+' | '-' | '*' | '/' | '^' | FunctionName; args: TimeExpression[] };

export interface Force extends Named {
  at: Location;
  x?: TimeExpression;
  y?: TimeExpression;
  z?: TimeExpression;
  torque?: TimeExpression;
}

/** `z` belongs to axial motion, `theta` to torsional motion. A support has no rotations. */
export type Dof = 'x' | 'y' | 'alpha' | 'beta' | 'z' | 'theta';

export interface Port extends Named {
  at: Place;
  dof: Dof;
}

export interface StaticAnalysis extends Named {
  kind: 'static';
  bearings: 'rigid' | 'flexible';
  /** The speed at which flexible bearings and supports are read. */
  speed: number;
  /** Constant ones, beside the weight. */
  forces: Force[];
}

export interface ModalAnalysis extends Named {
  kind: 'modal';
  speed: number;
  modes: number;
  maxDamping: number;
  motion: Motion;
}

export interface CampbellAnalysis extends Named {
  kind: 'campbell';
  speed: Range & { points?: number };
  modes: number;
  maxDamping: number;
  motion: Motion;
  harmonics: number[];
}

export interface CriticalSpeedsAnalysis extends Named {
  kind: 'critical_speeds';
  speed: Range;
  maxDamping: number;
  motion: Motion;
  harmonics: number[];
}

export interface FrequencyResponseAnalysis extends Named {
  kind: 'frequency_response';
  frequency: Grid;
  speed: number | 'synchronous';
  motion: Motion;
  input: Port;
  /** At least one: with none written, the input's own place and direction. */
  outputs: Port[];
}

export interface UnbalanceResponseAnalysis extends Named, RotatingLoads {
  kind: 'unbalance_response';
  speed: Grid;
  /** With none written, one at angle 0 for each disk and bearing, under its name. */
  probes: Probe[];
}

export interface TimeResponseAnalysis extends Named, RotatingLoads {
  kind: 'time_response';
  /** Equal ends for a constant speed; `to` below `from` is a run-down. */
  speed: Range;
  duration: number;
  /** Absent: enough samples to draw the fastest excitation. */
  points?: number;
  gravity: boolean;
  forces: Force[];
  /** Angles only: an orbit's axes have no meaning in a transient. */
  probes: Probe[];
}

export interface UcsAnalysis extends Named {
  kind: 'ucs';
  stiffness: Range;
  points: number;
  modes: number;
  synchronous: boolean;
}

export interface Impeller extends Named {
  at: Location;
  power: number;
  diameter: number;
  /** The least of the diffuser's and the impeller's discharge width. */
  width: number;
  /** Discharge over suction gas density. */
  densityRatio: number;
}

export interface StabilityAnalysis extends Named {
  kind: 'stability';
  /** The maximum continuous speed. */
  speed: number;
  /** Q_A given directly, in place of the impellers' sum. With neither, the checks are "not checked". */
  crossCoupling?: number;
  impellers: Impeller[];
  /** Where Level I applies Q. Absent: at mid-span, or at each overhung impeller. */
  at?: Location;
  /** The region of the screening chart. Absent: not known. */
  region?: 'A' | 'B';
  /** Seals that count in Level I too, such as oil seals. Level II has every seal. */
  levelOneSeals: string[];
  points: number;
  rules: Rules;
}

export interface Clearance extends Named {
  at: Location;
  diametral: number;
  /** Absent: the ground. */
  relativeTo?: Reference;
}

export interface Api617Analysis extends Named {
  kind: 'api617';
  /** From the minimum operating speed to the maximum continuous speed. */
  speed: Range;
  /** Absent: the rules' trip factor times the maximum continuous speed. */
  trip?: number;
  /** Only probes that were written. Without any, the vibration and clearance checks are "not checked". */
  probes: Probe[];
  clearances: Clearance[];
  rules: Rules;
}

/** The data sheets of all oil-film bearings. */
export interface BearingAnalysis extends Named {
  kind: 'bearing';
  speed: Grid;
  /** The machine's speed at which the pads' pressures and temperatures are given. */
  fieldSpeed: number;
}

/** What every analysis may set. */
export interface AnalysisSettings {
  /** Which end of the oil films' tolerances to take. Absent: their middles. */
  bearingClearance?: ClearanceCase;
}

export type Analysis = AnalysisSettings &
  (
    | StaticAnalysis
    | ModalAnalysis
    | CampbellAnalysis
    | CriticalSpeedsAnalysis
    | FrequencyResponseAnalysis
    | UnbalanceResponseAnalysis
    | TimeResponseAnalysis
    | UcsAnalysis
    | StabilityAnalysis
    | Api617Analysis
    | BearingAnalysis
  );

export type AnalysisKind = Analysis['kind'];

/** Everything that one solve needs. It survives structured cloning and JSON. */
export interface Job {
  machine: Machine;
  analysis: Analysis;
  /** In a study: how many results share the limit of size. */
  runs?: number;
}

/** A named state of the machine in which an analysis is solved too. A check that fails in any condition fails. */
export interface Condition {
  name: string;
  job: Job;
}

/** The repeats that a `vary` block asks for. */
export interface Study {
  parameter: string;
  /** The unit that the values were written in, its size in SI and, of a temperature scale, its zero. */
  unit: { symbol: string; factor: number; zero?: number };
  values: number[];
  jobs: Job[];
}

/** The units that a model was mostly written in; results are first shown in these. */
export interface WrittenUnits {
  system: 'SI' | 'US';
  speed: 'rpm' | 'Hz' | 'rad/s';
  angle: 'deg' | 'rad';
}

export interface Model {
  machine: Machine;
  /** In the order written. An analysis with an error of its own is left out. */
  analyses: { analysis: Analysis; study?: Study; conditions?: Condition[] }[];
  units: WrittenUnits;
}
