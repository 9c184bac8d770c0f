/** The most that a model's text may hold. Each is well above real use, and keeps time, memory and the call stack bounded. */
export const LANGUAGE_LIMITS = {
  /** Of one file. */
  characters: 2_000_000,
  /** Words, numbers and signs, of a file with all that it imports. */
  tokens: 400_000,
  /** Of braces, brackets, parentheses, signs and powers together. */
  nesting: 64,
  /** In one expression. */
  operators: 400,
  listItems: 20_000,
  /** Of a property's value in SI units, and the reciprocal for one that must be above 0: no matrix entry can then overflow. */
  magnitude: 1e30,
  /** Imported files and coefficient tables, each. */
  files: 100,
  analyses: 200,
  /** Operations in a force, with every `let` written out. */
  forceTerms: 5_000,
  /** Arithmetic operations of a whole model; one on a list counts once for each item. */
  operations: 200_000,
  /** The runs of all studies, times the model's tokens and operations. */
  studyWork: 3_000_000,
  /** Shown for one model. */
  diagnostics: 200,
} as const;
