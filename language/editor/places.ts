import { AstUtils, type AstNode } from 'langium';
import type { Position, Range } from 'vscode-languageserver';
import type { Checked } from '../check';
import { isBlock, type Block, type Entry, type Expression } from '../generated/ast';
import type { Reading } from '../lower/reading';
import { positionAt, spanOf, type SourceFile, type Span, type Stretch } from '../syntax/source-file';
import { indexAt, type Token } from '../syntax/tokens';

export function rangeOf({ file, start, end }: Span): Range {
  return { start: positionAt(file, start), end: positionAt(file, end) };
}

export function offsetAt({ lines, text }: SourceFile, { line, character }: Position): number {
  return line < lines.length ? Math.min(lines[line].start + character, lines[line].end) : text.length;
}

export function stretchOf(file: SourceFile, range: Range): Stretch {
  return { start: offsetAt(file, range.start), end: offsetAt(file, range.end) };
}

export const touches = (a: Stretch, b: Stretch): boolean => a.start <= b.end && b.start <= a.end;

/** The token that holds the character at an offset. */
export function tokenAt({ tokens }: SourceFile, offset: number): Token | undefined {
  const token = tokens[indexAt(tokens, offset)] as Token | undefined;
  return token && offset < token.end ? token : undefined;
}

export type SyntaxNode = Entry | Expression;

export function walk(nodes: SyntaxNode[], visit: (node: SyntaxNode) => void): void {
  for (const node of nodes) AstUtils.streamAst(node).forEach(each => visit(each as SyntaxNode));
}

/** The innermost node that holds the character at an offset, even one that the parser skipped and that has no leaf. */
export function nodeAt(file: SourceFile, offset: number): SyntaxNode | undefined {
  const holder = (parent: AstNode): AstNode | undefined =>
    AstUtils.streamContents(parent).find(node => offset < node.$cstNode!.end && spanOf(node).start <= offset);
  let found: SyntaxNode | undefined;
  for (let node = holder(file.root); node; node = holder(node)) found = node as SyntaxNode;
  return found;
}

export function enclosingBlock(node: AstNode | undefined): Block | undefined {
  return AstUtils.getContainerOfType(node, isBlock);
}

const readingsByBlock = new WeakMap<Checked, Map<Block, Reading>>();

/** Undefined for a block of an unknown kind, or in a wrong place. */
export function readingOf(checked: Checked, block: Block | undefined): Reading | undefined {
  if (!readingsByBlock.has(checked)) {
    readingsByBlock.set(checked, new Map([...checked.readings.values()].map(reading => [reading.block, reading])));
  }
  return block && readingsByBlock.get(checked)!.get(block);
}
