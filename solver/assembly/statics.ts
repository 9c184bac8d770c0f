import { checkSolution, Factors, bandIndex, multiply } from '../algebra/pencil';
import { allocate, withScratch } from '../kernels/heap';
import type { Bearing, Machine } from '../model/machine';
import { GRAVITY } from '../model/mass';
import { meshMachine } from '../model/mesh';
import { SolveError } from '../run';
import { couplingJoints, plainJoint, type Joint } from './joints';
import { Layout, mountOf } from './layout';
import { System } from './system';

export interface StaticState {
  system: System;
  /** The y plane's coordinates, each followed by an unused number. */
  deflection: Float64Array;
  reactions: Map<string, number>;
}

/** Gravity's load on every mass, as −g·M·1 along y. */
export function weightLoad(system: System): Float64Array {
  const { layout, form, size } = system;
  const down = allocate(2 * size);
  const load = allocate(2 * size);
  const set = (coordinate: number): void => {
    down[form === 'cartesian' ? 4 * coordinate + 2 : 2 * coordinate + 1] = -GRAVITY;
  };
  for (const mesh of layout.meshes) mesh.z.forEach((_, i) => set(layout.point(mesh, i)));
  for (const { name } of layout.supports) set(layout.at({ support: name }));
  multiply(system, system.bands.M, down, 1, load);
  return load;
}

/** Supports count as the ground; a bearing between two shafts ties them together. */
function rigidTerms(layout: Layout, bearing: Bearing): Joint['terms'] {
  const mount = mountOf(bearing);
  return mount
    ? [
        [layout.at(bearing.at), 1],
        [layout.at(mount), -1],
      ]
    : [[layout.at(bearing.at), 1]];
}

/** Each rigid bearing is a spring this many times stiffer than the shaft beside it, and its give is then iterated away. */
const PENALTY = 30;

/** The rotating parts' weight on rigid bearings, by the augmented Lagrangian method. Bearings at one place share their load. */
export function solveStatics(whole: Machine): StaticState {
  const bearings = whole.bearings
    .filter(({ kind }) => kind === 'bearing')
    .map(bearing => (bearing.mount && 'support' in bearing.mount ? { ...bearing, mount: undefined } : bearing));
  const shafts = whole.shafts.map(shaft => ({ ...shaft, segments: shaft.segments.map(segment => ({ ...segment, torque: 0 })) }));
  const machine = { ...whole, shafts, bearings, supports: [] };
  const layout = new Layout(machine, meshMachine({ ...whole, shafts }, 0, { tolerance: 2e-5 }), 'lateral');
  const system = new System(layout, []);
  const pins = bearings.map(bearing => {
    const terms = rigidTerms(layout, bearing);
    return {
      terms,
      stiffness: PENALTY * Math.max(...terms.map(([i]) => Math.abs(system.bands.K[bandIndex(system.half, i, i)]))),
      force: 0,
    };
  });
  system.joints = [
    ...machine.couplings.flatMap(coupling => couplingJoints(layout, coupling)),
    ...pins.map(pin => plainJoint(pin.terms, pin.stiffness)),
  ];
  const pencil = system.at(0);
  const factors = new Factors(system);
  if (system.nullSpace(0).length > 0 || !factors.factor(pencil, 0, 0)) {
    throw new SolveError(
      'not-supported',
      'The rotor cannot stand on its bearings: each shaft needs bearings at two places, and seals carry no weight.',
    );
  }
  const weight = weightLoad(system);
  const load = allocate(weight.length);
  const deflection = allocate(weight.length);
  for (let pass = 0; pass < 14; pass++) {
    load.set(weight);
    for (const { terms, force } of pins) for (const [i, sign] of terms) load[2 * i + 1] += sign * force;
    deflection.set(load);
    factors.solve(deflection);
    checkSolution(pencil, { re: 0, im: 0 }, deflection, load);
    for (const pin of pins) pin.force -= pin.stiffness * pin.terms.reduce((gap, [i, sign]) => gap + sign * deflection[2 * i + 1], 0);
  }
  for (const { terms } of pins) if (terms.length === 1) deflection[2 * terms[0][0] + 1] = 0;
  return { system, deflection: deflection.subarray(1), reactions: new Map(bearings.map(({ name }, i) => [name, pins[i].force])) };
}

export function staticReactions(machine: Machine): Map<string, number> {
  return withScratch(() => solveStatics(machine).reactions);
}
