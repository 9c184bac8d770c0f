/** What may be written over, for the command and the editor alike. An input never; a user's model only with consent. */
import { TOP_LEVEL_KINDS } from '../../language/catalogue';
import { toHex } from '../../language/files/bytes';
import { decodeText } from '../../language/files/decode';
import type { Files } from '../../language/files/files';
import { isVirtual } from '../../language/files/paths';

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

/** Those of `paths` that lead to one of `inputs`, however either is spelt. Such a file is never replaced or removed. */
export async function amongInputs(files: Files, paths: string[], inputs: string[]): Promise<string[]> {
  const keysOf = async (path: string): Promise<string[]> => [files.identify(path), (await files.status(path))?.twin ?? []].flat();
  const comparable = inputs.filter(input => paths.some(path => isVirtual(path) === isVirtual(input)));
  const known = new Set((await Promise.all(comparable.map(keysOf))).flat()),
    keys = await Promise.all(paths.map(keysOf));
  return paths.filter((_, i) => keys[i].some(key => known.has(key)));
}

/**
 * What the user would lose if this file were replaced, to follow "it is": "a model", for one. Undefined if no consent is needed.
 * The content decides before the name, so that a script may replace its earlier output whatever it calls it.
 */
export async function worthAsking(files: Files, path: string): Promise<string | undefined> {
  const status = await files.status(path);
  if (status?.kind !== 'file' || status.size === 0) return undefined;
  let head: Uint8Array;
  try {
    head = await files.head(path, HEAD_BYTES);
  } catch {
    return 'a file that cannot be read';
  }
  if (WORKBOOK_MARKS.includes(toHex(head.subarray(0, 4)))) return 'a workbook or an archive';
  const text = decodeText(head),
    named = `${path}\n${files.identify(path)}`;
  if (OWN_OUTPUT.some(start => start.test(text))) return undefined;
  if (/\.rotor$/im.test(named) || MODEL_TEXT.test(text)) return 'a model';
  if (ROSS_TEXT.test(text)) return 'a ROSS file that Rotor did not write';
  return /\.toml$/im.test(named) ? 'a TOML file that Rotor did not write' : undefined;
}
