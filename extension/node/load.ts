/** Compiles a model from the disk, for the command and the library. */
import { resolve } from 'node:path';
import { compilationOfFile, compile, type Compilation, type CompileOptions } from '../../language/compile';
import { readText } from '../../language/files/decode';
import { FileError } from '../../language/files/file-error';
import { identify } from './identity';
import { readBytes } from './read';

/** A `readFile` stands in for the disk. */
type LoadOptions = Pick<CompileOptions, 'readFile' | 'overrides'>;

export function loadText(file: string, text: string, { readFile, overrides }: LoadOptions = {}): Compilation {
  return compile(text, { file, overrides, readFile: readFile ?? readBytes, identify: readFile ? resolve : identify });
}

export function loadFile(file: string, options: LoadOptions = {}): Compilation {
  const read = readText(file, options.readFile ?? readBytes);
  return compilationOfFile(file, read instanceof FileError ? read : { compiled: loadText(file, read.text, options), doubt: read.doubt });
}
