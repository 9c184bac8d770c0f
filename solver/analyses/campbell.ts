import { distinct, linearGrid } from '../algebra/scalar';
import type { CampbellAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import type { Curves } from '../modes/curves';
import { describeMode, describeRoot } from '../modes/describe';
import { lowest, type Spectrum } from '../modes/spectrum';
import { sweepSpeeds } from '../modes/speed-sweep';
import type { CampbellCurve, CampbellResult, Mode } from '../results';
import type { Run } from '../run';

const DEFAULT_POINTS = 41;
/** About the most shapes that are kept of modes at speeds where they are not among the lowest. */
const FOLLOWED_SHAPES = 2000;

function toCurve(modes: (Partial<Mode> | undefined)[]): CampbellCurve {
  const column = <Key extends keyof Mode>(key: Key): (Mode[Key] | null)[] => modes.map(mode => (mode?.[key] ?? null) as Mode[Key] | null);
  return {
    wn: column('wn'),
    wd: column('wd'),
    dampingRatio: column('dampingRatio'),
    logDec: column('logDec'),
    whirl: column('whirl'),
    shape: column('shape'),
  };
}

/** Shapes are nearly all of a result's size. The lowest modes keep theirs; those of the others are thinned to a limit. */
function describeCurves(spectrum: Spectrum, { samples, modes }: Curves, analysis: CampbellAnalysis): CampbellCurve[] {
  const asked = new Set(samples.flatMap(sample => lowest(sample.modes, analysis.modes, analysis.maxDamping)));
  const others = modes.flat().filter(mode => mode && !asked.has(mode)).length;
  const stride = Math.ceil(others / FOLLOWED_SHAPES);
  return modes.map(curve =>
    toCurve(curve.map((mode, i) => mode && (asked.has(mode) || i % stride === 0 ? describeMode : describeRoot)(spectrum, mode))),
  );
}

export function campbell(machine: Machine, analysis: CampbellAnalysis, run: Run): CampbellResult {
  const { from, to, points } = analysis.speed;
  const grid = linearGrid(from, to, points ?? DEFAULT_POINTS);
  // Without `points`, the samples that the sweep added at crossings and veerings are drawn too, unless they all but coincide.
  const gap = (to - from) / 1000;
  const onGrid = new Set(grid);
  const diagram = (visited: number[]): number[] =>
    points ? grid : visited.filter((speed, i) => onGrid.has(speed) || visited[i + 1] - speed > gap);
  const { spectrum, sweep, crossings, curves } = sweepSpeeds(machine, analysis, distinct(grid), analysis.modes, run, diagram);
  const speeds = diagram(sweep.samples.map(sample => sample.speed));
  return { kind: 'campbell', speeds, curves: describeCurves(spectrum, curves as Curves, analysis), ...crossings };
}
