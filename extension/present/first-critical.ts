/** The one critical speed that the lens, the summary, the report and the plots name. */
import { majorAxes } from '../../solver/modes/orbit';
import type { Crossings } from '../../solver/results';
import { allCrossings, type Crossing } from './crossing-list';

/** From this damping ratio up, the amplification factor is 2.5 or less, which API 617 counts as critically damped. */
const WELL_DAMPED = 0.2;
/** Unbalance has no hold on a mode in which its shaft moves by less than this share of the largest motion. */
const LEAST_MOTION = 0.01;

/** Why unbalance does not excite a crossing. */
export type Obstacle = 'motion' | 'harmonic' | 'shaft' | 'whirl' | 'damping';

export function dampingRatioOf({ logDec }: Crossing): number {
  return logDec === null ? 1 : logDec / Math.hypot(2 * Math.PI, logDec);
}

/** The speed ratios of the shafts whose own speed a crossing lies on, and which move in its mode. */
function drivingRatios({ stations, speedRatios, shaftCriticalSpeeds }: Crossings, { shaft, shape }: Crossing): number[] {
  if ('value' in shape) return [];
  // A result without `speedRatios` names only the shafts that are faster or slower than the machine.
  const ratios = new Map(
    speedRatios
      ? Object.entries(speedRatios)
      : [...stations.body.map(body => [body, 1] as const), ...shaftCriticalSpeeds.map(other => [other.shaft, other.ratio] as const)],
  );
  const sizes = majorAxes(shape);
  return [...ratios]
    .filter(([name, ratio]) => (shaft === undefined ? Math.abs(ratio) === 1 : name === shaft))
    .filter(([name]) => stations.body.some((body, i) => body === name && sizes[i] >= LEAST_MOTION))
    .map(([, ratio]) => ratio);
}

export function obstacleTo(result: Crossings, crossing: Crossing): Obstacle | undefined {
  if (result.motion !== 'lateral') return 'motion';
  if (crossing.harmonic !== 1) return 'harmonic';
  const ratios = drivingRatios(result, crossing);
  if (ratios.length === 0) return 'shaft';
  // Whirl is judged against positive speed. A straight-line orbit is half forward and half backward, so either spin drives it.
  if (ratios.every(ratio => crossing.whirl === (ratio > 0 ? 'backward' : 'forward'))) return 'whirl';
  return dampingRatioOf(crossing) < WELL_DAMPED ? undefined : 'damping';
}

export interface FirstCritical {
  crossing: Crossing;
  /** Its place in `allCrossings`. */
  index: number;
  /** Absent if unbalance excites it. */
  obstacle?: Obstacle;
}

/** The lowest crossing that unbalance excites; failing that, the lowest of all, with the reason why it does not. */
export function firstCritical(result: Crossings): FirstCritical | undefined {
  const crossings = allCrossings(result);
  if (crossings.length === 0) return undefined;
  const index = Math.max(
    0,
    crossings.findIndex(crossing => !obstacleTo(result, crossing)),
  );
  return { crossing: crossings[index], index, obstacle: obstacleTo(result, crossings[index]) };
}
