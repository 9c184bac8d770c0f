import { allocate, withScratch } from '../kernels/heap';
import { figure, SolveError } from '../run';
import { Arnoldi, type ArnoldiSettings, type Ritz } from './arnoldi';
import type { Pencil } from './band';
import { distance, modulus, type Complex } from './complex';
import { assess, polish } from './eigenpair';
import { singularError } from './factors';
import { checkRounding } from './residual';
import { FRINGE, isConverged, multiplicity, radiusOf, settledRadius, TOLERANCE, zeroBelow, type Wanted } from './ritz-values';

export interface Found<T> {
  /** By rising size. */
  roots: T[];
  /** No root of interest up to this size is missing. */
  radius: number;
  /** False if the search gave up before it had `count` modes, though there may be more. */
  complete: boolean;
}

/** Makes the caller's record of a checked eigenpair, or leaves it out. The vector is only lent. */
export type Keep<T> = (root: Complex, vector: Float64Array, rounding: number) => T[];

/** A search starts again with other settings at most this often. In the later starts the scale stays, so that it cannot swing for ever. */
const STARTS = { most: 14, rescaling: 8 };

/** The shift is a share of the scale: far enough from zero for a free rotor, near enough to cost few extra roots. */
const SHIFT = {
  share: 0.06,
  /** A root nearer than this share of the shift drowns the others. */
  clearance: 1e-4,
  /** The factor by which it then moves: no ratio that roots are likely to have. */
  move: 1.37,
};

/** The factors by which a setting may be off before the search starts again. */
const SLACK = { scale: 4, scaleWhileSearching: 50, shift: 5 };

/** A Ritz value with a larger residual may be far too large, so it does not raise the scale. */
const CREDIBLE = 0.01;

/** Counts of Arnoldi steps: a base, and so many more for each mode wanted. */
const STEPS = {
  first: (modes: number): number => 12 + 2 * modes,
  /** After these, even a thorough search lets its negligible roots go. */
  thorough: (modes: number): number => 100 + 4 * modes,
  capacity: (modes: number, block: number): number => 160 + 8 * modes + 12 * block,
  /** How many roots lie within a radius is not known beforehand. */
  capacityForRadius: 400,
  most: 900,
  /** About an eighth more between two looks at the roots. */
  next: (steps: number): number => steps + 2 * Math.ceil(steps / 16),
};

/** A search whose errors end this far below the tolerance took more steps than it needed, so the next takes `fewer`. */
const OVERSHOOT = { error: 0.01 * TOLERANCE, fewer: 2, leastSteps: 8 };

/** In a problem of more equations than this, one step is long enough to need its own chance of cancelling. */
const LARGE = 1000;

/** Newton steps on a root that fails its check, and the share by which they may move it before it is another root. */
const POLISH_STEPS = 4;
const MOST_DRIFT = 1e-3;

/** What a look at the roots decides, short of having found them: to take more steps, or to start again with the settings it has changed. */
type Unfinished = 'more steps' | 'start again';

interface Search<T> {
  pencil: Pencil;
  wanted: Wanted;
  keep: Keep<T>;
  arnoldi: Arnoldi;
  /** Smaller roots are rigid-body motion. */
  zero: number;
  mayRescale: boolean;
}

/**
 * Finds the smallest roots of det Q(λ) = 0. It keeps the scale, the sizes and the modes of its last search, so that the
 * next problem of a sweep needs one pass.
 */
export class Eigensolver {
  private block = 2;
  private steps = 0;
  private shiftShare = SHIFT.share;

  private readonly hints: Float64Array[];

  /** `states` is the length of a problem's state: its size, or twice that if it has mass. */
  constructor(
    states: number,
    private scale: number,
    private readonly tick: () => void,
  ) {
    this.hints = [allocate(2 * states), allocate(2 * states)];
  }

  find<T>(pencil: Pencil, nullSpace: Float64Array[], wanted: Wanted, keep: Keep<T>): Found<T> {
    for (let start = 0; start < STARTS.most; start++) {
      const found = withScratch(() => {
        const arnoldi = new Arnoldi(pencil, this.settings(wanted, nullSpace));
        if (!arnoldi.start(this.hints)) return this.moveShift();
        return this.iterate({
          pencil,
          wanted,
          keep,
          arnoldi,
          zero: zeroBelow(pencil, arnoldi.settings),
          mayRescale: start < STARTS.rescaling,
        });
      });
      if (found !== 'start again') return found;
    }
    throw singularError();
  }

  private settings({ count, radius }: Wanted, nullSpace: Float64Array[]): ArnoldiSettings {
    const { scale, block } = this;
    const capacity = Math.min(STEPS.most, Math.max(STEPS.capacity(count, block), radius > 0 ? STEPS.capacityForRadius : 0));
    return { shift: this.shiftShare * scale, scale, block, capacity, nullSpace };
  }

  /** Takes more and more steps, with a look at the roots after each round. */
  private iterate<T>(search: Search<T>): Found<T> | 'start again' {
    const { arnoldi, pencil, wanted } = search;
    const { capacity } = arnoldi.settings;
    for (let steps = Math.min(capacity, this.steps || STEPS.first(wanted.count)); ; steps = Math.min(capacity, STEPS.next(steps))) {
      for (let i = arnoldi.steps; i < steps && !arnoldi.exhausted; i++) {
        arnoldi.step();
        if (pencil.size > LARGE) this.tick();
      }
      this.tick();
      const outcome = withScratch(() => this.look(search, steps));
      if (outcome !== 'more steps') return outcome;
    }
  }

  /** Checks the settings against the roots in sight, then whether those have converged, and then that no twin can be hidden. */
  private look<T>(search: Search<T>, steps: number): Found<T> | Unfinished {
    const { arnoldi, wanted, pencil, keep } = search;
    const { shift, block } = arnoldi.settings;
    const values = arnoldi.values().filter(ritz => ritz.size > search.zero);
    if (values.some(ritz => modulus(ritz.mu) * shift > 1 / SHIFT.clearance)) return this.moveShift();
    const asked = radiusOf(values, wanted);
    if (search.mayRescale && this.rescale(arnoldi, values, asked, wanted)) return 'start again';

    const reached = convergence(search, values, asked, steps);
    if (!reached) return 'more steps';
    const { radius, complete, worst } = reached;
    const roots = values.filter(ritz => ritz.size <= FRINGE * radius && isConverged(ritz) && !wanted.mirrors?.(ritz));
    if (!arnoldi.exhausted && multiplicity(roots.filter(ritz => wanted.worth(ritz) > 0)) >= block) return this.widenBlock();

    this.remember(arnoldi, roots, worst);
    const isNeeded = (ritz: Ritz): boolean => ritz.size <= radius && wanted.worth(ritz) > 0;
    return { roots: roots.flatMap(ritz => checked(pencil, arnoldi, ritz, keep, isNeeded(ritz))), radius, complete };
  }

  private remember(arnoldi: Arnoldi, roots: Ritz[], worstError: number): void {
    for (const hint of this.hints) arnoldi.mix(roots, hint);
    this.steps = arnoldi.steps - (worstError < OVERSHOOT.error && arnoldi.steps > OVERSHOOT.leastSteps ? OVERSHOOT.fewer : 0);
  }

  private moveShift(): 'start again' {
    this.shiftShare *= SHIFT.move;
    return 'start again';
  }

  private widenBlock(): 'start again' {
    this.block *= 2;
    this.steps = 0;
    return 'start again';
  }

  /** Moves the scale to the wanted roots, and the shift toward the smallest, if either is far off. */
  private rescale(arnoldi: Arnoldi, values: Ritz[], radius: number, wanted: Wanted): boolean {
    if (values.length === 0) return false;
    const scale = Math.max(this.sizeOfWanted(arnoldi, values, radius, wanted), values[0].size);
    const share = Math.min(SHIFT.share, Math.sqrt(values[0].size / scale));
    const far = (a: number, b: number, factor: number): boolean => a > factor * b || b > factor * a;
    const slack = radius < Infinity ? SLACK.scale : SLACK.scaleWhileSearching;
    if (!far(scale, this.scale, slack) && !far(share, this.shiftShare, SLACK.shift)) return false;
    this.scale = scale;
    this.shiftShare = share;
    // At another scale a hint could be large enough to drown the random start.
    for (const hint of this.hints) hint.fill(0);
    return true;
  }

  private sizeOfWanted(arnoldi: Arnoldi, values: Ritz[], radius: number, wanted: Wanted): number {
    const listed = values.filter(ritz => ritz.size <= radius && wanted.worth(ritz) > 0);
    const isCredible = (ritz: Ritz): boolean => ritz.size <= this.scale || arnoldi.estimate(ritz, values) < CREDIBLE;
    let size = radius < Infinity ? radius : (listed.at(-1)?.size ?? this.scale);
    if (size > SLACK.scale * this.scale) size = Math.max(this.scale, wanted.radius, listed.findLast(isCredible)?.size ?? 0);
    // With more modes to come, those in sight are no reason to go down.
    return radius === Infinity && !arnoldi.exhausted ? Math.max(size, this.scale) : size;
  }
}

/** How far the roots have converged; nothing while more steps can take that further. It throws if they stop short of a known radius. */
function convergence<T>(
  { arnoldi, wanted }: Search<T>,
  values: Ritz[],
  asked: number,
  steps: number,
): { radius: number; complete: boolean; worst: number } | undefined {
  const last = steps === arnoldi.settings.capacity;
  if (asked === Infinity && !arnoldi.exhausted && !last) return undefined;
  const lenient = !wanted.thorough || steps > STEPS.thorough(wanted.count);
  const { settled, worst } = settledRadius(arnoldi, values, asked, lenient ? wanted.negligible : undefined);
  if (settled < asked && !last) return undefined;
  if (settled < wanted.radius || (settled < asked && asked < Infinity)) throw tooManyRoots(settled);
  return { radius: Math.min(asked, settled), complete: settled >= asked, worst };
}

function tooManyRoots(reached: number): SolveError {
  return new SolveError(
    'no-convergence',
    `The roots above ${figure(reached)} rad/s did not converge: there are too many, or they crowd ` +
      'together, as overdamped roots do. Ask for fewer modes, a lower speed or harmonic, or a lower `max_damping`.',
  );
}

/** A root that is not `needed` is dropped if it fails its check; a needed one is an error. */
function checked<T>(pencil: Pencil, arnoldi: Arnoldi, ritz: Ritz, keep: Keep<T>, needed: boolean): T[] {
  const vector = arnoldi.vector(ritz);
  const least = arnoldi.settings.nullSpace.length ? arnoldi.settings.shift : 0;
  let pair = assess(pencil, { re: ritz.re, im: ritz.im }, vector, least);
  if (!pair.passed) pair = assess(pencil, polish(pencil, ritz, vector, POLISH_STEPS), vector, least);
  const passed = pair.passed && distance(pair.root, ritz) <= MOST_DRIFT * ritz.size;
  if (needed) checkRounding(pair.rounding);
  if (needed && !passed)
    throw new SolveError('residual', `The root near ${figure(ritz.size)} rad/s failed its residual check, so no modes are shown.`);
  return passed ? keep(pair.root, vector, pair.rounding) : [];
}
