import type { Motion } from '../model/analyses';
import type { BearingModel } from '../model/bearings/bearing-model';
import { motionOf, roleOf } from '../model/carrying';
import { coefficientsOver, type CoefficientValues } from '../model/coefficients';
import { COEFFICIENT_NAMES, type Bearing, type Machine, type Support } from '../model/machine';
import { SolveError, speedText, type Run } from '../run';
import { bearingModel } from './bearing-models';

/** A bearing, seal or support, with its coefficients as a function of the machine's speed. */
export interface BearingLaw {
  part: Bearing | Support;
  /** The speed of its own shaft over the machine's. */
  ratio: number;
  /** Of a bearing from geometry, but not of a damper. */
  load?: number;
  model?: BearingModel;
  at(speed: number): CoefficientValues;
}

export function speedRatio(machine: Machine, shaft: string): number {
  return machine.shafts.find(candidate => candidate.name === shaft)?.speedRatio ?? 1;
}

/**
 * The speed that drives a part's oil film, over the machine's. Between two shafts, both surfaces drag oil into a journal's wedge,
 * while a thrust bearing's pads turn with its mount. A damper whirls with its shaft, or with the machine if that stands still.
 */
export function filmRatio(machine: Machine, part: Bearing | Support): number {
  if (!('at' in part)) return 1;
  const own = speedRatio(machine, part.at.shaft);
  const other = part.mount && 'shaft' in part.mount ? speedRatio(machine, part.mount.shaft) : 0;
  const role = roleOf(part);
  return role === 'damper' ? own || other || 1 : role === 'thrust' ? own - other : own + other;
}

/** Runs `work`, and gives a film's failure the name and the place of its part, and the machine's speed. */
export function atPart<T>({ name, source }: Bearing | Support, speed: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SolveError) || error.source) throw error;
    if (error.code === 'bearing-overloaded') {
      const advice = 'Check its load, size and oil, or start at a higher speed.';
      throw new SolveError(
        error.code,
        `Bearing ${name} is overloaded at ${speedText(speed)}: its film is too thin to carry. ${advice}`,
        source,
      );
    }
    if (error.code !== 'no-convergence') throw error;
    throw new SolveError(error.code, `The film of bearing ${name} finds no equilibrium at or near ${speedText(speed)}.`, source);
  }
}

/** The speed of a part's film at a speed of the machine. Throws if the film needs one and has none. */
export function filmSpeed(part: Bearing | Support, model: BearingModel, ratio: number, speed: number): number {
  if (speed * ratio !== 0 || !model.lowestSpeed) return speed * ratio;
  const advice =
    ratio === 0
      ? 'It has none at any speed of this machine: check `speed_ratio`.'
      : 'Give this analysis a speed above zero, or start its range there.';
  const message = `${model.film ? 'Journal' : 'Thrust'} bearing ${part.name} has no oil film at zero speed. ${advice}`;
  throw new SolveError('journal-at-rest', message, model.condition && part.source);
}

/** The machine's speed at which a part's film is read. */
export function heldSpeed(part: Bearing | Support, speed: number): number {
  const held = ('at' in part && part.heldBelow) || 0;
  return Math.abs(speed) < Math.abs(held) ? held : speed;
}

/** Below this, in N, a static reaction is rounding. */
const NO_LOAD = 1e-7;

function loadOf(part: Bearing | Support, reactions: () => Map<string, number>): number | undefined {
  const { geometry, name, source } = part;
  if (!geometry || geometry.type === 'squeeze_film') return undefined;
  const load = geometry.load ?? reactions().get(name) ?? 0;
  if (Math.abs(load) >= NO_LOAD) return load;
  const message = `Bearing ${name} carries no static load, and its stiffness comes from its load. Give it a \`load\`.`;
  throw new SolveError('bearing-unloaded', message, source);
}

/** A part's geometry counts only in the motion on which it acts. `reactions` are asked for only if a load is missing. */
export function bearingLaw(
  machine: Machine,
  part: Bearing | Support,
  motion: Motion,
  reactions: () => Map<string, number>,
  run?: Run,
): BearingLaw {
  const ratio = 'at' in part ? speedRatio(machine, part.at.shaft) : 1;
  const written = coefficientsOver(part.coefficients);
  if (!part.geometry || motionOf(part) !== motion) return { part, ratio, at: speed => written(speed * ratio) };
  const load = loadOf(part, reactions);
  const model = bearingModel(part.geometry, () => run?.progress());
  const film = filmRatio(machine, part);
  const at = (speed: number): CoefficientValues => {
    const spin = filmSpeed(part, model, film, heldSpeed(part, speed));
    const values = atPart(part, speed, () => model.coefficients(load ?? 0, spin));
    const added = written(speed * ratio);
    for (const key of COEFFICIENT_NAMES) values[key] += added[key];
    return values;
  };
  return { part, ratio, load, model, at };
}

/** The machine's speeds at which some table has a row. */
export function tableSpeeds(laws: BearingLaw[]): number[] {
  return laws.flatMap(({ part, ratio }) =>
    ratio === 0 ? [] : (part.coefficients.table?.speeds ?? []).map(speed => speed / Math.abs(ratio)),
  );
}
