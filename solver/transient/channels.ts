import { bandIndex } from '../algebra/band';
import { shaftStation, type Station } from '../assembly/stations';
import type { System } from '../assembly/system';
import type { Place } from '../model/machine';
import { nearestPoint } from '../model/mesh';
import type { Channel } from './problem';
import { numberOf } from './loads';

export function placeStation(system: System, at: Place): Station {
  if ('support' in at) {
    const coordinates = system.layout.has(at) ? [system.layout.at(at)] : [];
    return { body: at.support, z: 0, coordinates, weights: coordinates.map(() => 1) };
  }
  const mesh = system.layout.mesh(at.shaft);
  const point = nearestPoint(mesh, at.z);
  const last = point === mesh.elements.length;
  return shaftStation(system, mesh, last ? point - 1 : point, last ? 1 : 0);
}

export function relativeChannel(own: Channel, base: Channel): Channel {
  return { ...own, indices: [...own.indices, ...base.indices], weights: [...own.weights, ...base.weights.map(weight => -weight)] };
}

/** A station's lateral displacement along an angle. */
export function lateralChannel(system: System, { coordinates, weights }: Station, angle: number, keepFrom: number, rates = false): Channel {
  const parts = [Math.cos(angle), Math.sin(angle)].flatMap((factor, y) =>
    Math.abs(factor) < 1e-15 ? [] : coordinates.map((at, k) => ({ index: numberOf(system, at, y === 1), weight: factor * weights[k] })),
  );
  return { indices: parts.map(part => part.index), weights: parts.map(part => part.weight), unit: 'm', keepFrom, rates };
}

export function axialChannel({ coordinates, weights }: Station, keepFrom: number): Channel {
  return { indices: coordinates.map(at => 2 * at), weights, unit: 'm', keepFrom, rates: keepFrom === 0 };
}

/** The twist apart from the turning of a free train as a whole, which a net torque would make grow for ever. */
export function twistChannel(system: System, speed: number, station: Station, keepFrom: number): Channel {
  const {
    size,
    half,
    bands: { M },
  } = system;
  const weights = new Array<number>(size).fill(0);
  const freeMotions: { shape: number[]; inertia: number[] }[] = [];
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const inertiaOf = (shape: number[]): number[] =>
    shape.map((_, i) => {
      let sum = 0;
      for (let j = Math.max(0, i - half); j <= Math.min(size - 1, i + half); j++) sum += M[bandIndex(half, i, j)] * shape[j];
      return sum;
    });
  for (const vector of system.nullSpace(speed)) {
    const shape = freeMotions.reduce(
      (left, other) => {
        const part = dot(other.inertia, left);
        return left.map((value, i) => value - part * other.shape[i]);
      },
      [...vector],
    );
    const inertia = inertiaOf(shape);
    const norm = dot(inertia, shape);
    if (norm > 0) freeMotions.push({ shape, inertia: inertia.map(value => value / norm) });
  }
  station.coordinates.forEach((at, k) => {
    weights[at] += station.weights[k];
    for (const { shape, inertia } of freeMotions)
      inertia.forEach((value, i) => {
        weights[i] -= station.weights[k] * shape[at] * value;
      });
  });
  return { indices: weights.map((_, i) => 2 * i), weights, unit: 'rad', keepFrom, rates: keepFrom === 0 };
}

/** GJ·dθ/dz in the element just right of a station, or just left of a shaft's end. */
export function torqueChannel({ element }: Station, keepFrom: number): Channel {
  const indices = element?.ends.map(at => 2 * at) ?? [];
  const weights = element?.matrices.elastic.slice(2) ?? [];
  return { indices, weights, unit: 'N·m', keepFrom, rates: keepFrom === 0 };
}
