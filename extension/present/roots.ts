import type { Root } from '../../solver/results';
import type { Display } from './display';
import { scaleOf } from './scales';
import { onlyIf, type Field, type RowMark } from './table';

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
  return roots.some(isUnstable) ? [{ label: 'Stability', read: word }] : [];
}

export function rootFields(roots: readonly Root[], display: Display): Field<Root>[] {
  const [frequency, hertz] = [scaleOf('frequency', display), scaleOf('frequency', { ...display, frequency: 'Hz' })];
  return [
    { label: 'Natural wn', csv: 'wn (rad/s)', read: root => root.wn, scale: frequency },
    { label: 'Damped wd', csv: 'wd (rad/s)', read: root => root.wd, scale: frequency },
    { label: onlyIf(display.frequency !== 'Hz', 'Damped wd'), read: root => root.wd, scale: hertz },
    { label: 'Damping ratio', csv: 'damping ratio', read: root => root.dampingRatio },
    { label: 'Log decrement', csv: 'log decrement', read: root => root.logDec },
    { label: 'Whirl', csv: 'whirl', read: root => root.whirl },
    ...stabilityField(roots),
  ];
}
