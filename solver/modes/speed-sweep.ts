import { distinct, linearGrid } from '../algebra/scalar';
import { tableSpeeds } from '../assembly/bearing-law';
import { bearingCurves, checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { describeStations } from '../assembly/stations';
import type { CriticalSpeedsAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import type { CriticalSpeed, Crossings } from '../results';
import { speedText, type Run } from '../run';
import { describeMode, describeRoot } from './describe';
import { describeGrowth, EXTRA_MODES, fastest, unstableRoots, warnUnstable } from './instability';
import { lowest, Spectrum, type Eigenmode, type Search } from './spectrum';
import { Sweep, withTableSpeeds, type Sample } from './sweep';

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
function onsetOf(
  spectrum: Spectrum,
  samples: Sample[],
  solve: (speed: number) => Eigenmode[],
): { speed: number; root: Eigenmode } | undefined {
  const worst = (speed: number, modes: Eigenmode[]): Eigenmode | undefined => fastest(unstableRoots(spectrum, speed, modes));
  for (const [i, { speed, modes }] of samples.entries()) {
    let root = worst(speed, modes),
      low = samples[Math.max(0, i - 1)].speed,
      high = speed;
    if (!root) continue;
    for (let halving = 0; halving < 20 && high - low > 1e-4 * high; halving++) {
      const middle = (low + high) / 2;
      const found = worst(middle, solve(middle));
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
}

/** Follows the lowest `count` modes, and every mode that can meet a harmonic, through the speeds. */
export function sweepSpeeds(
  machine: Machine,
  { motion, harmonics, maxDamping }: SweepSettings,
  speeds: number[],
  count: number,
  run: Run,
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
  const search = (speed: number, modes: number): Search => ({
    count: modes,
    radius: reach * (speed + (to - from) / LEAST_STEPS),
    maxDamping,
  });
  checkTables(assembler, from, to);

  const system = assembler.system(
    assembler.forModes(
      count,
      layout => {
        const spectrum = new Spectrum(assembler.system(layout), run);
        const modes = Math.max(count, 2);
        return [from, to]
          .flatMap(speed => lowest(spectrum.at(speed, { count: modes, radius: 0, maxDamping }).roots, modes, maxDamping))
          .map(mode => mode.wn);
      },
      1.1 * steepest * to,
    ),
  );
  const spectrum = new Spectrum(system, run, count);
  const solve = (speed: number): Eigenmode[] => {
    const found = spectrum.at(speed, search(speed, system.isPassive(speed) ? count : Math.max(count + 2, EXTRA_MODES)));
    if (!found.complete && lowest(found.roots, count, maxDamping).length < count) {
      run.report(
        'warning',
        'fewer-modes',
        'At some speeds fewer modes were found than asked for: the higher roots are overdamped and crowd together.',
      );
    }
    return found.roots;
  };
  const plan = { solve, orders, maxDamping, drawn: (sample: Sample) => lowest(sample.modes, count, maxDamping) };
  const sweep = new Sweep(plan, withTableSpeeds(system, searchSpeeds(speeds), tableSpeeds(assembler.laws), 0.02), done =>
    run.progress(0.95 * done),
  );
  assembler.warnIfCoarse(Math.max(steepest * to, ...plan.drawn(sweep.first).map(mode => mode.wn)));

  const criticalSpeeds = (ratio: number): CriticalSpeed[] =>
    sweep.crossings.flatMap(({ speed, order, mode }) => {
      const harmonic = harmonics.find(candidate => candidate * ratio === order);
      if (harmonic === undefined) return [];
      const { logDec, whirl, shape } = describeMode(spectrum, mode);
      return [{ speed, harmonic, wd: order * speed, logDec, whirl, shape }];
    });
  const onset = onsetOf(spectrum, sweep.samples, solve);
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
    stations: describeStations(spectrum.stations),
    bearings: bearingCurves(assembler, from, to),
  };
  return { spectrum, sweep, crossings };
}

function onsetText(root: Eigenmode): string {
  return root.dampingRatio < -0.01 ? describeGrowth(root) : `its mode at ${speedText(root.wd)} loses its damping`;
}
