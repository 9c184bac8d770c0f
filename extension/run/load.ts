/** Compiles a model, and keeps the texts that went into it. */
import { accessOf, compile, type CompileOptions } from '../../language/compile';
import { decode, decodeText } from '../../language/files/decode';
import { FileError } from '../../language/files/file-error';
import { readBytes } from '../../language/files/read';
import type { Model } from '../../solver/model/analyses';
import type { Diagnostic } from '../../solver/results';
import { errorIn, messageOf, startOf } from './diagnostics';

export interface Source {
  file: string;
  text: string;
}

export interface Loaded {
  file: string;
  diagnostics: Diagnostic[];
  model?: Model;
  /** Every other file that was read or looked for. */
  files: string[];
  /** The model's own text first, then its imports and text tables. Empty when the model's file could not be read. */
  sources: Source[];
}

export type LoadOptions = Omit<CompileOptions, 'file'>;

export const UNREADABLE_FILE = 'unreadable-file';

const WORKBOOK = /\.xls[xm]?$/i;

const asText = (content: Uint8Array | string): string => (typeof content === 'string' ? content : decodeText(content));

export function loadText(file: string, text: string, options: LoadOptions = {}): Loaded {
  const { readFile, identify } = accessOf(options);
  const texts = new Map([[file, text]]);
  const readAndKeep = (path: string): Uint8Array | string => {
    const content = readFile(path);
    if (!WORKBOOK.test(path)) texts.set(path, asText(content));
    return content;
  };
  const compiled = compile(text, { ...options, file, readFile: readAndKeep, identify });
  return { file, ...compiled, sources: [...texts].map(([file, text]) => ({ file, text })) };
}

/** A file's text, or the reason why it cannot be read. */
export function readSource(file: string, readFile: LoadOptions['readFile'] = readBytes): string | Diagnostic {
  try {
    return asText(readFile(file));
  } catch (error) {
    return errorIn(file, UNREADABLE_FILE, error instanceof FileError ? error.reason : messageOf(error));
  }
}

export function loadFile(file: string, options: LoadOptions = {}): Loaded {
  let doubt: string | undefined;
  const text = readSource(file, path => {
    const content = (options.readFile ?? readBytes)(path);
    if (typeof content === 'string') return content;
    const decoded = decode(content);
    doubt = decoded.doubt;
    return decoded.text;
  });
  if (typeof text !== 'string') return { file, diagnostics: [text], files: [], sources: [] };
  const loaded = loadText(file, text, options);
  if (doubt === undefined) return loaded;
  const message = doubt[0].toUpperCase() + doubt.slice(1);
  return { ...loaded, diagnostics: [{ severity: 'warning', code: 'encoding-in-doubt', message, ...startOf(file) }, ...loaded.diagnostics] };
}
