import type { Analysis } from './model/analyses';
import { SOLVER_LIMITS } from './model/limits';
import type { Machine } from './model/machine';
import { SolveError } from './run';

/** The two counts whose product sets the size of a result, their names, and the limit on it. */
function extent({ bearings }: Machine, analysis: Analysis): [number, number, string, number] | undefined {
  const { modeSamples, probeSamples } = SOLVER_LIMITS;
  const automatic = 2000;
  switch (analysis.kind) {
    case 'campbell':
      return [analysis.speed.points ?? 100, analysis.modes, 'modes', modeSamples];
    case 'ucs':
      return [analysis.points, analysis.modes, 'modes', modeSamples];
    case 'time_response':
      return [analysis.points ?? automatic, analysis.probes.length, 'probes', probeSamples];
    case 'frequency_response':
    case 'unbalance_response': {
      const [grid, count] =
        'outputs' in analysis ? [analysis.frequency, analysis.outputs.length] : [analysis.speed, analysis.probes.length + bearings.length];
      return [
        'values' in grid ? grid.values.length : (grid.points ?? automatic),
        count,
        'outputs' in analysis ? 'outputs' : 'probes and bearings',
        probeSamples,
      ];
    }
    default:
      return undefined;
  }
}

/** Counts that are each within their limit can still multiply to a result too large to hold. */
export function checkSize(machine: Machine, analysis: Analysis): void {
  const [points, count, what, limit] = extent(machine, analysis) ?? [0, 0, '', 0];
  if (points * count <= limit) return;
  throw new SolveError(
    'too-large',
    `${points} points times ${count} ${what} is past the limit of ${limit.toLocaleString('en-US')}. Ask for fewer of either.`,
  );
}
