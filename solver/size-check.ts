import type { Analysis } from './model/analyses';
import { SOLVER_LIMITS } from './model/limits';
import type { Machine } from './model/machine';
import { describeExcess } from './model/result-size';
import type { Result } from './results';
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

/** The characters of a number with all its digits, and of one with the six decimals of a shape, each with its comma. */
const FULL = 23;
const ROUNDED = 10;

/**
 * The characters of a value as JSON, or a few more. Not a number if any of its numbers is not finite. A `rough` count takes every number
 * as full, which is several times faster.
 */
export function jsonCharacters(value: unknown, rough = false): number {
  if (typeof value === 'string') return value.length + 3;
  if (typeof value !== 'object' || value === null) return 6;
  const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let sum = 3;
  if (items !== value) for (const key in value) sum += key.length + 3;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== 'number') sum += jsonCharacters(item, rough);
    else if (item - item !== 0) return NaN;
    else sum += !rough && Math.abs(item) <= 1 && Math.round(item * 1e6) / 1e6 === item ? ROUNDED : FULL;
  }
  return sum;
}

/** No result holds a NaN. And what the solver chose itself, such as the output times, must not make a study too large to hold. */
export function checkResult(result: Result, runs = 1): void {
  if (runs * jsonCharacters(result, true) <= SOLVER_LIMITS.resultCharacters) return;
  const characters = runs * jsonCharacters(result);
  if (Number.isNaN(characters))
    throw new SolveError('not-finite', 'The result is not finite. Look for values of an extreme size in the model.');
  if (characters <= SOLVER_LIMITS.resultCharacters) return;
  const [what, fewer] =
    runs > 1 ? [`${runs} results like this one`, 'values, points or probes'] : ['This result', 'points, modes or probes'];
  throw new SolveError('too-large', `${what} would take ${describeExcess(characters)}. Ask for fewer ${fewer}.`);
}
