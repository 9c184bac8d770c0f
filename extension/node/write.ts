import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, FileError, systemError } from '../../language/files/file-error';

/** On Windows, a virus scanner or an indexer holds a new file open for a moment. The waits between tries, in ms: 2.5 s in all. */
const RETRY_WAITS = [10, 20, 40, 80, 150, 300, 400, 500, 1000];
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY'];

function patiently(action: () => void): void {
  for (const wait of RETRY_WAITS) {
    try {
      return action();
    } catch (error) {
      if (!HELD_OPEN.includes(errorCode(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  action();
}

const rename = (draft: string, path: string): void => patiently(() => fs.renameSync(draft, path));

function unlink(path: string): void {
  try {
    patiently(() => fs.unlinkSync(path));
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** Throws `FileError`. */
export function removeFile(path: string): void {
  try {
    unlink(path);
  } catch (error) {
    throw systemError(path, 'remove', error);
  }
}

/** Writes all of the content or none of it: after a failure, an earlier file is as it was. Throws `FileError`. */
export function writeWhole(path: string, content: string | Uint8Array, { overwrite }: { overwrite: boolean }): void {
  try {
    const earlier = fs.statSync(path, { throwIfNoEntry: false });
    if (earlier && !earlier.isFile()) {
      throw new FileError(path, `cannot write the file: it is ${earlier.isDirectory() ? 'a folder' : 'not a regular file'}.`);
    }
    if (earlier && overwrite) {
      // A rename would replace a read-only file, and a link in place of its target.
      fs.accessSync(path, fs.constants.W_OK);
      throughDraft(fs.realpathSync(path), content, rename, earlier.mode);
    } else {
      throughDraft(path, content, overwrite ? rename : placeNew);
    }
  } catch (error) {
    throw systemError(path, 'write', error);
  }
}

function throughDraft(path: string, content: string | Uint8Array, place: (draft: string, path: string) => void, mode?: number): void {
  const draft = join(dirname(path), `.rotor-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', flush: true, mode });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    place(draft, path);
  } finally {
    if (fs.existsSync(draft)) unlink(draft);
  }
}

/** Unlike a rename, a link fails when the name is taken. Some file systems have no links. */
function placeNew(draft: string, path: string): void {
  try {
    fs.linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    patiently(() => fs.copyFileSync(draft, path, fs.constants.COPYFILE_EXCL));
  }
}
