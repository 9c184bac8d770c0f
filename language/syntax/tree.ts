import type { AstNode } from 'langium';
import type { Block, Expression, Let, ListLiteral, ModelFile, Name, NumberLiteral, Property } from '../generated/ast';
import { spanOf, textOf, type Span } from './source-file';
import { indexAt } from './tokens';

export function blocksIn(parent: ModelFile | Block): Block[] {
  return parent.entries.filter(entry => entry.$type === 'Block');
}

export function propertiesIn(block: Block): Property[] {
  return block.entries.filter(entry => entry.$type === 'Property');
}

/** The operands that are there: after a syntax error some may be missing. */
export function operandsOf(expression: Expression): Expression[] {
  const present = (...operands: Expression[]): Expression[] => operands.filter(operand => operand !== undefined);
  switch (expression.$type) {
    case 'Binary':
      return present(expression.left, expression.right);
    case 'Interval':
      return present(expression.from, expression.to);
    case 'OnShaft':
      return present(expression.position, expression.shaft);
    case 'Unary':
      return present(expression.operand);
    case 'Group':
      return present(expression.inner);
    case 'NodeNumber':
      return present(expression.index);
    case 'ListLiteral':
      return expression.items;
    case 'Call':
      return expression.arguments;
    default:
      return [];
  }
}

/** An expression and all below it. */
export function partsOf(expression: Expression | undefined, parts: Expression[] = []): Expression[] {
  if (!expression) return parts;
  parts.push(expression);
  for (const operand of operandsOf(expression)) partsOf(operand, parts);
  return parts;
}

export function namesIn(expression: Expression | undefined): Name[] {
  return partsOf(expression).filter(part => part.$type === 'Name');
}

export function unitsIn(expression: Expression | undefined): string[] {
  return partsOf(expression).flatMap(part => ('unit' in part && part.unit ? [part.unit] : []));
}

/** The span of a node's n-th token; of its last for -1. */
export function tokenSpan(node: AstNode, n: number): Span {
  const { file, start, end } = spanOf(node);
  let index = n < 0 ? indexAt(file.tokens, end - 1) : indexAt(file.tokens, start) + n;
  index = Math.max(0, Math.min(index, file.tokens.length - 1));
  return { file, start: file.tokens[index].start, end: file.tokens[index].end };
}

export function kindSpan(block: Block): Span {
  return tokenSpan(block, block.analysis && block.kind ? 1 : 0);
}

/** Where a thing's name is written; for a block without one, its kind. */
export function nameSpan(node: Block | Let | Property | Name): Span {
  if (node.$type === 'Block') return node.name === undefined ? kindSpan(node) : tokenSpan(node, node.analysis ? 2 : 1);
  // A `let` that was put in as a repair is no part of the node.
  const first = tokenSpan(node, 0);
  return node.$type === 'Let' && textOf(first) === 'let' ? tokenSpan(node, 1) : first;
}

/** A block's kind and name. */
export function headSpan(block: Block): Span {
  return { ...spanOf(block), end: nameSpan(block).end };
}

export function unitSpan(literal: NumberLiteral | ListLiteral): Span {
  return tokenSpan(literal, -1);
}

/** A number or list as written, with or without a sign before it. */
export function literalIn(expression: Expression | undefined): NumberLiteral | ListLiteral | undefined {
  const inner = expression?.$type === 'Unary' ? expression.operand : expression;
  return inner?.$type === 'NumberLiteral' || inner?.$type === 'ListLiteral' ? inner : undefined;
}

/** "disk `fan`", "this segment", "analysis `map`" */
export function title(block: Block): string {
  if (block.analysis) return `analysis \`${block.name ?? block.kind}\``;
  return block.name === undefined ? `this ${block.kind}` : `${block.kind} \`${block.name}\``;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function withArticle(noun: string): string {
  return `${/^`?([aeio]|un)/.test(noun) ? 'an' : 'a'} ${noun}`;
}
