import { parse, TomlError } from 'smol-toml';
import { excerpt, FileError } from '../../../files/file-error';

export type Values = Record<string, unknown>;

export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function looksLikeRoss(file: string, text: string): boolean {
  return (
    /\.(toml|json)$/i.test(file) ||
    /^\s*\{/.test(text) ||
    /^(ross_version ?=|\[parameters\]|\["?(Shaft|Disk|Bearing|Seal)Element)/m.test(text)
  );
}

/** A TOML or JSON file's top level. */
export function parseDocument(file: string, content: string): Values {
  const text = content
    .replace(/\r+\n?/g, '\n')
    .replace(/[^\S\n\t]/g, ' ')
    .replaceAll('\x1a', '')
    .replace(/−(?=\d)/g, '-');
  if (text.trim() === '') throw new FileError(file, 'the file is empty.');
  const json = /^\s*\{/.test(text) || (/\.json$/i.test(file) && !/^\s*(#|ross_version|\[parameters\])/.test(text));
  const document = json ? parseJson(file, text) : parseToml(file, text);
  if (!isValues(document)) throw new FileError(file, 'this is not a ROSS model: its top level must name the elements.');
  return document;
}

function parseToml(file: string, text: string): unknown {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded', maxDepth: 20 });
  } catch (error) {
    const reason = excerpt((error as Error).message.split('\n')[0].replace(/^Invalid TOML document: /, ''), 100);
    throw new FileError(file, `this is not valid TOML: ${reason}.`, error instanceof TomlError ? `line ${error.line}` : undefined);
  }
}

/** Python writes NaN and Infinity, which JSON lacks. As too large a number, each is later refused by its element's name. */
function parseJson(file: string, content: string): unknown {
  const text = content.replace(/(?=NaN|Infinity)(?<=^ *-?|": -?|\[-?)(NaN|Infinity)(?=,?$|[,\]}])/gm, '1e999');
  try {
    return JSON.parse(text);
  } catch (error) {
    const line = text.slice(0, firstFault(text, (error as Error).message)).split('\n').length;
    throw new FileError(file, 'this is not valid JSON. Look for a missing or extra comma, quotation mark or bracket.', `line ${line}`);
  }
}

/** V8 gives either the offset, or the ten characters on each side of it. */
function firstFault(text: string, message: string): number {
  const position = / at position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const [, cut, around] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  return around === undefined ? text.trimEnd().length : text.indexOf(around) + (cut ? 10 : 0);
}
