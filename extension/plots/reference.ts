import type { LayoutAxis } from 'plotly.js';
import { sharedReference, type Referred } from '../present/reference';
import { plain } from './figure';

/** An axis with a second line that says, before the unit, what its probes read against. Where they differ, the legend does. */
export function referredAxis(axis: Partial<LayoutAxis>, probes: readonly Referred[]): Partial<LayoutAxis> {
  const shared = sharedReference(probes);
  if (shared === undefined) return axis;
  const text = axis.title?.text?.replace(/ \([^(]*\)$|$/, unit => `<br>relative to ${plain(shared)}${unit}`);
  return { ...axis, title: { ...axis.title, text } };
}
