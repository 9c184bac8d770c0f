import type { ElementMatrices } from '../assembly/elements';
import { couplingJoints } from '../assembly/joints';
import { reactionsOf, solveStatics, springJoint, type StaticCase, type StaticState } from '../assembly/statics';
import { shaftStation, valueAt } from '../assembly/stations';
import type { Force, StaticAnalysis } from '../model/analyses';
import { carriesRotor, holdsAlong, isPlaceholder, marksSupport, roleOf, takesReaction } from '../model/carrying';
import type { Bearing, Machine } from '../model/machine';
import { GRAVITY, massProperties, sliceMass } from '../model/mass';
import type { ShaftMesh } from '../model/mesh';
import { sectionAt } from '../model/section';
import { isDefinite } from '../modes/divergence';
import type { StaticPlane, StaticResult } from '../results';
import { SolveError, speedText, type Run } from '../run';

type Diagram = StaticResult['diagrams'][number];

/** A shaft is drawn with at least this many points. */
const DRAWN_POINTS = 120;

/** The force and moment that its left neighbour puts on an element: K·q less the element's own weight. */
function endLoads({ elastic, geometric, mass }: ElementMatrices, ends: number[], deflection: Float64Array, gravity: number): number[] {
  return [0, 4].map(row =>
    ends.reduce(
      (sum, at, k) => sum + (elastic[row + k] + geometric[row + k]) * deflection[2 * at] + (k % 2 === 0 ? gravity * mass[row + k] : 0),
      0,
    ),
  );
}

/** Each element's shear and moment follow from its end loads by equilibrium. Also gives the index of each mesh point. */
function diagram(state: StaticState, mesh: ShaftMesh, axis: number): { drawn: Diagram; points: number[] } {
  const { system } = state;
  const deflection = state.deflection.subarray(axis);
  const gravity = axis === 1 ? GRAVITY : 0;
  const drawn: Diagram = { shaft: mesh.shaft.name, z: [], deflection: [], shear: [], moment: [] };
  const points: number[] = [];
  const length = mesh.z[mesh.z.length - 1] - mesh.z[0];
  mesh.elements.forEach(({ segment, from, to }, e) => {
    const left = shaftStation(system, mesh, e, 0);
    const { matrices, ends } = left.element as NonNullable<typeof left.element>;
    const L = matrices.length;
    const pieces = Math.ceil((DRAWN_POINTS * L) / length);
    const [force, moment] = endLoads(matrices, ends, deflection, gravity);
    const { EI, kGA, rhoA } = sectionAt(segment, (from + to) / 2);
    points.push(drawn.z.length);
    for (let j = 0; j <= pieces; j++) {
      const station = shaftStation(system, mesh, e, j / pieces);
      const x = (L * j) / pieces;
      const slice = sliceMass(segment, from, from + ((to - from) * j) / pieces);
      // The shape functions leave out the sag of an element between its own clamped ends.
      const y = valueAt(station, deflection, 2, 0) - gravity * rhoA * x * (L - x) * ((x * (L - x)) / (24 * EI) + 1 / (2 * kGA));
      drawn.z.push(station.z);
      drawn.deflection.push(j === 0 || j === pieces ? valueAt(station, deflection, 2, 0) : y);
      drawn.shear.push(force - gravity * slice.mass);
      drawn.moment.push(
        force * x - moment - gravity * (slice.mass * x - slice.moment) + segment.axialForce * (y - deflection[2 * ends[0]]),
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

/** The results along x (0) or y (1). */
function plane(state: StaticState, axis: number): StaticPlane {
  const { layout } = state.system;
  const shafts = layout.meshes.map(mesh => diagram(state, mesh, axis));
  const atPoints = (key: 'deflection' | 'shear' | 'moment'): number[] =>
    shafts.flatMap(({ drawn, points }) => points.map(i => drawn[key][i]));
  const moments = state.springs.filter(({ role }) => role === 'tilt').map(({ part, force }) => [part.name, force[axis]] as const);
  const supports = layout.supports.map(({ name }) => [name, state.deflection[2 * layout.at({ support: name }) + axis]] as const);
  return {
    reactions: Object.fromEntries(reactionsOf(state, axis)),
    ...(moments.length > 0 && { reactionMoments: Object.fromEntries(moments) }),
    ...(supports.length > 0 && { supportDeflections: Object.fromEntries(supports) }),
    deflection: atPoints('deflection'),
    shear: atPoints('shear'),
    moment: atPoints('moment'),
    diagrams: shafts.map(({ drawn }) => drawn),
  };
}

function constantForce({ name, source, at, x = 0, y = 0, z, torque }: Force): StaticCase['forces'][number] {
  if (typeof x === 'number' && typeof y === 'number' && !z && !torque) return { at, force: [x, y] };
  throw new SolveError('not-supported', `A static analysis takes only a constant \`x\` and \`y\` from force ${name}.`, source);
}

/** Cross-coupling stores no energy, so the direct stiffnesses decide. */
function checkStanding({ system, springs }: StaticState): void {
  const { layout } = system;
  system.joints = [
    ...layout.machine.couplings.flatMap(coupling => couplingJoints(layout, coupling)),
    ...springs.map(({ terms, stiffness }) => springJoint({ terms, stiffness: [stiffness[0], 0, 0, stiffness[3]] })),
  ];
  const compressed = layout.machine.shafts.some(shaft => shaft.segments.some(segment => segment.axialForce < 0));
  const negative = springs.some(({ offset, stiffness }) => !offset && Math.min(stiffness[0], stiffness[3]) < 0);
  if (!(compressed || negative) || isDefinite(system.at(0), 0)) return;
  const cause = compressed ? 'The axial force buckles the shaft' : 'A negative stiffness topples the rotor';
  throw new SolveError('buckled', `${cause}, so it has no static deflection to show.`);
}

function eccentricities({ springs }: StaticState): [string, number][] {
  return springs.flatMap(({ part, offset, film, force }): [string, number][] =>
    offset && film ? [[part.name, Math.hypot(...offset(force)) / film.clearance]] : [],
  );
}

function notesOn({ bearings, supports }: Machine, { bearings: model, speed }: StaticAnalysis): string[] {
  const rigid = model === 'rigid';
  const about = (test: (bearing: Bearing) => boolean, text: string): string[] => {
    const names = bearings.filter(bearing => bearing.kind === 'bearing' && test(bearing)).map(({ name }) => name);
    return names.length > 0 ? [`${text}: ${names.join(', ')}.`] : [];
  };
  const row = speed === 0 ? "its table's first speed" : speedText(speed);
  return [
    ...about(bearing => !(rigid ? marksSupport : carriesRotor)(bearing), 'No radial stiffness, so no force'),
    ...about(bearing => rigid && isPlaceholder(bearing), 'No coefficients, and taken as rigid'),
    ...about(bearing => holdsAlong(bearing, 'x') !== holdsAlong(bearing, 'y'), 'Stiff in only one of x and y, and free in the other'),
    ...about(({ coefficients: { values } }) => [values.k_alpha, values.k_beta].some(Array.isArray), `Tilting stiffness read at ${row}`),
    ...about(
      bearing => !rigid && roleOf(bearing) === 'radial' && !takesReaction(bearing),
      'Placed by its reaction here, not by its written load',
    ),
    ...(!rigid && bearings.some(({ kind }) => kind === 'seal') ? ['Seals carry nothing.'] : []),
    ...(supports.length === 0 ? [] : [rigid ? 'Supports count as the ground.' : 'Supports sag under their own weight too.']),
  ];
}

export function staticAnalysis(machine: Machine, analysis: StaticAnalysis, run?: Run): StaticResult {
  const { bearings: bearingModel = 'rigid', speed = 0, forces: written = [] } = analysis;
  const forces = written.map(constantForce);
  const rigid = bearingModel === 'rigid' ? machine.bearings.filter(marksSupport) : undefined;
  const state = solveStatics(machine, { rigid, speed, forces, run });
  checkStanding(state);
  const { meshes } = state.system.layout;
  const journals = eccentricities(state);
  const notes = notesOn(machine, { ...analysis, bearings: bearingModel, speed });
  return {
    kind: 'static',
    bearingModel,
    speed,
    weights: Object.fromEntries([
      ...machine.disks.map(({ name, mass }) => [name, mass * GRAVITY] as const),
      ...machine.couplings.map(({ name, hubs }) => [name, (hubs[0].mass + hubs[1].mass) * GRAVITY] as const),
    ]),
    shaftWeights: Object.fromEntries(
      machine.shafts.map(shaft => [shaft.name, GRAVITY * massProperties({ shafts: [shaft], disks: [], couplings: [] }).mass]),
    ),
    ...(forces.length > 0 && { forces: forces.map(({ at, force: [x, y] }, i) => ({ name: written[i].name, ...at, x, y })) }),
    shaft: meshes.flatMap(({ shaft, z }) => z.map(() => shaft.name)),
    z: meshes.flatMap(({ z }) => z),
    ...plane(state, 1),
    ...(state.sideways && { horizontal: plane(state, 0) }),
    ...(journals.length > 0 && { eccentricities: Object.fromEntries(journals) }),
    ...(notes.length > 0 && { notes }),
  };
}
