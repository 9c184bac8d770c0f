import type { Layer, Machine, Segment, Shaft, Taper } from './machine';

export const GRAVITY = 9.80665;

export interface MassProperties {
  mass: number;
  length: number;
  centerOfGravity: number;
}

/** The z of each segment boundary: node 0 is the shaft's start. */
export function nodePositions(shaft: Shaft): number[] {
  const positions = [shaft.start];
  for (const segment of shaft.segments) positions.push(positions[positions.length - 1] + segment.length);
  return positions;
}

/** The value of a taper at the share `s` of its length. */
export function along([left, right]: Taper, s: number): number {
  return left + (right - left) * s;
}

export function layerArea(layer: Layer, s: number): number {
  return (Math.PI / 4) * (along(layer.od, s) ** 2 - along(layer.id, s) ** 2);
}

export function massPerLength(segment: Segment, s: number): number {
  return segment.layers.reduce((sum, layer) => sum + layer.material.density * layerArea(layer, s), 0);
}

/** The mass between two shares of a segment, and its first moment about the first. Simpson's rule is exact for both. */
export function sliceMass(segment: Segment, from = 0, to = 1): { mass: number; moment: number } {
  const length = segment.length * (to - from);
  const [left, middle, right] = [from, (from + to) / 2, to].map(s => massPerLength(segment, s));
  return { mass: (length * (left + 4 * middle + right)) / 6, moment: (length ** 2 * (2 * middle + right)) / 6 };
}

/** Of the rotating parts: shafts, disks and coupling hubs. With `only`, of that shaft and what it carries. */
export function massProperties(machine: Pick<Machine, 'shafts' | 'disks' | 'couplings'>, only?: string): MassProperties {
  let mass = 0,
    moment = 0,
    start = Infinity,
    end = -Infinity;
  for (const shaft of machine.shafts) {
    if (only !== undefined && shaft.name !== only) continue;
    const nodes = nodePositions(shaft);
    start = Math.min(start, nodes[0]);
    end = Math.max(end, nodes[nodes.length - 1]);
    shaft.segments.forEach((segment, i) => {
      const slice = sliceMass(segment);
      mass += slice.mass;
      moment += slice.moment + slice.mass * nodes[i];
    });
  }
  for (const part of [...machine.disks, ...machine.couplings.flatMap(coupling => coupling.hubs)]) {
    if (only !== undefined && part.at.shaft !== only) continue;
    mass += part.mass;
    moment += part.mass * part.at.z;
  }
  if (end < start) return { mass: 0, length: 0, centerOfGravity: 0 };
  return { mass, length: end - start, centerOfGravity: mass > 0 ? moment / mass : (start + end) / 2 };
}
