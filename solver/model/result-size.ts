/** The size that a result will have, from its job alone. It errs low, so that what would fit is not refused. */
import type { Grid, Job, Study, TimeResponseAnalysis } from './analyses';
import { isOilFilm, roleOf } from './carrying';
import { SOLVER_LIMITS } from './limits';
import type { Machine } from './machine';

/** The characters of a number with all its digits, and of one in a rounded shape. */
const FULL = 21;
const ROUNDED = 7;
/** The least that the solver takes where the model leaves it the choice. */
const LEAST = { stations: 24, sweepPoints: 41, responsePoints: 161, timePoints: 1001 };
/** What the solver keeps at the most, of orbits in time, of spectra and of deflected shapes. */
const KEPT = { orbitStations: 13, orbitSamples: 2000, spectrumLines: 4096, shapes: 200 };

/** The least numbers in a data sheet: lists of a journal and of any other film, and the values of a journal's field. */
const SHEET = { series: 17, otherSeries: 4, field: 800 };

function pointsOf(grid: Grid): number {
  return 'values' in grid ? grid.values.length : (grid.points ?? LEAST.responsePoints);
}

function timeNumbers({ shafts }: Machine, { points = LEAST.timePoints, probes, forces }: TimeResponseAnalysis): number {
  const series = 5 + (forces.some(force => force.torque !== undefined) ? 2 : 0) + (forces.some(force => force.z !== undefined) ? 1 : 0);
  const spectra = (1 + probes.length) * Math.min(points / 2, KEPT.spectrumLines);
  return points * (1 + series * probes.length) + spectra + 2 * KEPT.orbitStations * shafts.length * Math.min(points, KEPT.orbitSamples);
}

function jobCharacters({ machine, analysis }: Job): number {
  const stations = LEAST.stations * machine.shafts.length + machine.supports.length;
  const shape = ROUNDED * stations * ('motion' in analysis && analysis.motion !== 'lateral' ? 1 : 4);
  switch (analysis.kind) {
    case 'time_response': {
      // A motion that nothing loads is written as zeros.
      const { gravity, forces, unbalances, bows, skews } = analysis;
      const lateral = gravity || unbalances.length + bows.length + skews.length > 0 || forces.some(({ x, y }) => x ?? y);
      return (lateral ? FULL : ROUNDED) * timeNumbers(machine, analysis);
    }
    case 'frequency_response':
      return FULL * pointsOf(analysis.frequency) * (1 + 2 * analysis.outputs.length);
    case 'unbalance_response': {
      const points = pointsOf(analysis.speed);
      const series = 1 + 2 * analysis.probes.length + 3 * machine.bearings.length;
      return FULL * points * series + Math.min(points, KEPT.shapes) * (shape + FULL * stations);
    }
    case 'campbell':
      return (analysis.speed.points ?? LEAST.sweepPoints) * analysis.modes * (shape + 3 * FULL);
    case 'bearing': {
      const films = [...machine.bearings, ...machine.supports].filter(({ geometry }) => geometry && isOilFilm(geometry));
      const journals = films.filter(part => roleOf(part) === 'radial').length;
      const points = 'values' in analysis.speed ? analysis.speed.values.length : (analysis.speed.points ?? 1);
      const series = 1 + SHEET.series * journals + SHEET.otherSeries * (films.length - journals);
      return FULL * points * series + ROUNDED * SHEET.field * journals;
    }
    case 'ucs':
      return FULL * analysis.points * (1 + analysis.modes);
    case 'modal':
      return analysis.modes * shape;
    default:
      return shape;
  }
}

/** Of an analysis's whole result as JSON: the model as written, and each run of its study. */
export function resultCharacters(job: Job, study?: Pick<Study, 'jobs'>): number {
  return [job, ...(study?.jobs ?? [])].reduce((sum, each) => sum + jobCharacters(each), 0);
}

/** "about 640 MB, and the limit is 500 MB" */
export function describeExcess(characters: number): string {
  const megabytes = (size: number): string => `${Number((size / 1e6).toPrecision(3)).toLocaleString('en-US')} MB`;
  return `about ${megabytes(characters)}, and the limit is ${megabytes(SOLVER_LIMITS.resultCharacters)}`;
}
