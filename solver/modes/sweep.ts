import { assign } from '../algebra/assignment';
import { distance, inner } from '../algebra/complex';
import { distinct } from '../algebra/scalar';
import type { System } from '../assembly/system';
import type { Eigenmode } from './spectrum';

export interface Sample {
  speed: number;
  modes: Eigenmode[];
}

export interface Match {
  /** For each mode of one sample, the same mode in another. */
  next: Map<Eigenmode, Eigenmode>;
  /** The modes, of either sample, whose match is not in doubt. */
  sure: Set<Eigenmode>;
}

/** Two neighbouring samples. */
export interface Step extends Match {
  from: Sample;
  to: Sample;
}

/** Where a mode's damped frequency meets a line through the origin. */
export interface Crossing {
  speed: number;
  order: number;
  /** At a sample within the tolerance of the crossing. */
  mode: Eigenmode;
}

export interface SweepPlan {
  solve(speed: number): Eigenmode[];
  /** The slopes of the lines wd = order × speed. */
  orders: number[];
  /** Crossings of more heavily damped modes do not count. */
  maxDamping: number;
  /** The modes of a sample whose curves are drawn, and so must be followed with care. */
  drawn?(sample: Sample): Eigenmode[];
  /** The relative error allowed in a mode's crossing. */
  tolerance?(mode: Eigenmode): number;
}

/** A match below this is in doubt, and halves the step. */
const SURE_MATCH = 0.9;
const LEAST_MATCH = 0.2;
const MOST_HALVINGS = 6;
const CROSSING_TOLERANCE = 2e-5;

/** The mass-weighted MAC of the two states [q, λq]: the roots' angle parts forward from backward whirl of one shape. */
export function likeness(a: Eigenmode, b: Eigenmode): number {
  const turn = (1 + (a.re * b.re + a.im * b.im) / (a.wn * b.wn)) / 2;
  if (turn < 0.1) return 0;
  const { re, im } = inner(a.signature, b.signature);
  return turn * (re * re + im * im);
}

export function match(from: Sample, to: Sample): Match {
  const alike = from.modes.map(a => to.modes.map(b => likeness(a, b)));
  // Nearness of the roots decides between shapes that are equally alike.
  const scores = alike.map((row, i) =>
    row.map((value, j) => (value < LEAST_MATCH ? 0 : value + 0.15 / (1 + (4 * distance(from.modes[i], to.modes[j])) / from.modes[i].wn))),
  );
  const next: Step['next'] = new Map();
  const sure = new Set<Eigenmode>();
  assign(scores, to.modes.length).forEach((j, i) => {
    if (j < 0 || scores[i][j] === 0) return;
    next.set(from.modes[i], to.modes[j]);
    // Any mix of a repeated root's modes is a mode, so they count together.
    const together = to.modes.reduce((sum, twin, k) => sum + (distance(twin, to.modes[j]) <= 1e-6 * twin.wn ? alike[i][k] : 0), 0);
    if (together >= SURE_MATCH) sure.add(from.modes[i]).add(to.modes[j]);
  });
  return { next, sure };
}

/** Follows modes over speed, adding samples where a match is in doubt and where a curve meets a line. */
export class Sweep {
  readonly steps: Step[] = [];
  readonly crossings: Crossing[] = [];
  readonly first: Sample;
  /** For a mode in the middle of a halved step: how far its frequency lies off the line between the step's ends. */
  private readonly bends = new Map<Eigenmode, number>();

  constructor(
    private readonly plan: SweepPlan,
    speeds: number[],
    progress: (fraction: number) => void,
  ) {
    let from = this.sample(speeds[0]);
    this.first = from;
    speeds.slice(1).forEach((speed, i) => {
      const to = this.sample(speed);
      this.cover(from, to, 0, 0);
      from = to;
      progress((i + 2) / speeds.length);
    });
    this.crossings.sort((a, b) => a.speed - b.speed || a.order - b.order);
  }

  get samples(): Sample[] {
    return [this.first, ...this.steps.map(step => step.to)];
  }

  private sample(speed: number): Sample {
    return { speed, modes: this.plan.solve(speed) };
  }

  private cover(from: Sample, to: Sample, halvings: number, refinements: number): void {
    const step = { from, to, ...match(from, to) };
    const width = to.speed - from.speed;
    const split = (speed: number, halved: number): void => {
      const middle = this.sample(speed);
      if (halved) this.measureBends(from, middle, to);
      this.cover(from, middle, halvings + halved, refinements + 1 - halved);
      this.cover(middle, to, halvings + halved, refinements + 1 - halved);
    };
    if (halvings + refinements < MOST_HALVINGS && this.inDoubt(step)) return split(from.speed + width / 2, 1);
    const found = this.crossingsIn(step);
    const rough = found.find(crossing => !crossing.close);
    if (rough && refinements < 40 && width > 1e-9 * to.speed) {
      // False position alone can creep up on a bent curve from one side.
      return split(refinements % 4 === 3 ? from.speed + width / 2 : rough.speed, 0);
    }
    this.steps.push(step);
    for (const { speed, order, mode, close } of found) {
      if (close && mode.dampingRatio <= this.plan.maxDamping) this.crossings.push({ speed, order, mode });
    }
  }

  private measureBends(from: Sample, middle: Sample, to: Sample): void {
    const before = match(middle, from).next;
    const after = match(middle, to).next;
    for (const [mode, { wd }] of before) this.bends.set(mode, Math.abs(mode.wd - (wd + (after.get(mode)?.wd ?? Infinity)) / 2));
  }

  private inDoubt({ from, to, next, sure }: Step): boolean {
    const { orders, maxDamping, drawn } = this.plan;
    const width = to.speed - from.speed;
    const matched = new Set([...next.keys(), ...next.values()]);
    const steepest = Math.max(0, ...orders);
    const counts = (mode: Eigenmode): boolean => mode.wd > 0 && mode.dampingRatio <= maxDamping;
    for (const sample of [from, to]) {
      if (drawn?.(sample).some(mode => matched.has(mode) && !sure.has(mode))) return true;
      if (sample.modes.some(mode => !sure.has(mode) && counts(mode) && mode.wd <= steepest * (to.speed + width))) return true;
    }
    // A curve that runs close beside a line may touch it twice between the samples, unless it has proved too straight for that.
    return [...next].some(
      ([a, b]) =>
        (counts(a) || counts(b)) &&
        orders.some(order => {
          const gaps = [Math.abs(a.wd - order * from.speed), Math.abs(b.wd - order * to.speed)];
          const bend = Math.min(this.bends.get(a) ?? Infinity, this.bends.get(b) ?? Infinity);
          return Math.max(...gaps) < 0.3 * order * width && Math.min(...gaps) < bend && bend > 1e-7 * b.wd;
        }),
    );
  }

  /** By linear interpolation. A crossing is `close` when a sample lies within the tolerance of it. */
  private crossingsIn({ from, to, next }: Step): (Crossing & { close: boolean })[] {
    const found: (Crossing & { close: boolean })[] = [];
    const margin = this.plan.maxDamping + 0.1;
    for (const [a, b] of next) {
      if (a.dampingRatio > margin && b.dampingRatio > margin) continue;
      for (const order of this.plan.orders) {
        const before = a.wd - order * from.speed;
        const after = b.wd - order * to.speed;
        if (before > 0 === after > 0 || (from.speed === 0 && before === 0)) continue;
        const share = before / (before - after);
        const speed = from.speed + share * (to.speed - from.speed);
        const [sample, mode, gap] = share < 0.5 ? [from, a, before] : [to, b, after];
        const close =
          Math.max(Math.abs(speed - sample.speed), Math.abs(gap) / order) <= (this.plan.tolerance?.(mode) ?? CROSSING_TOLERANCE) * speed;
        found.push({ speed, order, mode, close });
      }
    }
    return found;
  }
}

/** Adds to rising speeds each table's own speed at which its coefficients stray from the line between the neighbours. */
export function withTableSpeeds(system: System, speeds: number[], tableSpeeds: number[], tolerance: number): number[] {
  const added = distinct(tableSpeeds).filter(speed => {
    const i = speeds.findIndex(other => other >= speed);
    if (i <= 0 || speeds[i] === speed) return false;
    const share = (speed - speeds[i - 1]) / (speeds[i] - speeds[i - 1]);
    const [left, own, right] = [speeds[i - 1], speed, speeds[i]].map(at => system.jointValues(at));
    return own.some((values, j) =>
      [0, 4, 8].some(first => {
        const group = values.slice(first, first + 4);
        const size = Math.max(...group.map(Math.abs));
        return group.some(
          (value, k) => Math.abs(left[j][first + k] * (1 - share) + right[j][first + k] * share - value) > tolerance * size,
        );
      }),
    );
  });
  return distinct([...speeds, ...added]);
}
