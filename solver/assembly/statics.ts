import { multiply, type Pencil } from '../algebra/band';
import { Factors } from '../algebra/factors';
import { checkSolution } from '../algebra/residual';
import { allocate, withScratch } from '../kernels/heap';
import type { Vector } from '../model/bearings/bearing-model';
import { carriesRotor, isPlaceholder, marksSupport } from '../model/carrying';
import type { Bearing, Location, Machine } from '../model/machine';
import { GRAVITY, massProperties } from '../model/mass';
import { meshMachine } from '../model/mesh';
import { SolveError, type Run } from '../run';
import { couplingJoints, type Joint } from './joints';
import { Layout } from './layout';
import { flexibleSprings, linearise, loadedSupports, pins, tiltSprings, type Spring } from './static-springs';
import { System } from './system';

export interface StaticCase {
  /** The bearings to take as rigid. Absent: those that carry stand on their own stiffness. */
  rigid?: Bearing[];
  speed: number;
  forces: { at: Location; force: Vector }[];
  /** Lets a solve of films be cancelled. */
  run?: Run;
}

export interface StaticState {
  system: System;
  /** x and then y, for each of the layout's coordinates. */
  deflection: Float64Array;
  /** Whether anything pushes the rotor along x. */
  sideways: boolean;
  /** Each with what it puts on its part: a force, or for a tilt a moment. */
  springs: (Spring & { force: Vector })[];
}

/** Where a coordinate's x (0) or y (1) lies in a system's vectors. */
function slot({ form }: System, coordinate: number, axis: number): number {
  return form === 'cartesian' ? 4 * coordinate + 2 * axis : 2 * coordinate + axis;
}

/** Gravity's load on every mass, as −g·M·1 along y. */
export function weightLoad(system: System): Float64Array {
  const { layout, size } = system;
  const down = allocate(2 * size);
  const load = allocate(2 * size);
  for (const mesh of layout.meshes) mesh.z.forEach((_, i) => (down[slot(system, layout.point(mesh, i), 1)] = -GRAVITY));
  for (const { name } of layout.supports) down[slot(system, layout.at({ support: name }), 1)] = -GRAVITY;
  multiply(system, system.bands.M, down, 1, load);
  return load;
}

export function springJoint({ terms, stiffness }: Pick<Spring, 'terms' | 'stiffness'>): Joint {
  const values = [...stiffness, 0, 0, 0, 0, 0, 0, 0, 0];
  return { terms, isotropic: values[0] === values[3] && values[1] === -values[2], constant: true, at: () => values };
}

/** The shafts and couplings under their loads, on springs that may change from one solve to the next. */
class Balance {
  readonly motion: Float64Array;
  private readonly applied: Float64Array;
  private readonly load: Float64Array;
  private readonly factors: Factors;
  private pencil!: Pencil;

  constructor(
    readonly system: System,
    readonly springs: Spring[],
    forces: StaticCase['forces'],
  ) {
    this.applied = weightLoad(system);
    for (const { at, force } of forces) for (const axis of [0, 1]) this.applied[slot(system, system.layout.at(at), axis)] += force[axis];
    this.load = allocate(this.applied.length);
    this.motion = allocate(this.applied.length);
    this.factors = new Factors(system);
  }

  /** False if the rotor cannot stand. */
  factor(): boolean {
    const {
      system,
      system: { layout },
    } = this;
    system.joints = [...layout.machine.couplings.flatMap(coupling => couplingJoints(layout, coupling)), ...this.springs.map(springJoint)];
    this.pencil = system.at(0);
    return system.nullSpace(0).length === 0 && this.factors.factor(this.pencil, 0, 0);
  }

  solve(): void {
    const { load, motion, system } = this;
    load.set(this.applied);
    for (const spring of this.springs) {
      const force = push(spring, [-spring.seat[0], -spring.seat[1]]);
      for (const [i, sign] of spring.terms) for (const axis of [0, 1]) load[slot(system, i, axis)] += sign * force[axis];
    }
    motion.set(load);
    this.factors.solve(motion);
    checkSolution(this.pencil, { re: 0, im: 0 }, motion, load);
  }

  /** A spring's motion from its seat. */
  gap({ terms, seat }: Spring): Vector {
    return seat.map((start, axis) =>
      terms.reduce((sum, [i, sign]) => sum + sign * this.motion[slot(this.system, i, axis)], -start),
    ) as Vector;
  }

  force(spring: Spring): Vector {
    return push(spring, this.gap(spring));
  }
}

function push({ preload, stiffness: [xx, xy, yx, yy] }: Spring, [x, y]: Vector): Vector {
  return [preload[0] - xx * x - xy * y, preload[1] - yx * x - yy * y];
}

/** Each pass leaves about a thirtieth of a rigid bearing's give. */
const PIN_PASSES = 14;

/** The augmented Lagrangian method. Bearings at one place share their load. */
function closePins(balance: Balance): void {
  const rigid = balance.springs.filter(({ role }) => role === 'pin');
  for (let pass = 0; pass < PIN_PASSES; pass++) {
    balance.solve();
    for (const pin of rigid) pin.preload = balance.force(pin);
  }
  const raised = Math.max(0, ...rigid.map(({ seat }) => Math.abs(seat[1])));
  const open = rigid.filter(pin => raised > 0 && pin.stiffness[3] > 0 && Math.abs(balance.gap(pin)[1]) > 1e-4 * raised + 1e-12);
  if (open.length === 0) return;
  const message =
    `The rigid bearings ${open.map(({ part }) => part.name).join(' and ')} hold one place at different heights. ` +
    'Give them one `elevation`, or take `bearings: flexible` and give each bearing with a `type` its `load`.';
  throw new SolveError('not-supported', message, open[0].part.source);
}

const NEWTON_STEPS = 100;
/** The misfit of the journals' places at which they have settled, as a share of their offsets. */
const SETTLED = 1e-7;
/** The same where a film is solved numerically, and so is known less exactly. */
const SETTLED_FILM = 3e-4;
const FILM_STEPS = 25;
const CUTS = { exact: 30, film: 6 };

/**
 * Newton's method on the forces of the bearings from geometry, from the tangents that they have. The rest is linear, so a part
 * of a step is in equilibrium too, and a step is halved until the journals come nearer to where their forces put them.
 */
function settle(balance: Balance, curved: Spring[], least: number): void {
  const read = (): number[] => curved.flatMap(spring => [...balance.force(spring), ...balance.gap(spring)]);
  const forceIn = (state: number[], i: number): Vector => [state[4 * i], state[4 * i + 1]];
  const offsets = (state: number[]): number[] => curved.flatMap((spring, i) => spring.offset?.(forceIn(state, i)) ?? []);
  const misfit = (state: number[]): number => {
    try {
      return Math.hypot(...offsets(state).map((value, k) => value - state[4 * (k >> 1) + 2 + (k & 1)]));
    } catch (error) {
      // A step may overshoot what a film carries. If the shortened one does too, `linearise` says so.
      if (error instanceof SolveError) return Infinity;
      throw error;
    }
  };
  const solved = curved.some(spring => spring.solved);
  const [steps, cuts, settled] = solved ? [FILM_STEPS, CUTS.film, SETTLED_FILM] : [NEWTON_STEPS, CUTS.exact, SETTLED];
  let state: number[] | undefined;
  for (let step = 0; step < steps; step++) {
    balance.solve();
    let next = read();
    if (misfit(next) < Infinity && misfit(next) <= settled * Math.hypot(...offsets(next)) + 1e-15) return;
    const last = state;
    for (let cut = 0; last && cut < cuts && !(misfit(next) < misfit(last)); cut++) next = next.map((value, k) => (value + last[k]) / 2);
    state = next;
    curved.forEach((spring, i) => linearise(spring, forceIn(next, i), least));
    if (!balance.factor()) break;
  }
  throw new SolveError('no-convergence', 'The bearings with a `type` find no steady place under these loads. Look for an overloaded one.');
}

/** A force below this share of the largest is rounding. */
const ROUNDING = 1e-10;

function cannotStand(sideways: boolean): SolveError {
  return new SolveError(
    'not-supported',
    'The rotor cannot stand on its bearings: each shaft needs a radial stiffness at two places, or at one with a `k_alpha`' +
      `${sideways ? ', in x as well as in y' : ''}. Seals, thrust bearings and dashpots carry no weight.`,
  );
}

/** A steady torque couples the two planes, which a solve of one plane cannot hold. */
export function withoutTorque(machine: Machine): Machine {
  const shafts = machine.shafts.map(shaft => ({ ...shaft, segments: shaft.segments.map(segment => ({ ...segment, torque: 0 })) }));
  return { ...machine, shafts };
}

/** The rotor under its weight and some forces. Under rigid bearings the supports count as the ground. Torque is left out. */
export function solveStatics(whole: Machine, { rigid, speed, forces, run }: StaticCase): StaticState {
  const machine = { ...withoutTorque(whole), supports: rigid ? [] : loadedSupports(whole) };
  const layout = new Layout(machine, meshMachine(machine, 0, { tolerance: 2e-5, marks: forces.map(({ at }) => at) }), 'lateral');
  const bare = new System(layout, []);
  const springs = [...(rigid ? pins(bare, rigid) : flexibleSprings(layout, speed, run)), ...tiltSprings(layout, speed)];
  const curved = springs.filter(({ offset }) => offset);
  const typical = curved.length > 0 ? (GRAVITY * massProperties(machine).mass) / curved.length || 1 : 0;
  // A solved film may not carry a typical share of the weight, so it starts from its own.
  const shares = curved.some(({ solved }) => solved) ? staticReactions(whole) : undefined;
  for (const spring of curved)
    linearise(spring, [0, (spring.solved && shares?.get(spring.part.name)) || typical], spring.solved ? 1e-6 * typical : typical);
  const sideways = forces.some(({ force }) => force[0] !== 0) || springs.some(({ stiffness }) => stiffness[1] !== 0);
  // Nothing moves along x then, so it may as well be held like y, which halves the system.
  if (!sideways) for (const spring of springs) spring.stiffness = [spring.stiffness[3], 0, 0, spring.stiffness[3]];
  const circular = curved.length === 0 && springs.every(spring => springJoint(spring).isotropic);
  const system = circular ? bare : new System(layout, [], true);
  const balance = new Balance(system, springs, forces);
  if (!balance.factor()) throw cannotStand(sideways);
  if (rigid) closePins(balance);
  else settle(balance, curved, 1e-6 * typical);

  const deflection = Float64Array.from({ length: 2 * layout.size }, (_, k) => balance.motion[slot(system, k >> 1, k & 1)]);
  for (const { role, terms, stiffness, seat } of springs) {
    if (role !== 'pin' || terms.length > 1) continue;
    for (const axis of [0, 1]) if (stiffness[3 * axis] > 0) deflection[2 * terms[0][0] + axis] = seat[axis];
  }
  const solved = springs.map(spring => ({ ...spring, force: spring.role === 'pin' ? spring.preload : balance.force(spring) }));
  const noise = ROUNDING * Math.max(0, ...solved.flatMap(({ role, force }) => (role === 'tilt' ? [] : force.map(Math.abs))));
  for (const spring of solved) spring.force = spring.force.map(value => (Math.abs(value) <= noise ? 0 : value)) as Vector;
  return { system, deflection, sideways, springs: solved };
}

/** The force of every bearing on its shaft, along x (0) or y (1). It is 0 for one that does not carry. */
export function reactionsOf({ system, springs }: StaticState, axis: number): Map<string, number> {
  const reactions = new Map(system.layout.machine.bearings.filter(({ kind }) => kind === 'bearing').map(({ name }) => [name, 0]));
  for (const { part, role, force } of springs) {
    if (role !== 'tilt' && 'at' in part) reactions.set(part.name, (reactions.get(part.name) ?? 0) + force[axis]);
  }
  return reactions;
}

/** The upward reactions to the weight alone, on rigid bearings. Placeholders count only if the rotor cannot stand without them. */
export function staticReactions(machine: Machine): Map<string, number> {
  const on = (test: (bearing: Bearing) => boolean): Map<string, number> =>
    withScratch(() => reactionsOf(solveStatics(machine, { rigid: machine.bearings.filter(test), speed: 0, forces: [] }), 1));
  try {
    return on(carriesRotor);
  } catch (error) {
    if (error instanceof SolveError && machine.bearings.some(isPlaceholder)) return on(marksSupport);
    throw error;
  }
}

/** `staticReactions`, solved when first asked for. */
export function lazyReactions(machine: Machine): () => Map<string, number> {
  let reactions: Map<string, number> | undefined;
  return () => (reactions ??= staticReactions(machine));
}
