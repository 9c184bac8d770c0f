import { distinct } from '../algebra/scalar';
import { speedRatio } from '../assembly/bearing-law';
import { carriesRotor } from '../model/carrying';
import type { Bearing, Machine, Shaft } from '../model/machine';
import { nodePositions, sliceMass } from '../model/mass';

/** The shaft on the other side of a bearing from this one, if that is a shaft. */
function facedShaft({ at, mount }: Bearing, shaft: string): string | undefined {
  return at.shaft !== shaft ? at.shaft : mount && 'shaft' in mount ? mount.shaft : undefined;
}

/** The bearings that carry a shaft. One between two turning shafts carries only a shaft that cannot stand without it. */
export function journalsOf(machine: Machine, shaft: string): Bearing[] {
  const all = machine.bearings
    .filter(carriesRotor)
    .filter(({ at, mount }) => at.shaft === shaft || (mount && 'shaft' in mount && mount.shaft === shaft));
  const grounded = all.filter(bearing => {
    const other = facedShaft(bearing, shaft);
    return other === undefined || speedRatio(machine, other) === 0;
  });
  return distinct(grounded.map(({ at }) => at.z)).length >= 2 ? grounded : all;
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
