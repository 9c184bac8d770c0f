import { linearGrid } from '../algebra/scalar';

/** Each index with its bits in reverse order. */
function reversals(n: number): Uint32Array {
  const reversed = new Uint32Array(n);
  for (let i = 1; i < n; i++) reversed[i] = (reversed[i >> 1] >> 1) | (i & 1 ? n >> 1 : 0);
  return reversed;
}

/** In place, by radix 2, from values in bit-reversed order whose transforms of length `done` are already made. */
function transform(re: Float64Array, im: Float64Array, done: number): void {
  const n = re.length;
  for (let half = done; half < n; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = Math.cos((Math.PI * k) / half);
      const sin = -Math.sin((Math.PI * k) / half);
      for (let a = k, b = k + half; a < n; a += 2 * half, b += 2 * half) {
        const x = cos * re[b] - sin * im[b];
        const y = cos * im[b] + sin * re[b];
        re[b] = re[a] - x;
        im[b] = im[a] - y;
        re[a] += x;
        im[a] += y;
      }
    }
  }
}

/**
 * Amplitude spectra of records of one length: the mean removed, under a Hann window, and padded so that a tone between two
 * bins loses at most 1 %. Each line of the result is the highest of a few bins, so that thinning keeps the peaks.
 */
export class AmplitudeSpectrum {
  readonly frequencies: number[];
  /** The angular frequency from one bin to the next. */
  readonly binWidth: number;
  private readonly padded: number;
  private readonly pool: number;
  private readonly window: Float64Array;
  private readonly reversed: Uint32Array;

  constructor(
    private readonly samples: number,
    readonly step: number,
    mostLines: number,
  ) {
    this.padded = 2 ** Math.ceil(Math.log2(4 * samples));
    this.binWidth = (2 * Math.PI) / (this.padded * step);
    this.pool = Math.max(2, this.padded / 2 / mostLines);
    this.window = new Float64Array(samples).map((_, i) => Math.sin((Math.PI * (i + 0.5)) / samples) ** 2);
    this.reversed = reversals(this.padded);
    this.frequencies = linearGrid(0, Math.PI / step, this.padded / 2 / this.pool + 1);
  }

  of(values: number[], first = 0): number[] {
    return this.lines(this.bins(values, first));
  }

  /** The amplitudes before thinning, from frequency 0 to half the sampling rate. */
  bins(values: number[], first = 0): Float64Array {
    const { samples, padded, window, reversed } = this;
    const re = new Float64Array(padded);
    const im = new Float64Array(padded);
    let mean = 0;
    for (let i = 0; i < samples; i++) mean += (2 / samples) * window[i] * values[first + i];
    // Each sample is followed by three of the padding's zeros, and the transform of those four is the sample four times.
    for (let i = 0; i < samples; i++) re.fill(window[i] * (values[first + i] - mean), reversed[i], reversed[i] + 4);
    transform(re, im, 4);
    for (let bin = 0; bin <= padded / 2; bin++) re[bin] = (4 / samples) * Math.sqrt(re[bin] ** 2 + im[bin] ** 2);
    return re.subarray(0, padded / 2 + 1);
  }

  lines(bins: Float64Array): number[] {
    const lines = this.frequencies.map(() => 0);
    for (let bin = 0; bin < bins.length; bin++) {
      const line = Math.round(bin / this.pool);
      lines[line] = Math.max(lines[line], bins[bin]);
    }
    return lines;
  }
}
