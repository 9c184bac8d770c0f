import { SOLVER_LIMITS } from '../../../../solver/model/limits';
import { groupBy } from '../group-by';
import { errorAt, type Notes } from '../notes';
import { PLAIN_SETTINGS, type CouplingPart, type ElementPart, type Parts } from '../parts';
import type { DraftCoupling, DraftShaft, ShaftNode } from './draft';
import { segmentOf } from './segments';

export interface Layout {
  shafts: DraftShaft[];
  couplings: DraftCoupling[];
  /** By the source's node number. */
  nodes: Map<number, ShaftNode>;
}

/** A shaft ends where a node has no element to its right. */
export function layOut(parts: Parts, notes: Notes): Layout {
  const layout: Layout = { shafts: [], couplings: [], nodes: new Map() };
  const couplings = parts.couplings.filter(coupling => !isEmpty(coupling));
  const spans = groupBy(
    [...parts.elements, ...bareHubs(couplings, parts.elements, notes)].sort((a, b) => a.node - b.node),
    part => part.node,
  );
  let count = 0;
  for (const [node, elements] of spans) {
    const from = layout.nodes.get(node) ?? beginShaft(layout, parts, elements[0]);
    const steps = groupBy(
      elements.filter(element => element.step !== BARE),
      element => element.step,
    );
    if (steps.size > 1) {
      notes.add(
        { file: elements[0].origin.file },
        'each sub-element is a segment, so the model has more nodes than the source has stations.',
      );
    }
    const segments = [...(steps.size > 0 ? steps.values() : [elements])].map(layers => segmentOf(layers, notes));
    count += segments.length;
    if (count > SOLVER_LIMITS.elements) throw errorAt(elements[0].origin, `a machine may have at most ${SOLVER_LIMITS.elements} elements.`);
    const index = from.shaft.segments.push(...segments);
    if (steps.size > 0) {
      layout.nodes.set(node + 1, { shaft: from.shaft, index, offset: segments.reduce((z, { length }) => z + length, from.offset) });
    }
  }
  for (const coupling of couplings) addCoupling(layout, coupling, notes);
  placeShafts(layout, parts, notes);
  return layout;
}

/** Exported models part their shafts with such couplings, as ROSS loads only one chain of elements. */
function isEmpty({ hubs, stiffness, damping }: CouplingPart): boolean {
  return [...hubs, stiffness, damping].every(values => Object.values(values).every(value => value === 0));
}

/** The step of an element that only gives a hub somewhere to sit: its far end is no node of the source. */
const BARE = -1;

function bareHubs(couplings: CouplingPart[], elements: ElementPart[], notes: Notes): ElementPart[] {
  const taken = new Set(elements.flatMap(({ node }) => [node, node + 1]));
  const material = { ...elements[0].material, name: 'massless', density: 0 };
  return couplings.flatMap(({ node: left, origin }) =>
    [left, left + 1]
      .filter(node => !taken.has(node))
      .map(node => {
        taken.add(node);
        notes.add(origin, 'a hub has no shaft of its own, so it is put on a massless stub.');
        return {
          ...PLAIN_SETTINGS,
          origin,
          node,
          step: BARE,
          length: elements[0].od[0],
          od: elements[0].od,
          id: [0, 0],
          material,
        } satisfies ElementPart;
      }),
  );
}

function beginShaft(layout: Layout, parts: Parts, { node, origin }: ElementPart): ShaftNode {
  const { tag, start = 0, speedRatio = 1 } = parts.shafts.find(shaft => shaft.node === node) ?? {};
  const first = { shaft: { origin, tag, start, speedRatio, segments: [] }, index: 0, offset: 0 };
  layout.shafts.push(first.shaft);
  layout.nodes.set(node, first);
  return first;
}

function addCoupling(layout: Layout, coupling: CouplingPart, notes: Notes): void {
  const [left, right] = [coupling.node, coupling.node + 1].map(node => layout.nodes.get(node)!);
  if (left.shaft === right.shaft) return notes.add(coupling.origin, 'a coupling beside a shaft element is not carried over.');
  layout.couplings.push({ ...coupling, ends: [left, right] });
  if (coupling.length > 1e-7) {
    notes.add(
      coupling.origin,
      "a coupling's length has no part in ROSS's numbers, so its hubs are put at one place. What follows it moves left.",
    );
  }
}

/** ROSS stores no positions: shafts lie where their couplings and the bearings between them meet. */
function placeShafts({ shafts, couplings, nodes }: Layout, parts: Parts, notes: Notes): void {
  const links = parts.springs.map(spring => [nodes.get(spring.node), nodes.get(spring.link ?? -1)]);
  const pairs = [...couplings.map(coupling => coupling.ends), ...links.filter((pair): pair is ShaftNode[] => !pair.includes(undefined))];
  const meetings = pairs.flatMap(pair => [pair, pair.toReversed()]);
  const neighbours = groupBy(meetings, ([from]) => from.shaft);
  const given = parts.shafts.flatMap(shaft => (shaft.start === undefined ? [] : (nodes.get(shaft.node)?.shaft ?? [])));
  const placed = new Set(given);
  const spread = (queue: DraftShaft[]): void => {
    for (const shaft of queue) {
      placed.add(shaft);
      for (const [from, to] of neighbours.get(shaft) ?? []) {
        if (placed.has(to.shaft)) continue;
        to.shaft.start = from.shaft.start + from.offset - to.offset;
        placed.add(to.shaft);
        queue.push(to.shaft);
      }
    }
  };
  spread(given);
  for (const shaft of shafts) {
    if (placed.has(shaft)) continue;
    if (placed.size > 0) notes.add(shaft.origin, 'no element leads to this one, so it begins a separate shaft at z = 0.');
    spread([shaft]);
  }
}
