import type { Probe } from './analyses';
import type { Location, Place } from './machine';

type Reader = Pick<Probe, 'at' | 'relativeTo'>;

/** The place whose motion is taken from a probe's own; nothing for the ground. */
export function referencePlace({ at, relativeTo }: Reader): Place | undefined {
  if (relativeTo === undefined || relativeTo === 'ground') return undefined;
  if ('support' in relativeTo) return relativeTo;
  return 'z' in at ? { shaft: relativeTo.shaft, z: at.z } : undefined;
}

/** The name of what a probe reads against. */
export function referenceName({ relativeTo = 'ground' }: Pick<Probe, 'relativeTo'>): string {
  return relativeTo === 'ground' ? relativeTo : 'support' in relativeTo ? relativeTo.support : relativeTo.shaft;
}

/** The places on shafts that need a mesh point for these probes. */
export function probedLocations(probes: Reader[]): Location[] {
  return probes.flatMap(probe => [probe.at, referencePlace(probe)]).filter(place => place !== undefined && 'shaft' in place);
}
