import { polar } from '../algebra/complex';
import { speedRatio } from '../assembly/bearing-law';
import type { ElementMatrices } from '../assembly/elements';
import type { System } from '../assembly/system';
import type { Bow, RotatingLoads } from '../model/analyses';
import { carriesRotor } from '../model/carrying';
import { interpolate } from '../model/interpolation';
import type { Disk, Machine } from '../model/machine';
import type { ShaftMesh } from '../model/mesh';

/** The loads that turn at one ratio of the machine's speed. Each is x + iy at the angle 0, for each of a layout's coordinates. */
export interface TurningLoad {
  ratio: number;
  /** From unbalance and skew, per squared speed of the shaft. */
  inertial: Float64Array;
  /** The elastic forces of a bow, and its shape. */
  elastic: Float64Array;
  bow: Float64Array;
}

/** Where a shaft's bow is zero: at the outermost bearings that carry it, or without two, at its ends. */
function bowAnchors({ layout }: System, mesh: ShaftMesh): number[] {
  const { name } = mesh.shaft;
  const carrying = layout.machine.bearings.filter(carriesRotor);
  const own = carrying.filter(({ at }) => at.shaft === name);
  // A shaft with too few bearings of its own runs on those of another shaft that are mounted on it.
  const borrowed = carrying.filter(({ mount }) => own.length < 2 && mount && 'shaft' in mount && mount.shaft === name);
  const journals = [...own, ...borrowed].map(({ at }) => at.z);
  return new Set(journals).size >= 2 ? [Math.min(...journals), Math.max(...journals)] : [mesh.z[0], mesh.z[mesh.z.length - 1]];
}

function addBow(system: System, mesh: ShaftMesh, bows: Bow[], { bow, elastic }: TurningLoad): void {
  const { layout } = system;
  const gap = 1e-6 * (mesh.z[mesh.z.length - 1] - mesh.z[0]);
  const given = [
    ...bows.map(({ at, offset, phase }) => ({ z: at.z, ...polar(offset, phase) })),
    ...bowAnchors(system, mesh).map(z => ({ z, re: 0, im: 0 })),
  ];
  const points = given.filter((point, i) => given.findIndex(other => Math.abs(other.z - point.z) < gap) === i).sort((a, b) => a.z - b.z);
  const knots = points.map(point => point.z);
  (['re', 'im'] as const).forEach((part, offset) => {
    const curve = interpolate(
      knots,
      points.map(point => point[part]),
      'natural',
    );
    mesh.z.forEach((z, i) => {
      // Beyond its outer points the shaft runs straight on.
      const inside = Math.min(knots[knots.length - 1], Math.max(knots[0], z));
      const slope = (curve(inside + gap) - curve(inside - gap)) / (2 * gap);
      bow[2 * layout.point(mesh, i) + offset] = curve(inside) + slope * (z - inside);
      bow[2 * layout.point(mesh, i) + 2 + offset] = slope;
    });
    (system.elements.get(mesh) as ElementMatrices[]).forEach((matrices, e) => {
      const ends = [e, e + 1].flatMap(i => [0, 1].map(k => 2 * (layout.point(mesh, i) + k) + offset));
      ends.forEach((row, a) =>
        ends.forEach((column, b) => {
          elastic[row] += matrices.elastic[4 * a + b] * bow[column];
        }),
      );
    });
  });
}

export function turningLoads(system: System, { unbalances, bows, skews }: RotatingLoads): TurningLoad[] {
  const { layout } = system;
  const { machine } = layout;
  const loads = new Map<number, TurningLoad>();
  const on = (shaft: string): TurningLoad => {
    const ratio = speedRatio(machine, shaft);
    const zeros = (): Float64Array => new Float64Array(2 * layout.size);
    if (!loads.has(ratio)) loads.set(ratio, { ratio, inertial: zeros(), elastic: zeros(), bow: zeros() });
    return loads.get(ratio) as TurningLoad;
  };
  const addInertial = (shaft: string, coordinate: number, size: number, phase: number): void => {
    on(shaft).inertial[2 * coordinate] += size * Math.cos(phase);
    on(shaft).inertial[2 * coordinate + 1] += size * Math.sin(phase);
  };
  for (const { at, magnitude, phase } of unbalances) addInertial(at.shaft, layout.at(at), magnitude, phase);
  for (const { disk, angle, phase } of skews) {
    const { at, It, Ip } = machine.disks.find(({ name }) => name === disk) as Disk;
    addInertial(at.shaft, layout.at(at) + 1, (It - Ip) * angle, phase);
  }
  for (const mesh of layout.meshes) {
    const own = bows.filter(({ at }) => at.shaft === mesh.shaft.name);
    if (own.length > 0) addBow(system, mesh, own, on(mesh.shaft.name));
  }
  return [...loads.values()].filter(load => load.ratio !== 0);
}

/** The highest frequency of the loads, over the machine's speed. */
export function highestOrder(machine: Machine, { unbalances, bows, skews }: RotatingLoads): number {
  const skewed = machine.disks.filter(({ name }) => skews.some(skew => skew.disk === name));
  return Math.max(0, ...[...unbalances, ...bows, ...skewed].map(({ at }) => Math.abs(speedRatio(machine, at.shaft))));
}
