import { errorAt, type Notes, type Origin } from '../notes';
import type { DiskPart, MassPart, Parts, SpringPart } from '../parts';
import type { Draft, DraftBearing, DraftDisk, DraftSupport, ShaftNode } from './draft';
import { layOut, type Layout } from './shafts';
import { buildSupports, meanMass } from './supports';

/** From numbered nodes to shafts, and to what sits on them and carries them. */
export function assemble(parts: Parts, notes: Notes): Draft {
  const layout = layOut(parts, notes);
  const { nodes, shafts, couplings } = layout;
  const touchesShaft = (spring: SpringPart): boolean => nodes.has(spring.node) || nodes.has(spring.link ?? -1);
  const supports = buildSupports(
    housings(parts, layout),
    parts.springs.filter(spring => !touchesShaft(spring)),
    notes,
  );
  const atPosition = (z: number): DraftDisk['at'] => ({ shaft: shafts[0], z: shafts[0].start + z });
  const pointMasses = parts.masses
    .filter(mass => nodes.has(mass.node))
    .map((mass): DiskPart => ({ ...mass, at: { node: mass.node }, body: { mass: meanMass(mass, notes), Ip: 0, It: 0 } }));
  const disks = [...parts.disks, ...pointMasses].map(({ at, ...disk }): DraftDisk => ({
    ...disk,
    at: 'z' in at ? atPosition(at.z) : shaftNode(layout, at.node, disk.origin),
  }));
  const bearings = parts.springs
    .filter(touchesShaft)
    .sort((a, b) => a.node - b.node)
    .flatMap(spring => bearingOf(spring, layout, supports, notes) ?? []);
  for (const { z, ...spring } of parts.springsByPosition) bearings.push({ ...spring, at: atPosition(z) });
  return { shafts, couplings, disks, bearings, supports: [...supports.values()] };
}

function shaftNode({ nodes }: Layout, node: number, origin: Origin): ShaftNode {
  const found = nodes.get(node);
  if (found) return found;
  const numbers = [...nodes.keys()];
  throw errorAt(origin, `node ${node} is not on a shaft. The nodes run from ${numbers[0]} to ${numbers.at(-1)}.`);
}

/** The point masses off the shafts, and a massless one for each linked node that lacks its own. */
function housings({ masses, springs }: Parts, layout: Layout): MassPart[] {
  const linked = new Set(springs.flatMap(({ node, link }) => (link === undefined ? [] : [node, link])));
  const withMass = new Set(masses.map(mass => mass.node));
  for (const { node, origin } of [...masses, ...springs]) if (!linked.has(node)) shaftNode(layout, node, origin);
  const massless = springs.flatMap(({ node, link, origin }) =>
    link === undefined ? [] : [node, link].map((side): MassPart => ({ origin, node: side, mass: [0, 0] })),
  );
  return [...masses, ...massless.filter(({ node }) => !withMass.has(node))].filter(({ node }) => !layout.nodes.has(node));
}

/** A link acts alike on both its sides, so either may be the one on the shaft. */
function bearingOf(spring: SpringPart, { nodes }: Layout, supports: Map<number, DraftSupport>, notes: Notes): DraftBearing | undefined {
  const [own, other = -1] = nodes.has(spring.node) ? [spring.node, spring.link] : [spring.link!, spring.node];
  const at = nodes.get(own)!,
    partner = nodes.get(other);
  if (!partner) return { ...spring, at, mount: supports.get(other) };
  const gap = at.shaft.start + at.offset - partner.shaft.start - partner.offset;
  if (partner.shaft !== at.shaft && Math.abs(gap) < 1e-7) return { ...spring, at, mount: partner.shaft };
  notes.add(spring.origin, 'it is not carried over: a bearing between shafts joins two different shafts at one position.');
  return undefined;
}
