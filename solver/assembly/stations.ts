import { spread } from '../algebra/scalar';
import type { Machine } from '../model/machine';
import { nearestPoint, type ShaftMesh } from '../model/mesh';
import type { Stations } from '../results';
import { displacementShape, type ElementMatrices } from './elements';
import { mountOf } from './layout';
import type { System } from './system';

/** A place at which shapes are given: a weighted sum of a plane's coordinates. */
export interface Station {
  body: string;
  z: number;
  coordinates: number[];
  weights: number[];
  /** On a shaft: the element that holds it, that element's coordinates, and the share of its length. */
  element?: { mesh: ShaftMesh; index: number; matrices: ElementMatrices; ends: number[]; share: number };
  /** Where a part sits on the shaft, so that the bending moment may step: the same place, as the end of the element to its left. */
  before?: Station;
}

export function shaftStation(system: System, mesh: ShaftMesh, index: number, share: number): Station {
  const { layout } = system;
  const matrices = (system.elements.get(mesh) as ElementMatrices[])[index];
  const left = layout.point(mesh, index);
  const right = layout.point(mesh, index + 1);
  const beam = layout.perPoint === 2;
  const ends = beam ? [left, left + 1, right, right + 1] : [left, right];
  const inside = share > 0 && share < 1;
  return {
    body: mesh.shaft.name,
    z: share === 1 ? mesh.z[index + 1] : mesh.z[index] + share * matrices.length,
    coordinates: inside ? ends : [share === 0 ? left : right],
    weights: !inside ? [1] : beam ? displacementShape(share, matrices.length, matrices.phi) : [1 - share, share],
    element: { mesh, index, matrices, ends, share },
  };
}

/** A coarse mesh is filled in to about `count` stations, and a fine one thinned, keeping the places of its components. */
function alongShaft(system: System, mesh: ShaftMesh, count: number): Station[] {
  const { machine } = system.layout;
  const last = mesh.elements.length;
  const length = mesh.z[last] - mesh.z[0];
  const mounted = machine.bearings.flatMap(({ at, mount }) => (mount && 'shaft' in mount ? [{ at: { ...at, shaft: mount.shaft } }] : []));
  const parts = [...machine.disks, ...machine.bearings, ...mounted, ...machine.couplings.flatMap(({ hubs }) => hubs)]
    .filter(({ at }) => at.shaft === mesh.shaft.name)
    .map(({ at }) => nearestPoint(mesh, at.z));
  const kept = new Set(spread(parts, 2 * count));
  const gap = last > 2 * count ? length / count / 1.5 : 0;
  const stations: Station[] = [];
  for (let i = 0; i < last; i++) {
    if (i > 0 && !kept.has(i) && mesh.z[i] - stations[stations.length - 1].z < gap) continue;
    const pieces = Math.max(1, Math.round((count * (mesh.z[i + 1] - mesh.z[i])) / length));
    for (let j = 0; j < pieces; j++) stations.push(shaftStation(system, mesh, i, j / pieces));
    if (i > 0 && kept.has(i)) stations[stations.length - pieces].before = shaftStation(system, mesh, i - 1, 1);
  }
  return [...stations, shaftStation(system, mesh, last - 1, 1)];
}

/** A support is drawn under the middle of what stands on it. */
function supportPosition(machine: Machine, name: string, depth = 0): number {
  const carried = [...machine.bearings, ...(depth < 8 ? machine.supports : [])].filter(part => {
    const mount = mountOf(part);
    return mount && 'support' in mount && mount.support === name;
  });
  const positions = carried.map(part => ('at' in part ? part.at.z : supportPosition(machine, part.name, depth + 1)));
  return positions.length ? (Math.min(...positions) + Math.max(...positions)) / 2 : machine.shafts[0].start;
}

export function stationsOf(system: System, count = 36): Station[] {
  const { layout } = system;
  return [
    ...layout.meshes.flatMap(mesh => alongShaft(system, mesh, count)),
    ...layout.supports.map(({ name }) => ({
      body: name,
      z: supportPosition(layout.machine, name),
      coordinates: [layout.at({ support: name })],
      weights: [1],
    })),
  ];
}

export function describeStations(stations: Station[]): Stations {
  return { body: stations.map(station => station.body), z: stations.map(station => station.z) };
}

/** A station's value, from a vector that has `stride` numbers for each coordinate. */
export function valueAt({ coordinates, weights }: Station, vector: Float64Array, stride: number, offset: number): number {
  let sum = 0;
  for (let k = 0; k < coordinates.length; k++) sum += weights[k] * vector[stride * coordinates[k] + offset];
  return sum;
}

export function sampleStations(stations: Station[], vector: Float64Array, stride: number): Float64Array {
  const values = new Float64Array(stride * stations.length);
  for (let i = 0; i < stations.length; i++)
    for (let k = 0; k < stride; k++) values[stride * i + k] = valueAt(stations[i], vector, stride, k);
  return values;
}
