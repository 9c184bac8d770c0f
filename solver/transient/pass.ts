import { SOLVER_LIMITS } from '../model/limits';
import { figure, SolveError, type Run } from '../run';
import { JUMP_RESOLUTION, type Channel, type Transient } from './problem';
import { Radau, STAGES } from './radau';
import { read, Recorder, type Series } from './recorder';

export interface History extends Series {
  /** The largest change of each channel from its start. */
  peaks: number[];
  steps: number;
  /** A bound on the error of the steps that a tighter tolerance would not shorten, as a share of the peak. */
  drift: number;
}

export interface Accuracy {
  /** Of one step, as a share of the peak. */
  tolerance: number;
  /** The most outputs that one step may span. */
  stride: number;
  /** How often every step is halved, beyond what the stride and the load need. */
  halvings: number;
}

const MOST_HALVINGS = 40;
/** The factor from one run's tolerance to the next, which about halves the steps. */
export const TIGHTENING = 16;
/** The estimate is of order 3 and the rule of order 5: a step's true error is at most this share of its estimate. */
const TRUE_SHARE = 0.2;

/** The size against which each channel's error is judged: its own peak, but no less than a share of the largest of its unit. */
export function scales(channels: Channel[], peaks: number[], share: number): number[] {
  const largest = { m: 0, rad: 0, 'N·m': 0 };
  channels.forEach(({ unit }, i) => {
    largest[unit] = Math.max(largest[unit], peaks[i]);
  });
  return channels.map(({ unit, rates, least = 0 }, i) => Math.max(peaks[i], (rates ? share : 1) * largest[unit], least, 1e-300));
}

export function tooManySteps(): SolveError {
  return new SolveError(
    'too-many-steps',
    `This time response needs more than ${SOLVER_LIMITS.timeSteps.toLocaleString('en-US')} steps to be ` +
      'right to 1 %. Shorten `duration`, add damping, or smooth the forces.',
  );
}

/** One run from start to end. Steps are the time of a few outputs, halved as often as the tolerance needs. */
export class Pass {
  readonly history: History;
  private readonly radau: Radau;
  private readonly recorder: Recorder;
  /** Each channel's reading at the start, and now. */
  private readonly origin: number[];
  private readonly current: number[];
  private readonly speeds = [0, 0, 0, 0];
  private scales: number[];
  private wanted = Infinity;
  /** The load is known to be smooth from the current time up to this one. */
  private smoothUntil = 0;
  private lookAhead = 1;

  constructor(
    private readonly problem: Transient,
    private readonly accuracy: Accuracy,
    private readonly expected: number[],
    private readonly run: Run,
  ) {
    const { system, speed, channels, start } = problem;
    this.radau = new Radau(system, speed[0] === speed[1] ? speed[0] : undefined);
    if (start) this.radau.position.set(start);
    this.origin = channels.map(channel => read(channel, this.radau.position));
    this.current = [...this.origin];
    // A rotor that only sags still has a scale.
    const peaks = this.origin.map(value => 1e-4 * Math.abs(value));
    this.recorder = new Recorder(problem, this.radau, this.current);
    this.history = { ...this.recorder.series, peaks, steps: 0, drift: 0 };
    this.scales = this.rescale();
  }

  integrate(progress: (fraction: number) => void): History {
    const { jumps, time } = this.problem;
    const edge = 4 * JUMP_RESOLUTION * time[1];
    let next = 0;
    let jumped = true;
    for (let from = 0; from < time[time.length - 1];) {
      for (; jumps[next] < from + 4 * edge; next++) jumped = true;
      // Just after a jump, the parts without mass have no velocity worth interpolating.
      const end = time[Math.min(time.length - 1, this.recorder.next + (jumped ? 0 : this.accuracy.stride - 1))];
      const to = jumps[next] < end - 4 * edge ? jumps[next] : end;
      // A step too short to move any mass lets those parts take their new place.
      if (jumped && this.attempt(from, edge, from + edge, to - edge) < Infinity) this.accept(from);
      jumped = false;
      this.cross(from, to, edge);
      from = to;
      progress(from / time[time.length - 1]);
    }
    return this.history;
  }

  /** Covers a time without jumps. The load is read `edge` inside its ends, on the near side of any jump there. */
  private cross(from: number, to: number, edge: number): void {
    const { tolerance, halvings: least } = this.accuracy;
    const span = to - from;
    const careful = tolerance < Infinity;
    let level = Math.max(least, Math.min(MOST_HALVINGS, Math.ceil(Math.log2(span / this.wanted) - 1e-6)));
    for (let done = 0; done < 2 ** level;) {
      const step = span / 2 ** level;
      const t = from + done * step;
      const last = level === MOST_HALVINGS || !careful;
      // Outputs inside a step are interpolated, and their acceleration needs a smoother load than the step itself does.
      const reach = step * 2 ** least * (step > 1.5 * this.problem.time[1] ? 4 : 1);
      const error = last || this.isSmooth(t, reach) ? this.attempt(t, step, from + edge, to - edge) : Infinity;
      if (error > 1 && !last) {
        const halvings = Math.min(MOST_HALVINGS - level, error < Infinity ? Math.ceil(Math.log2(error) / 4) : 1);
        [level, done] = [level + halvings, done * 2 ** halvings];
        this.wanted = span / 2 ** level;
        continue;
      }
      this.recorder.inside(t, step, 4 * edge);
      this.accept(t + step);
      this.recorder.atEnd(t + step + 4 * edge);
      done++;
      if (error <= 1 / TIGHTENING) this.history.drift += TRUE_SHARE * error * tolerance;
      // The estimate goes with the fourth power of the step.
      if (error > 1 / 20 || (done % 2 === 1 && level > 0)) continue;
      this.wanted = Math.max(this.wanted, 2 * step);
      if (level > least) [level, done] = [level - 1, done / 2];
    }
  }

  /** Asks about ever longer times while the answer is yes, so that a slow load is asked about seldom. */
  private isSmooth(t: number, span: number): boolean {
    while (t + span > this.smoothUntil) {
      if (this.problem.isSmooth(t, t + span * this.lookAhead)) {
        this.smoothUntil = t + span * this.lookAhead;
        if (this.lookAhead > 1 || this.history.steps % 8 === 0) this.lookAhead *= 2;
      } else if (this.lookAhead > 1) this.lookAhead /= 2;
      else return false;
    }
    return true;
  }

  /** The error over the tolerance. */
  private attempt(t: number, step: number, earliest: number, latest: number): number {
    const {
      radau,
      problem: { channels, speed, time },
    } = this;
    const steps = ++this.history.steps;
    const limit = SOLVER_LIMITS.timeSteps;
    // A start is allowed to be hard; a pace that stays far too slow is refused without running up to the limit.
    if (steps > limit || (steps > limit / 50 && steps > (10 * limit * t) / time[time.length - 1])) throw tooManySteps();
    if (steps % 16 === 0) this.run.progress();
    for (let i = 0; i < 4; i++) {
      const at = Math.min(latest, Math.max(earliest, t + step * (i === 0 ? 0 : STAGES[i - 1])));
      this.problem.load(at, radau.loads[i]);
      this.speeds[i] = speed[0] + ((speed[1] - speed[0]) * at) / time[time.length - 1];
    }
    if (!radau.attempt(step, this.speeds)) return Infinity;
    let worst = 0;
    for (let i = 0; i < channels.length; i++) worst = Math.max(worst, Math.abs(read(channels[i], radau.error)) / this.scales[i]);
    return worst / this.accuracy.tolerance;
  }

  private accept(t: number): void {
    const { channels, limit } = this.problem;
    const { peaks } = this.history;
    let grown = false;
    this.radau.accept();
    for (let i = 0; i < channels.length; i++) {
      this.current[i] = read(channels[i], this.radau.position);
      const size = Math.abs(this.current[i] - this.origin[i]);
      if (size <= peaks[i]) continue;
      if (this.accuracy.tolerance < Infinity && !(size < (channels[i].unit === 'm' ? limit : 1e100))) {
        throw new SolveError(
          'unbounded',
          `The response grows without bound: at t = ${figure(t)} s it has passed the rotor's own length. The machine ` +
            'is unstable, free to drift, or driven at an undamped resonance.',
        );
      }
      peaks[i] = size;
      grown ||= size > this.scales[i];
    }
    if (grown) this.scales = this.rescale();
  }

  private rescale(): number[] {
    return scales(
      this.problem.channels,
      this.history.peaks.map((peak, i) => Math.max(peak, this.expected[i] ?? 0)),
      0.01,
    );
  }
}
