import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { positionAt, type SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokens';

function startsLine({ text, lines }: SourceFile, { line, start }: Token): boolean {
  return text.slice(lines[line].start, start).trim() === '';
}

/** A closing bracket on a line of its own stays in view. */
function bracketRanges(file: SourceFile): FoldingRange[] {
  const open: Token[] = [],
    ranges: FoldingRange[] = [];
  for (const token of file.tokens) {
    if (token.type === '{' || token.type === '[') open.push(token);
    if (token.type === '}' || token.type === ']') {
      ranges.push({ startLine: open.pop()!.line, endLine: token.line - Number(startsLine(file, token)) });
    }
  }
  return ranges;
}

/** Block comments, and runs of lines that hold nothing but a `//` comment. */
function commentRanges(file: SourceFile): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  let run: FoldingRange | undefined;
  for (const comment of file.comments) {
    const wholeLine = comment.text.startsWith('//') && startsLine(file, comment);
    if (wholeLine && run?.endLine === comment.line - 1) run.endLine++;
    else {
      ranges.push({ startLine: comment.line, endLine: positionAt(file, comment.end).line, kind: FoldingRangeKind.Comment });
      run = wholeLine ? ranges.at(-1) : undefined;
    }
  }
  return ranges;
}

export function foldingRanges(file: SourceFile): FoldingRange[] {
  return [...bracketRanges(file), ...commentRanges(file)]
    .filter(range => range.endLine > range.startLine)
    .sort((a, b) => a.startLine - b.startLine);
}
