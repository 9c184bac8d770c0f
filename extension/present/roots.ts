import type { Root } from '../../solver/results';
import type { Display } from './display';
import { scaleOf } from './scales';
import type { Field, RowMark } from './table';

export function isUnstable(root: { logDec: number | null; dampingRatio?: number }): boolean {
  return (root.logDec ?? root.dampingRatio ?? 0) < 0;
}

export function rootMark(root: { logDec: number | null; dampingRatio?: number }): RowMark {
  return isUnstable(root) ? { tone: 'bad' } : {};
}

/** A column that says "unstable" in words, if any root is. */
export function stabilityField<Item extends { logDec: number | null }>(roots: readonly Item[]): Field<Item>[] {
  const word = (root: Item): string => {
    if (isUnstable(root)) return root.logDec === null ? 'unstable (divergence)' : 'unstable';
    return root.logDec === 0 ? 'undamped' : 'stable';
  };
  return roots.some(isUnstable) ? [['Stability', word]] : [];
}

export function rootFields(roots: readonly Root[], display: Display): Field<Root>[] {
  const frequency = scaleOf('frequency', display);
  const hertz: Field<Root> = ['Damped wd', root => root.wd, scaleOf('frequency', { ...display, frequency: 'Hz' })];
  return [
    ['Natural wn', root => root.wn, frequency],
    ['Damped wd', root => root.wd, frequency],
    ...(display.frequency === 'Hz' ? [] : [hertz]),
    ['Damping ratio', root => root.dampingRatio],
    ['Log decrement', root => root.logDec],
    ['Whirl', root => root.whirl],
    ...stabilityField(roots),
  ];
}
