import { readFileSync, statSync } from 'node:fs';
import { FileError, systemError } from '../../language/files/file-error';
import { checkSize } from '../../language/files/limits';

/** A regular file's content. Pipes and devices are refused, as reading them may never end. Throws `FileError`. */
export function readBytes(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      throw new FileError(path, `cannot read the file: it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}.`);
    checkSize(path, stats.size);
    return readFileSync(path);
  } catch (error) {
    throw systemError(path, 'read', error);
  }
}
