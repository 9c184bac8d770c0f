import type { Analysis, Grid, Motion, Range } from '../../solver/model/analyses';
import type { Lowering } from '../lower/lowering';

export function motionOf(analysis: Analysis): Motion {
  return 'motion' in analysis ? analysis.motion : 'lateral';
}

/** A file without analyses may be imported for any of them, and lateral ones are the most likely. */
export function asksFor(motion: Motion, { analyses }: Lowering, counts: (analysis: Analysis) => boolean = () => true): boolean {
  return analyses.size === 0
    ? motion === 'lateral'
    : [...analyses.values()].some(analysis => motionOf(analysis) === motion && counts(analysis));
}

/** The others put springs of their own in the bearings' place. */
export function usesCoefficients({ kind }: Analysis): boolean {
  return kind !== 'static' && kind !== 'ucs';
}

/** The least and the largest magnitude. */
function extent(grid: Grid | number): Range {
  const ends = typeof grid === 'number'
    ? [grid, grid]
    : 'values' in grid ? [grid.values[0], grid.values[grid.values.length - 1]] : [grid.from, grid.to];
  const sizes = ends.map(Math.abs);
  return { from: ends[0] * ends[1] < 0 ? 0 : Math.min(...sizes), to: Math.max(...sizes) };
}

/** The machine's speeds in an analysis, without their sign. */
export function speedsOf(analysis: Analysis): Range | undefined {
  if (analysis.kind === 'frequency_response') return extent(analysis.speed === 'synchronous' ? analysis.frequency : analysis.speed);
  return 'speed' in analysis ? extent(analysis.speed) : undefined;
}

/** The highest frequency at which an analysis loads the rotor or looks for a resonance, where the text fixes one. */
export function topFrequency(analysis: Analysis, speedRatio: number): number {
  if (analysis.kind === 'frequency_response') return extent(analysis.frequency).to;
  if (analysis.kind === 'critical_speeds') return analysis.speed.to * Math.max(...analysis.harmonics);
  return analysis.kind === 'unbalance_response' || analysis.kind === 'api617' ? extent(analysis.speed).to * Math.abs(speedRatio) : 0;
}
