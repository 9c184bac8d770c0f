/** Pieces that several results share. Results are plain JSON, in SI units and radians, and never hold a NaN. */
import type { SourceSpan } from '../model/machine';

/** Judged against positive speed. */
export type Whirl = 'forward' | 'backward' | 'mixed' | 'none';

/** Complex amplitudes: the motion is re·cos(ωt) − im·sin(ωt). */
export interface Phasors {
  re: number[];
  im: number[];
}

/** The places at which a result's shapes are given: each shaft from left to right, then the supports. */
export interface Stations {
  /** The name of the shaft or support. */
  body: string[];
  z: number[];
}

export interface LateralShape {
  x: Phasors;
  y: Phasors;
}

/** The twist or the axial displacement. */
export interface ScalarShape {
  value: Phasors;
}

/** A mode's shape is scaled to a largest motion of 1. */
export type Shape = LateralShape | ScalarShape;

export interface Root {
  wn: number;
  wd: number;
  dampingRatio: number;
  /** Null for a real root, which does not oscillate. */
  logDec: number | null;
  whirl: Whirl;
}

export interface Mode extends Root {
  shape: Shape;
}

export interface CriticalSpeed {
  /** The machine's speed. */
  speed: number;
  harmonic: number;
  wd: number;
  logDec: number | null;
  whirl: Whirl;
  shape: Shape;
}

export interface Peak {
  /** In a frequency response, the frequency. */
  speed: number;
  /** Null when `unbounded`. */
  amplitude: number | null;
  /** Null when unbounded, or when a half-power point is hidden by a higher peak or lies outside the range. */
  amplificationFactor: number | null;
  /** The half-power points N1 and N2. */
  halfPower: [number, number] | null;
  /** An undamped resonance. */
  unbounded: boolean;
}

/** A steady response, amplitude·cos(ωt + phase), zero to peak. Null on an undamped resonance. */
export interface Response {
  amplitude: (number | null)[];
  phase: (number | null)[];
  peaks: Peak[];
}

/** A bearing's, seal's or support's coefficients over the machine's speed. Those that are zero throughout are left out. */
export interface CoefficientCurves {
  speeds: number[];
  values: Record<string, number[]>;
  /** The machine's speeds between which its table holds. */
  tableRange?: [number, number];
  /** Of a bearing from geometry. */
  load?: number;
  /** Of a journal bearing: the eccentricity ratio, and the angle from the load line in the direction of spin. */
  eccentricity?: number[];
  attitudeAngle?: number[];
}

/** Something that the solver has to say about a run. Without a `source`, it belongs at the analysis. */
export interface Notice {
  severity: 'error' | 'warning' | 'info';
  code: string;
  message: string;
  source?: SourceSpan;
}
