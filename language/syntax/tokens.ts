import type { Fix } from './edits';
import type { RotorTokenNames } from '../generated/ast';
import type { Stretch } from './source-file';

export const RESERVED_WORDS: ReadonlySet<string> = new Set(['let', 'import', 'analysis', 'at', 'on', 'node', 'to', 'true', 'false']);

/** The pattern of a name, for a regular expression with the `u` flag. */
export const NAME_PATTERN = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_]*`;

export interface Token extends Stretch {
  type: RotorTokenNames;
  /** What the parser reads. It differs from the source for a pasted sign or a repaired slip. */
  text: string;
  /** Counted from 0. */
  line: number;
  /** Counted from 0. A token that was put in to repair the text has no column and no length. */
  column?: number;
}

export interface SyntaxProblem extends Stretch {
  code: 'syntax' | 'unclosed' | 'decimal-comma' | 'missing-comma' | 'limit';
  message: string;
  fixes?: Fix[];
}

export interface Scan {
  tokens: Token[];
  comments: Token[];
  problems: SyntaxProblem[];
}

const typeSet = (...types: RotorTokenNames[]): ReadonlySet<string | undefined> => new Set(types);

export const ENTRY_STARTS = typeSet('KEY', 'KIND', 'let', 'import', 'analysis');
export const VALUE_ENDS = typeSet('NUMBER', 'UNIT', 'ID', 'TEXT', 'true', 'false', ')', ']');
export const OPERATORS = typeSet('+', '-', '*', '/', '^');
export const SEPARATORS = typeSet('{', '}', ',');

/** The index of the last stretch that starts at or before the offset; -1 if there is none. */
export function indexAt(stretches: readonly Stretch[], offset: number): number {
  let low = -1,
    high = stretches.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stretches[middle].start <= offset) low = middle;
    else high = middle;
  }
  return low;
}

export function tooMany(what: string, limit: number): string {
  return `${what} is past the limit of ${limit.toLocaleString('en-US')}.`;
}
