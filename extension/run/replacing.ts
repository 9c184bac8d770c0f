/** What may be written over, for the command and the editor alike. An input never; a user's model only with consent. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { TOP_LEVEL_KINDS } from '../../language/catalogue';
import { decodeText } from '../../language/files/decode';
import { identify } from '../../language/files/identity';

/** How much of a file is read to tell what it is. */
const HEAD_BYTES = 1 << 20;

/** How each single file that Rotor exports begins, in every release: a ROSS model, a report, results, their schema. */
const OWN_OUTPUT = [
  /^# Exported by Rotor, /,
  /^<!DOCTYPE html>[^]{0,2000}: Rotor report<\/title>/,
  /^\{"format":\d+,"diagnostics":/,
  /^\{\s*"title": "Rotor results"/,
];

const GAP = '[ \\t]';
const BLOCK_START = `(analysis|${TOP_LEVEL_KINDS.join('|')})\\b[^{\\n]{0,200}(\\n${GAP}*)?\\{`;
const MODEL_TEXT = new RegExp(`(^|\\*/)${GAP}*(import${GAP}*"|let${GAP}+[^\\s=]+${GAP}*=|${BLOCK_START})`, 'm');
const ROSS_TEXT = /\bross_version["']? ?[=:]|["'[]\w{0,40}(Element|PointMass)(6DoF)?[_."'\]]/;
/** The first bytes of a zip archive and of a compound file, which hold .xlsx and .xls. */
const WORKBOOK_MARKS = ['504b0304', 'd0cf11e0'];

/** Hard links share it, where the file system numbers its files. */
function inode(path: string): string | undefined {
  try {
    const { dev, ino, nlink } = statSync(path, { bigint: true });
    return nlink > 1n && ino !== 0n ? `${dev}:${ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether a path leads to one of `inputs`, however either is spelt. Such a file is never replaced or removed. */
export function amongInputs(inputs: string[]): (path: string) => boolean {
  const keys = (path: string): string[] => [identify(path), inode(path) ?? []].flat();
  const known = new Set(inputs.flatMap(keys));
  return path => keys(path).some(key => known.has(key));
}

/** The start of a regular file. Throws if it cannot be read. */
export function headOf(path: string, bytes = HEAD_BYTES): Buffer {
  const head = Buffer.alloc(bytes),
    file = openSync(path, 'r');
  try {
    return head.subarray(0, readSync(file, head, 0, bytes, 0));
  } finally {
    closeSync(file);
  }
}

function holdsSomething(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size > 0;
  } catch {
    return false;
  }
}

/**
 * What the user would lose if this file were replaced, to follow "it is": "a model", for one. Undefined if no consent is needed.
 * The content decides before the name, so that a script may replace its earlier output whatever it calls it.
 */
export function worthAsking(path: string): string | undefined {
  if (!holdsSomething(path)) return undefined;
  let head: Buffer;
  try {
    head = headOf(path);
  } catch {
    return 'a file that cannot be read';
  }
  if (WORKBOOK_MARKS.includes(head.toString('hex', 0, 4))) return 'a workbook or an archive';
  const text = decodeText(head),
    named = `${path}\n${identify(path)}`;
  if (OWN_OUTPUT.some(start => start.test(text))) return undefined;
  if (/\.rotor$/im.test(named) || MODEL_TEXT.test(text)) return 'a model';
  if (ROSS_TEXT.test(text)) return 'a ROSS file that Rotor did not write';
  return /\.toml$/im.test(named) ? 'a TOML file that Rotor did not write' : undefined;
}
