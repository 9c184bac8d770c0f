import type { Dof, Motion } from '../model/analyses';
import type { CoefficientCurves, LateralShape, Response, Stations } from './common';

export interface FrequencyResponseResult {
  kind: 'frequency_response';
  motion: Motion;
  speed: number | 'synchronous';
  frequencies: number[];
  /** A force on x, y and z; a moment on alpha, beta and theta. */
  input: { name: string; dof: Dof };
  /** Per unit load. */
  outputs: Record<string, Response & { dof: Dof }>;
}

export interface ProbeResponse extends Response {
  angle: number | 'major' | 'minor';
  /** What the motion is read against: `ground`, or the name of a support or a shaft. Absent: the ground. */
  relativeTo?: string;
  /**
   * Only with loads on shafts of different speeds: the part at each frequency |ratio| × speed. Then `amplitude` is
   * the parts' sum, which the beating motion reaches, and `phase` is that of the largest part.
   */
  orders?: { ratio: number; amplitude: (number | null)[]; phase: (number | null)[] }[];
}

/** The rotor at one speed, in metres. With several orders, the one that moves most. */
export interface DeflectedShape extends LateralShape {
  speed: number;
  /** The whirl frequency over the machine's speed. */
  ratio: number;
  /** The largest bending moment over a turn, just right of each station; 0 at a support. */
  moment: number[];
  /** The moment just left of a station, where a disk's or a bearing's own moment makes it step. `station` is an index. */
  momentSteps?: { station: number; left: number }[];
}

export interface UnbalanceResponseResult {
  kind: 'unbalance_response';
  speeds: number[];
  /** The frequency of the response over the machine's speed; with several orders, the highest. */
  order: number;
  probes: Record<string, ProbeResponse>;
  /** The amplitudes of the force in each bearing and seal: along x, along y, and its largest over a turn. */
  bearingForces: Record<string, { x: (number | null)[]; y: (number | null)[]; major: (number | null)[] }>;
  stations: Stations;
  /** By rising speed: at every peak, and at the result's speeds (thinned if there are several hundred). */
  shapes: DeflectedShape[];
  bearings: Record<string, CoefficientCurves>;
}

export interface ProbeHistory {
  angle: number;
  /** What every motion here is read against: `ground`, or the name of a support or a shaft. Absent: the ground. */
  relativeTo?: string;
  displacement: number[];
  /** Along the probe, from the integrator's own state, not from differences of the samples. */
  velocity: number[];
  acceleration: number[];
  /** The orbit at the probe's place. */
  x: number[];
  y: number[];
  /** With a torque among the forces: the twist, and the torque in the shaft there. */
  twist?: number[];
  torque?: number[];
  /** With an axial force among the forces. */
  axial?: number[];
  /** Zero-to-peak amplitudes of the displacement, at the result's `frequencies`. */
  spectrum: number[];
  /** The same of the torque and of the axial motion. */
  torqueSpectrum?: number[];
  axialSpectrum?: number[];
  /**
   * The frequency of each signal's highest peak, interpolated between the spectrum's lines. Null for a signal that is constant,
   * that only drifts, or that swings faster than its samples can show.
   */
  dominant?: {
    displacement?: number | null;
    velocity?: number | null;
    acceleration?: number | null;
    torque?: number | null;
    axial?: number | null;
  };
  /** In a run-up: one spectrum for each of the waterfall's speeds. */
  waterfall?: number[][];
}

export interface TimeResponseResult {
  kind: 'time_response';
  time: number[];
  /** At the start and at the end. */
  speed: [number, number];
  /** The motions that were solved. Without `lateral`, nothing drives that one, and its values are zeros. Absent: it was solved. */
  motions?: Motion[];
  probes: Record<string, ProbeHistory>;
  frequencies: number[];
  waterfall?: { speeds: number[]; frequencies: number[] };
  /** Orbits along the rotor, against the ground: x[station][sample], at the last few thousand samples at most. */
  orbits: { stations: Stations; time: number[]; x: number[][]; y: number[][] };
  /** The integrator's steps in all motions, and its largest estimate of the error as a share of the peak. */
  steps: number;
  error: number;
}
