/** The bearings whose films are solved numerically. Over speed they read a smooth table. */
import { THINNEST_FILM } from '../film/equilibrium';
import type { JournalState } from '../film/journal';
import { THINNEST_THRUST_FILM } from '../film/thrust';
import type { BearingModel, FilmCondition, Vector } from '../model/bearings/bearing-model';
import { NO_COEFFICIENTS } from '../model/coefficients';
import type { PadBearing, ThrustBearing } from '../model/oil-film';
import { SolveError } from '../run';
import { journalLoad, orThrow, solveJournal, solveThrust } from './film-solutions';
import { FilmTable } from './film-table';

export const RADIAL_NAMES = ['kxx', 'kxy', 'kyx', 'kyy', 'cxx', 'cxy', 'cyx', 'cyy'] as const;

/** The journal's place is kept along and across the load line, since its angle jumps at ±π. */
type JournalRow = Record<(typeof RADIAL_NAMES)[number] | 'along' | 'across', number> & FilmCondition;

/** A steady force is rounded to so many digits and its angle to so many decimals, so that a repeated solve finds its films kept. */
const FORCE_DIGITS = 6;

const unwatched = (): void => undefined;

function journalRow(state: JournalState): JournalRow {
  const { kxx, kxy, kyx, kyy, cxx, cxy, cyx, cyy, eccentricity, attitudeAngle, minFilm, retiredPads, maxTemperature } = state;
  const [along, across] = [eccentricity * Math.cos(attitudeAngle), eccentricity * Math.sin(attitudeAngle)];
  const row = { kxx, kxy, kyx, kyy, cxx, cxy, cyx, cyy, along, across, minFilm, retiredPads };
  return maxTemperature === undefined ? row : { ...row, maxTemperature };
}

/** One table for each load and sense of spin. */
function tables<Row extends FilmCondition>(
  solve: (load: number, speed: number) => Row | SolveError,
  thinnest: number,
): (load: number, speed: number) => FilmTable<Row> {
  const known = [new Map<number, FilmTable<Row>>(), new Map<number, FilmTable<Row>>()];
  return (load, speed) => {
    const byLoad = known[Number(speed > 0)];
    const table = byLoad.get(load) ?? new FilmTable(size => solve(load, Math.sign(speed) * size), thinnest);
    byLoad.set(load, table);
    return table;
  };
}

export function padBearing(bearing: PadBearing, monitor = unwatched): BearingModel {
  const tableOf = tables((load, speed) => {
    const state = solveJournal(bearing, journalLoad(bearing, load), speed, monitor);
    return state instanceof SolveError ? state : journalRow(state);
  }, THINNEST_FILM * bearing.radialClearance);
  const rowAt = (load: number, speed: number): JournalRow => tableOf(load, speed).at(Math.abs(speed));
  return {
    coefficients: (load, speed) => {
      const [row, values] = [rowAt(load, speed), { ...NO_COEFFICIENTS }];
      for (const name of RADIAL_NAMES) values[name] = row[name];
      return values;
    },
    offset: ([fx, fy], speed): Vector => {
      const size = Number(Math.hypot(fx, fy).toPrecision(FORCE_DIGITS));
      if (size === 0) return [0, 0];
      const angle = Number(Math.atan2(-fy, -fx).toFixed(FORCE_DIGITS));
      const { x, y } = orThrow(solveJournal(bearing, { size, angle }, speed, monitor));
      return [x, y];
    },
    film: {
      clearance: bearing.radialClearance,
      position: (load, speed) => {
        const { along, across } = rowAt(load, speed);
        return { eccentricity: Math.hypot(along, across), attitudeAngle: Math.atan2(across, along) };
      },
    },
    varies: true,
    lowestSpeed: (load, bottom, top, descent) => tableOf(load, top).lowestSpeed(bottom, Math.abs(top), descent),
    condition: rowAt,
  };
}

export function thrustBearing(bearing: ThrustBearing, monitor = unwatched): BearingModel {
  const tableOf = tables((_, speed) => {
    const state = solveThrust(bearing, speed, monitor);
    return state instanceof SolveError ? state : { kzz: state.kzz, czz: state.czz, minFilm: state.minFilm };
  }, THINNEST_THRUST_FILM);
  return {
    coefficients: (load, speed) => {
      const { kzz, czz } = tableOf(load, speed).at(Math.abs(speed));
      return { ...NO_COEFFICIENTS, kzz, czz };
    },
    varies: true,
    lowestSpeed: (load, bottom, top, descent) => tableOf(load, top).lowestSpeed(bottom, Math.abs(top), descent),
    condition: (load, speed) => tableOf(load, speed).at(Math.abs(speed)),
  };
}
