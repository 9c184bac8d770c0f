import { findZero } from '../algebra/scalar';
import { speedRatio } from '../assembly/bearing-law';
import { plainJoint, type Joint } from '../assembly/joints';
import type { Location } from '../model/machine';
import { massProperties } from '../model/mass';
import { shapeOf } from '../modes/describe';
import { fastest, OSCILLATING, searchedUpTo, searchWidely, unstableRoots } from '../modes/instability';
import { backwardRadius, forwardRadius } from '../modes/orbit';
import { isUnstable, type Eigenmode, type Spectrum } from '../modes/spectrum';
import { likeness } from '../modes/sweep';
import type { LateralShape } from '../results';
import { SolveError } from '../run';

export type Share = Location & { share: number };

/** How far Q0 was sought, and what turns unstable there if anything does. */
export interface Threshold {
  Q: number;
  root?: Eigenmode;
}

/** Seals drive a mode when they take this share of its decay rate. */
const WEAKENED = 0.5;
/** The solves that are kept: enough for the search for Q0 and a curve of the usual length. */
const KEPT_SOLVES = 128;
/** A straight-line orbit is half forward, and Q turns it into forward whirl. */
const FORWARD = 0.49;
/** Q0 is sought between these multiples of the modal stiffness m·ω² of the shafts that take Q. */
const FIRST_TRIAL = 1e-4;
const LAST_TRIAL = 10;
const Q0_TOLERANCE = 2e-6;
/** Below this multiple, Q0 only overcomes the least damping that the solver reports: the mode has no margin at all. */
const NO_MARGIN = 1e-6;

const most = <T>(items: T[], size: (item: T) => number): T => items.reduce((a, b) => (size(b) > size(a) ? b : a));

function closest(mode: Eigenmode, others: Eigenmode[]): Eigenmode | undefined {
  return others.length > 0 ? most(others, other => likeness(mode, other)) : undefined;
}

/** The share of a mode's decay rate that the mode most like it among some others has lost. */
function lostDecay(mode: Eigenmode, others: Eigenmode[]): number {
  const lost = (closest(mode, others)?.re ?? mode.re) - mode.re;
  return lost > mode.blur ? lost / (Math.abs(mode.re) + mode.blur) : 0;
}

/** A machine at one speed, with a cross-coupled stiffness kxy = −kyx = Q shared among some places. */
export class CrossCoupled {
  /** The least frequency that any of its searches reached, and whether each went as far as a verdict needs. */
  readonly searched = { upTo: Infinity, covered: true };
  private readonly own: Joint[];
  /** The shafts that take Q, each with the sense in which it turns; "forward" is with it. */
  private readonly senses: Map<string, number>;
  private readonly known = new Map<number, { roots: Eigenmode[]; worst?: Eigenmode }>();

  constructor(
    readonly spectrum: Spectrum,
    private readonly speed: number,
    private readonly places: Share[],
  ) {
    const { joints, layout } = spectrum.system;
    this.own = joints;
    this.senses = new Map(places.map(({ shaft }) => [shaft, Math.sign(speedRatio(layout.machine, shaft)) || 1]));
  }

  /** The modes, by rising frequency, and the fastest-growing root if any grows. */
  at(Q: number): { roots: Eigenmode[]; worst?: Eigenmode } {
    const known = this.known.get(Q);
    if (known) return known;
    const { spectrum, speed, searched } = this;
    const { system } = spectrum;
    const added = this.places.map(at => plainJoint([[system.layout.at(at), 1]], 0, 0, Q * at.share * (this.senses.get(at.shaft) ?? 1)));
    system.joints = [...this.own, ...added];
    const found = searchWidely(spectrum, speed, { count: 0, radius: 0, maxDamping: OSCILLATING });
    searched.upTo = Math.min(searched.upTo, searchedUpTo(found));
    searched.covered &&= found.covered;
    const roots = found.roots.filter(root => root.dampingRatio <= OSCILLATING);
    const state = { roots, worst: fastest(unstableRoots(spectrum, speed, found.roots)) };
    if (this.known.size < KEPT_SOLVES) this.known.set(Q, state);
    return state;
  }

  /** The least Q that makes any root unstable. The trials double up to the shafts' own stiffness, and take in all of `visited`. */
  threshold(visited: number[]): Threshold {
    const { roots, worst } = this.at(0);
    if (worst) return { Q: 0, root: worst };
    const { machine } = this.spectrum.system.layout;
    const mass = [...this.senses.keys()].reduce((sum, shaft) => sum + massProperties(machine, shaft).mass, 0);
    const stiffness = mass * (this.candidates(roots)[0]?.wn ?? 0) ** 2;
    const trials = visited.filter(Q => Q > 0);
    for (let Q = FIRST_TRIAL * stiffness; Q > 0 && Q < 2 * LAST_TRIAL * stiffness; Q *= 2) trials.push(Q);
    trials.sort((a, b) => a - b);
    const first = trials.findIndex(Q => this.at(Q).worst);
    if (first < 0) return { Q: trials.at(-1) ?? 0 };
    const Q = this.onset(trials[first - 1] ?? 0, trials[first]);
    return { Q: Q < NO_MARGIN * stiffness ? 0 : Q, root: this.at(Q).worst };
  }

  /** Narrows the step from a stable Q to an unstable one. False position on the growing root gives a guess, and halving makes it sure. */
  private onset(low: number, high: number): number {
    const tryAt = (Q: number): void => {
      if (!(Q > low && Q < high)) return;
      if (this.at(Q).worst) high = Q;
      else low = Q;
    };
    const growing = this.at(high).worst as Eigenmode;
    const growth = (Q: number): number => closest(growing, this.at(Q).roots)?.re ?? NaN;
    if (growth(low) < 0) {
      const guess = findZero(growth, [low, growth(low)], [high, growing.re], Q0_TOLERANCE * high);
      for (const side of [1, -1]) tryAt(guess * (1 + 0.4 * side * Q0_TOLERANCE));
    }
    for (let halving = 0; halving < 30 && high - low > Q0_TOLERANCE * high; halving++) tryAt((low + high) / 2);
    return high;
  }

  /** Of the forward modes of the shafts that take Q, the one that it drives: the first to turn unstable, or to head that way. */
  driven({ Q, root }: Threshold, anticipated: number | null): Eigenmode[] {
    if (root && this.isOwn(root) && this.isForward(root)) return [root];
    const start = this.candidates(this.at(0).roots);
    const later = this.at(anticipated ?? Q).roots;
    return start.length > 0 ? [most(start, mode => lostDecay(mode, later))] : [];
  }

  /** The forward modes that lose much of their damping in another state of the machine, such as with its seals. */
  weakenedIn(others: Eigenmode[]): Eigenmode[] {
    return this.candidates(this.at(0).roots).filter(mode => lostDecay(mode, others) > WEAKENED);
  }

  /**
   * The mode that is judged: the least damped forward mode of the shafts that take Q, up to each one's first and to those most like
   * the `driven` ones. So a lower mode with a node where Q acts cannot hide it. Any other mode counts only if it is unstable.
   */
  judged(Q: number, driven: Eigenmode[]): Eigenmode {
    const { roots } = this.at(Q);
    const forward = this.candidates(roots);
    if (forward.length === 0) throw new SolveError('no-modes', 'The rotor has no forward mode whose stability could be judged.');
    const firsts = [...this.senses.keys()].map(shaft => forward.find(mode => this.bodyOf(mode).name === shaft));
    const alike = driven.map(reference => closest(reference, forward));
    const top = Math.max(...[forward[0], ...firsts, ...alike].map(mode => mode?.wn ?? 0)) * (1 + 1e-6);
    const counted = [...forward.filter(mode => mode.wn <= top), ...roots.filter(mode => isUnstable(mode) && mode.wd > 0)];
    return most(counted, mode => -mode.dampingRatio);
  }

  /** The shaft or support that holds the largest share of a mode's kinetic energy. */
  bodyOf(mode: Eigenmode): { name: string; share: number } {
    const [name, share] = most([...this.spectrum.energyShares(mode)], ([, value]) => value);
    return { name, share };
  }

  /** The shafts' own forward modes. If a heavy casing leaves them none, the forward mode in which they have the largest share. */
  private candidates(roots: Eigenmode[]): Eigenmode[] {
    const forward = roots.filter(root => root.wd > 0 && this.isForward(root));
    const own = forward.filter(mode => this.isOwn(mode));
    return own.length > 0 || forward.length === 0 ? own : [most(forward, mode => this.ownShare(mode))];
  }

  /** Whether the shafts that take Q hold more of a mode's energy than any other body does. */
  private isOwn(mode: Eigenmode): boolean {
    const share = this.ownShare(mode);
    return [...this.spectrum.energyShares(mode)].every(([body, other]) => this.senses.has(body) || other < share);
  }

  private ownShare(mode: Eigenmode): number {
    const shares = this.spectrum.energyShares(mode);
    return [...this.senses.keys()].reduce((sum, shaft) => sum + (shares.get(shaft) ?? 0), 0);
  }

  /** Whether the orbits of the shafts that take Q turn with them. */
  private isForward(mode: Eigenmode): boolean {
    const { x, y } = shapeOf(this.spectrum.system.form, mode) as LateralShape;
    let along = 0;
    let all = 0;
    this.spectrum.stations.forEach(({ body }, i) => {
      const sense = this.senses.get(body);
      if (sense === undefined) return;
      const [forward, backward] = [forwardRadius, backwardRadius].map(radius => radius(x.re[i], x.im[i], y.re[i], y.im[i]) ** 2);
      along += sense > 0 ? forward : backward;
      all += forward + backward;
    });
    return all > 0 && along >= FORWARD * all;
  }
}
