import type { Complex } from '../algebra/complex';
import { distinct } from '../algebra/scalar';
import type { Assembler } from '../assembly/build';
import type { System } from '../assembly/system';
import type { Probe, RotatingLoads } from '../model/analyses';
import type { Place } from '../model/machine';
import { referencePlace } from '../model/probes';
import { majorAngle } from '../modes/orbit';
import type { Spectrum } from '../modes/spectrum';
import { fieldSize, HarmonicSolver, newField, type Field } from './harmonic';
import { synchronousResonances, type Resonance } from './resonances';
import { turningLoads, type TurningLoad } from './rotating-loads';
import { reading, UNBOUNDED, type Reading } from './scan';

/** The part of a response that whirls at `order` times the machine's speed. */
export interface Order {
  order: number;
  motion: Field;
  /** The motion of the unloaded, bowed shafts. */
  bow: Field;
  size: number;
}

/** A residue is read this share of the way from its root, which is also the share of the other modes that leaks into it. */
const BESIDE_ROOT = 0.01;

/** Adds factor·(x + iy), turning forward or backward, to a field. */
function addTurning(field: Field, load: Float64Array, factor: number, turn: number): void {
  for (let i = 0, k = 0; i < load.length; i += 2, k += 4) {
    const re = factor * load[i];
    const im = factor * load[i + 1];
    field[k] += re;
    field[k + 1] += turn * im;
    field[k + 2] += im;
    field[k + 3] -= turn * re;
  }
}

/** The steady response to the loads that turn with the shafts. */
export class UnbalanceSolver {
  /** Each `solve` overwrites them. */
  readonly orders: Order[];
  private readonly loads: TurningLoad[];
  private readonly solver: HarmonicSolver;
  private readonly load: Field;
  private readonly bowed: boolean;

  constructor(
    private readonly system: System,
    loads: RotatingLoads,
  ) {
    this.loads = turningLoads(system, loads);
    this.solver = new HarmonicSolver(system);
    this.load = newField(system);
    this.bowed = loads.bows.length > 0;
    this.orders = distinct(this.loads.map(({ ratio }) => Math.abs(ratio))).map(order => {
      const bow = newField(system);
      for (const load of this.loads) if (Math.abs(load.ratio) === order) addTurning(bow, load.bow, 1, Math.sign(load.ratio));
      return { order, bow, motion: newField(system), size: 0 };
    });
  }

  resonances(assembler: Assembler, spectrum: Spectrum, from: number, to: number): Resonance[] {
    const ratios = distinct(this.loads.map(({ ratio }) => (this.system.form === 'circular' ? ratio : Math.abs(ratio))));
    return to === 0 ? [] : ratios.flatMap(ratio => synchronousResonances(assembler, spectrum, ratio, from, to));
  }

  /** False if the speed is exactly on an undamped resonance. With `exponent`, the loads of that speed vary as exp(exponent·t). */
  solve(speed: number, exponent?: Complex): boolean {
    return this.orders.every(part => {
      const frequency = part.order * speed;
      this.load.fill(0);
      for (const { ratio, inertial, elastic } of this.loads) {
        if (Math.abs(ratio) !== part.order) continue;
        addTurning(this.load, inertial, frequency ** 2, Math.sign(ratio));
        if (this.bowed) addTurning(this.load, elastic, 1, Math.sign(ratio));
      }
      if (speed === 0 && (!this.bowed || this.system.nullSpace(0).length > 0)) part.motion.set(part.bow);
      else if (!this.solver.solve(speed, exponent?.im ?? frequency, this.load, part.motion, exponent?.re)) return false;
      part.size = fieldSize(part.motion);
      return true;
    });
  }

  /** For each probe, a reader of the last solve: one reading for each order. */
  reader(probe: Pick<Probe, 'at' | 'angle' | 'relativeTo'>, against: Place | undefined = referencePlace(probe)): () => Reading[] {
    const { at, angle = 0 } = probe;
    const own = 4 * this.system.layout.at(at);
    const base = against ? 4 * this.system.layout.at(against) : -1;
    const part = (motion: Field, k: number): number => motion[own + k] - (base < 0 ? 0 : motion[base + k]);
    return () =>
      this.orders.map(({ motion, size }) => {
        const xRe = part(motion, 0);
        const xIm = part(motion, 1);
        const yRe = part(motion, 2);
        const yIm = part(motion, 3);
        const along = typeof angle === 'number' ? angle : majorAngle(xRe, xIm, yRe, yIm) + (angle === 'minor' ? Math.PI / 2 : 0);
        const cos = Math.cos(along);
        const sin = Math.sin(along);
        return reading(cos * xRe + sin * yRe, cos * xIm + sin * yIm, size, this.solver.rounding);
      });
  }

  /** Solves, and gives each probe's total. */
  read(speed: number, readers: (() => Reading[])[]): Reading[] {
    return this.solve(speed) ? readers.map(reader => total(reader())) : readers.map(() => UNBOUNDED);
  }

  /**
   * The amplitude that one root of the machine at this speed adds to a probe's reading, for loads of one order. Beside the root the
   * response is its residue over the distance, and all else is small.
   */
  contribution(speed: number, root: Complex, reader: () => Reading[]): number {
    const distance = Math.hypot(root.re, this.orders[0].order * speed - root.im);
    const solved = this.solve(speed, { re: root.re + BESIDE_ROOT * distance, im: root.im });
    return solved ? BESIDE_ROOT * reader()[0].amplitude : Infinity;
  }
}

/** Parts of different frequencies beat, and so reach the sum of their amplitudes. */
function total(parts: Reading[]): Reading {
  if (parts.length === 1) return parts[0];
  const largest = parts.reduce((a, b) => (b.amplitude > a.amplitude ? b : a), { amplitude: 0, phase: 0 });
  return { amplitude: parts.reduce((sum, part) => sum + part.amplitude, 0), phase: largest.phase, rounding: largest.rounding };
}
