import type { LayoutAxis } from 'plotly.js';
import { sharedReference, type Referred } from '../../present/reference';
import { plain } from './figure';

/** An axis with a second line that says what its probes read against. Where they differ, the legend says it. */
export function referredAxis(axis: Partial<LayoutAxis>, probes: readonly Referred[]): Partial<LayoutAxis> {
  const shared = sharedReference(probes);
  return shared === undefined ? axis : { ...axis, title: { ...axis.title, text: `${axis.title?.text}<br>relative to ${plain(shared)}` } };
}
