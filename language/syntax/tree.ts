import { GrammarUtils, type AstNode, type Properties } from 'langium';
import type { Block, Expression, Import, Let, ListLiteral, ModelFile, Name, NumberLiteral, Property } from '../generated/ast';
import { fileOf, spanOf, type Span } from './source-file';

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

/** Where a property of a node is written; the whole node if it is not. */
export function propertySpan<N extends AstNode>(node: N, property: Properties<N>): Span {
  const { offset, end } = GrammarUtils.findNodeForProperty(node.$cstNode, property) ?? node.$cstNode!;
  return { file: fileOf(node), start: offset, end };
}

/** The `let` or `import` that an entry starts with; the name of a `let` whose keyword was left out. */
export function keywordSpan(entry: Let | Import): Span {
  const keyword = GrammarUtils.findNodeForKeyword(entry.$cstNode, entry.$type.toLowerCase());
  return keyword ? { ...spanOf(entry), end: keyword.end } : propertySpan(entry as Let, 'name');
}

export function kindSpan(block: Block): Span {
  return propertySpan(block, block.kind === undefined ? 'analysis' : 'kind');
}

/** Where a thing's name is written; for a block without one, its kind. */
export function nameSpan(node: Block | Let | Property | Name): Span {
  return node.$type === 'Block' && node.name === undefined ? kindSpan(node) : propertySpan(node, 'name');
}

/** A block's kind and name. */
export function headSpan(block: Block): Span {
  return { ...spanOf(block), end: nameSpan(block).end };
}

export function unitSpan(literal: NumberLiteral | ListLiteral): Span {
  return propertySpan(literal, 'unit');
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
