import type { BearingModel } from '../model/bearings/bearing-model';
import { coefficientsOver, type CoefficientValues } from '../model/coefficients';
import { COEFFICIENT_NAMES, type Bearing, type Machine, type Support } from '../model/machine';
import { SolveError } from '../run';
import { bearingModel } from './bearing-models';

/** A bearing, seal or support, with its coefficients as a function of the machine's speed. */
export interface BearingLaw {
  part: Bearing | Support;
  /** The speed of its own shaft over the machine's. */
  ratio: number;
  /** Of a bearing from geometry. */
  load?: number;
  model?: BearingModel;
  at(speed: number): CoefficientValues;
}

export function speedRatio(machine: Machine, shaft: string): number {
  return machine.shafts.find(candidate => candidate.name === shaft)?.speedRatio ?? 1;
}

/** The speed that drives a journal's oil film, over the machine's. Between two shafts, both surfaces drag oil into the wedge. */
export function filmRatio(machine: Machine, { at, mount }: Bearing): number {
  return speedRatio(machine, at.shaft) + (mount && 'shaft' in mount ? speedRatio(machine, mount.shaft) : 0);
}

/** Below this, in N, a static reaction is rounding. */
const NO_LOAD = 1e-7;

function geometryLaw(machine: Machine, bearing: Bearing, tabulated: BearingLaw, reactions: () => Map<string, number>): BearingLaw {
  const { geometry, name, source } = bearing;
  if (!geometry) return tabulated;
  const load = geometry.load ?? reactions().get(name) ?? 0;
  if (Math.abs(load) < NO_LOAD) {
    throw new SolveError(
      'bearing-unloaded',
      `Bearing ${name} carries no static load, and its stiffness comes from its load. Give it a \`load\`.`,
      source,
    );
  }
  const model = bearingModel(geometry);
  const film = filmRatio(machine, bearing);
  const at = (speed: number): CoefficientValues => {
    if (model.film && speed * film === 0) {
      throw new SolveError(
        'journal-at-rest',
        `Journal bearing ${name} has no oil film at zero speed. Give this analysis a speed above zero, or start its range there.`,
      );
    }
    const values = model.coefficients(load, speed * film);
    const added = tabulated.at(speed);
    for (const key of COEFFICIENT_NAMES) values[key] += added[key];
    return values;
  };
  return { ...tabulated, load, model, at };
}

/** Geometry gives lateral coefficients only, so without `reactions` it is left out. Those are asked for only if a load is missing. */
export function bearingLaws(machine: Machine, reactions?: () => Map<string, number>): BearingLaw[] {
  return [...machine.bearings, ...machine.supports].map(part => {
    const ratio = 'at' in part ? speedRatio(machine, part.at.shaft) : 1;
    const over = coefficientsOver(part.coefficients);
    const tabulated = { part, ratio, at: (speed: number) => over(speed * ratio) };
    return 'at' in part && reactions ? geometryLaw(machine, part, tabulated, reactions) : tabulated;
  });
}

/** The machine's speeds at which some table has a row. */
export function tableSpeeds(laws: BearingLaw[]): number[] {
  return laws.flatMap(({ part, ratio }) =>
    ratio === 0 ? [] : (part.coefficients.table?.speeds ?? []).map(speed => speed / Math.abs(ratio)),
  );
}
