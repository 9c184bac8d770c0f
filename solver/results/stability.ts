import type { Location } from '../model/machine';
import type { Mode, Root, Stations } from './common';
import type { Check, Verdict } from './verdicts';

/** A root, with the shaft or support that holds the largest `share` of its kinetic energy. */
export interface ListedRoot extends Root {
  body?: string;
  share?: number;
  /** Its log decrement is the one that the verdict reads. */
  judged?: boolean;
}

/** Something whose forces Level II includes. `given` is a Q_A that was written as one figure. */
export interface StabilitySource {
  kind: 'bearing' | 'seal' | 'impeller' | 'given';
  name: string;
}

export interface StabilityResult {
  kind: 'stability';
  speed: number;
  verdict: Verdict;
  checks: Check[];
  /** Level I: the judged mode against the applied cross-coupling. */
  crossCoupling: number[];
  logDec: (number | null)[];
  wd: number[];
  appliedAt: (Location & { share: number })[];
  /** Null if the mode stays stable as far as the search went; 0 if it is unstable with no cross-coupling. */
  Q0: number | null;
  /** Where Q0 is null, the largest cross-coupling that was tried. */
  soughtUpTo?: number | null;
  QA: number | null;
  deltaA: number | null;
  /** Each impeller's part of Q_A. */
  impellers: Record<string, number>;
  /** Level I at Q_A, or without Q_A at no cross-coupling. */
  levelOneRoots?: ListedRoot[];
  /** Null when the data do not decide. */
  levelTwoNeeded: boolean | null;
  /** With every seal and the cross-coupling: the lowest roots, and the final log decrement. */
  levelTwo: { logDec: number | null; roots: ListedRoot[]; sources?: StabilitySource[] } | null;
  /** The frequency up to which every search for unstable roots went. */
  searchedUpTo?: number;
  minLogDec: number;
  stations: Stations;
  /** The judged mode, with no cross-coupling applied. */
  mode: Mode;
}
