/** What holds the rotor in a static solve, as springs that are each linear about their present force. */
import { bandIndex } from '../algebra/band';
import type { Film, Vector } from '../model/bearings/bearing-model';
import { carriesRotor, holdsAlong, isPlaceholder, resistsTilt, tiltStiffness } from '../model/carrying';
import { coefficientsAt } from '../model/coefficients';
import type { Bearing, BearingGeometry, Machine, Support } from '../model/machine';
import { SolveError, type Run } from '../run';
import { atPart, filmRatio, speedRatio } from './bearing-law';
import { bearingModel } from './bearing-models';
import type { Joint } from './joints';
import { mountOf, placeOf, type Layout } from './layout';
import type { System } from './system';

export type Stiffness = [xx: number, xy: number, yx: number, yy: number];

/** It pushes with `preload − stiffness·(motion − seat)`. */
export interface Spring {
  part: Bearing | Support;
  role: 'pin' | 'radial' | 'tilt';
  terms: Joint['terms'];
  stiffness: Stiffness;
  seat: Vector;
  preload: Vector;
  /** Of a bearing from geometry: where the journal sits, from its seat, when the bearing pushes with a force. */
  offset?: (force: Vector) => Vector;
  film?: Film;
  /** Whether `offset` comes from a numerical solve. */
  solved?: boolean;
}

/** Each rigid bearing is a spring this many times stiffer than the shaft beside it, and its give is then iterated away. */
const PENALTY = 30;

function spring(layout: Layout, part: Bearing | Support, role: Spring['role'], stiffness: Stiffness): Spring {
  const mount = mountOf(part);
  const slope = role === 'tilt' ? 1 : 0;
  const terms: Joint['terms'] = [[layout.at(placeOf(part)) + slope, 1]];
  if (mount && layout.has(mount) && (!slope || 'shaft' in mount)) terms.push([layout.at(mount) + slope, -1]);
  return { part, role, terms, stiffness, seat: [0, !slope && 'at' in part ? (part.elevation ?? 0) : 0], preload: [0, 0] };
}

export function tiltSprings(layout: Layout, speed: number): Spring[] {
  return layout.machine.bearings.filter(resistsTilt).map(bearing => {
    const { x, y } = tiltStiffness(bearing, speed * speedRatio(layout.machine, bearing.at.shaft));
    return spring(layout, bearing, 'tilt', [x, 0, 0, y]);
  });
}

/** A bearing is rigid in each direction in which it has a stiffness. `bare` has the shafts alone, in the circular form. */
export function pins(bare: System, bearings: Bearing[]): Spring[] {
  return bearings.map(bearing => {
    const pin = spring(bare.layout, bearing, 'pin', [0, 0, 0, 0]);
    const penalty = PENALTY * Math.max(...pin.terms.map(([i]) => Math.abs(bare.bands.K[bandIndex(bare.half, i, i)])));
    const [x, y] = (['x', 'y'] as const).map(direction => (isPlaceholder(bearing) || holdsAlong(bearing, direction) ? penalty : 0));
    return { ...pin, stiffness: [x, 0, 0, y] };
  });
}

/** The supports under the bearings that carry, and any other that can stand, since its weight loads what it stands on. */
export function loadedSupports({ bearings, supports }: Machine): Support[] {
  const chain = (name?: string): Support[] => {
    const support = supports.find(each => each.name === name);
    return support ? [support, ...chain(support.mount)] : [];
  };
  const beneath = new Set(bearings.filter(carriesRotor).flatMap(({ mount }) => (mount && 'support' in mount ? chain(mount.support) : [])));
  const stands = (support: Support): boolean => beneath.has(support) || (holdsAlong(support, 'x') && holdsAlong(support, 'y'));
  return supports.filter(({ name }) => chain(name).every(stands));
}

/** None for a damper or a thrust bearing, which take no steady radial force. */
function geometrySprings(layout: Layout, bearing: Bearing, geometry: BearingGeometry, speed: number, run?: Run): Spring[] {
  const model = bearingModel(geometry, () => run?.progress());
  const { offset, film } = model;
  if (!offset) return [];
  const spin = speed * filmRatio(layout.machine, bearing);
  if (film && spin === 0) {
    const message = `Journal bearing ${bearing.name} has no oil film at zero speed. Give this analysis a \`speed\`, or take rigid bearings.`;
    throw new SolveError('journal-at-rest', message, model.condition && bearing.source);
  }
  const law = (force: Vector): Vector => atPart(bearing, speed, () => offset(force, spin));
  return [{ ...spring(layout, bearing, 'radial', [0, 0, 0, 0]), offset: law, film, solved: model.condition !== undefined }];
}

/** The carrying bearings and the layout's supports, on their own stiffness at the machine's speed. */
export function flexibleSprings(layout: Layout, speed: number, run?: Run): Spring[] {
  return [...layout.machine.bearings.filter(carriesRotor), ...layout.supports].flatMap(part => {
    const { kxx, kxy, kyx, kyy } = coefficientsAt(
      part.coefficients,
      speed * ('at' in part ? speedRatio(layout.machine, part.at.shaft) : 1),
    );
    const written = spring(layout, part, 'radial', [kxx, kxy, kyx, kyy]);
    return 'at' in part && part.geometry ? [written, ...geometrySprings(layout, part, part.geometry, speed, run)] : [written];
  });
}

/** The step of the difference quotient, as a share of the force. */
const FORCE_STEP = 1e-5;
/** The same for a solved film: well above the solver's tolerance. */
const FILM_FORCE_STEP = 0.02;

/** Makes a bearing from geometry the tangent to its law at a force. `least`, in N, keeps the step finite on an unloaded one. */
export function linearise(bearing: Spring, force: Vector, least: number): void {
  const offset = bearing.offset as (force: Vector) => Vector;
  const step = (bearing.solved ? FILM_FORCE_STEP : FORCE_STEP) * Math.max(least, Math.hypot(...force));
  const [[xx, yx], [xy, yy]] = [
    [step, 0],
    [0, step],
  ].map(([dx, dy]) => {
    const [less, more] = [-1, 1].map(sign => offset([force[0] + sign * dx, force[1] + sign * dy]));
    return [0, 1].map(k => (less[k] - more[k]) / (2 * step));
  });
  const determinant = xx * yy - xy * yx;
  const k = [yy, -xy, -yx, xx].map(value => value / determinant) as Stiffness;
  const [x, y] = offset(force);
  bearing.stiffness = k;
  bearing.preload = [force[0] + k[0] * x + k[1] * y, force[1] + k[2] * x + k[3] * y];
}
