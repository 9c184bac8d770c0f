/** The rows of the stability analysis. */
import type { StabilityAnalysis } from '../model/analyses';
import { describeGrowth } from '../modes/instability';
import type { Eigenmode } from '../modes/spectrum';
import type { Check } from '../results';
import { figure } from '../run';

const NO_DATA = 'Q_A is not known: give `cross_coupling`, or an `impeller` for each stage.';
const NO_SEAL = 'the shaft has no `seal`. Level II needs the coefficients of its seals.';
const NOT_COVERED = 'the machine has too many modes for the search for unstable roots.';

export interface LevelOne {
  Q0: number | null;
  /** The largest Q tried, where there is no Q0. */
  soughtUpTo: number | null;
  QA: number | null;
  deltaA: number | null;
  /** Whether the search went as far as a verdict needs. */
  covered: boolean;
}

export interface LevelTwo {
  logDec: number | null;
  unstable?: Eigenmode;
  hasSeals: boolean;
  covered: boolean;
}

export function levelOneChecks({ rules, region }: StabilityAnalysis, { Q0, soughtUpTo, QA, deltaA, covered }: LevelOne): Check[] {
  const row = (subject: string, rule: string, actual: number | null, limit: number, note?: string): Check => {
    const check = { item: 'level I', subject, rule, quantity: 'number', actual, limit } as const;
    if (QA === null) return { ...check, status: 'not checked', note: NO_DATA };
    if (actual !== null && actual < limit) return { ...check, status: 'level II needed' };
    return covered ? { ...check, status: 'pass', ...(note && { note }) } : { ...check, status: 'not checked', note: NOT_COVERED };
  };
  const ratio = QA && Q0 !== null ? Q0 / QA : null;
  const sought = QA && soughtUpTo !== null ? `No root turns unstable up to Q = ${figure(soughtUpTo / QA)}·Q_A.` : undefined;
  const { stability_ratio: least, stability_ratio_region_b: leastInB, min_log_decrement: leastLogDec } = rules;
  const inB = row('Q0/Q_A in region B', `In region B, Level II is needed if Q0/Q_A < ${leastInB}`, ratio, leastInB, sought);
  const checks = [
    row('Q0/Q_A', `Level II is needed if Q0/Q_A < ${least}`, ratio, least, sought),
    row('δA', `Level II is needed if the log decrement at Q_A is below ${leastLogDec}`, deltaA, leastLogDec),
  ];
  if (region === 'A') return checks;
  if (region === 'B' || inB.status !== 'level II needed') return [...checks, inB];
  // Without a region this row matters only if no other asks for Level II.
  if (checks.some(check => check.status === 'level II needed')) return checks;
  return [...checks, { ...inB, status: 'not checked', note: 'say which `region` holds, A or B.' }];
}

/** Null when the data do not decide. */
export function needsLevelTwo(checks: Check[]): boolean | null {
  return checks.some(check => check.status === 'level II needed') || (checks.every(check => check.status === 'pass') ? false : null);
}

/** An unstable root fails whatever else is missing. */
export function levelTwoCheck({ rules, speed }: StabilityAnalysis, found: LevelTwo, QA: number | null, needed: boolean | null): Check {
  const { logDec, unstable, hasSeals, covered } = found;
  const limit = rules.min_log_decrement;
  const rule = `With all seals and cross-coupling, the log decrement is above ${limit} and no root is unstable`;
  const check = { item: 'level II', subject: 'final log decrement', rule, quantity: 'number', actual: logDec, limit, speed } as const;
  if (unstable) return { ...check, status: 'fail', note: `The machine is unstable: ${describeGrowth(unstable)}.` };
  if (QA === null) return { ...check, status: 'not checked', actual: null, note: NO_DATA };
  if (!hasSeals && needed !== false) return { ...check, status: 'not checked', note: NO_SEAL };
  const passes = logDec !== null && logDec > limit;
  if (passes && !covered) return { ...check, status: 'not checked', note: NOT_COVERED };
  const status = passes ? 'pass' : 'fail';
  if (needed !== false) return { ...check, status };
  const but = passes ? '' : hasSeals ? ', but it leaves the seals out' : ', but it moves the impellers to mid-span';
  return { ...check, status, note: `Level I does not ask for Level II${but}.${hasSeals ? '' : ' The shaft has no seal.'}` };
}
