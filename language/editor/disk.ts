/** The disk as the editor's features see it: all of it, or in an untrusted workspace only that workspace's folders. */
import fs from 'node:fs';
import { dirname, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import { FileError } from '../files/file-error';
import { attempt, identifyAsking, MOST_LINKS } from '../files/identity';
import { readBytes } from '../files/read';

const UNTRUSTED =
  "cannot read the file: it is outside the workspace's folders, and the workspace is not trusted. " +
  'Trust the workspace, or copy the file into it.';

const SEPARATORS = sep === '/' ? '/' : /[/\\]/;

function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Even a look at a network path makes Windows send the user's credentials to that host, so a path that is not allowed is never touched. */
export class Disk {
  private readonly roots?: { given: string; real: string }[];

  /** Without `confinedTo`, every path is allowed. */
  constructor(confinedTo?: string[]) {
    this.roots = confinedTo?.map(folder => ({
      given: resolve(folder),
      real: attempt(() => fs.realpathSync.native(folder)) ?? resolve(folder),
    }));
  }

  allows = (path: string): boolean => {
    if (!this.roots) return true;
    const end = this.walk('', resolve(path), { left: MOST_LINKS });
    return end !== undefined && this.roots.some(({ real }) => holds(real, end));
  };

  identify = (path: string): string => identifyAsking(path, this.allows);

  /** `unsaved` gives the editor's text of a file, which stands in for the disk's. Throws `FileError`. */
  readFile(path: string, unsaved?: (identity: string) => string | undefined): Uint8Array | string {
    if (!this.allows(path)) throw new FileError(path, UNTRUSTED);
    return (/\.xls[xm]?$/i.test(path) ? undefined : unsaved?.(this.identify(path))) ?? readBytes(path);
  }

  /** The names of folders end in `/`. */
  listFolder = (path: string): string[] => {
    const entries = this.allows(path) ? attempt(() => fs.readdirSync(path, { withFileTypes: true })) : undefined;
    return entries?.map(entry => entry.name + (entry.isDirectory() ? '/' : '')) ?? [];
  };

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
