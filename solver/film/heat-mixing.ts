/** The share of a pass's change that is taken. */
const RELAXATION = 0.8;
/** After so many passes the memory starts afresh. */
const MEMORY = 10;
/** A remembered pass is left out if no more than this share of its square is new beside the later ones. */
const LEAST_NOVELTY = 1e-8;
/** A pass that leaves the square of the change within this share of the last one's has stalled. */
const STALL = 0.05;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(to: Float64Array, from: Float64Array, factor: number): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * from[i];
}

/** The differences between two passes: of their changes, and of their relaxed results. */
interface Secant {
  change: Float64Array;
  result: Float64Array;
}

/** Anderson's mixing, for a fixed point x = g(x): it steps from the blend of the last few passes that has the least change. */
export class Mixer {
  private last?: Secant;
  /** Their changes are orthonormal. */
  private secants: Secant[] = [];

  /** Moves x, given its `change` g(x) − x. */
  step(x: Float64Array, change: Float64Array): void {
    addScaled(x, change, RELAXATION);
    const { last } = this;
    this.last = { change: change.slice(), result: x.slice() };
    // A pad that sheds its load makes g jump. What was learnt across the jump holds x still, and must be forgotten.
    if (last && Math.abs(dot(change, change) / dot(last.change, last.change) - 1) < STALL) this.secants = [];
    else if (last) {
      addScaled(last.change, change, -1);
      addScaled(last.result, x, -1);
      this.remember(last);
    }
    for (const secant of this.secants) addScaled(x, secant.result, -dot(secant.change, change));
  }

  private remember(secant: Secant): void {
    if (this.secants.length === MEMORY) this.secants = [];
    const whole = dot(secant.change, secant.change);
    for (const { change, result } of this.secants) {
      const part = dot(change, secant.change);
      addScaled(secant.change, change, -part);
      addScaled(secant.result, result, -part);
    }
    const rest = dot(secant.change, secant.change);
    if (!(rest > LEAST_NOVELTY * whole)) return;
    const scale = 1 / Math.sqrt(rest);
    for (const vector of [secant.change, secant.result]) for (let i = 0; i < vector.length; i++) vector[i] *= scale;
    this.secants.push(secant);
  }
}
