/** What the commands share: their surroundings, their arguments and their exit statuses. */
import { parseArgs } from 'node:util';
import type { Diagnostic } from '../../solver/results';
import { CHECK_FAILED, isError } from '../run/diagnostics';
import { UNREADABLE_FILE } from '../../language/compile';
import { UNKNOWN_ANALYSIS } from '../run/select';

export interface Terminal {
  /** The folder of the bundles. */
  home: string;
  out(text: string): void;
  err(text: string): void;
  /** Standard error is a screen, on which progress can be shown. */
  interactive: boolean;
  /** Puts a question, and returns the line typed. Absent where nobody is there to answer. */
  ask?(question: string): Promise<string>;
}

export const EXIT = { done: 0, error: 1, usage: 2, checkFailed: 3 } as const;

export class UsageError extends Error {}

const USAGE_CODES = new Set([UNREADABLE_FILE, UNKNOWN_ANALYSIS, 'unknown-override', 'invalid-override']);

export function exitStatus(diagnostics: Diagnostic[]): number {
  const codes = diagnostics.filter(isError).map(({ code }) => code);
  if (codes.some(code => USAGE_CODES.has(code))) return EXIT.usage;
  if (codes.some(code => code !== CHECK_FAILED)) return EXIT.error;
  return codes.length > 0 ? EXIT.checkFailed : EXIT.done;
}

const OPTIONS = {
  analysis: { type: 'string', multiple: true },
  set: { type: 'string', multiple: true },
  nodes: { type: 'string', multiple: true },
  output: { type: 'string', short: 'o' },
  speed: { type: 'string' },
  json: { type: 'boolean' },
  timing: { type: 'boolean' },
  series: { type: 'boolean' },
  check: { type: 'boolean' },
  force: { type: 'boolean' },
  stdio: { type: 'boolean' },
  clientProcessId: { type: 'string' },
} as const;

export type OptionName = keyof typeof OPTIONS;

export type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export function parseArguments(args: string[], allowed: readonly OptionName[]): Arguments {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const name = allowed.find(option => option === token.name);
    if (!name) throw new UsageError(`This command has no option ${token.rawName}.`);
    const hasValue = token.value !== undefined && token.value !== '' && (token.inlineValue || !/^-./.test(token.value));
    if (OPTIONS[name].type === 'string' && !hasValue) throw new UsageError(`${token.rawName} needs a value.`);
    if (OPTIONS[name].type === 'boolean' && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
  }
  return parseArgs({ args, options: OPTIONS, allowPositionals: true });
}

export function someFiles(positionals: string[]): string[] {
  if (positionals.length === 0) throw new UsageError('Name a file.');
  return positionals;
}

export function oneFile(positionals: string[]): string {
  const [file, extra] = someFiles(positionals);
  if (extra !== undefined) throw new UsageError(`Only one file is taken, and '${extra}' follows it. A value with a space needs quotes.`);
  return file;
}

export function overridesFrom(settings: string[] = []): Record<string, string> {
  return Object.fromEntries(
    settings.map(setting => {
      const match = /^\s*([^=\s]+)\s*=\s*(\S.*)$/.exec(setting);
      if (!match) throw new UsageError(`--set takes NAME=VALUE, as in --set "k=2 MN/m", not '${setting}'.`);
      return [match[1], match[2]];
    }),
  );
}
