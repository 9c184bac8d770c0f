import type { Location } from '../model/machine';
import type { Response } from './common';

/** A verdict is `fail` if any check fails, else `not checked` if any check lacks its data. */
export type Verdict = 'pass' | 'fail' | 'not checked';

/** How an audit reads a probe or a clearance. A saved result may not say. */
export interface Sight {
  /** The direction from x, or an axis of the orbit. */
  angle?: number | 'major' | 'minor';
  /** What the motion is read against: `ground`, or the name of a support or a shaft. */
  relativeTo?: string;
}

/**
 * `half-power points`: Nc/(N2 − N1). `bound`: at most this, from the width over which the curve is seen to stay above half power.
 * `mode`: 1/(2ζ) of the mode that makes the peak, which is within that bound.
 */
export type AmplificationSource = 'half-power points' | 'bound' | 'mode';

/** One row of a verdict's table. */
export interface Check extends Sight {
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
  amplificationSource?: AmplificationSource;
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
  /** The written probes, and the places at which the audit looked of its own accord. */
  probes: Record<string, Response & Sight>;
  /** Maxima that are sharp enough to need a margin but are no resonance, such as a table's corner. They are not judged. */
  unjudged?: { probe: string; speed: number }[];
  /** The speeds on either side of the operating range that this case's peaks must keep clear of. */
  margins: { below: number | null; above: number | null };
  /** The factor on the response in the clearance check. */
  scale: number | null;
  /** Peak to peak, at the speed of the shaft that is unbalanced. */
  vibrationLimit?: number;
  /** Why the case is there, if no critical speed of its own asks for it. */
  note?: string;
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
  /** Turning shafts that have no probe or clearance and are not coupled to one that has. Only their stability is judged. */
  notAudited?: string[];
}
