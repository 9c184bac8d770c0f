import { distance, polar } from '../algebra/complex';
import { distinct, findMinimum, findZero, linearGrid, logGrid, type Point } from '../algebra/scalar';
import type { Grid } from '../model/analyses';
import { intervalOf } from '../model/interpolation';
import type { Peak, Response } from '../results';
import { fromLattice, nearestOnLattice } from './lattice';
import type { Resonance } from './resonances';

/** One channel's response at one speed or frequency. An infinite amplitude is an undamped resonance. */
export interface Reading {
  amplitude: number;
  phase: number;
  /** The share by which rounding may have changed it. */
  rounding?: number;
}

export const UNBOUNDED: Reading = { amplitude: Infinity, phase: 0 };

/** Within this share of an undamped resonance there is no reading; just outside, the response shows which channels feel it. */
const NEAR = 1e-6;

export function gridRange(grid: Grid): [number, number] {
  return 'values' in grid
    ? [grid.values.reduce((a, b) => Math.min(a, b)), grid.values.reduce((a, b) => Math.max(a, b))]
    : [grid.from, grid.to];
}

/** The points that the user asked for, if any. */
export function askedPoints(grid: Grid): number[] | undefined {
  return 'values' in grid ? grid.values : grid.points === undefined ? undefined : linearGrid(grid.from, grid.to, grid.points);
}

/** Points on both sides of a resonance, ever further apart, until the even grid's spacing takes over. */
function around({ at, width }: Resonance, spacing: number, growth: number): number[] {
  const undamped = width === 0;
  const points = width < spacing ? [at] : [];
  for (let offset = undamped ? 1e-3 * at : (growth - 1) * width; offset < at;) {
    const stride = (growth - 1) * Math.max(offset, width);
    if (stride > spacing) break;
    points.push(at - offset, at + offset);
    offset += stride;
  }
  return points;
}

/** Points that show every peak: an even grid, more where it is coarse for the speed, and more again at each resonance. */
export function scanPoints(grid: Grid, resonances: Resonance[]): number[] {
  const [from, to] = gridRange(grid);
  const asked = askedPoints(grid);
  if (from === to) return [from];
  const even = asked && !('values' in grid) && asked.length >= 60 ? asked : linearGrid(from, to, asked ? 81 : 161);
  const spacing = even[1] - even[0];
  const lowest = Math.max(from, 0.02 * spacing);
  const knee = Math.min(to, 8 * spacing);
  const slow = lowest < knee ? logGrid(lowest, knee, 2 + Math.ceil(8 * Math.log(knee / lowest))) : [];
  // A point just inside each end shows a peak that lies in the first or the last step.
  const ends = [from + 0.02 * spacing, to - 0.02 * spacing];
  const all = distinct([...even, ...slow, ...ends, ...resonances.flatMap(resonance => around(resonance, spacing, asked ? 1.6 : 1.2))]);
  return all.filter((x, i) => x >= from && x <= to && (i === 0 || x === to || x - all[i - 1] > 1e-11 * x));
}

/** An undamped resonance, and the channels that feel it. */
interface Pole {
  at: number;
  felt: boolean[];
}

/** How far one side of a peak stays between its height and its half-power level, and what ends it there. */
export interface Flank {
  at: number;
  end: 'half power' | 'higher' | 'range';
  /** The first sample that is higher than the peak. */
  beyond?: number;
}

/** The ratio of neighbouring points on a flank that is followed beyond the scan. */
const FOLLOWING_STEP = 1.01;

/** With more channels than this, peaks are refined on shared solves. */
const CROWD = 32;

/** Several channels' steady responses over one axis, with their peaks. */
export class Scan {
  private readonly known = new Map<number, Reading[]>();
  private readonly poles: Pole[];

  constructor(
    private readonly read: (x: number) => Reading[],
    resonances: Resonance[],
    private readonly points: number[],
  ) {
    const inRange = ({ at }: Resonance): boolean => at >= points[0] * (1 - NEAR) && at <= points[points.length - 1] * (1 + NEAR);
    this.poles = resonances
      .filter(({ width }) => width === 0)
      .filter(inRange)
      .map(({ at }) => ({ at, felt: this.whoFeels(at) }));
  }

  /** Where the readings for x are taken: just beside an undamped resonance, or nowhere if a channel feels it. */
  solvedFor(x: number): number | undefined {
    const poles = this.polesAt(x);
    return poles.length === 0 ? x : poles.some(pole => pole.felt.includes(true)) ? undefined : poles[0].at * (1 + 2 * NEAR);
  }

  at(x: number): Reading[] {
    let readings = this.known.get(x);
    if (readings) return readings;
    const poles = this.polesAt(x);
    readings =
      poles.length === 0
        ? this.read(x)
        : this.read(poles[0].at * (1 + 2 * NEAR)).map((reading, channel) => (poles.some(pole => pole.felt[channel]) ? UNBOUNDED : reading));
    this.known.set(x, readings);
    return readings;
  }

  /** The points of a result: those asked for, or else the scan's own and its peaks. */
  resultPoints(grid: Grid, peaks: Peak[][]): number[] {
    const atPeak = ({ speed, unbounded }: Peak): number => (this.crowded && !unbounded ? nearestOnLattice(this.points, speed) : speed);
    return askedPoints(grid) ?? distinct([...this.points, ...peaks.flat().map(atPeak)]);
  }

  response(channel: number, points: number[], peaks: Peak[]): Response {
    return { ...toColumns(points.map(x => this.at(x)[channel])), peaks };
  }

  peaks(channel: number): Peak[] {
    const amplitude = (x: number): number => this.amplitude(channel, x);
    const samples = this.samples(channel);
    const peaks: Peak[] = [];
    const unbounded = [
      ...this.poles.filter(pole => pole.felt[channel]).map(pole => pole.at),
      ...samples.filter(([, y]) => y === Infinity).map(([x]) => x),
    ];
    for (const speed of unbounded) {
      if (peaks.some(peak => Math.abs(peak.speed - speed) <= NEAR * speed)) continue;
      peaks.push({ speed, amplitude: null, amplificationFactor: null, halfPower: null, unbounded: true });
    }
    for (let i = 1; i < samples.length - 1; i++) {
      const [left, [x, y], right] = [samples[i - 1], samples[i], samples[i + 1]];
      if (!(y > left[1] && y >= right[1])) continue;
      const noise =
        1e-9 +
        8 *
          Math.max(
            ...[left[0], x].map(at => (this.known.get(at) ?? this.at(this.points[intervalOf(this.points, at)]))[channel].rounding ?? 0),
          );
      if (!standsOut(samples, i, y / (1 + noise))) continue;
      if (unbounded.some(at => at > left[0] && at < right[0])) continue;
      // Near a resonance, 1/amplitude² is a parabola.
      const dip = (value: number): number => (y / Math.max(value, 1e-9 * y)) ** 2;
      const [speed, least] = findMinimum(at => dip(amplitude(at)), [left[0], dip(left[1])], [x, 1], [right[0], dip(right[1])], 1e-9);
      const top: Point = [speed, y / Math.sqrt(least)];
      const first = speed < x ? i - 1 : i;
      const low = flank(amplitude, samples, top, first, -1);
      const high = flank(amplitude, samples, top, first + 1, 1);
      const halfPower: Peak['halfPower'] = low.end === 'half power' && high.end === 'half power' ? [low.at, high.at] : null;
      peaks.push({
        speed,
        amplitude: top[1],
        amplificationFactor: halfPower && speed / (halfPower[1] - halfPower[0]),
        halfPower,
        unbounded: false,
      });
    }
    return peaks.sort((a, b) => a.speed - b.speed);
  }

  /** A bounded peak's two flanks. The upper one is followed beyond the scan's points, up to `furthest`. */
  flanks(channel: number, { speed, amplitude: height }: Peak, furthest: number): [Flank, Flank] {
    const amplitude = (x: number): number => this.amplitude(channel, x);
    const top: Point = [speed, height ?? Infinity];
    const samples = this.samples(channel).filter(([x]) => x !== speed);
    const next = samples.findIndex(([x]) => x > speed);
    let high = flank(amplitude, samples, top, next, 1);
    while (high.end === 'range' && high.at < furthest) {
      const x = Math.min(furthest, FOLLOWING_STEP * high.at);
      samples.push([x, amplitude(x)]);
      high = flank(amplitude, samples, top, next, 1);
    }
    const refined = (side: Flank): Flank => {
      if (!side.beyond || side.at === speed) return side;
      const excess = (x: number): number => amplitude(x) - top[1];
      return { ...side, at: findZero(excess, [side.at, excess(side.at)], [side.beyond, excess(side.beyond)], 1e-5 * speed) };
    };
    return [refined(flank(amplitude, samples, top, next - 1, -1)), refined(high)];
  }

  private get crowded(): boolean {
    return this.at(this.points[0]).length > CROWD;
  }

  /** Each solve reads every channel. So that a crowd of them does not take the square of the time, they share solves on a lattice. */
  private amplitude(channel: number, x: number): number {
    const solved = (at: number): number => this.at(at)[channel].amplitude;
    return this.known.has(x) || !this.crowded ? solved(x) : fromLattice(this.points, x, solved);
  }

  private samples(channel: number): Point[] {
    const amplitude = (x: number): number => this.amplitude(channel, x);
    // A free rotor's response jumps from 0 at rest, which is no peak.
    return withShoulders(
      this.points.map((x): Point => [x, amplitude(x)]).filter(([x, y]) => x > 0 || y > 0),
      amplitude,
    );
  }

  private polesAt(x: number): Pole[] {
    return this.poles.filter(({ at }) => Math.abs(x - at) < NEAR * at);
  }

  /** Across a pole the response jumps, and the more so the closer one looks. Elsewhere the jump shrinks. */
  private whoFeels(at: number): boolean[] {
    const [close, far] = [2 * NEAR, 20 * NEAR].map(gap => {
      const below = this.read(at * (1 - gap));
      const above = this.read(at * (1 + gap));
      return below.map((a, i) => ({
        jump: distance(polar(a.amplitude, a.phase), polar(above[i].amplitude, above[i].phase)),
        size: a.amplitude,
      }));
    });
    return close.map(({ jump, size }, i) => jump > 3 * far[i].jump && jump > 1e-3 * size);
  }
}

export function toColumns(readings: Reading[]): Pick<Response, 'amplitude' | 'phase'> {
  return {
    amplitude: readings.map(({ amplitude }) => (amplitude < Infinity ? amplitude : null)),
    phase: readings.map(({ amplitude, phase }) => (amplitude < Infinity ? phase : null)),
  };
}

/** Whether the samples fall below a level on both sides of one, before any rises above it. */
function standsOut(samples: Point[], top: number, level: number): boolean {
  return [-1, 1].every(direction => {
    let i = top + direction;
    while (samples[i]?.[1] >= level && samples[i][1] <= samples[top][1]) i += direction;
    return samples[i]?.[1] < level;
  });
}

/** Where a slope all but levels off, a shallow peak can hide between two samples; this adds more there. */
function withShoulders(samples: Point[], amplitude: (x: number) => number): Point[] {
  const slopes = samples.slice(1).map(([x, y], i) => (y - samples[i][1]) / (x - samples[i][0]));
  const added: Point[] = [];
  for (let i = 1; i < slopes.length - 1; i++) {
    const before = slopes[i - 1] / slopes[i];
    const after = slopes[i + 1] / slopes[i];
    if (!(before > 1 && after > 1 && before + after > 5 && before + after < Infinity)) continue;
    for (let k = i - 1; k <= i + 1; k++)
      added.push(
        ...linearGrid(samples[k][0], samples[k + 1][0], 6)
          .slice(1, -1)
          .map((x): Point => [x, amplitude(x)]),
      );
  }
  return added.length === 0 ? samples : [...new Map([...samples, ...added])].sort((a, b) => a[0] - b[0]);
}

/** Walks from a peak to where the amplitude has fallen to 1/√2 of it, unless a higher peak or the range's end comes first. */
function flank(amplitude: (x: number) => number, samples: Point[], top: Point, first: number, direction: number): Flank {
  const level = top[1] / Math.SQRT2;
  // Linear in the distance from a lone resonance's peak.
  const excess = (value: number): number => Math.sqrt(Math.max(0, (top[1] / Math.max(value, 1e-9 * top[1])) ** 2 - 1)) - 1;
  let inner = top;
  for (let i = first; i >= 0 && i < samples.length; inner = samples[i], i += direction) {
    if (samples[i][1] > top[1] * (1 + 1e-9)) return { at: inner[0], end: 'higher', beyond: samples[i][0] };
    // A valley can dip below the level between two samples.
    const valley = samples[i][1] >= level && samples[i - 1]?.[1] > samples[i][1] && samples[i + 1]?.[1] > samples[i][1];
    const [x, y] = valley ? findMinimum(amplitude, samples[i - 1], samples[i], samples[i + 1], 1e-5) : samples[i];
    if (!(y < level)) continue;
    const at = findZero(point => excess(amplitude(point)), [inner[0], excess(inner[1])], [x, excess(y)], 1e-3 * Math.abs(x - top[0]));
    return { at, end: 'half power' };
  }
  return { at: inner[0], end: 'range' };
}

/** A reading this far below the largest motion is rounding. */
export function reading(re: number, im: number, fieldSize: number, rounding: number): Reading {
  const amplitude = Math.sqrt(re * re + im * im);
  return amplitude > 1e-12 * fieldSize ? { amplitude, phase: Math.atan2(im, re), rounding } : { amplitude: 0, phase: 0 };
}
