/** ROSS loads one chain of elements. Shafts follow each other in it, parted by their couplings or by couplings of no stiffness. */
import type { Coupling, CouplingHub, Location, Machine, Segment } from '../../../solver/model/machine';
import { nearestPoint, type ShaftMesh } from '../../../solver/model/mesh';
import { PLAIN_SETTINGS } from '../importers/parts';
import { addElement } from './ross-elements';
import { RossExportError, type RossFile } from './ross-file';

export interface Chain {
  nodeAt: (location: Location) => number;
  /** The first node number that no shaft uses. */
  nextNode: number;
}

interface Joint {
  coupling: Coupling;
  left: CouplingHub;
  right: CouplingHub;
}

/** Closer places than this are one, in m. */
const SAME_PLACE = 1e-7;

export function addShafts(file: RossFile, machine: Machine, meshes: ShaftMesh[]): Chain {
  const byName = new Map(meshes.map(mesh => [mesh.shaft.name, mesh]));
  const joints = machine.couplings.map(coupling => jointOf(coupling, byName));
  const firstNodes = new Map<string, number>(),
    settings: [string, unknown][] = [];
  let n = 0;
  for (const mesh of chainOrder(meshes, joints)) {
    const { name, start, speedRatio } = mesh.shaft;
    const before = joints.find(joint => joint.right.at.shaft === name),
      after = joints.find(joint => joint.left.at.shaft === name);
    if (n > 0) addCoupling(file, n++, mesh, before);
    settings.push([name, { n: BigInt(n), start: start - reach(before), speed_ratio: speedRatio }]);
    if (before && reach(before) > 0) addArm(file, before, 'right', mesh, n++);
    firstNodes.set(name, n);
    for (const element of mesh.elements) addElement(file, name, n++, element);
    if (after && reach(after) > 0) addArm(file, after, 'left', mesh, n++);
    if (speedRatio !== 1) {
      file.note(name, 'ROSS turns all shafts at one speed, so its results differ. The speed ratio is kept for an import only.');
    }
  }
  if (meshes.length > 1 || meshes[0].shaft.start !== 0 || meshes[0].shaft.speedRatio !== 1) {
    file.addAside('_shafts', Object.fromEntries(settings));
  }
  return { nextNode: n + 1, nodeAt: ({ shaft, z }) => firstNodes.get(shaft)! + nearestPoint(byName.get(shaft)!, z) };
}

function jointOf(coupling: Coupling, meshes: Map<string, ShaftMesh>): Joint {
  const isAt = ({ at }: CouplingHub, point: number): boolean => Math.abs(at.z - meshes.get(at.shaft)!.z.at(point)!) < SAME_PLACE;
  for (const [left, right] of [coupling.hubs, coupling.hubs.toReversed()]) {
    if (isAt(left, -1) && isAt(right, 0) && right.at.z > left.at.z - SAME_PLACE) return { coupling, left, right };
  }
  throw new RossExportError(
    `ROSS cannot hold the coupling ${coupling.name}: there a coupling leads from one shaft's end to the start of a shaft on its right.`,
  );
}

function chainOrder(meshes: ShaftMesh[], joints: Joint[]): ShaftMesh[] {
  const shared = joints.find(
    (joint, i) =>
      joints.findIndex(other => other.left.at.shaft === joint.left.at.shaft || other.right.at.shaft === joint.right.at.shaft) < i,
  );
  if (shared) {
    throw new RossExportError(`ROSS cannot hold the coupling ${shared.coupling.name}: there each end of a shaft has at most one.`);
  }
  const train = (mesh: ShaftMesh): ShaftMesh[] => {
    const next = joints.find(joint => joint.left.at.shaft === mesh.shaft.name)?.right.at.shaft;
    return [mesh, ...meshes.filter(other => other.shaft.name === next).flatMap(train)];
  };
  return meshes.filter(mesh => !joints.some(joint => joint.right.at.shaft === mesh.shaft.name)).flatMap(train);
}

/** From each hub to the springs, which act midway. */
function reach(joint: Joint | undefined): number {
  const gap = joint ? joint.right.at.z - joint.left.at.z : 0;
  return gap > SAME_PLACE ? gap / 2 : 0;
}

/** ROSS's coupling has no lever arms. A stiff, light element gives it one, and the hub becomes a disk at that element's root. */
function addArm(file: RossFile, joint: Joint, side: 'left' | 'right', mesh: ShaftMesh, n: number): void {
  const { od, material } = mesh.shaft.segments.at(side === 'left' ? -1 : 0)!.layers[0],
    diameter = od[side === 'left' ? 1 : 0];
  const rigid = { name: 'coupling_arm', density: 1e-4 * (material.density || 1e4), E: 1e4 * material.E, G: 1e4 * material.G };
  const segment: Segment = { ...PLAIN_SETTINGS, length: reach(joint), layers: [{ od: [diameter, diameter], id: [0, 0], material: rigid }] };
  addElement(file, mesh.shaft.name, n, { segment, from: 0, to: 1 });
  const { mass, Ip, It } = joint[side];
  file.add('DiskElement', `${joint.coupling.name} ${side} hub`, side === 'left' ? n : n + 1, { m: mass, Id: It, Ip });
  file.note(joint.coupling.name, 'a coupling in ROSS has no length. Stiff, light elements span the gap, and the hubs are disks.');
}

function addCoupling(file: RossFile, n: number, next: ShaftMesh, joint: Joint | undefined): void {
  // ROSS's static analysis divides by the length, which has no part in the matrices.
  const values: Record<string, number> = { L: 1e-9, o_d: next.shaft.segments[0].layers[0].od[0] };
  for (const [side, hub] of [
    ['l', joint?.left],
    ['r', joint?.right],
  ] as const) {
    const { mass, Ip, It } = hub && reach(joint) === 0 ? hub : { mass: 0, Ip: 0, It: 0 };
    // ROSS takes an Id of 0 for "half of Ip".
    Object.assign(values, { [`m_${side}`]: mass, [`Ip_${side}`]: Ip, [`Id_${side}`]: It || 1e-12 * Ip });
  }
  for (const [kind, directions] of [
    ['k', joint?.coupling.stiffness],
    ['c', joint?.coupling.damping],
  ] as const) {
    const { radial = 0, angular = 0, axial = 0, torsional = 0 } = directions ?? {};
    const terms = { t_x: radial, t_y: radial, t_z: axial, r_x: angular, r_y: angular, r_z: torsional };
    for (const [term, value] of Object.entries(terms)) values[kind + term] = value;
  }
  file.add('CouplingElement', joint?.coupling.name ?? `before ${next.shaft.name}`, n, values);
  if (!joint) file.note(next.shaft.name, 'ROSS draws this shaft after the one before it. A coupling with no stiffness parts the two.');
}
