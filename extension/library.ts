/** Rotor as a library: a model's text in, the document of `rotor run --json` out. */
import type { Diagnostic, ResultDocument } from '../solver/results';
import type { Compilation } from '../language/compile';
import { loadText } from './node/load';
import { gather, jobsOf, resultDocument, type Solved } from './run/outcomes';
import { selectAnalyses } from './run/select';
import { solveHere } from './run/solve-here';

export type * from '../solver/results';

export interface CheckOptions {
  /** The name that diagnostics give the text. Imports and tables are looked for beside it. The default is `model.rotor`. */
  file?: string;
  /** New values for `let` names, written as in a model: `{ k: '2 MN/m' }`. */
  set?: Record<string, string>;
  /** Supplies imports and tables in place of the disk. It throws when it has no such file. */
  readFile?: (path: string) => Uint8Array | string;
}

export interface RunOptions extends CheckOptions {
  /** The names of the analyses to solve. The default is all of them. */
  analyses?: string[];
}

function load(text: string, { file = 'model.rotor', set, readFile }: CheckOptions): Compilation {
  if (typeof text !== 'string') throw new TypeError('The model must be given as a string that holds its text.');
  const overrides = set && Object.fromEntries(Object.entries(set).map(([name, value]) => [name, String(value)]));
  return loadText(file, text, { overrides, readFile });
}

/** The errors and warnings that can be found without solving. */
export function check(text: string, options: CheckOptions = {}): Diagnostic[] {
  return load(text, options).diagnostics;
}

/** Solves on the calling thread, studies too. Results are in SI units and radians. Errors in the model are diagnostics, not exceptions. */
export function run(text: string, options: RunOptions = {}): ResultDocument {
  const loaded = load(text, options);
  const { file, model } = loaded;
  const { entries, diagnostics } = selectAnalyses(loaded, options.analyses);
  const solved = new Map<string, Solved>();
  if (model) {
    for (const entry of entries)
      solved.set(
        entry.analysis.name,
        gather(
          file,
          entry,
          jobsOf(model.machine, entry).map(job => solveHere(job)),
        ),
      );
  }
  return resultDocument({ model, diagnostics: [...loaded.diagnostics, ...diagnostics] }, solved);
}
