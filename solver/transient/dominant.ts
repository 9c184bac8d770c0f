/** The frequency at which a recorded signal mostly swings. */
import type { AmplitudeSpectrum } from './fourier';

/** A change of less than this share of a level is the rounding of that level, as the integrator's solves magnify it. */
const LEVEL_ROUNDING = 1e-7;
/** A motion of less than this share of the rotor's largest is the rounding of that one. */
const MOTION_ROUNDING = 1e-10;
/** A signal has turned once it has come back by this share of its range, which is the accuracy of a time response. */
const TURN = 0.01;
/** Below this many cycles in the record, a peak of the spectrum is the window's own, made by any drift or step. */
const LEAST_CYCLES = 1.5;
/** A peak lower than this share of that drift may be only its side lobe. */
const SIDE_LOBE = 0.2;

function extent(values: number[]): { range: number; level: number } {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return { range: high - low, level: Math.max(-low, high) };
}

/** The range that rounding alone may give any of these records, which have one unit and come from one solve. */
export function roundingRange(records: number[][]): number {
  const extents = records.map(extent);
  const [range, level] = (['range', 'level'] as const).map(key => extents.reduce((most, each) => Math.max(most, each[key]), 0));
  return range <= LEVEL_ROUNDING * level ? range : MOTION_ROUNDING * range;
}

/** Whether it turns back three times, as a cycle and a half does and a drift or a pulse does not. */
function swings(values: number[]): boolean {
  const least = TURN * extent(values).range;
  let [extreme, direction, turns] = [values[0], 0, 0];
  for (const value of values) {
    const change = value - extreme;
    if (change * direction > 0) extreme = value;
    else if (Math.abs(change) > least) {
      if (direction !== 0 && ++turns === 3) return true;
      [extreme, direction] = [value, Math.sign(change)];
    }
  }
  return false;
}

/** Whether the root mean square frequency, which the true rate gives, is beyond what the samples can show. */
function isAliased(values: number[], rates: number[], step: number): boolean {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  let [size, rate] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    size += (values[i] - mean) ** 2;
    rate += rates[i] ** 2;
  }
  return rate > (Math.PI / step) ** 2 * size;
}

/** The highest peak of the `order`-th derivative, in bins: the vertex of a parabola through the logarithms of three of them. */
function highestPeak(bins: Float64Array, first: number, order: number): number | undefined {
  let [peak, height, drift] = [0, 0, 0];
  for (let k = 1; k < bins.length - 1; k++) {
    const size = bins[k] * (order === 0 ? 1 : order === 1 ? k : k * k);
    if (k < first) drift = Math.max(drift, size);
    else if (size > height && bins[k] > bins[k - 1] && bins[k] >= bins[k + 1]) [peak, height] = [k, size];
  }
  if (!(height > SIDE_LOBE * drift)) return undefined;
  const [before, at, after] = [-1, 0, 1].map(k => Math.log(bins[peak + k]));
  return peak + ((before - after) / (2 * (before - 2 * at + after)) || 0);
}

/**
 * For a signal, its rate and the rate of that: the dominant angular frequency, or null where it is constant, only drifts, or
 * swings faster than its samples. `bins` are the signal's own, and `rounding` is from `roundingRange`.
 */
export function dominantFrequencies(
  series: number[][],
  spectrum: AmplitudeSpectrum,
  bins: Float64Array,
  rounding: number,
): (number | null)[] {
  const [values, rates] = series;
  const { range, level } = extent(values);
  if (range <= Math.max(rounding, LEVEL_ROUNDING * level) || isAliased(values, rates, spectrum.step)) return series.map(() => null);
  const first = (LEAST_CYCLES * 2 * Math.PI) / (values.length * spectrum.step) / spectrum.binWidth;
  return series.map((each, order) => {
    const peak = swings(each) ? highestPeak(bins, first, order) : undefined;
    return peak === undefined ? null : peak * spectrum.binWidth;
  });
}
