import type { Root } from '../../solver/results';
import type { Display } from './display';
import { scaleOf } from './scales';
import type { Field, RowMark } from './table';

/** Below this size a log decrement is rounding noise. The solver draws the same line, at a damping ratio of 1e-8. */
const NOISE = 2 * Math.PI * 1e-8;

export function denoised(damping: number | null): number | null {
  return damping !== null && Math.abs(damping) < NOISE ? 0 : damping;
}

export function isUnstable(root: { logDec: number | null; dampingRatio?: number }): boolean {
  return (root.logDec ?? root.dampingRatio ?? 0) <= -NOISE;
}

export function rootMark(root: { logDec: number | null; dampingRatio?: number }): RowMark {
  return isUnstable(root) ? { tone: 'bad' } : {};
}

/** A column that says "unstable" in words, if any root is. */
export function stabilityField<Item extends { logDec: number | null }>(roots: readonly Item[]): Field<Item>[] {
  const word = (root: Item): string => !isUnstable(root) ? 'stable' : root.logDec === null ? 'unstable (divergence)' : 'unstable';
  return roots.some(isUnstable) ? [['Stability', word]] : [];
}

export function rootFields(roots: readonly Root[], display: Display): Field<Root>[] {
  const frequency = scaleOf('frequency', display);
  const hertz: Field<Root> = ['Damped wd', root => root.wd, scaleOf('frequency', { ...display, frequency: 'Hz' })];
  return [
    ['Natural wn', root => root.wn, frequency],
    ['Damped wd', root => root.wd, frequency],
    ...display.frequency === 'Hz' ? [] : [hertz],
    ['Damping ratio', root => denoised(root.dampingRatio)],
    ['Log decrement', root => denoised(root.logDec)],
    ['Whirl', root => root.whirl],
    ...stabilityField(roots),
  ];
}
