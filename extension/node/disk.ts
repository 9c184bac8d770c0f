/** The disk: all of it, or in an untrusted workspace only that workspace's folders. */
import fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { errorCode, FileError, systemError } from '../../language/files/file-error';
import { untrustedError, type Files, type FileStatus, type FolderEntry } from '../../language/files/files';
import { holds } from '../../language/files/paths';
import { attempt, identifyAsking, MOST_LINKS } from './identity';
import { readBytes } from './read';
import { removeFile, writeWhole } from './write';

/** In ms. Polling sees a file that does not exist yet, a link's target, and a network drive. */
const POLL_INTERVAL = 250;

const SEPARATORS = sep === '/' ? '/' : /[/\\]/;

const kindOf = (entry: { isFile(): boolean; isDirectory(): boolean }): FolderEntry['kind'] =>
  entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'other';

/** Even a look at a network path makes Windows send the user's credentials to that host, so a path that is not allowed is never touched. */
export class Disk implements Files {
  private readonly roots?: { given: string; real: string }[];

  /** Without `folders`, every path is allowed. */
  constructor(folders?: string[]) {
    this.roots = folders?.map(folder => ({
      given: resolve(folder),
      real: attempt(() => fs.realpathSync.native(folder)) ?? resolve(folder),
    }));
  }

  get home(): string {
    return homedir();
  }

  confinedTo = (folders: string[]): Disk => new Disk(folders);

  allows = (path: string): boolean => {
    if (!this.roots) return true;
    const end = this.walk('', resolve(path), { left: MOST_LINKS });
    return end !== undefined && this.roots.some(({ real }) => holds(real, end));
  };

  identify = (path: string): string => identifyAsking(path, this.allows);

  read(path: string): Uint8Array {
    if (!this.allows(path)) throw untrustedError(path);
    return readBytes(path);
  }

  list(folder: string): FolderEntry[] {
    const entries = this.allows(folder) ? attempt(() => fs.readdirSync(folder, { withFileTypes: true })) : undefined;
    return entries?.map(entry => ({ name: entry.name, kind: kindOf(entry) })) ?? [];
  }

  watch(path: string, changed: () => void): () => void {
    if (path.includes('\0') || !this.allows(path)) return () => {};
    fs.watchFile(path, { interval: POLL_INTERVAL, persistent: false }, changed);
    return () => fs.unwatchFile(path, changed);
  }

  status(path: string): FileStatus | undefined {
    const stats = attempt(() => fs.statSync(path, { bigint: true }));
    if (!stats) return undefined;
    const { dev, ino, nlink, size } = stats;
    return { kind: kindOf(stats), size: Number(size), twin: nlink > 1n && ino !== 0n ? `${dev}:${ino}` : undefined };
  }

  head(path: string, bytes: number): Uint8Array {
    const file = fs.openSync(path, 'r');
    try {
      const head = new Uint8Array(Math.min(bytes, fs.fstatSync(file).size));
      return head.subarray(0, fs.readSync(file, head, 0, head.length, 0));
    } finally {
      fs.closeSync(file);
    }
  }

  write = (path: string, content: string | Uint8Array): void => writeWhole(path, content, { overwrite: true });

  remove = removeFile;

  makeFolder(path: string): void {
    try {
      fs.mkdirSync(path, { recursive: true });
    } catch (error) {
      if (errorCode(error) === 'EEXIST') throw new FileError(path, 'this is a file, and a folder is needed.');
      throw systemError(path, 'write', error);
    }
  }

  /** Where a path leads, name by name, so that a link is read and never followed. Undefined once it strays from the folders. */
  private walk(from: string, path: string, links: { left: number }): string | undefined {
    const roots = this.roots!,
      { root } = parse(path);
    let place: string | undefined = root ? resolve(from, root) : from;
    for (const name of ['.', ...path.slice(root.length).split(SEPARATORS)]) {
      const here: string = place,
        next: string = join(here, name);
      // A folder above the workspace's may be a link itself, and then its `..` is not the one written.
      if (name === '..' && !roots.some(({ real }) => holds(real, here) || holds(here, real))) return undefined;
      place = roots.find(({ given }) => relative(given, next) === '')?.real ?? next;
      if (place === next && roots.some(({ real }) => holds(real, next))) {
        const target = attempt(() => fs.readlinkSync(next));
        if (target !== undefined) place = links.left-- > 0 ? this.walk(dirname(next), target, links) : undefined;
      } else if (!roots.some(({ given, real }) => holds(next, given) || holds(next, real))) return undefined;
      if (place === undefined) return undefined;
    }
    return place;
  }
}
