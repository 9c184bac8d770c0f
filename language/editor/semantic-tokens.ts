import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from 'vscode-languageserver';
import { BUILT_IN, isBuiltIn, propertySpec, PROPERTY_WORDS, specOf } from '../catalogue';
import { FUNCTIONS } from '../catalogue/functions';
import type { Checked } from '../check';
import type { Name } from '../generated/ast';
import { positionAt, spanOf } from '../syntax/source-file';
import { RESERVED_WORDS, type Token } from '../syntax/tokens';
import { kindSpan } from '../syntax/tree';
import { parseUnit } from '../units/symbols';
import { isTime, occurrences, type Target } from './occurrences';
import { walk } from './places';

/** Kinds are `macro`, which the common themes colour as the highlighting grammar does them. */
const TYPES = [
  'keyword',
  'macro',
  'property',
  'variable',
  'class',
  'type',
  'enumMember',
  'function',
  'parameter',
  'number',
  'string',
] as const;
const MODIFIERS = ['declaration', 'readonly', 'defaultLibrary'] as const;

export const LEGEND: SemanticTokensLegend = { tokenTypes: [...TYPES], tokenModifiers: [...MODIFIERS] };

type Colour = [type: (typeof TYPES)[number], ...modifiers: (typeof MODIFIERS)[number][]];

function colourOfTarget(target: Target): Colour {
  return target.$type === 'Let' ? ['variable', 'readonly'] : [BUILT_IN.has(target.kind) ? 'type' : 'class'];
}

function colourOfBuiltIn(name: Name, checked: Checked): Colour | undefined {
  if (isTime(name, checked)) return ['parameter'];
  if (name.name === 'pi') return ['variable', 'readonly', 'defaultLibrary'];
  return isBuiltIn(name.name) ? ['type', 'defaultLibrary'] : PROPERTY_WORDS.has(name.name) ? ['enumMember'] : undefined;
}

function colourOfToken({ type, text }: Token): Colour | undefined {
  if (type === 'NUMBER' || (type === 'UNIT' && parseUnit(text))) return ['number'];
  if (type === 'FUNCTION' && FUNCTIONS.has(text)) return ['function', 'defaultLibrary'];
  return type === 'TEXT' ? ['string'] : RESERVED_WORDS.has(type) ? ['keyword'] : undefined;
}

/** The colours of the words whose meaning only the catalogue and the model can tell, by offset. What is unknown gets none. */
function wordColours(checked: Checked): Map<number, Colour | undefined> {
  const file = checked.sources.main,
    colours = new Map<number, Colour | undefined>();
  walk(file.root.entries, node => {
    const owner = node.$type === 'Property' && node.$container.$type === 'Block' ? specOf(node.$container) : undefined;
    if (node.$type === 'Block' && specOf(node)) colours.set(kindSpan(node).start, ['macro']);
    else if (node.$type === 'Property' && owner && propertySpec(owner, node.name)) colours.set(spanOf(node).start, ['property']);
    else if (node.$type === 'Name') colours.set(spanOf(node).start, colourOfBuiltIn(node, checked));
  });
  for (const { span, target, declares } of occurrences(checked)) {
    if (span.file === file) colours.set(span.start, [...colourOfTarget(target), ...(declares ? (['declaration'] as const) : [])]);
  }
  return colours;
}

export function semanticTokens(checked: Checked): SemanticTokens {
  const file = checked.sources.main,
    colours = wordColours(checked),
    builder = new SemanticTokensBuilder();
  for (const token of file.tokens) {
    const colour = token.end > token.start ? (colours.get(token.start) ?? colourOfToken(token)) : undefined;
    if (!colour) continue;
    const [type, ...modifiers] = colour,
      { line, character } = positionAt(file, token.start);
    builder.push(
      line,
      character,
      token.end - token.start,
      TYPES.indexOf(type),
      modifiers.reduce((bits, modifier) => bits | (1 << MODIFIERS.indexOf(modifier)), 0),
    );
  }
  return { data: builder.build().data };
}
