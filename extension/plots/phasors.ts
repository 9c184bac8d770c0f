import type { Phasors } from '../../solver/results';
import { greatest } from '../present/numbers';

export function valueAt({ re, im }: Phasors, station: number, phase: number): number {
  return re[station] * Math.cos(phase) - im[station] * Math.sin(phase);
}

export function sizes({ re, im }: Phasors): number[] {
  return re.map((real, i) => Math.hypot(real, im[i]));
}

/**
 * The phase at which the motion is largest.
 * Of the two, the one that lifts the leftmost large lobe, so that a shape does not flip between solves.
 */
export function peakPhase(phasors: Phasors): number {
  const all = sizes(phasors);
  const top = greatest(all.keys(), i => all[i]) ?? 0;
  const phase = -Math.atan2(phasors.im[top], phasors.re[top]);
  const lobe = all.findIndex((_, i) => Math.abs(valueAt(phasors, i, phase)) >= 0.8 * all[top]);
  return valueAt(phasors, lobe, phase) < 0 ? phase + Math.PI : phase;
}

/** The values at every station when the motion is largest. */
export function atPeak(phasors: Phasors): number[] {
  const phase = peakPhase(phasors);
  return phasors.re.map((_, i) => valueAt(phasors, i, phase));
}
