import { AstUtils, CstUtils, type AstNode } from 'langium';
import type { SourceSpan } from '../../solver/model/machine';
import type { ModelFile } from '../generated/ast';
import { indexAt, type Scan } from './tokens';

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
  /** The symbols of units that were read as names, since the model has a `let` of each. */
  yielded: readonly string[];
}

export const filesByRoot = new WeakMap<AstNode, SourceFile>();

export function isDamaged({ file, start }: Span): boolean {
  return start < file.damaged[indexAt(file.damaged, start)]?.end;
}

export function fileOf(node: AstNode): SourceFile {
  return filesByRoot.get(AstUtils.findRootNode(node))!;
}

export function spanOf(node: AstNode): Span {
  const cst = node.$cstNode!;
  // Langium starts an expression that lacks its first operand, as in `mass: * 2`, at offset 0.
  const start = cst.offset || (CstUtils.flattenCst(cst).find(leaf => !leaf.hidden)?.offset ?? 0);
  return { file: fileOf(node), start, end: cst.end };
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
  const from = positionAt(file, start),
    to = positionAt(file, end);
  return { file: file.path, line: from.line + 1, column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 };
}
