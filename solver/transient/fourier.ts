import { linearGrid } from '../algebra/scalar';

/** In place, by radix 2. */
function transform(re: Float64Array, im: Float64Array): void {
  const n = re.length;
  for (let i = 1, j = 0; i < n; i++) {
    let bit = n >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) [re[i], re[j], im[i], im[j]] = [re[j], re[i], im[j], im[i]];
  }
  for (let half = 1; half < n; half *= 2) {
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
  private readonly padded: number;
  private readonly pool: number;

  constructor(
    private readonly samples: number,
    step: number,
    mostLines: number,
  ) {
    this.padded = 2 ** Math.ceil(Math.log2(4 * samples));
    this.pool = Math.max(2, this.padded / 2 / mostLines);
    this.frequencies = linearGrid(0, Math.PI / step, this.padded / 2 / this.pool + 1);
  }

  of(values: number[], first = 0): number[] {
    const { samples, padded, pool } = this;
    const re = new Float64Array(padded);
    const im = new Float64Array(padded);
    const window = (i: number): number => Math.sin((Math.PI * (i + 0.5)) / samples) ** 2;
    let mean = 0;
    for (let i = 0; i < samples; i++) mean += (2 / samples) * (re[i] = window(i)) * values[first + i];
    for (let i = 0; i < samples; i++) re[i] *= values[first + i] - mean;
    transform(re, im);
    const lines = this.frequencies.map(() => 0);
    for (let bin = 0; bin <= padded / 2; bin++) {
      const line = Math.round(bin / pool);
      lines[line] = Math.max(lines[line], (4 / samples) * Math.sqrt(re[bin] ** 2 + im[bin] ** 2));
    }
    return lines;
  }
}
