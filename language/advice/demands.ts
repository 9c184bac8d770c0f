import type { Analysis, Grid, Motion, Range } from '../../solver/model/analyses';
import { gridEnds, motionsOf, speedEnds } from '../../solver/model/motions';
import type { Lowering } from '../lower/lowering';

/** Of an analysis that solves one motion. */
export function motionOf(analysis: Analysis): Motion {
  return motionsOf(analysis)[0];
}

/** A file without analyses may be imported for any of them, and lateral ones are the most likely. A data sheet moves no rotor. */
export function asksFor(motion: Motion, { analyses }: Lowering, counts: (analysis: Analysis) => boolean = () => true): boolean {
  return analyses.size === 0
    ? motion === 'lateral'
    : [...analyses.values()].some(analysis => analysis.kind !== 'bearing' && motionsOf(analysis).includes(motion) && counts(analysis));
}

/** The others put springs of their own in the bearings' place, or give the films alone. */
export function usesCoefficients(analysis: Analysis): boolean {
  return analysis.kind === 'static' ? analysis.bearings === 'flexible' : analysis.kind !== 'ucs' && analysis.kind !== 'bearing';
}

/** The least and the largest magnitude. */
function extent(grid: Grid | number): Range {
  const ends = gridEnds(grid),
    sizes = ends.map(Math.abs);
  return { from: ends[0] * ends[1] < 0 ? 0 : Math.min(...sizes), to: Math.max(...sizes) };
}

/** The machine's speeds in an analysis, without their sign. */
export function speedsOf(analysis: Analysis): Range | undefined {
  const values = speedEnds(analysis);
  return values && extent({ values });
}

/** The highest frequency at which an analysis loads the rotor or looks for a resonance, where the text fixes one. */
export function topFrequency(analysis: Analysis, speedRatio: number): number {
  if (analysis.kind === 'frequency_response') return extent(analysis.frequency).to;
  if (analysis.kind === 'critical_speeds') return analysis.speed.to * Math.max(...analysis.harmonics);
  return analysis.kind === 'unbalance_response' || analysis.kind === 'api617' ? extent(analysis.speed).to * Math.abs(speedRatio) : 0;
}
