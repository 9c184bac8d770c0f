import { distinct, linearGrid } from '../algebra/scalar';
import { speedRatio } from '../assembly/bearing-law';
import { checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { machineJoints } from '../assembly/joints';
import { describeStations } from '../assembly/stations';
import { System } from '../assembly/system';
import type { StabilityAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import { describeMode, describeRoot, logDecrement } from '../modes/describe';
import { describeGrowth } from '../modes/instability';
import { lowest, Spectrum, type Eigenmode } from '../modes/spectrum';
import type { Check, StabilityResult } from '../results';
import { SolveError, type Run } from '../run';
import { conclude } from '../verdicts/checks';
import { anticipatedCrossCoupling } from '../verdicts/criteria';
import { CrossCoupled } from '../verdicts/cross-coupling';
import { levelOnePlaces } from '../verdicts/level-one-places';

const NO_DATA = 'Q_A is not known: give `cross_coupling`, or an `impeller` for each stage.';

function levelOneChecks({ rules, region }: StabilityAnalysis, Q0: number | null, QA: number | null, deltaA: number | null): Check[] {
  const ratio = QA && Q0 !== null ? Q0 / QA : null;
  const row = (subject: string, rule: string, actual: number | null, limit: number): Check => ({
    item: 'level I',
    subject,
    rule,
    quantity: 'number',
    actual,
    limit,
    ...(QA === null
      ? { status: 'not checked', note: NO_DATA }
      : { status: actual !== null && actual < limit ? 'level II needed' : 'pass' }),
  });
  const inB = row(
    'Q0/Q_A in region B',
    `In region B, Level II is needed if Q0/Q_A < ${rules.stability_ratio_region_b}`,
    ratio,
    rules.stability_ratio_region_b,
  );
  const checks = [
    row('Q0/Q_A', `Level II is needed if Q0/Q_A < ${rules.stability_ratio}`, ratio, rules.stability_ratio),
    row('δA', `Level II is needed if the log decrement at Q_A is below ${rules.min_log_decrement}`, deltaA, rules.min_log_decrement),
  ];
  if (region === 'A') return checks;
  if (region === 'B' || inB.status !== 'level II needed') return [...checks, inB];
  // Without a region this row matters only if no other asks for Level II.
  if (checks.some(check => check.status === 'level II needed')) return checks;
  return [...checks, { ...inB, status: 'not checked', note: 'say which `region` holds, A or B.' }];
}

function levelTwoCheck(
  { rules, speed }: StabilityAnalysis,
  logDec: number | null,
  unstable: Eigenmode | undefined,
  needed: boolean | null,
): Check {
  const limit = rules.min_log_decrement;
  const passes = !unstable && logDec !== null && logDec > limit;
  const note = unstable
    ? `The machine is unstable: ${describeGrowth(unstable)}.`
    : needed === false
      ? `Level I does not ask for Level II${passes ? '' : ', but it leaves the seals out'}.`
      : undefined;
  return {
    item: 'level II',
    subject: 'final log decrement',
    rule: `With all seals and cross-coupling, the log decrement is above ${limit} and no root is unstable`,
    status: passes ? 'pass' : 'fail',
    quantity: 'number',
    actual: logDec,
    limit,
    speed,
    ...(note && { note }),
  };
}

export function stability(machine: Machine, analysis: StabilityAnalysis, run: Run): StabilityResult {
  const { speed, rules, impellers, levelOneSeals } = analysis;
  const parts = impellers.map(impeller =>
    anticipatedCrossCoupling(rules, impeller, Math.abs(speed * speedRatio(machine, impeller.at.shaft))),
  );
  const sum = parts.reduce((a, b) => a + b, 0);
  const QA = analysis.crossCoupling ?? (impellers.length > 0 ? sum : null);
  if (!Number.isFinite(sum)) throw new SolveError('speed-range', "An impeller's cross-coupling needs a shaft that turns.");
  const stages = sum > 0 ? impellers.map(({ at }, i) => ({ ...at, share: parts[i] / sum })) : [];
  const appliedAt = analysis.at ? [{ ...analysis.at, share: 1 }] : levelOnePlaces(machine, stages, run);

  const assembler = new Assembler(machine, 'lateral', run, [...appliedAt, ...stages]);
  checkTables(assembler, speed, speed);
  const layout = assembler.forModes(4, trial =>
    lowest(new Spectrum(assembler.system(trial), run).at(speed, { count: 4, radius: 0, maxDamping: 0.7 }).roots, 4, 0.7).map(
      mode => mode.wn,
    ),
  );
  const kept = assembler.laws.filter(({ part }) => !('kind' in part) || part.kind === 'bearing' || levelOneSeals.includes(part.name));
  // Both levels share a form, so that their modes can be compared.
  const whole = assembler.system(layout);
  const bare = new System(layout, machineJoints(layout, kept), whole.form === 'cartesian');
  const levelOne = new CrossCoupled(new Spectrum(bare, run), speed, appliedAt);
  const threshold = levelOne.threshold();
  const Q0 = threshold?.Q ?? null;
  const modeAt = (Q: number): Eigenmode => levelOne.firstForward(levelOne.roots(Q), threshold?.root);
  const mode = modeAt(0);
  assembler.warnIfCoarse(mode.wn);

  const span = QA ? rules.cross_coupling_span * QA : 1.5 * (Q0 ?? 0);
  const crossCoupling = distinct([
    ...linearGrid(0, span, analysis.points),
    ...[QA, Q0].filter((Q): Q is number => Q !== null && Q <= span),
  ]);
  const modes = crossCoupling.map((Q, i) => {
    run.progress(0.4 + (0.5 * i) / crossCoupling.length);
    return modeAt(Q);
  });
  const deltaA = QA === null ? null : logDecrement(modeAt(QA));
  const checks = levelOneChecks(analysis, Q0, QA, deltaA);
  const levelTwoNeeded =
    checks.some(check => check.status === 'level II needed') || (checks.every(check => check.status === 'pass') ? false : null);

  const final = new CrossCoupled(new Spectrum(whole, run), speed, stages.length > 0 ? stages : appliedAt);
  const roots = final.roots(QA ?? 0);
  const unstable = final.worstRoot(QA ?? 0);
  const logDec = logDecrement(final.firstForward(roots, threshold?.root));
  const levelTwo = levelTwoCheck(analysis, logDec, unstable, levelTwoNeeded);
  checks.push(QA === null && !unstable ? { ...levelTwo, status: 'not checked', actual: null, note: NO_DATA } : levelTwo);
  return {
    kind: 'stability',
    speed,
    verdict: conclude(checks, run),
    checks,
    Q0,
    QA,
    deltaA,
    impellers: Object.fromEntries(impellers.map(({ name }, i) => [name, parts[i]])),
    levelTwoNeeded,
    levelTwo: QA === null ? null : { logDec, roots: roots.slice(0, 8).map(root => describeRoot(final.spectrum, root)) },
    minLogDec: rules.min_log_decrement,
    appliedAt,
    crossCoupling,
    logDec: modes.map(logDecrement),
    wd: modes.map(({ wd }) => wd),
    stations: describeStations(levelOne.spectrum.stations),
    mode: describeMode(levelOne.spectrum, mode),
  };
}
