import { distinct, linearGrid, spread } from '../algebra/scalar';
import { speedRatio } from '../assembly/bearing-law';
import { checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { machineJoints } from '../assembly/joints';
import { describeStations } from '../assembly/stations';
import { System } from '../assembly/system';
import type { StabilityAnalysis } from '../model/analyses';
import type { Bearing, Machine } from '../model/machine';
import { describeMode, describeRoot, logDecrement } from '../modes/describe';
import { layoutForFirstModes } from '../modes/mode-mesh';
import { isUnstable, Spectrum, type Eigenmode } from '../modes/spectrum';
import type { ListedRoot, StabilityResult, StabilitySource } from '../results';
import { SolveError, type Run } from '../run';
import { conclude } from '../verdicts/checks';
import { anticipatedCrossCoupling } from '../verdicts/criteria';
import { CrossCoupled, type Share } from '../verdicts/cross-coupling';
import { levelOnePlaces } from '../verdicts/level-one-places';
import { levelOneChecks, levelTwoCheck, needsLevelTwo } from '../verdicts/stability-checks';

/** At least this many roots are listed. */
const LISTED_ROOTS = 8;
/** Q0 is always sought to this multiple of Q_A, whatever the rules ask to be drawn. */
const LEAST_SOUGHT = 10;
/** The search for Q0 takes in this many of the curve's points. */
const TRIED_POINTS = 21;
/** Without Q_A, the curve runs to this multiple of Q0. */
const DRAWN_PAST_THRESHOLD = 1.5;

/** The lowest roots, on to the judged one and to the last that is unstable. */
function listRoots(level: CrossCoupled, Q: number, judged: Eigenmode): ListedRoot[] {
  const { roots } = level.at(Q);
  const count = Math.max(LISTED_ROOTS, 1 + roots.findLastIndex(root => root === judged || isUnstable(root)));
  return roots.slice(0, count).map(root => {
    const { name, share } = level.bodyOf(root);
    return { ...describeRoot(level.spectrum, root), body: name, share, judged: root === judged };
  });
}

function actsOn({ at, mount }: Bearing, places: Share[]): boolean {
  return places.some(({ shaft }) => shaft === at.shaft || (mount !== undefined && 'shaft' in mount && mount.shaft === shaft));
}

/** A seal with only an axial or a twisting coefficient has no joint here. */
function lateralParts(machine: Machine, { joints }: System): Bearing[] {
  const acting = new Set(joints.map(joint => joint.bearing));
  return machine.bearings.filter(({ name }) => acting.has(name));
}

function sourcesOf(parts: Bearing[], { impellers, crossCoupling }: StabilityAnalysis): StabilitySource[] {
  return [
    ...parts.map(({ kind, name }) => ({ kind, name })),
    ...impellers.map(({ name }) => ({ kind: 'impeller', name }) as const),
    ...(crossCoupling === undefined ? [] : [{ kind: 'given', name: 'cross_coupling' } as const]),
  ];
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
  const layout = layoutForFirstModes(assembler, speed);
  const kept = assembler.laws.filter(({ part }) => !('kind' in part) || part.kind === 'bearing' || levelOneSeals.includes(part.name));
  // Both levels share a form, so that their modes can be compared.
  const whole = assembler.system(layout);
  const included = lateralParts(machine, whole);
  const bare = new System(layout, machineJoints(layout, kept), whole.form === 'cartesian');

  const levelOne = new CrossCoupled(new Spectrum(bare, run), speed, appliedAt);
  const drawn = QA ? linearGrid(0, rules.cross_coupling_span * QA, analysis.points) : [];
  const decisive = QA ? [1, rules.stability_ratio, rules.stability_ratio_region_b, LEAST_SOUGHT].map(ratio => ratio * QA) : [];
  const threshold = levelOne.threshold([...spread(drawn, TRIED_POINTS), ...decisive]);
  const Q0 = threshold.root ? threshold.Q : null;
  const driven = levelOne.driven(threshold, QA);
  const mode = levelOne.judged(0, driven);
  assembler.warnIfCoarse(mode.wn);

  const grid = QA ? drawn : linearGrid(0, DRAWN_PAST_THRESHOLD * (Q0 ?? 0), analysis.points);
  const crossCoupling = distinct([...grid, ...[QA, Q0].filter((Q): Q is number => Q !== null && Q <= grid[grid.length - 1])]);
  const modes = crossCoupling.map((Q, i) => {
    run.progress(0.4 + (0.5 * i) / crossCoupling.length);
    return levelOne.judged(Q, driven);
  });
  const anticipated = levelOne.judged(QA ?? 0, driven);
  const deltaA = QA === null ? null : logDecrement(anticipated);
  const soughtUpTo = threshold.root ? null : threshold.Q;
  const checks = levelOneChecks(analysis, { Q0, soughtUpTo, QA, deltaA, covered: levelOne.searched.covered });
  const levelTwoNeeded = needsLevelTwo(checks);

  const places = stages.length > 0 ? stages : appliedAt;
  const levelTwo = new CrossCoupled(new Spectrum(whole, run), speed, places);
  const final = levelTwo.judged(QA ?? 0, [...driven, ...levelOne.weakenedIn(levelTwo.at(QA ?? 0).roots)]);
  const logDec = logDecrement(final);
  const hasSeals = included.some(part => part.kind === 'seal' && actsOn(part, places));
  const found = { logDec, unstable: levelTwo.at(QA ?? 0).worst, hasSeals, covered: levelTwo.searched.covered };
  checks.push(levelTwoCheck(analysis, found, QA, levelTwoNeeded));
  return {
    kind: 'stability',
    speed,
    verdict: conclude(checks, run),
    checks,
    Q0,
    soughtUpTo,
    QA,
    deltaA,
    impellers: Object.fromEntries(impellers.map(({ name }, i) => [name, parts[i]])),
    levelOneRoots: listRoots(levelOne, QA ?? 0, anticipated),
    levelTwoNeeded,
    levelTwo: QA === null ? null : { logDec, roots: listRoots(levelTwo, QA, final), sources: sourcesOf(included, analysis) },
    searchedUpTo: Math.min(levelOne.searched.upTo, levelTwo.searched.upTo),
    minLogDec: rules.min_log_decrement,
    appliedAt,
    crossCoupling,
    logDec: modes.map(logDecrement),
    wd: modes.map(({ wd }) => wd),
    stations: describeStations(levelOne.spectrum.stations),
    mode: describeMode(levelOne.spectrum, mode),
  };
}
