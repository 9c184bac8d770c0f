import { MarkupKind, type Hover } from 'vscode-languageserver';
import { propertySpec, specOf, type PropertySpec } from '../catalogue';
import { describeProperty } from '../catalogue/describe';
import { FUNCTIONS } from '../catalogue/functions';
import { BUILT_IN_OILS } from '../catalogue/lubricants';
import { BUILT_IN_MATERIALS } from '../catalogue/materials';
import type { Checked } from '../check';
import type { Block, Expression, Let, Name, Property } from '../generated/ast';
import { coreServices } from '../syntax/services';
import type { Token } from '../syntax/tokens';
import type { Value } from '../values/value';
import { figuresOf, locationFigures, materialFigures, type Figure } from './figures';
import { lubricantFigures } from './film-figures';
import { isTime, targetOf } from './occurrences';
import { nodeAt, rangeOf, readingOf, tokenAt, type SyntaxNode } from './places';
import { inAllUnits, valueOf } from './shown-values';

type Paragraphs = (string | undefined)[];

const code = (text: string): string => `\`\`\`rotor\n${text}\n\`\`\``;

/** A `*` would end the bold type. */
const typeset = (text: string): string => text.replaceAll('*', '·').replace('^2', '²').replace('^3', '³');

const table = (figures: Figure[]): string => figures.map(([label, text]) => `- ${label}: **${typeset(text)}**`).join('\n');

const equalities = (value: Value | undefined, spec?: PropertySpec): string =>
  value
    ? inAllUnits(value, spec?.dimension)
        .map(text => `\`${text}\``)
        .join(' = ')
    : '';

/** The documentation comment right before a node. It is the user's text, so none of it is read as Markdown or HTML. */
export function documentation(node: Block | Let | Property): string | undefined {
  const comment = coreServices().documentation.CommentProvider.getComment(node);
  if (!comment?.startsWith('/**') || comment === '/**/') return undefined;
  const lines = comment
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map(line => line.replace(/^\s*\*(?=\s|$)/, '').trim());
  return lines
    .join('\n')
    .trim()
    .replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

function specOfProperty(property: Property, checked: Checked): PropertySpec | undefined {
  const block = property.$container.$type === 'Block' ? property.$container : undefined,
    spec = block && specOf(block);
  return spec && propertySpec(spec, property.name, readingOf(checked, block)?.type);
}

function aboutBlock(block: Block, checked: Checked, withHelp: boolean): Paragraphs {
  const spec = specOf(block),
    reading = readingOf(checked, block);
  const head = [block.analysis ? 'analysis' : '', block.kind, block.name].filter(Boolean).join(' ');
  return spec
    ? [code(`${head} { … }`), documentation(block), table(reading ? figuresOf(reading, checked) : []), withHelp ? spec.help : '']
    : [];
}

function aboutLet(declared: Let, checked: Checked): Paragraphs {
  const value = checked.evaluator.lets.get(declared);
  return [
    code(`let ${declared.name}`),
    documentation(declared),
    value?.kind === 'signal' ? 'It changes with the time `t`.' : equalities(value),
  ];
}

function aboutProperty(property: Property, checked: Checked): Paragraphs {
  const spec = specOfProperty(property, checked);
  if (!spec) return [];
  const value = spec.dimension && equalities(valueOf(property.value, checked), spec);
  return [`**\`${property.name}\`**`, documentation(property), describeProperty(spec), value];
}

function aboutName(name: Name, checked: Checked): Paragraphs {
  const target = targetOf(name, checked);
  if (target) return target.$type === 'Let' ? aboutLet(target, checked) : aboutBlock(target, checked, false);
  const words = name.$container.$type === 'Property' ? specOfProperty(name.$container, checked)?.words : undefined;
  const material = BUILT_IN_MATERIALS.get(name.name),
    oil = BUILT_IN_OILS.get(name.name);
  if (words && Object.hasOwn(words, name.name)) return [words[name.name]];
  if (material) return [code(`material ${name.name} { … }`), `Built in. ${material.help}.`, table(materialFigures(material, checked))];
  if (oil) return [code(`lubricant ${name.name} { … }`), `Built in. ${oil.help}.`, table(lubricantFigures(oil, checked))];
  return isTime(name, checked) ? ['The time since the start of a time response.'] : name.name === 'pi' ? ['π = 3.14159…'] : [];
}

function aboutExpression(expression: Expression, checked: Checked): Paragraphs {
  const parent = expression.$container,
    spec = expression.$type === 'Call' ? FUNCTIONS.get(expression.name) : undefined;
  const reading = parent.$type === 'Block' ? readingOf(checked, parent) : undefined;
  // An item of a list takes the list's unit.
  const whole = parent.$type === 'ListLiteral' && parent.unit !== undefined ? parent : expression;
  const value = valueOf(whole, checked);
  const own = whole !== expression && value?.kind === 'list' ? value.items[expression.$containerIndex!] : value;
  return [spec && code(spec.signature), spec?.help, equalities(own), reading && table(locationFigures(reading, checked))];
}

function about(node: SyntaxNode, token: Token, checked: Checked): Paragraphs {
  switch (node.$type) {
    case 'Import':
      return ['Brings in everything of that file but its analyses.'];
    case 'Let':
      return node.name === undefined ? [] : aboutLet(node, checked);
    case 'Property':
      return aboutProperty(node, checked);
    case 'Name':
      return aboutName(node, checked);
    case 'NumberLiteral':
      return aboutExpression(node.$container.$type === 'Unary' || node.$container.$type === 'NodeNumber' ? node.$container : node, checked);
    case 'Block': {
      const varied = node.kind === 'vary' && token.type === 'ID' && checked.symbols.lets.get(node.name!);
      return varied ? aboutLet(varied, checked) : ['{', '}', ','].includes(token.type) ? [] : aboutBlock(node, checked, true);
    }
    default:
      return aboutExpression(node, checked);
  }
}

export function hoverAt(checked: Checked, offset: number): Hover | undefined {
  const file = checked.sources.main,
    token = tokenAt(file, offset),
    node = nodeAt(file, offset);
  const value = token && node && about(node, token, checked).filter(Boolean).join('\n\n');
  return token && value ? { contents: { kind: MarkupKind.Markdown, value }, range: rangeOf({ ...token, file }) } : undefined;
}
