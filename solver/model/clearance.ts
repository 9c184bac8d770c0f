/** A machine at one end of its oil films' tolerances. */
import type { Condition, Job } from './analyses';
import type { Bearing, Machine, Support } from './machine';
import type { ClearanceCase, OilFilm } from './oil-film';

function toleratedFilm({ geometry }: Bearing | Support): OilFilm | undefined {
  return geometry && 'tolerance' in geometry && geometry.tolerance ? geometry : undefined;
}

export function hasTolerances({ bearings, supports }: Machine): boolean {
  return [...bearings, ...supports].some(toleratedFilm);
}

function atEnd<Part extends Bearing | Support>(part: Part, clearance: ClearanceCase): Part {
  const film = toleratedFilm(part);
  if (!film?.tolerance) return part;
  const { tolerance, ...nominal } = film;
  const { oilTemperature, ...sizes } = clearance === 'nominal' ? {} : tolerance[clearance];
  const oil = oilTemperature !== undefined && 'lubricant' in film.oil ? { ...film.oil, temperature: oilTemperature } : film.oil;
  const written = Object.entries(sizes).filter(([, value]) => value !== undefined);
  return { ...part, geometry: { ...nominal, ...Object.fromEntries(written), oil } };
}

/** The films that it gives have no tolerances left. */
export function atClearance(machine: Machine, clearance: ClearanceCase): Machine {
  return {
    ...machine,
    bearings: machine.bearings.map(part => atEnd(part, clearance)),
    supports: machine.supports.map(part => atEnd(part, clearance)),
  };
}

/** A verdict must hold at both ends of the tolerances, unless the analysis asks for one clearance. */
export function clearanceConditions({ machine, analysis }: Job): Condition[] {
  const judges = analysis.kind === 'api617' || analysis.kind === 'stability';
  if (!judges || analysis.bearingClearance || !hasTolerances(machine)) return [];
  return (['min', 'max'] as const).map(bearingClearance => ({
    name: `${bearingClearance}_clearance`,
    job: { machine, analysis: { ...analysis, bearingClearance } },
  }));
}
