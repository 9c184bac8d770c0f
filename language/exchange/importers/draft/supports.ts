import { COEFFICIENT_NAMES, type Coefficients } from '../../../../solver/model/machine';
import { groupBy } from '../group-by';
import type { Notes } from '../notes';
import type { MassPart, SpringPart } from '../parts';
import type { DraftSupport } from './draft';

const GROUND = -1;

/** A support for each point mass off the shafts. `springs` are those with neither side on a shaft. */
export function buildSupports(masses: MassPart[], springs: SpringPart[], notes: Notes): Map<number, DraftSupport> {
  const atNode = groupBy(masses, mass => mass.node);
  const supports = new Map(
    [...atNode].map(([node, [{ origin, tag }]]): [number, DraftSupport] => [node, { origin, tag, mass: 0, coefficients: { values: {} } }]),
  );
  const below = stack([...supports.keys()], springs);
  for (const spring of springs) {
    const sides = [spring.node, spring.link ?? GROUND];
    const upper = sides.find((node, i) => below.get(node) === sides[1 - i]);
    const support = supports.get(upper ?? GROUND);
    const sum = support && added(support.coefficients, spring.coefficients);
    if (!support) notes.add(spring.origin, 'it is not carried over: a support stands on one thing only.');
    else if (!sum) notes.add(spring.origin, 'it is not carried over: a support has one table, and the speeds of this one differ.');
    else Object.assign(support, { coefficients: sum, mount: supports.get(below.get(upper!)!), remark: spring.remark ?? support.remark });
  }
  for (const [node, support] of supports) addMass(support, atNode.get(node)!, notes);
  return supports;
}

/** What each support stands on: its neighbour on the shortest way to the ground. */
function stack(nodes: number[], springs: SpringPart[]): Map<number, number> {
  const pairs = springs.flatMap(({ node, link = GROUND }) => [
    [node, link],
    [link, node],
  ]);
  const neighbours = groupBy(pairs, ([from]) => from);
  const below = new Map<number, number>(),
    seen = new Set<number>();
  for (const root of [GROUND, ...nodes.toReversed()]) {
    const queue = seen.has(root) ? [] : [root];
    seen.add(root);
    for (const node of queue) {
      for (const [, next] of neighbours.get(node) ?? []) {
        if (seen.has(next)) continue;
        seen.add(next);
        below.set(next, node);
        queue.push(next);
      }
    }
  }
  return below;
}

/** Springs side by side. Absent when their tables have different speeds. */
function added(a: Coefficients, b: Coefficients): Coefficients | undefined {
  if (a.table && b.table && JSON.stringify(a.table) !== JSON.stringify(b.table)) return undefined;
  const table = a.table ?? b.table,
    values: Coefficients['values'] = {};
  for (const name of COEFFICIENT_NAMES) {
    const terms = [a.values[name] ?? 0, b.values[name] ?? 0];
    const at = (i: number): number => terms.reduce<number>((sum, term) => sum + (typeof term === 'number' ? term : term[i]), 0);
    values[name] = table ? table.speeds.map((_, i) => at(i)) : at(0);
  }
  return { values, table };
}

/** On the ground, mass coefficients hold exactly what one direction has over the other. */
function addMass(support: DraftSupport, masses: MassPart[], notes: Notes): void {
  const [x, y] = [0, 1].map(axis => masses.reduce((sum, { mass }) => sum + mass[axis], 0));
  if (x === y || support.mount) {
    support.mass = meanMass({ ...masses[0], mass: [x, y] }, notes);
  } else {
    support.mass = Math.min(x, y);
    support.coefficients = added(support.coefficients, { values: { mxx: x - support.mass, myy: y - support.mass } })!;
  }
}

export function meanMass({ origin, mass: [x, y] }: MassPart, notes: Notes): number {
  if (x !== y) notes.add(origin, 'its masses along x and y differ. Their mean is written.');
  return (x + y) / 2;
}
