import type { ParseResult } from 'langium';
import type { ModelFile } from '../generated/ast';
import { YIELDING_SYMBOLS } from '../units/symbols';
import type { RotorLexingReport } from './lexer';
import { coreServices } from './services';
import { filesByRoot, type SourceFile, type Stretch } from './source-file';
import { syntaxErrors } from './syntax-errors';
import type { RotorTokenBuilder } from './token-builder';
import { ENTRY_STARTS, indexAt, type SyntaxProblem, type Token } from './tokens';

export function parseFile(text: string, path: string): SourceFile {
  return parseYielding(text, path, []);
}

function parseYielding(text: string, path: string, yielded: readonly string[]): SourceFile {
  const { LangiumParser, TokenBuilder } = coreServices().parser;
  const result = (TokenBuilder as RotorTokenBuilder).yielding(yielded, () => LangiumParser.parse<ModelFile>(text));
  return toSourceFile(result, text, path, yielded);
}

/**
 * A file as it reads in a model with these `let` names: beside a `let K`, `1 MN/m*K` is a product, and binds as one. That `let` may
 * stand in another file, so a file is parsed without it first. Mostly this gives the same file back.
 */
export function besideLets(file: SourceFile, isLet: (name: string) => boolean): SourceFile {
  const yielded = [...YIELDING_SYMBOLS].filter(symbol => isLet(symbol) && new RegExp(`[*/·⋅∙.]${symbol}`).test(file.text));
  return yielded.join() === file.yielded.join() ? file : parseYielding(file.text, file.path, yielded);
}

export function toSourceFile(result: ParseResult<ModelFile>, text: string, path: string, yielded: readonly string[] = []): SourceFile {
  const { tokens, comments, problems: lexical } = result.lexerReport as RotorLexingReport;
  const lines = linesOf(text);
  const problems = independent(lexical, syntaxErrors(result, tokens), lines);
  const file = {
    path,
    text,
    root: result.value,
    tokens,
    comments,
    problems,
    lines,
    yielded,
    damaged: damagedEntries(tokens, problems.filter(leavesDoubt)),
  };
  filesByRoot.set(file.root, file);
  return file;
}

function linesOf(text: string): Stretch[] {
  const lines = [{ start: 0, end: text.length }];
  for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g)) {
    lines[lines.length - 1].end = index;
    lines.push({ start: index + lineBreak.length, end: text.length });
  }
  return lines;
}

/** A repaired slip is certain, so each is kept; any other error may follow from an earlier one on its line. */
function independent(lexical: SyntaxProblem[], grammatical: SyntaxProblem[], lines: Stretch[]): SyntaxProblem[] {
  const taken = new Set<number>();
  return [...lexical, ...grammatical]
    .filter(({ start, code, fixes }, i) => {
      const line = indexAt(lines, start),
        first = !taken.has(line);
      taken.add(line);
      return first || (i < lexical.length && code !== 'unclosed' && !!fixes?.length);
    })
    .sort((a, b) => a.start - b.start);
}

const leavesDoubt = ({ code, fixes }: SyntaxProblem): boolean =>
  (code !== 'decimal-comma' && code !== 'missing-comma') || fixes?.length !== 1;

function damagedEntries(tokens: Token[], problems: SyntaxProblem[]): Stretch[] {
  if (problems.length === 0) return [];
  const entries = [{ start: 0, end: Infinity }];
  let depth = 0;
  for (const { type, start } of tokens) {
    if (depth === 0 && ENTRY_STARTS.has(type)) {
      entries[entries.length - 1].end = start;
      entries.push({ start, end: Infinity });
    }
    depth += Number(type === '{') - Number(type === '}');
  }
  return [...new Set(problems.map(({ start }) => entries[indexAt(entries, start)]))];
}
