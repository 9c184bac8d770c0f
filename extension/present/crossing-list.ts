import type { CriticalSpeed, Crossings } from '../../solver/results';
import { formatNumber } from './numbers';

/** With the shaft whose harmonic it lies on, unless that is the machine's. */
export type Crossing = CriticalSpeed & { shaft?: string };

/** The machine's and each shaft's critical speeds, rising. */
export function allCrossings(result: Crossings): Crossing[] {
  const ofShafts = result.shaftCriticalSpeeds.flatMap(({ shaft, criticalSpeeds }) =>
    criticalSpeeds.map(critical => ({ ...critical, shaft })),
  );
  return [...result.criticalSpeeds, ...ofShafts].sort((a, b) => a.speed - b.speed);
}

/** "1×", or "1× outer" */
export function harmonicLabel({ harmonic, shaft }: { harmonic: number; shaft?: string }): string {
  return `${formatNumber(harmonic)}×${shaft === undefined ? '' : ` ${shaft}`}`;
}
