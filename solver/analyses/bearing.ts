/** The data sheets of oil-film bearings. Each speed is solved as it is, and not read from the table of the rotor's analyses. */
import { linearGrid } from '../algebra/scalar';
import { atPart, bearingLaw, filmRatio, filmSpeed, type BearingLaw } from '../assembly/bearing-law';
import { RADIAL_NAMES } from '../assembly/film-models';
import { warnOfConditions } from '../assembly/film-range';
import { journalLoad, orThrow, solveJournal, solveThrust } from '../assembly/film-solutions';
import { lazyReactions } from '../assembly/statics';
import type { BearingAnalysis } from '../model/analyses';
import type { BearingModel, FilmCondition } from '../model/bearings/bearing-model';
import { isOilFilm, motionOf } from '../model/carrying';
import type { Machine } from '../model/machine';
import type { OilFilm } from '../model/oil-film';
import type { BearingResult, BearingSheet } from '../results/bearing';
import { SolveError, type Run } from '../run';

const DEFAULT_POINTS = 21;
const RUNNING = ['minFilm', 'maxPressure', 'powerLoss', 'flow'] as const;
const POSITION = ['x', 'y', 'eccentricity', 'attitudeAngle', 'sommerfeld'] as const;

function columns<Key extends string>(rows: Partial<Record<Key, number>>[], keys: readonly Key[]): Partial<Record<Key, number[]>> {
  const present = keys.filter(key => rows[0][key] !== undefined);
  // Adding 0 turns −0 into 0.
  return Object.fromEntries(present.map(key => [key, rows.map(row => (row[key] as number) + 0)])) as Partial<Record<Key, number[]>>;
}

function sheetOf(machine: Machine, law: BearingLaw, film: OilFilm, speeds: number[], fieldSpeed: number, run: Run): BearingSheet {
  const { part, ratio, load = 0 } = law;
  const model = law.model as BearingModel;
  const head = { type: film.type, load, ratio };
  const monitor = (): void => run.progress();
  const at = <State>(speed: number, solve: (spin: number) => State | SolveError): State => {
    const spin = filmSpeed(part, model, filmRatio(machine, part), speed);
    return atPart(part, speed, () => orThrow(solve(spin)));
  };
  const over = <State extends FilmCondition>(solve: (spin: number) => State | SolveError): State[] => {
    const states = speeds.map((speed, i) => {
      run.progress(i / (speeds.length + 1));
      return { ...at(speed, solve), speed };
    });
    warnOfConditions(part, states, run);
    return states;
  };
  if (film.type === 'squeeze_film') {
    const rows = speeds.map(speed => at(speed, spin => model.coefficients(0, spin)));
    return { ...head, ...columns(rows, RADIAL_NAMES) };
  }
  if ('innerDiameter' in film) {
    const rows = over(spin => solveThrust(film, spin, monitor));
    return { ...head, ...columns(rows, ['kzz', 'czz', ...RUNNING]) };
  }
  const pushed = journalLoad(film, load);
  const rows = over(spin => solveJournal(film, pushed, spin, monitor));
  const field = at(fieldSpeed, spin => solveJournal(film, pushed, spin, monitor, true));
  const { diameter, length, radialClearance } = film;
  return {
    ...head,
    ...columns(rows, [...RADIAL_NAMES, ...POSITION, ...RUNNING, 'maxTemperature']),
    dimensions: { diameter, length, radialClearance, loadAngle: pushed.angle },
    field: { speed: fieldSpeed, x: field.x, y: field.y, pads: structuredClone(field.pads ?? []) },
  };
}

export function bearingSheets(machine: Machine, { speed, fieldSpeed }: BearingAnalysis, run: Run): BearingResult {
  const speeds =
    'values' in speed ? speed.values : linearGrid(speed.from, speed.to, speed.from === speed.to ? 1 : (speed.points ?? DEFAULT_POINTS));
  const films = [...machine.bearings, ...machine.supports].flatMap(part =>
    part.geometry && isOilFilm(part.geometry) ? [{ part, film: part.geometry }] : [],
  );
  if (films.length === 0) {
    const message =
      'No bearing has a data sheet. Give one an oil-film `type`, such as `tilting_pad` or `plain_journal`; `short_journal` has none.';
    throw new SolveError('not-supported', message);
  }
  const reactions = lazyReactions(machine);
  const sheets = films.map(({ part, film }, i) => {
    const law = bearingLaw(machine, part, motionOf(part), reactions, run);
    return [part.name, sheetOf(machine, law, film, speeds, fieldSpeed, run.part(i / films.length, (i + 1) / films.length))] as const;
  });
  return { kind: 'bearing', speeds, bearings: Object.fromEntries(sheets) };
}
