import type { AstNode, ParseResult } from 'langium';
import type { SourceSpan } from '../../solver/model/machine';
import type { ModelFile } from '../generated/ast';
import type { RotorLexingReport } from './lexer';
import { coreServices } from './services';
import { syntaxErrors } from './syntax-errors';
import { ENTRY_STARTS, indexAt, type Scan, type SyntaxProblem, type Token } from './tokens';

/** Offsets into a text; the end is exclusive. */
export interface Stretch {
  start: number;
  end: number;
}

export interface Span extends Stretch {
  file: SourceFile;
}

/** A parsed file. After a syntax error, any part of a node may be absent, whatever its type says. */
export interface SourceFile extends Scan {
  path: string;
  text: string;
  root: ModelFile;
  lines: Stretch[];
  /** The top-level entries that hold a syntax error. Whatever else seems wrong in them may only follow from it. */
  damaged: Stretch[];
}

const filesByRoot = new WeakMap<AstNode, SourceFile>();

export function parseFile(text: string, path: string): SourceFile {
  return toSourceFile(coreServices().parser.LangiumParser.parse<ModelFile>(text), text, path);
}

export function toSourceFile(result: ParseResult<ModelFile>, text: string, path: string): SourceFile {
  const { tokens, comments, problems: lexical } = result.lexerReport as RotorLexingReport;
  const lines = linesOf(text);
  const problems = firstOfEachLine([...lexical, ...syntaxErrors(result, tokens)], lines);
  const file = { path, text, root: result.value, tokens, comments, problems, lines, damaged: damagedEntries(tokens, problems) };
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
function firstOfEachLine(problems: SyntaxProblem[], lines: Stretch[]): SyntaxProblem[] {
  const taken = new Set<number>();
  return problems.filter(({ start, code }) => {
    const line = indexAt(lines, start), first = !taken.has(line);
    taken.add(line);
    return first || code === 'decimal-comma' || code === 'missing-comma';
  }).sort((a, b) => a.start - b.start);
}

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

export function isDamaged({ file, start }: Span): boolean {
  return start < file.damaged[indexAt(file.damaged, start)]?.end;
}

export function fileOf(node: AstNode): SourceFile {
  let root = node;
  while (root.$container) root = root.$container;
  return filesByRoot.get(root)!;
}

export function spanOf(node: AstNode): Span {
  return { file: fileOf(node), start: node.$cstNode!.offset, end: node.$cstNode!.end };
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** Counted from 0, as the language server protocol does. */
export function positionAt({ lines }: SourceFile, offset: number): { line: number; character: number } {
  const line = Math.max(0, indexAt(lines, offset));
  return { line, character: offset - lines[line].start };
}

export function sourceSpan({ file, start, end }: Span): SourceSpan {
  const from = positionAt(file, start), to = positionAt(file, end);
  return { file: file.path, line: from.line + 1, column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 };
}
