import { addScaled } from '../algebra/band';
import { Factors } from '../algebra/factors';
import { checkSolution } from '../algebra/residual';
import { distinct } from '../algebra/scalar';
import { weightLoad } from '../assembly/statics';
import type { System } from '../assembly/system';
import { allocate } from '../kernels/heap';
import type { Force, TimeResponseAnalysis } from '../model/analyses';
import { turningLoads } from '../response/rotating-loads';
import { figure, SolveError, type Run } from '../run';
import { compileExpression, findJumps, isSmooth } from './expression';
import { JUMP_RESOLUTION, type Transient } from './problem';

export type Direction = 'x' | 'y' | 'z' | 'torque';

const MOST_JUMPS = 100_000;

/** Where a coordinate's x (or only) value lies in a system's vector, or its y. */
export function numberOf({ form }: System, coordinate: number, y = false): number {
  return form === 'cartesian' ? 4 * coordinate + (y ? 2 : 0) : 2 * coordinate + (y ? 1 : 0);
}

/** A vector of x + iy for each coordinate, and the same a quarter turn on, as the system holds them. */
function turningPair(system: System, values: Float64Array): Float64Array[] {
  const pair = [allocate(2 * system.size), allocate(2 * system.size)];
  for (let i = 0; i < system.layout.size; i++) {
    pair[0][numberOf(system, i)] = pair[1][numberOf(system, i, true)] = values[2 * i];
    pair[0][numberOf(system, i, true)] = values[2 * i + 1];
    pair[1][numberOf(system, i)] = -values[2 * i + 1];
  }
  return pair;
}

/** Adds the push of the bearings whose seats are raised, K·(0, elevation), at a speed. */
function seatLoads(system: System): (speed: number, out: Float64Array) => void {
  const raised = system.layout.machine.bearings.flatMap(({ name, elevation }) => {
    const joint = elevation ? system.joints.find(({ bearing }) => bearing === name) : undefined;
    return joint && elevation ? [{ joint, elevation }] : [];
  });
  return (speed, out) => {
    for (const { joint, elevation } of raised) {
      const [, xy, , yy] = joint.at(speed);
      for (const [at, weight] of joint.terms) {
        out[numberOf(system, at)] += weight * xy * elevation;
        out[numberOf(system, at, true)] += weight * yy * elevation;
      }
    }
  };
}

function restingPlace(system: System, speed: number, load: Float64Array): Float64Array {
  const pencil = system.at(speed, 0);
  const factors = new Factors(system);
  const position = allocate(load.length);
  if (system.nullSpace(speed).length > 0 || !factors.factor(pencil, 0, 0)) {
    throw new SolveError('not-supported', 'With gravity the response starts from the static sag, and nothing holds this rotor up.');
  }
  position.set(load);
  factors.solve(position);
  checkSolution(pencil, { re: 0, im: 0 }, position, load);
  return position;
}

function appliedForces(
  system: System,
  forces: Force[],
  directions: Direction[],
): { force: Force; index: number; expression: NonNullable<Force['x']> }[] {
  return forces.flatMap(force =>
    directions.flatMap(direction => {
      const expression = force[direction];
      return expression === undefined
        ? []
        : [{ force, expression, index: numberOf(system, system.layout.at(force.at), direction === 'y') }];
    }),
  );
}

/** The loads of one kind of motion, and the state that it starts from. */
export function transientLoads(
  system: System,
  analysis: TimeResponseAnalysis,
  directions: Direction[],
  outputStep: number,
  run: Run,
): Pick<Transient, 'load' | 'jumps' | 'isSmooth' | 'start'> {
  const { speed, duration, gravity } = analysis;
  const rate = (speed.to - speed.from) / duration;
  const lateral = system.form !== 'scalar';
  const applied = appliedForces(system, analysis.forces, directions).map(entry => ({
    ...entry,
    value: compileExpression(entry.expression),
  }));
  const steady = lateral && gravity ? weightLoad(system) : allocate(2 * system.size);
  const addSeats = lateral && gravity ? seatLoads(system) : undefined;
  const bowed = lateral && analysis.bows.length > 0;
  const turning = (lateral ? turningLoads(system, analysis) : []).map(({ ratio, inertial, elastic, bow }) => ({
    ratio,
    inertial: turningPair(system, inertial),
    elastic: turningPair(system, elastic),
    bow: turningPair(system, bow)[0],
  }));
  const fastest = Math.max(0, ...turning.map(({ ratio }) => Math.abs(ratio)));

  const load = (t: number, out: Float64Array): void => {
    addScaled(out, steady, steady, 0);
    addSeats?.(speed.from + rate * t, out);
    for (const { ratio, inertial, elastic } of turning) {
      const angle = ratio * (speed.from + (rate * t) / 2) * t;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const squared = (ratio * (speed.from + rate * t)) ** 2;
      const acceleration = ratio * rate;
      addScaled(out, out, inertial[0], squared * cos + acceleration * sin);
      addScaled(out, out, inertial[1], squared * sin - acceleration * cos);
      if (bowed) [cos, sin].forEach((factor, k) => addScaled(out, out, elastic[k], factor));
    }
    for (const { force, index, value } of applied) {
      out[index] += value(t);
      if (!Number.isFinite(out[index]))
        throw new SolveError('not-finite', `This force has no finite value at t = ${figure(t)} s.`, force.source);
    }
  };
  const jumps = applied.flatMap(({ expression, force }) => {
    const found = findJumps(expression, duration, JUMP_RESOLUTION * outputStep, MOST_JUMPS, () => run.progress());
    if (!found)
      throw new SolveError('too-many-steps', 'This force switches too often to follow. Shorten `duration`, or simplify it.', force.source);
    return found;
  });

  const standing = allocate(steady.length);
  const isFree = system.nullSpace(speed.from).length > 0;
  standing.set(steady);
  addSeats?.(speed.from, standing);
  for (const { elastic, bow } of turning) addScaled(standing, standing, isFree ? bow : elastic[0], 1);
  return {
    load,
    jumps: distinct(jumps),
    start: (lateral && gravity) || (bowed && !isFree) ? restingPlace(system, speed.from, standing) : standing,
    isSmooth: (from, to) =>
      fastest * (to - from) * Math.max(Math.abs(speed.from + rate * from), Math.abs(speed.from + rate * to)) <= 1 &&
      applied.every(({ expression }) => isSmooth(expression, from, to)),
  };
}
