/** One name for a file, however its path is spelt. */
import fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** Linux gives up after as many links. */
export const MOST_LINKS = 40;

/** The ways in which a file system may take two spellings for one name, and whether this system's usual one does. */
const LENIENCIES = [
  {
    other: (name: string): string => name.replace(/\p{L}/gu, otherCase),
    plain: (name: string): string => name.replace(/\p{Lu}/gu, otherCase),
    usual: process.platform === 'win32' || process.platform === 'darwin',
  },
  {
    other: (name: string): string => name.normalize(name === name.normalize('NFC') ? 'NFD' : 'NFC'),
    plain: (name: string): string => name.normalize('NFC'),
    usual: process.platform === 'darwin',
  },
];

/**
 * Equal for two paths that lead to one file: through links, `..`, short names and mapped drives, and in another letter case or
 * Unicode form where the file system ignores that. A file has it before it exists, and keeps it when a save replaces it, which an
 * inode number would not; so two hard links count as two files. It is for comparing, not for showing. Never throws.
 */
export function identify(path: string): string {
  return identifyAsking(path, () => true);
}

/** The same, touching only the paths that `mayAsk` allows. The others are taken as they are written. */
export function identifyAsking(path: string, mayAsk: (path: string) => boolean): string {
  const entryOf = (each: string): string | undefined => (mayAsk(each) ? entryAt(each) : undefined);
  return LENIENCIES.reduce((name, leniency) => folded(name, leniency, entryOf), mayAsk(path) ? realPath(path) : resolve(path));
}

export const isSameFile = (a: string, b: string): boolean => a === b || identify(a) === identify(b);

/** Undefined if the call throws. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** What does not exist is placed in the real path of what does. */
function realPath(path: string, links = 0): string {
  const real = attempt(() => fs.realpathSync.native(path)),
    parent = dirname(path);
  if (real !== undefined || parent === path) return real ?? resolve(path);
  const folder = realPath(parent, links),
    target = links < MOST_LINKS ? attempt(() => fs.readlinkSync(path)) : undefined;
  return target === undefined ? join(folder, basename(path)) : realPath(resolve(folder, target), links + 1);
}

/** A letter such as ß, whose other case is no single letter that leads back to it, stays. */
function otherCase(letter: string): string {
  const [lower, upper] = [letter.toLowerCase(), letter.toUpperCase()];
  return lower.toUpperCase() !== upper || upper.toLowerCase() !== lower ? letter : letter === lower ? upper : lower;
}

function entryAt(path: string): string | undefined {
  const stats = attempt(() => fs.lstatSync(path, { bigint: true, throwIfNoEntry: false }));
  return stats && `${stats.dev} ${stats.ino}`;
}

/** Each folder is asked, since one computer may have file systems of both kinds. */
function folded(path: string, leniency: (typeof LENIENCIES)[number], entryOf: typeof entryAt): string {
  const { other, plain, usual } = leniency,
    parent = dirname(path),
    name = basename(path);
  if (plain(path) === path) return path;
  if (parent === path) return usual ? plain(path) : path;
  const entry = entryOf(path);
  if (entry !== undefined && entryOf(other(path)) === entry) return plain(path);
  const lenient = entry === undefined ? usual : entryOf(join(parent, other(name))) === entry;
  return join(folded(parent, leniency, entryOf), lenient ? plain(name) : name);
}
