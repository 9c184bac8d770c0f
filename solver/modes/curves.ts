/** Joins the modes of a sweep into curves, and searches wider wherever a curve that is drawn leaves the search. */
import { SolveError } from '../run';
import type { Eigenmode } from './spectrum';
import { likeness, match, type Match, type Sample, type Sweep } from './sweep';

/** The part of the complex plane in which a search misses no root. */
export interface Reach {
  radius: number;
  maxDamping: number;
}

export interface CurvePlan {
  /** The speeds of the diagram. Each is the speed of a sample. */
  speeds: number[];
  /** The modes whose curves are drawn, if the sample is at one of those speeds. */
  drawn(sample: Sample): Eigenmode[];
  maxDamping: number;
  /** The longest step of the sweep. */
  step: number;
  reach(sample: Sample): Reach;
  solve(speed: number, reach: Reach): Sample;
}

export interface Curves {
  /** The samples at the diagram's speeds. */
  samples: Sample[];
  /** For each curve, its mode in each of those samples, unless that is too heavily damped. */
  modes: (Eigenmode | undefined)[][];
  /** Every sample, also between those speeds, at its widest search. */
  searched: Sample[];
  /** A speed at which a curve ends although its damping is within the limit. */
  lostAt?: number;
}

/** How far above a lost mode it is sought: in size as a factor, and in damping ratio. */
const HEADROOM = { radius: 1.25, damping: 0.1 };
/** The same factors for a mode that vanishes within the shortest step, as at a jump in a table. */
const LEAPS = [3, 10, 30, 100, 1000];
/** A mode is followed past `max_damping`, since it may come back, until it all but stops oscillating. */
const MOST_DAMPING = 0.97;
/** The shortest step as a share of the longest: for a mode on show, and for one past `max_damping`. */
const SHORTEST = { shown: 1 / 64, hidden: 1 / 4 };
/** A mode that comes back into the search takes up a curve whose last mode is at least this much like it. */
const SAME_MODE = 0.9;
/** A wider search can reveal more of a curve, which is then followed in turn. */
const MOST_ROUNDS = 5;

class Follower {
  private readonly samples: Sample[];
  /** Under each sample, the next one and the match between them. */
  private readonly links = new Map<Sample, Match & { to: Sample }>();
  private readonly onDiagram: Set<number>;
  private followed = new Set<Eigenmode>();
  /** The narrowest searches that failed. One that reaches as far is not tried. */
  private readonly failures: Reach[] = [];
  private solves = 0;
  private lostAt?: number;

  constructor(
    sweep: Sweep,
    private readonly plan: CurvePlan,
  ) {
    this.samples = sweep.samples;
    this.onDiagram = new Set(plan.speeds);
    for (const step of sweep.steps) this.links.set(step.from, step);
  }

  curves(): Curves {
    let curves = this.drawnCurves();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = this.solves;
      this.followed = new Set(curves.flatMap(curve => [...curve.values()]));
      for (let i = 0; i < this.samples.length - 1;) if (this.carry(i, i + 1)) i++;
      // A halved step puts its middle at i, and moves the sample in hand up by one.
      for (let i = this.samples.length - 1; i > 0;) i += this.carry(i, i - 1) ? -1 : 1;
      if (this.solves === before) break;
      curves = this.drawnCurves();
    }
    const bySpeed = new Map(this.samples.map(sample => [sample.speed, sample]));
    const samples = this.plan.speeds.map(speed => bySpeed.get(speed) as Sample);
    const shown = (mode?: Eigenmode): Eigenmode | undefined => (mode && this.isShown(mode) ? mode : undefined);
    const modes = curves.map(curve => samples.map(sample => shown(curve.get(sample))));
    return { samples, modes, searched: this.samples, lostAt: this.lostAt };
  }

  private isShown(mode: Eigenmode): boolean {
    return mode.dampingRatio <= this.plan.maxDamping;
  }

  /** The match between the samples at i and i + 1. */
  private link(i: number): Match {
    const [from, to] = [this.samples[i], this.samples[i + 1]];
    const known = this.links.get(from);
    if (known?.to === to) return known;
    const link = { ...match(from, to), to };
    this.links.set(from, link);
    return link;
  }

  /** The curves that have a drawn mode, in the order in which they first do. */
  private drawnCurves(): Map<Sample, Eigenmode>[] {
    const curveOf = new Map<Eigenmode, Map<Sample, Eigenmode>>();
    const latest = new Map<Map<Sample, Eigenmode>, Eigenmode>();
    const drawn = new Set<Map<Sample, Eigenmode>>();
    this.samples.forEach((sample, i) => {
      const join = (mode: Eigenmode, curve = new Map<Sample, Eigenmode>()): void => {
        curveOf.set(mode, curve.set(sample, mode));
        latest.set(curve, mode);
      };
      if (i > 0) for (const [before, mode] of this.link(i - 1).next) join(mode, curveOf.get(before));
      for (const mode of sample.modes) {
        if (curveOf.has(mode)) continue;
        join(mode, [...latest].find(([curve, last]) => !curve.has(sample) && likeness(last, mode) > SAME_MODE)?.[0]);
      }
      if (!this.onDiagram.has(sample.speed)) return;
      for (const mode of this.plan.drawn(sample)) drawn.add(curveOf.get(mode) as Map<Sample, Eigenmode>);
    });
    return [...drawn];
  }

  /** Carries the followed modes of one sample to its neighbour. False if it has halved the step between them instead. */
  private carry(here: number, there: number): boolean {
    const first = Math.min(here, there);
    const [start, end] = [this.samples[here].speed, this.samples[there].speed];
    const carried = this.samples[here].modes.filter(mode => this.followed.has(mode));
    const partners = (): Map<Eigenmode, Eigenmode> => new Map([...this.link(first).next].map(([a, b]) => (here < there ? [a, b] : [b, a])));
    const doubtful = (): Eigenmode[] =>
      carried.filter(mode => !this.link(first).sure.has(mode) && (this.isShown(mode) || mode.dampingRatio < MOST_DAMPING));

    this.widen(there, doubtful(), HEADROOM.radius);
    const share = Math.abs(end - start) / this.plan.step;
    if (doubtful().some(mode => share > 1.5 * SHORTEST[this.isShown(mode) ? 'shown' : 'hidden'])) {
      const middle = this.solve((start + end) / 2, this.reachFor(carried, HEADROOM.radius, this.plan.reach(this.samples[there])));
      if (middle) {
        this.samples.splice(first + 1, 0, middle);
        return false;
      }
    }
    const lost = (): Eigenmode[] => doubtful().filter(mode => this.isShown(mode) && mode.wd > 0 && !partners().has(mode));
    for (const leap of LEAPS) this.widen(there, lost(), leap);
    // At rest, a free rotor's nutation and an oil film's whirl are not there to be found.
    if (end > 0 && lost().length > 0) this.lostAt ??= start;
    for (const [mode, partner] of partners()) if (this.followed.has(mode)) this.followed.add(partner);
    return true;
  }

  /** A reach that holds `least`, and the modes with room to move. */
  private reachFor(modes: Eigenmode[], factor: number, least: Reach): Reach {
    const sought = modes.filter(mode => this.isShown(mode) || mode.dampingRatio < MOST_DAMPING);
    return {
      radius: Math.max(least.radius, ...sought.map(mode => factor * mode.wn)),
      maxDamping: Math.max(least.maxDamping, ...sought.map(mode => Math.min(MOST_DAMPING, mode.dampingRatio + HEADROOM.damping))),
    };
  }

  /** Solves a sample again, if its search could have missed what became of the modes. */
  private widen(i: number, modes: Eigenmode[], factor: number): void {
    const old = this.samples[i];
    const reach = this.reachFor(modes, factor, this.plan.reach(old));
    if (covers(this.plan.reach(old), reach)) return;
    const wider = this.solve(old.speed, reach);
    if (!wider) return;
    for (const [mode, same] of match(old, wider).next) if (this.followed.has(mode)) this.followed.add(same);
    this.samples[i] = wider;
  }

  private solve(speed: number, reach: Reach): Sample | undefined {
    if (this.failures.some(failure => covers(reach, failure))) return undefined;
    try {
      const sample = this.plan.solve(speed, reach);
      this.solves++;
      return sample;
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      this.failures.push({ radius: reach.radius / HEADROOM.radius, maxDamping: reach.maxDamping - HEADROOM.damping / 2 });
      return undefined;
    }
  }
}

function covers(reach: Reach, other: Reach): boolean {
  return reach.radius >= other.radius && reach.maxDamping >= other.maxDamping;
}

/** Every mode that is drawn at one speed of a diagram, at all of its speeds. */
export function followCurves(sweep: Sweep, plan: CurvePlan): Curves {
  return new Follower(sweep, plan).curves();
}
