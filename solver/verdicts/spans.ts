import { distinct } from '../algebra/scalar';
import type { Bearing, Machine, Shaft } from '../model/machine';
import { nodePositions, sliceMass } from '../model/mass';

/** The bearings that carry a shaft: its own, and other shafts' that stand on it. */
export function journalsOf(machine: Machine, shaft: string): Bearing[] {
  return machine.bearings.filter(
    ({ kind, at, mount }) => kind === 'bearing' && (at.shaft === shaft || (mount && 'shaft' in mount && mount.shaft === shaft)),
  );
}

export function journalPositions(machine: Machine, shaft: string): number[] {
  return distinct(journalsOf(machine, shaft).map(({ at }) => at.z));
}

/** The mass of a shaft and what it carries, for from < z ≤ to. */
export function massBetween(machine: Machine, shaft: Shaft, from: number, to: number): number {
  const nodes = nodePositions(shaft);
  const parts = [...machine.disks, ...machine.couplings.flatMap(coupling => coupling.hubs)];
  const own = shaft.segments.reduce((sum, segment, i) => {
    const [left, right] = [from, to].map(z => Math.min(1, Math.max(0, (z - nodes[i]) / segment.length)));
    return sum + (right > left ? sliceMass(segment, left, right).mass : 0);
  }, 0);
  return parts.reduce((sum, { at, mass }) => sum + (at.shaft === shaft.name && at.z > from && at.z <= to ? mass : 0), own);
}
