import type { Location } from '../model/machine';
import type { Response } from './common';

/** A verdict is `fail` if any check fails, else `not checked` if any check lacks its data. */
export type Verdict = 'pass' | 'fail' | 'not checked';

/** One row of a verdict's table. */
export interface Check {
  item: 'separation margin' | 'vibration' | 'clearance' | 'stability' | 'level I' | 'level II';
  /** What was checked, such as the unbalance case and the probe. It may hold users' names. */
  subject: string;
  /** The rule in words, with the constants in force. */
  rule: string;
  /** `level II needed` is Level I's screening: the Level II row then decides. */
  status: Verdict | 'level II needed';
  /** A `fraction` reads best in percent. Lengths are peak to peak. */
  quantity: 'fraction' | 'length' | 'number';
  actual: number | null;
  limit: number | null;
  /** The speed at which `actual` was found. */
  speed?: number;
  amplificationFactor?: number | null;
  /** Why the row was not checked, or what else a reader must know. */
  note?: string;
}

export interface UnbalanceCase {
  name: string;
  /** The mode that the unbalances are placed to excite. */
  mode: { speed: number; type: 'bending' | 'conical' | 'overhung' };
  /** `mass` is the W of the residual unbalance. */
  unbalances: (Location & { magnitude: number; phase: number; mass: number })[];
  speeds: number[];
  probes: Record<string, Response>;
  /** The speeds on either side of the operating range that this case's peaks must keep clear of. */
  margins: { below: number | null; above: number | null };
  /** The factor on the response in the clearance check. */
  scale: number | null;
}

export interface Api617Result {
  kind: 'api617';
  verdict: Verdict;
  checks: Check[];
  operatingRange: [number, number];
  trip: number;
  /** Peak to peak. */
  vibrationLimit: number;
  cases: UnbalanceCase[];
}
