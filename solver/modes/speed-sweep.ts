import { distinct, linearGrid } from '../algebra/scalar';
import { tableSpeeds } from '../assembly/bearing-law';
import { bearingCurves, checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import type { Layout } from '../assembly/layout';
import { describeStations } from '../assembly/stations';
import type { CriticalSpeedsAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import type { CriticalSpeed, Crossings } from '../results';
import { speedText, type Run } from '../run';
import { followCurves, type Curves } from './curves';
import { describeMode, describeRoot } from './describe';
import { describeGrowth, fastest, unstableRoots, warnUnstable } from './instability';
import { layoutForModes, stabilityFloor, type MeshCheck } from './mode-mesh';
import { lowest, Spectrum, type Eigenmode } from './spectrum';
import { Sweep, withTableSpeeds, type Sample } from './sweep';
import { SweepSearch } from './sweep-search';

/** However few points are asked for, the search for crossings takes at least this many steps. */
const LEAST_STEPS = 20;

function searchSpeeds(speeds: number[]): number[] {
  const longest = (speeds[speeds.length - 1] - speeds[0]) / LEAST_STEPS;
  return distinct([
    speeds[0],
    ...speeds.slice(1).flatMap((to, i) => linearGrid(speeds[i], to, 1 + Math.ceil((to - speeds[i]) / longest - 1e-9))),
  ]);
}

/** Narrows the step in which the first unstable root appears. */
function onsetOf(search: SweepSearch, samples: Sample[]): { speed: number; root: Eigenmode } | undefined {
  const worst = (speed: number, modes: Eigenmode[]): Eigenmode | undefined => fastest(unstableRoots(search.spectrum, speed, modes));
  for (const [i, { speed, modes }] of samples.entries()) {
    let root = worst(speed, modes),
      low = samples[Math.max(0, i - 1)].speed,
      high = speed;
    if (!root) continue;
    for (let halving = 0; halving < 20 && high - low > 1e-4 * high; halving++) {
      const middle = (low + high) / 2;
      const found = worst(middle, search.like(samples[i], middle));
      if (found) [high, root] = [middle, found];
      else low = middle;
    }
    return { speed: high, root };
  }
  return undefined;
}

type SweepSettings = Pick<CriticalSpeedsAnalysis, 'motion' | 'harmonics' | 'maxDamping'>;

export interface SpeedSweep {
  spectrum: Spectrum;
  sweep: Sweep;
  crossings: Crossings;
  /** Absent unless a diagram was asked for. */
  curves?: Curves;
}

/** Picks a diagram's speeds from those that a sweep has visited. */
type Diagram = (visited: number[]) => number[];

/** A mesh that is confirmed for a frequency serves this much above it. */
const MESH_SLACK = 1.1;

/** The checks that cover every curve: at both ends, and where the highest mode is. None if those of the ends' lowest modes do. */
function curveChecks({ samples, modes }: Curves, count: number, maxDamping: number): MeshCheck[] {
  const checks = samples.map(({ speed, modes: roots }, i) => {
    const wn = Math.max(0, ...modes.map(curve => curve[i]?.wn ?? 0));
    return { speed, wn, count: lowest(roots, Infinity, maxDamping).filter(root => root.wn <= wn).length };
  });
  const ends = [checks[0], checks[checks.length - 1]];
  const highest = checks.reduce((a, b) => (b.wn > a.wn ? b : a));
  const covered = ends.every(end => end.count <= count) && ends.some(end => highest.wn <= MESH_SLACK * end.wn);
  return covered ? [] : [...new Set([...ends, highest])];
}

/**
 * Follows the lowest `count` modes, and every mode that can meet a harmonic, through the speeds. With a `diagram`, a mode that is among
 * the lowest at one of its speeds is followed through all of them.
 */
export function sweepSpeeds(
  machine: Machine,
  { motion, harmonics, maxDamping }: SweepSettings,
  speeds: number[],
  count: number,
  run: Run,
  diagram?: Diagram,
): SpeedSweep {
  const assembler = new Assembler(machine, motion, run);
  const from = speeds[0];
  const to = speeds[speeds.length - 1];
  const others = machine.shafts.filter(({ speedRatio }) => speedRatio !== 0 && Math.abs(speedRatio) !== 1);
  const orders = distinct(
    [1, ...others.map(shaft => Math.abs(shaft.speedRatio))].flatMap(ratio => harmonics.map(harmonic => harmonic * ratio)),
  );
  const steepest = Math.max(0, ...orders);
  const reach = (1.05 * steepest) / Math.sqrt(1 - Math.min(0.95, maxDamping) ** 2);
  const radius = (speed: number): number => reach * (speed + (to - from) / LEAST_STEPS);
  const drawn = (sample: Sample): Eigenmode[] => lowest(sample.modes, count, maxDamping);
  checkTables(assembler, from, to);

  const floor = Math.max(1.1 * steepest * to, stabilityFloor(assembler, [from, to]));
  const meshFor = (checks: MeshCheck[]): Layout => layoutForModes(assembler, checks, maxDamping, floor);
  const sweepOn = (layout: Layout, stage: Run): { search: SweepSearch; sweep: Sweep; curves?: Curves } => {
    const system = assembler.system(layout);
    const search = new SweepSearch(new Spectrum(system, run, count), { count, maxDamping, radius }, run);
    const stops = withTableSpeeds(system, searchSpeeds(speeds), tableSpeeds(assembler.laws), 0.02);
    const sweep = new Sweep({ solve: speed => search.at(speed), orders, maxDamping, drawn }, stops, done => stage.progress(done));
    if (!diagram) return { search, sweep };
    const curves = followCurves(sweep, {
      speeds: diagram(sweep.samples.map(sample => sample.speed)),
      step: (to - from) / Math.max(LEAST_STEPS, speeds.length - 1),
      drawn,
      maxDamping,
      reach: sample => search.reach(sample),
      solve: (speed, within) => search.within(speed, within),
    });
    return { search, sweep, curves };
  };

  const layout = meshFor([from, to].map(speed => ({ speed, count: Math.max(count, 2) })));
  const first = sweepOn(layout, run.part(0, diagram ? 0.7 : 0.95));
  // Only a sweep shows how far its curves rise, and so how fine a mesh they need.
  const checks = first.curves ? curveChecks(first.curves, count, maxDamping) : [];
  const finer = checks.length > 0 ? meshFor(checks) : layout;
  const { search, sweep, curves } = finer.size > layout.size ? sweepOn(finer, run.part(0.7, 0.95)) : first;
  const { spectrum } = search;
  const shown = curves?.modes.flat() ?? drawn(sweep.first);
  assembler.warnIfCoarse(shown.reduce((most, mode) => Math.max(most, mode?.wn ?? 0), steepest * to));
  if (curves?.lostAt !== undefined) {
    const cause = 'its mode changes abruptly there, or rises among too many others';
    run.report('warning', 'fewer-modes', `A curve could not be followed past ${speedText(curves.lostAt)}: ${cause}.`);
  }

  const criticalSpeeds = (ratio: number): CriticalSpeed[] =>
    sweep.crossings.flatMap(({ speed, order, mode }) => {
      const harmonic = harmonics.find(candidate => candidate * ratio === order);
      if (harmonic === undefined) return [];
      const { logDec, whirl, shape } = describeMode(spectrum, mode);
      return [{ speed, harmonic, wd: order * speed, logDec, whirl, shape }];
    });
  const onset = onsetOf(search, curves?.searched ?? sweep.samples);
  if (onset?.speed === from) warnUnstable(run, from, onset.root);
  else if (onset)
    run.report('warning', 'unstable', `The machine turns unstable at ${speedText(onset.speed)}, where ${onsetText(onset.root)}.`);
  const crossings: Crossings = {
    motion,
    harmonics,
    criticalSpeeds: criticalSpeeds(1),
    shaftCriticalSpeeds: others.map(({ name, speedRatio }) => ({
      shaft: name,
      ratio: speedRatio,
      criticalSpeeds: criticalSpeeds(Math.abs(speedRatio)),
    })),
    instability: onset ? { speed: onset.speed, wd: onset.root.wd, whirl: describeRoot(spectrum, onset.root).whirl } : null,
    searchedUpTo: search.searchedUpTo,
    ...(!search.covered && { partlySearched: true }),
    undamped: search.hasUndamped(sweep.samples),
    speedRatios: Object.fromEntries(machine.shafts.map(({ name, speedRatio }) => [name, speedRatio])),
    stations: describeStations(spectrum.stations),
    bearings: bearingCurves(assembler, from, to),
  };
  return { spectrum, sweep, crossings, curves };
}

function onsetText(root: Eigenmode): string {
  return root.dampingRatio < -0.01 ? describeGrowth(root) : `its mode at ${speedText(root.wd)} loses its damping`;
}
