import type { Kind } from '../catalogue';
import type { Problems } from '../diagnostics/problems';
import type { TableFiles } from '../program/table-files';
import type { Declaration } from '../program/declarations';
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

export function ofKind<Of extends Kind>(readings: Reading[], ...kinds: Of[]): Reading<Of>[] {
  return readings.filter(reading => reading.is(...kinds));
}

/** The block that a value names; undefined for a word, such as `ground`. */
export function blockNamed(value: Declaration | string | undefined, { readings }: Pick<Context, 'readings'>): Reading | undefined {
  return typeof value === 'object' ? readings.get(value) : undefined;
}

/** Blocks of a kind, each with what it became. A block of any kind may be looked up. */
export interface Lowered<Of extends Kind, T> extends Map<Reading<Of>, T> {
  get(reading: Reading): T | undefined;
  has(reading: Reading): boolean;
}

/** Leaves out the readings that could not be lowered. */
export function lowerEach<Of extends Kind, T>(readings: Reading<Of>[], lower: (reading: Reading<Of>) => T | undefined): Lowered<Of, T> {
  const lowered = new Map<Reading<Of>, T>();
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
