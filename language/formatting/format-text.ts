import { DEFAULT_FILE } from '../compile';
import { CODES } from '../diagnostics/codes';
import type { Diagnostic } from '../diagnostics/problems';
import { print } from './print';
import { LANGUAGE_LIMITS } from '../limits';
import { parseFile } from '../syntax/parse';
import { sourceSpan } from '../syntax/source-file';

/** Lays a model out in the standard way, keeping its comments and its meaning. With syntax errors the text comes back unchanged. */
export function formatText(text: string, path = DEFAULT_FILE): { text: string; diagnostics: Diagnostic[] } {
  const file = parseFile(text, path);
  const diagnostics = file.problems
    .slice(0, LANGUAGE_LIMITS.diagnostics)
    .map(({ code, message, start, end }) => ({ severity: CODES[code].severity, code, message, ...sourceSpan({ file, start, end }) }));
  return { text: diagnostics.length > 0 ? text : print(file), diagnostics };
}
