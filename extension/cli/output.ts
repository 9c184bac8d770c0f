import { mkdirSync, statSync } from 'node:fs';
import { errorCode, FileError, systemError } from '../../language/files/file-error';
import { UsageError } from './command';

/** Equal for two paths to one file, through links too. */
function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

export function refuseInputs(output: string, inputs: string[]): void {
  const target = identity(output);
  if (target && inputs.some(input => identity(input) === target)) throw new UsageError(`${output} is one of the inputs. Write to another file.`);
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new FileError(path, 'this is a file, and a folder is needed.') : systemError(path, 'write', error);
  }
}
