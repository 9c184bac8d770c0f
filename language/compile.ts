import type { Model } from '../solver/model/analyses';
import { check } from './check';
import { toDiagnostic, type Diagnostic } from './diagnostics/problems';
import { readBytes } from './files/read';
import { parseFile } from './syntax/parse';

export interface CompileOptions {
  /** Imports and tables are found from its folder. */
  file?: string;
  /** Throws when it cannot read. The default reads the disk. */
  readFile?: (path: string) => Uint8Array | string;
  /** New values for `let` names, written as in a model. */
  overrides?: Record<string, string>;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  /** Absent when the machine has errors. An analysis with an error of its own is only left out. */
  model?: Model;
  /** Every other file that was read or tried. */
  files: string[];
}

export const DEFAULT_FILE = 'model.rotor';

export function compile(text: string, { file = DEFAULT_FILE, readFile = readBytes, overrides }: CompileOptions = {}): Compilation {
  const { problems, model, sources } = check(parseFile(text, file), { readFile, parse: parseFile }, overrides);
  return { diagnostics: problems.map(toDiagnostic), ...model && { model }, files: [...sources.paths] };
}
