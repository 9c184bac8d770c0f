/** Tells which modes of two results are the same, by their shapes: a change may move one out of sight, or two past each other. */
import type { Phasors, Result, Shape, Stations } from '../../solver/results';
import { allCrossings, harmonicLabel } from '../present/crossing-list';

/** A mode, a critical speed or a curve, as its own result names it. */
export interface NamedMode {
  /** Only modes of one family are paired. */
  family: string;
  /** From 1, within its family. */
  number: number;
  /** What the labels of its metrics and its traces start with, given a number. */
  name(number: number): string;
  /** Its place in the view's list of modes. */
  index?: number;
  frequency: number;
  shape: Shape;
  stations: Stations;
  /** The last mode listed of a machine at rest may be either one of a pair of equal forward and backward modes. */
  eitherWhirl?: boolean;
}

/** Shapes less alike than this are different modes. A line and a circle score 0.5, forward and backward whirl 0. */
const LEAST_LIKENESS = 0.3;
/** What a factor of e between two frequencies takes from a pair's score, to decide between shapes that are equally alike. */
const FREQUENCY_WEIGHT = 0.2;
/** A shape's likeness to its mirror image counts for this share. */
const MIRROR_WEIGHT = 0.5;

const modeName = (number: number): string => `Mode ${number}`;

export function namedModes(result: Result): NamedMode[] {
  if (result.kind === 'modal') {
    const { modes, motion, stations, speed } = result;
    return modes.map(({ wn, shape }, index) => ({
      family: motion,
      number: index + 1,
      name: modeName,
      index,
      frequency: wn,
      shape,
      stations,
      eitherWhirl: speed === 0 && index === modes.length - 1,
    }));
  }
  if (result.kind === 'ucs') {
    return result.intersections.map(({ bearing, coefficient, curve, speed, shape }, index) => ({
      family: `${bearing} ${coefficient}`,
      number: curve + 1,
      name: number => `${modeName(number)} on ${bearing} ${coefficient}`,
      index,
      frequency: speed,
      shape,
      stations: result.stations,
    }));
  }
  if (result.kind !== 'campbell' && result.kind !== 'critical_speeds') return [];
  const { motion, stations } = result;
  const ranks = new Map<string, number>();
  const crossings = allCrossings(result).map((crossing, index): NamedMode => {
    const line = harmonicLabel(crossing);
    const rank = (ranks.get(line) ?? 0) + 1;
    ranks.set(line, rank);
    return {
      family: `${motion} ${line}`,
      number: rank,
      name: number => `${line} critical ${number}`,
      index,
      frequency: crossing.speed,
      shape: crossing.shape,
      stations,
    };
  });
  // A curve is known by its shape at the highest speed, where forward and backward whirl are furthest apart.
  const curves = (result.kind === 'campbell' ? result.curves : []).flatMap(({ wn, shape }, c): NamedMode[] => {
    const last = shape.findLastIndex(Boolean);
    if (last < 0) return [];
    return [{ family: motion, number: c + 1, name: modeName, frequency: wn[last] as number, shape: shape[last] as Shape, stations }];
  });
  return [...crossings, ...curves];
}

/** A place on a body, between two of its stations. */
interface Place {
  left: number;
  right: number;
  share: number;
}

/** For each station of one result, the place as far along the same body in another, whose mesh and lengths may differ. */
function placesIn(from: Stations, to: Stations): (Place | undefined)[] {
  const ends = ({ body }: Stations, name: string): [number, number] => [body.indexOf(name), body.lastIndexOf(name)];
  return from.body.map((name, i) => {
    const [[start, end], [first, last]] = [ends(from, name), ends(to, name)];
    if (first < 0) return undefined;
    const z = to.z[first] + (to.z[last] - to.z[first]) * ((from.z[i] - from.z[start]) / (from.z[end] - from.z[start]) || 0);
    let left = first;
    while (left + 1 < last && to.z[left + 1] < z) left++;
    const right = Math.min(last, left + 1);
    return { left, right, share: to.z[right] > to.z[left] ? (z - to.z[left]) / (to.z[right] - to.z[left]) : 0 };
  });
}

/** A shape as one complex vector, at its own stations or at other places. */
function vectorOf(shape: Shape, places?: (Place | undefined)[]): Phasors {
  const directions = 'value' in shape ? [shape.value] : [shape.x, shape.y];
  const read = (values: number[]): number[] =>
    places?.map(place => (place ? values[place.left] + place.share * (values[place.right] - values[place.left]) : 0)) ?? values;
  return { re: directions.flatMap(({ re }) => read(re)), im: directions.flatMap(({ im }) => read(im)) };
}

/** The modal assurance criterion. With a `turn` of −1, the second shape whirls the other way. */
function likeness(a: Phasors, b: Phasors, turn = 1): number {
  let [re, im, aSize, bSize] = [0, 0, 0, 0];
  for (let i = 0; i < a.re.length; i++) {
    re += a.re[i] * b.re[i] + turn * a.im[i] * b.im[i];
    im += turn * a.re[i] * b.im[i] - a.im[i] * b.re[i];
    aSize += a.re[i] ** 2 + a.im[i] ** 2;
    bSize += b.re[i] ** 2 + b.im[i] ** 2;
  }
  return (re ** 2 + im ** 2) / (aSize * bSize || 1);
}

export interface Pair {
  before: NamedMode;
  after: NamedMode;
  score: number;
}

/** Each mode is in one pair at most; the most alike are paired first. The `later` modes are of one result. */
export function pairModes(earlier: NamedMode[], later: NamedMode[]): Pair[] {
  const vectors = later.map(({ shape }) => vectorOf(shape));
  const places = new Map<Stations, (Place | undefined)[]>();
  const candidates = (later.length > 0 ? earlier : []).flatMap(before => {
    if (!places.has(before.stations)) places.set(before.stations, placesIn(later[0].stations, before.stations));
    const own = vectorOf(before.shape, places.get(before.stations));
    return later.flatMap((after, i): Pair[] => {
      if (after.family !== before.family) return [];
      const mirrored = before.eitherWhirl && after.eitherWhirl ? MIRROR_WEIGHT * likeness(own, vectors[i], -1) : 0;
      const alike = Math.max(likeness(own, vectors[i]), mirrored);
      const apart = Math.abs(Math.log(after.frequency / before.frequency)) || 0;
      return alike < LEAST_LIKENESS ? [] : [{ before, after, score: alike - FREQUENCY_WEIGHT * apart }];
    });
  });
  const taken = new Set<NamedMode>();
  return candidates
    .sort((a, b) => b.score - a.score)
    .filter(({ before, after }) => {
      if (taken.has(before) || taken.has(after)) return false;
      taken.add(before).add(after);
      return true;
    });
}
