import { withScratch } from '../kernels/heap';
import type { Run } from '../run';
import { Pass, scales, TIGHTENING, tooManySteps, type Accuracy, type History } from './pass';
import type { Channel, Transient } from './problem';

const FIRST_TOLERANCE = 2e-3;
const FIRST_STRIDE = 16;
/** Two runs that agree to this share of the peak leave the finer one several times closer than that. */
const AGREEMENT = 0.006;

/** The largest difference between two runs, as a share of each channel's peak, or of the `floor` share of the largest peak. */
export function difference(
  channels: Channel[],
  coarse: History,
  fine: History,
  floor: number,
  counts?: (channel: Channel) => boolean,
): number {
  const sizes = scales(channels, fine.peaks, floor);
  let worst = 0;
  fine.position.forEach((values, i) => {
    if (counts && !counts(channels[i])) return;
    for (let k = 0, other = coarse.position[i]; k < values.length; k++) worst = Math.max(worst, Math.abs(values[k] - other[k]) / sizes[i]);
  });
  return worst;
}

/** Local error control cannot see a slow drift of phase, so runs are repeated, ever tighter, until two agree. */
export function integrate(problem: Transient, run: Run): History & { error: number } {
  const { time } = problem;
  const duration = time[time.length - 1];
  const pass = (of: Transient, accuracy: Accuracy, expected: number[], progress: (fraction: number) => void): History =>
    withScratch(() => new Pass(of, accuracy, expected, run).integrate(progress));
  // A few uneven steps with no error control give the size of the response, without which a start from rest has no scale.
  const uneven = { ...problem, time: Array.from({ length: 25 }, (_, i) => duration * (i / 24) ** 3) };
  const rough = pass(uneven, { tolerance: Infinity, stride: 1, halvings: 0 }, [], () => run.progress());
  const guess = rough.peaks.map((peak, i) => (peak < (problem.channels[i].unit === 'm' ? problem.limit : Infinity) ? 0.3 * peak : 0));
  let accuracy = { tolerance: FIRST_TOLERANCE, stride: FIRST_STRIDE, halvings: 0 };
  let coarse = pass(problem, accuracy, guess, done => run.progress(0.3 * done));
  for (let round = 1; round <= 6; round++) {
    // Steps that both runs share would agree whatever their error, so they are halved too, unless their error is surely small.
    const halve = coarse.drift > AGREEMENT / 3;
    accuracy = {
      tolerance: accuracy.tolerance / TIGHTENING,
      stride: Math.ceil(accuracy.stride / 2),
      halvings: accuracy.halvings + (halve ? 1 : 0),
    };
    const fine = pass(problem, accuracy, coarse.peaks, done => run.progress(1 - (0.7 * (3 - 2 * done)) / 3 ** round));
    const error = difference(problem.channels, coarse, fine, 1e-3) + (halve ? 0 : coarse.drift);
    if (error <= AGREEMENT) return { ...fine, error };
    coarse = fine;
  }
  throw tooManySteps();
}
