/** Where an audit reads the motion, in which direction, and against what. */
import { speedRatio } from '../assembly/bearing-law';
import { mountOf } from '../assembly/layout';
import { carriesRotor } from '../model/carrying';
import type { Clearance, Probe } from '../model/analyses';
import type { Location, Machine, Place } from '../model/machine';
import { nodePositions } from '../model/mass';
import { referenceName, referencePlace } from '../model/probes';
import type { Sight } from '../results';
import { journalsOf } from './spans';

/** A probe with nothing left to default. */
export interface Watch extends Required<Sight> {
  name: string;
  at: Place;
  /** Absent: the ground. */
  against?: Place;
  /** A `stand-in` is judged for margins as a written probe is; a `witness` only for resonances that no probe shows. */
  role: 'probe' | 'stand-in' | 'witness' | 'clearance';
}

/** Probes within this share of their shaft's length are at one place, as a staggered pair is. */
const SAME_PLACE = 0.02;
/** Two probes see two directions from this sine of the angle between them on: 30°. */
const APART = 0.5 - 1e-9;

export function sightOf({ angle, relativeTo }: Watch): Sight {
  return { angle, relativeTo };
}

function endsOf(machine: Machine, name: string): [number, number] {
  const nodes = machine.shafts.filter(shaft => shaft.name === name).flatMap(nodePositions);
  return [nodes[0], nodes[nodes.length - 1]];
}

/**
 * The other side of the nearest bearing of a probe's own shaft. A shaft there is met at the probe, or at the bearing if it ends
 * before. A probe on a part that does not turn is a seismic one, and reads against the ground.
 */
function housingOf(machine: Machine, at: Place): Place | undefined {
  if (!('shaft' in at) || speedRatio(machine, at.shaft) === 0) return undefined;
  const own = machine.bearings.filter(bearing => carriesRotor(bearing) && bearing.at.shaft === at.shaft);
  const [nearest] = [...own, ...journalsOf(machine, at.shaft)].sort((a, b) => Math.abs(a.at.z - at.z) - Math.abs(b.at.z - at.z));
  const other = nearest && (nearest.at.shaft === at.shaft ? mountOf(nearest) : nearest.at);
  if (!other || 'support' in other) return other;
  const [start, end] = endsOf(machine, other.shaft);
  return at.z >= start && at.z <= end ? { shaft: other.shaft, z: at.z } : other;
}

export function watchProbe(machine: Machine, probe: Probe, role: Watch['role'] = 'probe'): Watch {
  const { name, at, angle = 'major' } = probe;
  const against = probe.relativeTo ? referencePlace(probe) : housingOf(machine, at);
  return { name, at, angle, against, relativeTo: referenceName({ relativeTo: against }), role };
}

export function watchClearance(machine: Machine, { name, at, relativeTo = 'ground' }: Clearance): Watch {
  return watchProbe(machine, { name, at, relativeTo }, 'clearance');
}

export function isOn({ at }: { at: Place }, shaft: string): boolean {
  return 'shaft' in at && at.shaft === shaft;
}

function together(machine: Machine, a: Watch, b: Watch): boolean {
  if (a.relativeTo !== b.relativeTo) return false;
  if ('support' in a.at) return 'support' in b.at && a.at.support === b.at.support;
  const [start, end] = endsOf(machine, a.at.shaft);
  return 'shaft' in b.at && a.at.shaft === b.at.shaft && Math.abs(a.at.z - b.at.z) <= SAME_PLACE * (end - start);
}

/** The major axis at each place where the written probes see one direction only. */
export function majorAxisWatches(machine: Machine, probes: Watch[]): Watch[] {
  return probes.flatMap((probe): Watch[] => {
    const here = probes.filter(other => together(machine, probe, other));
    const angles = here.flatMap(({ angle }) => (typeof angle === 'number' ? [angle] : []));
    const seesAll = here.some(({ angle }) => angle === 'major') || angles.some(a => angles.some(b => Math.abs(Math.sin(a - b)) >= APART));
    return seesAll || here[0] !== probe ? [] : [{ ...probe, name: `${probe.name} (major axis)`, angle: 'major', role: 'stand-in' }];
  });
}

/** The major axis at a case's unbalances and, on a shaft without probes, at its journals. */
export function caseWatches(machine: Machine, unbalances: Location[], probes: Watch[]): Watch[] {
  const [{ shaft }] = unbalances;
  const probed = probes.some(probe => isOn(probe, shaft));
  const journals = (probed ? [] : journalsOf(machine, shaft)).map(({ name, at: { z } }) => ({
    name: probes.some(probe => probe.name === name) ? `bearing ${name}` : name,
    at: { shaft, z },
  }));
  const planes = unbalances.map(({ z }, i) => ({ name: `unbalance ${i + 1}`, at: { shaft, z } }));
  return [...journals, ...planes].map(probe => watchProbe(machine, probe, probed ? 'witness' : 'stand-in'));
}
