import type { Location } from '../model/machine';
import type { Mode, Root, Stations } from './common';
import type { Check, Verdict } from './verdicts';

export interface StabilityResult {
  kind: 'stability';
  speed: number;
  verdict: Verdict;
  checks: Check[];
  /** Level I: the first forward mode against the applied cross-coupling. */
  crossCoupling: number[];
  logDec: (number | null)[];
  wd: number[];
  appliedAt: (Location & { share: number })[];
  /** Null if the mode stays stable as far as the search went; 0 if it is unstable with no cross-coupling. */
  Q0: number | null;
  QA: number | null;
  deltaA: number | null;
  /** Each impeller's part of Q_A. */
  impellers: Record<string, number>;
  /** Null when the data do not decide. */
  levelTwoNeeded: boolean | null;
  /** With every seal and the cross-coupling: the lowest roots, and the final log decrement. */
  levelTwo: { logDec: number | null; roots: Root[] } | null;
  minLogDec: number;
  stations: Stations;
  /** The first forward mode, with no cross-coupling applied. */
  mode: Mode;
}
