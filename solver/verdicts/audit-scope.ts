/** Which shafts an audit is about, and which parts of a machine can be solved without the others. */
import { ACTING } from '../assembly/joints';
import { mountOf, placeOf } from '../assembly/layout';
import type { Api617Analysis } from '../model/analyses';
import { motionOf } from '../model/carrying';
import type { Bearing, Location, Machine, Place, Shaft } from '../model/machine';
import { referencePlace } from '../model/probes';

type Link = [Place, Place | undefined];

/** Shafts and supports do not share names. */
export function bodyOf(place: Place): string {
  return 'shaft' in place ? place.shaft : place.support;
}

/** The bodies that the links join to the first ones. */
function reached(first: string[], links: Link[]): Set<string> {
  const bodies = new Set(first);
  const pairs = links.flatMap(([a, b]) => (b ? [[bodyOf(a), bodyOf(b)]] : []));
  for (const body of bodies) for (const pair of pairs) if (pair.includes(body)) pair.forEach(name => bodies.add(name));
  return bodies;
}

function linksOf({ bearings, supports, couplings }: Machine): Link[] {
  return [
    ...[...bearings, ...supports].map((part): Link => [placeOf(part), mountOf(part)]),
    ...couplings.map(({ hubs }): Link => [hubs[0].at, hubs[1].at]),
  ];
}

function actsLaterally({ geometry, coefficients: { values } }: Bearing): boolean {
  return (
    (geometry !== undefined && motionOf({ geometry }) === 'lateral') ||
    ACTING.lateral.flat().some(name => name && [values[name] ?? 0].flat().some(value => value !== 0))
  );
}

/** Without the parts that have no lateral coefficient, or their mesh points, which could move an antinode. */
function lateralMachine(machine: Machine): Machine {
  const idle = machine.bearings.filter(bearing => !actsLaterally(bearing));
  const isIdle = ({ shaft, z }: Location): boolean => idle.some(({ at }) => at.shaft === shaft && at.z === z);
  return { ...machine, bearings: machine.bearings.filter(actsLaterally), marks: machine.marks.filter(mark => !isIdle(mark)) };
}

/** The parts that nothing joins, not even a reading of one against another, in the order of their first shafts. */
export function independentMachines(whole: Machine, { probes, clearances }: Api617Analysis): Machine[] {
  const machine = lateralMachine(whole);
  const links = [...linksOf(machine), ...[...probes, ...clearances].map((probe): Link => [probe.at, referencePlace(probe)])];
  const groups: Set<string>[] = [];
  for (const { name } of machine.shafts) if (!groups.some(group => group.has(name))) groups.push(reached([name], links));
  return groups.map(group => ({
    shafts: machine.shafts.filter(({ name }) => group.has(name)),
    supports: machine.supports.filter(({ name }) => group.has(name)),
    disks: machine.disks.filter(({ at }) => group.has(at.shaft)),
    bearings: machine.bearings.filter(({ at }) => group.has(at.shaft)),
    couplings: machine.couplings.filter(({ hubs }) => group.has(hubs[0].at.shaft)),
    marks: machine.marks.filter(({ shaft }) => group.has(shaft)),
  }));
}

/**
 * The turning shafts that have a probe or a clearance, and those that a coupling or a bearing joins to them; a shared skid or
 * casing does not. If no turning shaft has either, all of them.
 */
export function auditedShafts(whole: Machine, { probes, clearances }: Api617Analysis): Shaft[] {
  const turning = whole.shafts.filter(shaft => shaft.speedRatio !== 0);
  const turns = (place?: Place): boolean => place !== undefined && turning.some(({ name }) => name === bodyOf(place));
  const watched = [...probes, ...clearances].filter(({ at }) => turns(at)).map(({ at }) => bodyOf(at));
  const train = reached(
    watched,
    linksOf(lateralMachine(whole)).filter(link => link.every(turns)),
  );
  return watched.length > 0 ? turning.filter(({ name }) => train.has(name)) : turning;
}
