/** `*` and `?` in file names, for shells that pass them on, as Windows's do. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const WILDCARD = /[*?]/;
const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** On a mismatch it goes back to the last `*` alone, so that no pattern takes long. */
function fits(name: string, pattern: string): boolean {
  const [letters, signs] = [name, pattern].map(text => [...(IGNORES_CASE ? text.toLowerCase() : text).normalize('NFC')]);
  let at = 0,
    sign = 0,
    star = -1,
    resume = 0;
  while (at < letters.length) {
    if (signs[sign] === '*') [star, resume] = [sign++, at];
    else if (signs[sign] === '?' || signs[sign] === letters[at]) [at, sign] = [at + 1, sign + 1];
    else if (star >= 0) [at, sign] = [++resume, star + 1];
    else return false;
  }
  return signs.slice(sign).every(rest => rest === '*');
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** As in a Unix shell, a wildcard passes over hidden files. It passes over the lock file beside an open workbook too. */
function matches(path: string): string[] {
  const pattern = basename(path),
    parent = dirname(path);
  if (!WILDCARD.test(path) || parent === path || existsSync(path)) return [path];
  const shown = (name: string): boolean => !/^(\.|~\$)/.test(name) || name[0] === pattern[0];
  const fitting = (folder: string): string[] =>
    WILDCARD.test(pattern) ? namesIn(folder).filter(name => shown(name) && fits(name, pattern)) : [pattern];
  return matches(parent).flatMap(folder => fitting(folder).map(name => join(folder, name)));
}

/** A name that exists is taken as it stands. A pattern that fits no file stays, to be reported as a file that is not there. */
export function expandWildcards(paths: string[]): string[] {
  return paths.flatMap(path => {
    const found = WILDCARD.test(path) ? matches(path).filter(match => existsSync(match) && !statSync(match).isDirectory()) : [];
    return found.length > 0 ? found : [path];
  });
}
