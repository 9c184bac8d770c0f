import { type Pencil } from '../algebra/band';
import { Factors } from '../algebra/factors';
import { checkSolution } from '../algebra/residual';
import type { System } from '../assembly/system';
import { allocate } from '../kernels/heap';

/**
 * Complex amplitudes for each of a layout's coordinates. In lateral motion that is four numbers each, x's and then y's;
 * otherwise two.
 */
export type Field = Float64Array;

export function newField({ layout }: System): Field {
  return new Float64Array(2 * layout.perPoint * layout.size);
}

/** The steady response to a harmonic load: one banded solve, or in circular form one for each direction of whirl that is loaded. */
export class HarmonicSolver {
  /** The share by which rounding may have changed the last response. */
  rounding = 0;
  private readonly factors: Factors;
  private readonly load: Float64Array;
  private readonly x: Float64Array;

  constructor(private readonly system: System) {
    this.factors = new Factors(system);
    this.load = allocate(2 * system.size);
    this.x = allocate(2 * system.size);
  }

  /**
   * Writes the response to a load exp((growth + i·frequency)·t) into `motion`. False if there is none: the load is exactly on an
   * undamped resonance.
   */
  solve(speed: number, frequency: number, load: Field, motion: Field, growth = 0): boolean {
    if (frequency === 0 && this.system.nullSpace(speed).length > 0) return false;
    const pencil = this.system.at(speed);
    const { x } = this;
    if (this.system.form !== 'circular') {
      this.load.set(load);
      if (!this.solveAt(pencil, frequency, growth)) return false;
      motion.set(x);
      return true;
    }
    // x + iy = f·exp(iωt) + b·exp(−iωt), with f = (X + iY)/2 and b the conjugate of (X − iY)/2.
    motion.fill(0);
    for (let turn = 1; turn >= -1; turn -= 2) {
      let loaded = false;
      for (let i = 0, k = 0; i < x.length; i += 2, k += 4) {
        const re = (this.load[i] = (load[k] - turn * load[k + 3]) / 2);
        const im = (this.load[i + 1] = (turn * load[k + 1] + load[k + 2]) / 2);
        if (re !== 0 || im !== 0) loaded = true;
      }
      if (!loaded) continue;
      if (!this.solveAt(pencil, turn * frequency, growth)) return false;
      for (let i = 0, k = 0; i < x.length; i += 2, k += 4) {
        motion[k] += x[i];
        motion[k + 1] += turn * x[i + 1];
        motion[k + 2] += x[i + 1];
        motion[k + 3] -= turn * x[i];
      }
    }
    return true;
  }

  private solveAt(pencil: Pencil, frequency: number, growth: number): boolean {
    if (!this.factors.factor(pencil, growth, frequency)) return false;
    this.x.set(this.load);
    this.factors.solve(this.x);
    this.rounding = checkSolution(pencil, { re: growth, im: frequency }, this.x, this.load);
    return true;
  }
}

/** The largest number in a field, against which a reading is judged to be rounding. */
export function fieldSize(field: Field): number {
  let largest = 0;
  for (let i = 0; i < field.length; i++) largest = Math.max(largest, Math.abs(field[i]));
  return largest;
}
