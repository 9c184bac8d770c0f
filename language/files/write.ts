import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, FileError, systemError } from './file-error';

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
      throughDraft(fs.realpathSync(path), content, fs.renameSync, earlier.mode);
    } else {
      throughDraft(path, content, overwrite ? fs.renameSync : placeNew);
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
    fs.rmSync(draft, { force: true });
  }
}

/** Unlike a rename, a link fails when the name is taken. Some file systems have no links. */
function placeNew(draft: string, path: string): void {
  try {
    fs.linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    fs.copyFileSync(draft, path, fs.constants.COPYFILE_EXCL);
  }
}
