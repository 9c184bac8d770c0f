import { linearGrid } from '../algebra/scalar';
import { checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import type { System } from '../assembly/system';
import type { Motion, TimeResponseAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import { massProperties } from '../model/mass';
import { isAutomatic } from '../model/mesh';
import { probedLocations } from '../model/probes';
import { describeGrowth, warnUnstable, worstInstability } from '../modes/instability';
import { lowest, Spectrum } from '../modes/spectrum';
import { highestOrder } from '../response/rotating-loads';
import { figure, SolveError, speedText, type Run } from '../run';
import { highestFrequency } from './expression';
import { difference, integrate } from './integrate';
import { transientLoads, type Direction } from './loads';
import type { History } from './pass';
import type { Channel } from './problem';

const DIRECTIONS: Record<Motion, Direction[]> = { lateral: ['x', 'y'], axial: ['z'], torsional: ['torque'] };
/** Two meshes that agree to this share of a probe's peak leave the finer one within 1 %. */
const MESH_AGREEMENT = 0.02;
/** No finer mesh is tried after a run of more steps times equations than this, which takes a few seconds. */
const MOST_WORK = 1e7;
/** An unstable mode that would grow by more than this within the duration leaves nothing else to see. */
const RUNAWAY = 1e4;

/** The highest frequency of any load. */
export function excitation(machine: Machine, analysis: TimeResponseAnalysis): number {
  const { speed, forces, duration } = analysis;
  const turning = highestOrder(machine, analysis) * Math.max(Math.abs(speed.from), Math.abs(speed.to));
  return Math.max(
    turning,
    ...forces.flatMap(({ x, y, z, torque }) => [x, y, z, torque].map(load => highestFrequency(load ?? 0, duration))),
  );
}

function checkStability(system: System, { speed: { from, to }, duration }: TimeResponseAnalysis, run: Run): void {
  const spectrum = new Spectrum(system, run);
  for (const speed of linearGrid(from, to, from === to ? 1 : 9)) {
    const root = worstInstability(spectrum, speed);
    if (!root) continue;
    if (from === to && root.re * duration > Math.log(RUNAWAY)) {
      throw new SolveError(
        'unbounded',
        `The response grows without bound: the machine is unstable at ${speedText(speed)}, where ` +
          `${describeGrowth(root)}. To see the growth begin, make \`duration\` less than ${figure(Math.log(RUNAWAY) / root.re)} s.`,
      );
    }
    return warnUnstable(run, speed, root, ' Left there, its response grows without bound.');
  }
}

function isDriven({ forces }: TimeResponseAnalysis, motion: Motion): boolean {
  return forces.some(force => DIRECTIONS[motion].some(direction => force[direction] !== undefined));
}

/** An unbalance or a skew loads its shaft only while that turns. A bow is there at rest too. */
function isLaterallyLoaded(machine: Machine, { speed, gravity, forces, unbalances, bows, skews }: TimeResponseAnalysis): boolean {
  const turns = speed.from !== 0 || speed.to !== 0;
  const rotating = {
    unbalances: unbalances.filter(({ magnitude }) => turns && magnitude !== 0),
    skews: skews.filter(({ angle }) => turns && angle !== 0),
    bows: bows.filter(({ offset }) => offset !== 0),
  };
  return gravity || forces.some(({ x = 0, y = 0 }) => x !== 0 || y !== 0) || highestOrder(machine, rotating) > 0;
}

/** The motions do not act on each other, so one with no load stays at rest. With no load at all, the lateral one shows that. */
export function loadedMotions(machine: Machine, analysis: TimeResponseAnalysis): Motion[] {
  const others = (['torsional', 'axial'] as const).filter(motion => isDriven(analysis, motion));
  return others.length === 0 || isLaterallyLoaded(machine, analysis) ? ['lateral', ...others] : others;
}

export interface Simulated extends History {
  system: System;
  error: number;
}

/** One kind of motion of a time response. */
export class Simulation {
  /** The lowest natural frequencies. A sudden load rings them, so the mesh resolves them as well as the loads. */
  readonly ringing: number[];
  private readonly assembler: Assembler;

  constructor(
    machine: Machine,
    private readonly analysis: TimeResponseAnalysis,
    motion: Motion,
    run: Run,
  ) {
    const { speed, probes, forces, unbalances } = analysis;
    const marks = [...probedLocations(probes), ...[...forces, ...unbalances].map(({ at }) => at)];
    const assembler = new Assembler(machine, motion, run, marks);
    checkTables(assembler, speed.from, speed.to);
    // A journal bearing objects to passing through rest.
    if (motion === 'lateral' && speed.from * speed.to < 0) for (const law of assembler.laws) law.at(0);
    const search = { count: motion === 'lateral' ? 4 : 2, radius: 0, maxDamping: 0.7 };
    const { roots } = new Spectrum(assembler.system(assembler.layout(0)), run).at(speed.to, search);
    this.ringing = lowest(roots, search.count, search.maxDamping).map(root => root.wn);
    this.assembler = assembler;
    assembler.warnIfCoarse(excitation(machine, analysis));
  }

  /** A force can hold frequencies that no formula shows, so with one the automatic mesh is halved until the probes agree. */
  solve(time: number[], channelsOf: (system: System) => Channel[]): Simulated {
    const { machine, motion, run } = this.assembler;
    let [coarse] = this.onMesh(1, time, channelsOf);
    if (!isAutomatic(machine) || !isDriven(this.analysis, motion)) return coarse;
    for (let refinement = 2; ; refinement *= 2) {
      const [fine, channels] = this.onMesh(refinement, time, channelsOf);
      const change = difference(channels, coarse, fine, 0.03, channel => channel.rates === true);
      if (change <= MESH_AGREEMENT) return fine;
      if (refinement >= 16 || fine.steps * fine.system.size > MOST_WORK) {
        const advice = 'A force is too sudden for the mesh: smooth it, add damping, or set `elements`.';
        run.report(
          'warning',
          'coarse-mesh',
          `Halving the automatic mesh still changed a probe by ${figure(100 * change)} % of its peak. ${advice}`,
        );
        return fine;
      }
      coarse = fine;
    }
  }

  private onMesh(refinement: number, time: number[], channelsOf: (system: System) => Channel[]): [Simulated, Channel[]] {
    const { assembler, analysis } = this;
    const { machine, motion, run } = assembler;
    const system = assembler.system(assembler.layout(Math.max(1.5 * excitation(machine, analysis), ...this.ringing), 1e-4, refinement));
    if (refinement === 1) checkStability(system, analysis, run);
    const channels = channelsOf(system);
    const loads = transientLoads(system, analysis, DIRECTIONS[motion], time[1], run);
    const speed: [number, number] = [analysis.speed.from, analysis.speed.to];
    return [{ system, ...integrate({ system, time, channels, speed, limit: massProperties(machine).length, ...loads }, run) }, channels];
  }
}
