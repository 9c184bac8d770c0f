import { resolve } from 'node:path';
import type { Model } from '../solver/model/analyses';
import { check } from './check';
import { toDiagnostic, type Diagnostic } from './diagnostics/problems';
import { identify as identifyOnDisk } from './files/identity';
import { readBytes } from './files/read';
import type { FileAccess } from './program/sources';
import { parseFile } from './syntax/parse';

export interface CompileOptions {
  /** Imports and tables are found from its folder. */
  file?: string;
  /** Throws when it cannot read. The default reads the disk. */
  readFile?: (path: string) => Uint8Array | string;
  /** Equal for two paths that lead to one file. The default asks the disk, unless `readFile` stands in for it. */
  identify?: (path: string) => string;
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

export function accessOf({ readFile, identify }: CompileOptions): Pick<FileAccess, 'readFile' | 'identify'> {
  return { readFile: readFile ?? readBytes, identify: identify ?? (readFile ? resolve : identifyOnDisk) };
}

export function compile(text: string, options: CompileOptions = {}): Compilation {
  const { file = DEFAULT_FILE, overrides } = options;
  const { problems, model, sources } = check(parseFile(text, file), { ...accessOf(options), parse: parseFile }, overrides);
  return { diagnostics: problems.map(toDiagnostic), ...(model && { model }), files: [...sources.paths] };
}
