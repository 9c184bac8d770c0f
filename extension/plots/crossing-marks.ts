/** What the plots of critical speeds share. */
import type { Annotations, Layout } from 'plotly.js';
import type { Crossings } from '../../solver/results';
import type { Crossing } from '../present/crossing-list';
import { firstCriticalName } from '../present/crossings';
import { firstCritical } from '../present/first-critical';
import { formatNumber } from '../present/numbers';
import { scaleOf, withUnit } from '../present/scales';
import type { Look } from './figure';
import { namedLine, note } from './marks';
import { translucent } from './theme';

export function onsetLine({ instability }: Crossings, speeds: readonly number[], { display, theme }: Look): Partial<Layout> {
  if (!instability) return {};
  const scale = scaleOf('speed', display);
  const name = `unstable from ${withUnit(instability.speed, scale)}`;
  return {
    shapes: [
      namedLine(
        instability.speed / scale.size,
        name,
        theme.bad,
        speeds.map(speed => speed / scale.size),
      ),
    ],
  };
}

/** Points at the critical speed that the headline names, from the side that has more room in the range of speed. */
export function firstCriticalNote(
  result: Crossings,
  speeds: readonly number[],
  height: (crossing: Crossing) => number,
  { display, theme }: Look,
): Partial<Annotations>[] {
  const first = firstCritical(result);
  if (!first) return [];
  const scale = scaleOf('speed', display);
  const { speed } = first.crossing;
  const leftward = speed - speeds[0] > 0.3 * (speeds[speeds.length - 1] - speeds[0]);
  return [
    note(speed / scale.size, height(first.crossing), `${firstCriticalName(result, first)} ${withUnit(speed, scale)}`, theme.text, {
      showarrow: true,
      arrowhead: 0,
      arrowwidth: 1,
      arrowcolor: theme.text,
      standoff: 7,
      ax: leftward ? -14 : 14,
      ay: -30,
      xanchor: leftward ? 'right' : 'left',
      bgcolor: translucent(theme.background, 0.8),
    }),
  ];
}

export function pointText(whirl: string | null, logDec: number | null): string {
  return `${whirl === 'none' ? 'no' : whirl} whirl${logDec === null ? '' : `, log decrement ${formatNumber(logDec)}`}`;
}
