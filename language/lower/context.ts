import type { Problems } from '../diagnostics/problems';
import type { TableFiles } from '../program/table-files';
import type { Declaration } from '../program/structure-checks';
import type { Evaluator } from '../values/evaluator';
import type { References } from '../values/references';
import type { Locator } from './locations';
import type { Reading } from './reading';

/** What turning blocks into the solver's model draws on. A study has one for each of its values. */
export interface Context {
  problems: Problems;
  evaluator: Evaluator;
  references: References;
  readings: Map<Declaration, Reading>;
  /** Those of the top level. */
  blocks: Reading[];
  locator: Locator;
  tables: TableFiles;
}

export function ofKind(readings: Reading[], ...kinds: string[]): Reading[] {
  return readings.filter(({ block }) => !block.analysis && kinds.includes(block.kind));
}

/** The readings that could be lowered, each with what it became. */
export function lowerEach<T>(readings: Reading[], lower: (reading: Reading) => T | undefined): Map<Reading, T> {
  const lowered = new Map<Reading, T>();
  for (const reading of readings) {
    const result = reading.isSound() ? lower(reading) : undefined;
    if (result !== undefined) lowered.set(reading, result);
  }
  return lowered;
}

/** Leaves out the keys whose value is undefined, as JSON would. */
export function present<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
