import type { System } from '../assembly/system';

export const JUMP_RESOLUTION = 1e-9;

/** Something to record: a weighted sum of the numbers of a system's vector. */
export interface Channel {
  indices: number[];
  weights: number[];
  /** Channels of one unit. The largest of them is the floor for the others' errors. */
  unit: 'm' | 'rad' | 'N·m';
  /** The least size against which its error is judged, where its true value may be zero and all that it reads is rounding. */
  least?: number;
  /** The first sample to keep. */
  keepFrom: number;
  /** Also record its velocity and acceleration. */
  rates?: boolean;
}

export interface Transient {
  system: System;
  speed: [start: number, end: number];
  /** The output times, evenly spaced from 0. */
  time: number[];
  start?: Float64Array;
  load(t: number, out: Float64Array): void;
  /** Rising times at which the load jumps, each known to `JUMP_RESOLUTION` of the output step. */
  jumps: number[];
  /** Whether one step can follow the load over this time. */
  isSmooth(from: number, to: number): boolean;
  channels: Channel[];
  /** A displacement that shows growth without bound. */
  limit: number;
}
