import type { ParseResult } from 'langium';
import type { ModelFile } from '../generated/ast';
import type { RotorLexingReport } from './lexer';
import { coreServices } from './services';
import { filesByRoot, type SourceFile, type Stretch } from './source-file';
import { syntaxErrors } from './syntax-errors';
import { ENTRY_STARTS, indexAt, type SyntaxProblem, type Token } from './tokens';

export function parseFile(text: string, path: string): SourceFile {
  return toSourceFile(coreServices().parser.LangiumParser.parse<ModelFile>(text), text, path);
}

export function toSourceFile(result: ParseResult<ModelFile>, text: string, path: string): SourceFile {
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
