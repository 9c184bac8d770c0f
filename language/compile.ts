import type { Model } from '../solver/model/analyses';
import { check, type Checked } from './check';
import { toDiagnostic, type Diagnostic } from './diagnostics/problems';
import { asText, isWorkbook } from './files/decode';
import { FileError } from './files/file-error';
import { normalize } from './files/paths';
import type { FileAccess } from './program/sources';
import { parseFile } from './syntax/parse';

export interface CompileOptions {
  /** Imports and tables are found from its folder. */
  file?: string;
  /** Throws when it cannot read. Without it, there are no other files. */
  readFile?: (path: string) => Uint8Array | string;
  /** Equal for two paths that lead to one file. The default goes by their spelling. */
  identify?: (path: string) => string;
  /** New values for `let` names, written as in a model. */
  overrides?: Record<string, string>;
}

export interface Source {
  file: string;
  text: string;
}

export interface Compilation {
  file: string;
  /** With codes of the language, or about a file as a whole. */
  diagnostics: (Omit<Diagnostic, 'code'> & { code: string })[];
  /** Absent when the machine has errors. An analysis with an error of its own is only left out. */
  model?: Model;
  /** Every other file that was read or tried. */
  files: string[];
  /** The model's own text first, then its imports and text tables. Empty when the model's file could not be read. */
  sources: Source[];
}

export const DEFAULT_FILE = 'model.rotor';

export const UNREADABLE_FILE = 'unreadable-file';

function noFile(path: string): never {
  throw new FileError(path, 'cannot read the file: there is no such file or folder.');
}

export function accessOf({ readFile = noFile, identify = normalize }: CompileOptions): Pick<FileAccess, 'readFile' | 'identify'> {
  return { readFile, identify };
}

export function compile(text: string, options: CompileOptions = {}): Compilation {
  const { file = DEFAULT_FILE, overrides } = options;
  return compilationOf(check(parseFile(text, file), { ...accessOf(options), parse: parseFile }, overrides));
}

export function compilationOf({ problems, model, sources: { main, paths, contents } }: Checked): Compilation {
  const others = [...contents].filter(([file]) => file !== main.path && !isWorkbook(file));
  return {
    file: main.path,
    diagnostics: problems.map(toDiagnostic),
    ...(model && { model }),
    files: [...paths],
    sources: [{ file: main.path, text: main.text }, ...others.map(([file, content]) => ({ file, text: asText(content) }))],
  };
}

/** Adds what came of reading the model's own file: a doubt about its encoding, or the error that left nothing to compile. */
export function compilationOfFile(file: string, outcome: { compiled: Compilation; doubt?: string } | FileError): Compilation {
  const start = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  if (outcome instanceof FileError) {
    return { file, diagnostics: [{ severity: 'error', code: UNREADABLE_FILE, message: outcome.reason, ...start }], files: [], sources: [] };
  }
  const { compiled, doubt } = outcome;
  if (doubt === undefined) return compiled;
  const message = doubt[0].toUpperCase() + doubt.slice(1);
  return { ...compiled, diagnostics: [{ severity: 'warning', code: 'encoding-in-doubt', message, ...start }, ...compiled.diagnostics] };
}
