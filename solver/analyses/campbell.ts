import { distinct, linearGrid } from '../algebra/scalar';
import type { CampbellAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import { describeMode } from '../modes/describe';
import { lowest, type Eigenmode } from '../modes/spectrum';
import { sweepSpeeds } from '../modes/speed-sweep';
import { likeness, type Sweep } from '../modes/sweep';
import type { CampbellCurve, CampbellResult, Mode } from '../results';
import type { Run } from '../run';

const DEFAULT_POINTS = 41;

/** Gives each mode of the sweep the number of its curve. A mode that comes back into the search takes up its old curve. */
function numberCurves(sweep: Sweep): Map<Eigenmode, number> {
  const curveOf = new Map(sweep.first.modes.map((mode, i) => [mode, i]));
  const latest = [...sweep.first.modes];
  for (const { to, next } of sweep.steps) {
    const taken = new Set<number>();
    const join = (mode: Eigenmode, curve: number): void => {
      curveOf.set(mode, curve);
      latest[curve] = mode;
      taken.add(curve);
    };
    for (const [before, mode] of next) join(mode, curveOf.get(before) as number);
    for (const mode of to.modes) {
      if (curveOf.has(mode)) continue;
      const old = latest.findIndex((last, curve) => !taken.has(curve) && likeness(last, mode) > 0.9);
      join(mode, old < 0 ? latest.length : old);
    }
  }
  return curveOf;
}

function toCurve(modes: (Mode | undefined)[]): CampbellCurve {
  const column = <Key extends keyof Mode>(key: Key): (Mode[Key] | null)[] => Array.from(modes, mode => (mode ? mode[key] : null));
  return {
    wn: column('wn'),
    wd: column('wd'),
    dampingRatio: column('dampingRatio'),
    logDec: column('logDec'),
    whirl: column('whirl'),
    shape: column('shape'),
  };
}

export function campbell(machine: Machine, analysis: CampbellAnalysis, run: Run): CampbellResult {
  const {
    speed: { from, to, points },
    modes,
    maxDamping,
  } = analysis;
  const grid = linearGrid(from, to, points ?? DEFAULT_POINTS);
  const { spectrum, sweep, crossings } = sweepSpeeds(machine, analysis, distinct(grid), modes, run);
  const samples = new Map(sweep.samples.map(sample => [sample.speed, sample.modes]));
  const curveOf = numberCurves(sweep);
  // Without `points`, the samples that the sweep added at crossings and veerings are drawn too, unless they all but coincide.
  const gap = (to - from) / 1000;
  const onGrid = new Set(grid);
  const speeds = points ? grid : [...samples.keys()].filter((speed, i, all) => onGrid.has(speed) || all[i + 1] - speed > gap);
  const rows = new Map<number, (Mode | undefined)[]>();
  speeds.forEach((speed, i) => {
    for (const mode of lowest(samples.get(speed) as Eigenmode[], modes, maxDamping)) {
      const curve = curveOf.get(mode) as number;
      const row = rows.get(curve) ?? new Array<Mode | undefined>(speeds.length);
      row[i] = describeMode(spectrum, mode);
      rows.set(curve, row);
    }
  });
  return { kind: 'campbell', speeds, curves: [...rows.values()].map(toCurve), ...crossings };
}
