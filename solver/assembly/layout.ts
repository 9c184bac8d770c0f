import type { Motion } from '../model/analyses';
import { roleOf } from '../model/carrying';
import type { Bearing, Machine, Place, Support } from '../model/machine';
import { nearestPoint, type ShaftMesh } from '../model/mesh';
import { borderedOrder } from './ordering';

/** What a bearing, seal or support stands on; nothing for the ground. */
export function mountOf(part: Bearing | Support): Place | undefined {
  if (!('at' in part)) return part.mount === undefined ? undefined : { support: part.mount };
  return part.mount && 'shaft' in part.mount ? { shaft: part.mount.shaft, z: part.at.z } : part.mount;
}

export function placeOf(part: Bearing | Support): Place {
  return 'at' in part ? part.at : { support: part.name };
}

/** A support with no mass, and with no axial coefficient of its own or on it, has no part in axial motion. */
function movesAxially({ bearings, supports }: Machine, support: Support): boolean {
  const standsOn = (mount?: Place): boolean => mount !== undefined && 'support' in mount && mount.support === support.name;
  const parts = [support, ...[...bearings, ...supports].filter(part => standsOn(mountOf(part)))];
  return (
    support.mass > 0 ||
    parts.some(part => roleOf(part) === 'thrust') ||
    parts.some(({ coefficients: { values } }) => [values.kzz ?? 0, values.czz ?? 0].flat().some(value => value !== 0))
  );
}

/**
 * Numbers the coordinates of one plane. In lateral motion a mesh point has two, its displacement and then its slope
 * (x and β in one plane, y and −α in the other); otherwise it has one. A support has one, except in torsion.
 */
export class Layout {
  readonly size: number;
  readonly half: number;
  /** The last coordinates: supports that so much stands on that they would widen the band. */
  readonly border: number;
  readonly perPoint: 1 | 2;
  readonly supports: Support[];
  private readonly firstNode = new Map<string, number>();
  private readonly supportNode = new Map<string, number>();
  private readonly meshByName = new Map<string, ShaftMesh>();
  private readonly coordinates: Int32Array;

  constructor(
    readonly machine: Machine,
    readonly meshes: ShaftMesh[],
    readonly motion: Motion,
  ) {
    this.perPoint = motion === 'lateral' ? 2 : 1;
    this.supports = machine.supports.filter(support => motion === 'lateral' || (motion === 'axial' && movesAxially(machine, support)));
    const edges: [number, number][] = [];
    let points = 0;
    for (const mesh of meshes) {
      this.meshByName.set(mesh.shaft.name, mesh);
      this.firstNode.set(mesh.shaft.name, points);
      mesh.elements.forEach((_, i) => edges.push([points + i, points + i + 1]));
      points += mesh.z.length;
    }
    this.supports.forEach((support, i) => this.supportNode.set(support.name, points + i));
    for (const part of [...machine.bearings, ...this.supports]) {
      const mount = mountOf(part);
      if (mount && this.has(mount)) edges.push([this.node(placeOf(part)), this.node(mount)]);
    }
    for (const coupling of machine.couplings) edges.push([this.node(coupling.hubs[0].at), this.node(coupling.hubs[1].at)]);

    const count = (node: number): number => (node < points ? this.perPoint : 1);
    this.coordinates = new Int32Array(points + this.supports.length);
    let size = 0;
    const { order, hubs } = borderedOrder(this.coordinates.length, edges, [...this.supportNode.values()]);
    for (const node of order) {
      this.coordinates[node] = size;
      size += count(node);
    }
    this.size = size;
    const span = (a: number, b: number): number => this.coordinates[b] + count(b) - 1 - this.coordinates[a];
    this.half = edges.reduce((half, [a, b]) => (hubs.has(a) || hubs.has(b) ? half : Math.max(half, span(a, b), span(b, a))), 0);
    this.border = hubs.size;
  }

  /** Whether a place moves in this kind of motion. */
  has(place: Place): boolean {
    return 'shaft' in place || this.supportNode.has(place.support);
  }

  mesh(shaft: string): ShaftMesh {
    return this.meshByName.get(shaft) as ShaftMesh;
  }

  /** The first coordinate of a place. */
  at(place: Place): number {
    return this.coordinates[this.node(place)];
  }

  /** The first coordinate of a shaft's mesh point. */
  point(mesh: ShaftMesh, index: number): number {
    return this.coordinates[(this.firstNode.get(mesh.shaft.name) as number) + index];
  }

  private node(place: Place): number {
    if ('support' in place) return this.supportNode.get(place.support) as number;
    return (this.firstNode.get(place.shaft) as number) + nearestPoint(this.mesh(place.shaft), place.z);
  }
}
