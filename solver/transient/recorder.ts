import type { Channel, Transient } from './problem';
import { STAGES, type Radau } from './radau';

/** By channel. */
export interface Series {
  position: number[][];
  velocity: number[][];
  acceleration: number[][];
}

export function read({ indices, weights }: Channel, vector: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += weights[k] * vector[indices[k]];
  return sum;
}

/** The weights, on the rises to a step's stages, of its cubic's value and slope at the share s. */
function cubicWeights(s: number): { value: number[]; slope: number[] } {
  const value: number[] = [];
  const slope: number[] = [];
  STAGES.forEach((own, i) => {
    const a = STAGES[(i + 1) % 3];
    const b = STAGES[(i + 2) % 3];
    const size = own * (own - a) * (own - b);
    value.push((s * (s - a) * (s - b)) / size);
    slope.push((3 * s * s - 2 * s * (a + b) + a * b) / size);
  });
  return { value, slope };
}

const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Takes down the channels at the output times. */
export class Recorder {
  readonly series: Series;
  /** The first output that is still to come. */
  next = 0;

  /** The caller keeps `current` at each channel's present reading. */
  constructor(
    private readonly problem: Transient,
    private readonly radau: Radau,
    private readonly current: number[],
  ) {
    const lists = (): number[][] => problem.channels.map(() => []);
    this.series = { position: lists(), velocity: lists(), acceleration: lists() };
    this.atEnd(0);
  }

  /** The outputs within a step that is about to be accepted, short of its last `margin`. */
  inside(t: number, step: number, margin: number): void {
    const { radau, series, problem } = this;
    const first = this.next;
    const weights: ReturnType<typeof cubicWeights>[] = [];
    for (; problem.time[this.next] < t + step - margin; this.next++) weights.push(cubicWeights((problem.time[this.next] - t) / step));
    for (let i = 0; weights.length > 0 && i < problem.channels.length; i++) {
      const channel = problem.channels[i];
      const rises = radau.rises.map(rise => read(channel, rise));
      for (let k = Math.max(0, channel.keepFrom - first); k < weights.length; k++)
        series.position[i].push(this.current[i] + dot(weights[k].value, rises));
      if (!channel.rates) continue;
      const velocity = read(channel, radau.velocity);
      const gains = radau.rates.map(rate => read(channel, rate) - velocity);
      for (const { value, slope } of weights) {
        series.velocity[i].push(velocity + dot(value, gains));
        series.acceleration[i].push(dot(slope, gains) / step);
      }
    }
  }

  /** The output that the integrator has just reached, if one lies before `until`. */
  atEnd(until: number): void {
    const { radau, series, problem } = this;
    if (!(problem.time[this.next] <= until)) return;
    for (let i = 0; i < problem.channels.length; i++) {
      const channel = problem.channels[i];
      if (this.next >= channel.keepFrom) series.position[i].push(this.current[i]);
      if (!channel.rates) continue;
      series.velocity[i].push(read(channel, radau.velocity));
      series.acceleration[i].push(read(channel, radau.acceleration));
    }
    this.next++;
  }
}
