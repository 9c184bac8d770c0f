import type { ElementMatrices } from '../assembly/elements';
import { solveStatics, type StaticState } from '../assembly/statics';
import { shaftStation, valueAt } from '../assembly/stations';
import type { Machine } from '../model/machine';
import { GRAVITY, massProperties, sliceMass } from '../model/mass';
import type { ShaftMesh } from '../model/mesh';
import { sectionAt } from '../model/section';
import { isDefinite } from '../modes/instability';
import type { StaticResult } from '../results';
import { SolveError } from '../run';

type Diagram = StaticResult['diagrams'][number];

/** A shaft is drawn with at least this many points. */
const DRAWN_POINTS = 120;

/** The force and moment that its left neighbour puts on an element: K·q less the element's own weight. */
function endLoads({ elastic, geometric, mass }: ElementMatrices, ends: number[], deflection: Float64Array): number[] {
  return [0, 4].map(row =>
    ends.reduce(
      (sum, at, k) => sum + (elastic[row + k] + geometric[row + k]) * deflection[2 * at] + (k % 2 === 0 ? GRAVITY * mass[row + k] : 0),
      0,
    ),
  );
}

/** Each element's shear and moment follow from its end loads by equilibrium. Also gives the index of each mesh point. */
function diagram({ system, deflection }: StaticState, mesh: ShaftMesh): { drawn: Diagram; points: number[] } {
  const drawn: Diagram = { shaft: mesh.shaft.name, z: [], deflection: [], shear: [], moment: [] };
  const points: number[] = [];
  const length = mesh.z[mesh.z.length - 1] - mesh.z[0];
  mesh.elements.forEach(({ segment, from, to }, e) => {
    const left = shaftStation(system, mesh, e, 0);
    const { matrices, ends } = left.element as NonNullable<typeof left.element>;
    const L = matrices.length;
    const pieces = Math.ceil((DRAWN_POINTS * L) / length);
    const [force, moment] = endLoads(matrices, ends, deflection);
    const { EI, kGA, rhoA } = sectionAt(segment, (from + to) / 2);
    points.push(drawn.z.length);
    for (let j = 0; j <= pieces; j++) {
      const station = shaftStation(system, mesh, e, j / pieces);
      const x = (L * j) / pieces;
      const slice = sliceMass(segment, from, from + ((to - from) * j) / pieces);
      // The shape functions leave out the sag of an element between its own clamped ends.
      const y = valueAt(station, deflection, 2, 0) - GRAVITY * rhoA * x * (L - x) * ((x * (L - x)) / (24 * EI) + 1 / (2 * kGA));
      drawn.z.push(station.z);
      drawn.deflection.push(j === 0 || j === pieces ? valueAt(station, deflection, 2, 0) : y);
      drawn.shear.push(force - GRAVITY * slice.mass);
      drawn.moment.push(
        force * x - moment - GRAVITY * (slice.mass * x - slice.moment) + segment.axialForce * (y - deflection[2 * ends[0]]),
      );
    }
  });
  for (const values of [drawn.shear, drawn.moment]) {
    const noise = 1e-9 * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    values.forEach((value, i) => {
      if (Math.abs(value) <= noise) values[i] = 0;
    });
  }
  return { drawn, points: [...points, drawn.z.length - 1] };
}

export function staticAnalysis(machine: Machine): StaticResult {
  const state = solveStatics(machine);
  const shafts = state.system.layout.meshes.map(mesh => diagram(state, mesh));
  if (!isDefinite(state.system.at(0), 0))
    throw new SolveError('buckled', 'The axial force buckles the shaft, so it has no static deflection to show.');
  const atPoints = (key: Exclude<keyof Diagram, 'shaft'>): number[] =>
    shafts.flatMap(({ drawn, points }) => points.map(i => drawn[key][i]));
  return {
    kind: 'static',
    reactions: Object.fromEntries(state.reactions),
    weights: Object.fromEntries([
      ...machine.disks.map(({ name, mass }) => [name, mass * GRAVITY] as const),
      ...machine.couplings.map(({ name, hubs }) => [name, (hubs[0].mass + hubs[1].mass) * GRAVITY] as const),
    ]),
    shaftWeights: Object.fromEntries(
      machine.shafts.map(shaft => [shaft.name, GRAVITY * massProperties({ shafts: [shaft], disks: [], couplings: [] }).mass]),
    ),
    shaft: shafts.flatMap(({ drawn, points }) => points.map(() => drawn.shaft)),
    z: atPoints('z'),
    deflection: atPoints('deflection'),
    shear: atPoints('shear'),
    moment: atPoints('moment'),
    diagrams: shafts.map(({ drawn }) => drawn),
  };
}
