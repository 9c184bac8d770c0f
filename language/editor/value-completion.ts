import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { BUILT_IN, type PropertySpec } from '../catalogue';
import { FUNCTIONS } from '../catalogue/functions';
import type { Checked } from '../check';
import { DIMENSIONS, sameDimension, type DimensionName } from '../units/dimensions';
import type { Reading } from '../lower/reading';
import type { Declaration } from '../program/declarations';
import { QUANTITIES, usualUnits } from '../units/quantities';
import { OPERATORS, VALUE_ENDS, type Token } from '../syntax/tokens';
import { parseUnit } from '../units/symbols';
import { STRETCH_PARTS } from '../values/references';
import { documentation } from './hover';
import { inModelUnits, show } from './shown-values';

/** Its `documentation` is Markdown, and its `insertText` a snippet. */
export type Proposal = Pick<CompletionItem, 'label' | 'kind' | 'detail' | 'insertText' | 'command'> & { documentation?: string };

/** What is known of the value being typed. */
export interface ValueSlot {
  /** Absent in a `let`. A block's head counts as a property of the type `location`. */
  spec?: Partial<PropertySpec>;
  /** The block that it belongs to. */
  owner?: Reading;
  /** What `at` may name there. */
  at?: Declaration['spec']['at'];
  /** Its tokens so far. */
  tokens: Token[];
  /** The word being typed. */
  typed: string;
}

export const keyword = (label: string, detail: string): Proposal => ({ label, detail, kind: CompletionItemKind.Keyword });

const named = ({ block }: Declaration, suffix = ''): Proposal => ({
  label: (block.name ?? block.kind) + suffix,
  detail: block.kind,
  kind: CompletionItemKind.Class,
  documentation: documentation(block),
});

const parts = ({ symbols }: Checked, ...kinds: string[]): Declaration[] =>
  symbols.partsOfKind(...kinds).map(name => symbols.parts.get(name)!);

function units({ spec, tokens, typed }: ValueSlot, { units: { system, speed } }: Checked): Proposal[] {
  const expected = spec?.type === 'location' ? 'length' : spec?.dimension,
    all = Object.keys(QUANTITIES) as DimensionName[];
  // Within arithmetic, a number may be of any dimension.
  const alone = !tokens.some(
    (token, i) => token.type === 'FUNCTION' || (i > 0 && OPERATORS.has(token.type) && VALUE_ENDS.has(tokens[i - 1].type)),
  );
  const names =
    expected && alone ? [...(spec?.orDimension ? [spec.orDimension] : []), expected] : [...(expected ? [expected] : []), ...all];
  const proposals = names.flatMap(name =>
    [...(name === 'speed' ? [speed] : []), ...usualUnits(name, system)].map(label => ({ label, detail: QUANTITIES[name].noun })),
  );
  // A whole unit stays as it is when the proposal is accepted: `1.5 m` must not turn into `1.5 mm` at the press of Enter.
  const whole = parseUnit(typed) ? [{ label: typed, detail: proposals.find(({ label }) => label === typed)?.detail }] : [];
  return [...whole, ...proposals].map(proposal => ({ ...proposal, kind: CompletionItemKind.Unit }));
}

/** Those of the expected dimension first. */
export function lets(checked: Checked, expected?: DimensionName): Proposal[] {
  const ranked = [...checked.evaluator.lets].map(([declared, value]) => {
    const sample = value?.kind === 'list' ? value.items[0] : value?.kind === 'range' ? value.to : value;
    const fits =
      expected !== undefined && sample !== undefined && 'dimension' in sample && sameDimension(sample.dimension, DIMENSIONS[expected]);
    const detail = value && inModelUnits(value, checked.units);
    return { fits, proposal: { label: declared.name, detail, kind: CompletionItemKind.Constant, documentation: documentation(declared) } };
  });
  return ranked.sort((a, b) => Number(b.fits) - Number(a.fits)).map(({ proposal }) => proposal);
}

function operands({ spec }: ValueSlot, checked: Checked): Proposal[] {
  return [
    ...lets(checked, spec?.type === 'location' ? 'length' : spec?.dimension),
    ...(spec?.timed ? [{ label: 't', detail: 'the time', kind: CompletionItemKind.Variable }] : []),
    { label: 'pi', kind: CompletionItemKind.Constant },
    ...[...FUNCTIONS].map(([label, { signature, help }]) => ({
      label,
      detail: signature,
      documentation: help,
      insertText: `${label}($1)`,
      kind: CompletionItemKind.Function,
    })),
  ];
}

function locations({ owner, at, spec }: ValueSlot, checked: Checked): Proposal[] {
  const components =
    at === 'disk' ? parts(checked, 'disk') : parts(checked, 'disk', 'bearing', 'seal', 'coupling', ...(at === 'place' ? ['support'] : []));
  const others = components.filter(component => component !== owner?.declaration).map(component => named(component));
  if (at === 'disk') return others;
  const stretches = [...parts(checked, 'shaft'), ...checked.symbols.segments.values()].flatMap(stretch =>
    STRETCH_PARTS.map(part => named(stretch, `.${part}`)),
  );
  return [...stretches, ...others, keyword('node', 'a segment boundary, counted from 0'), ...lets(checked, spec?.dimension ?? 'length')];
}

function nodes({ locator, units: written }: Checked): Proposal[] {
  const [layout, other] = locator.layouts.values();
  return other
    ? []
    : (layout?.nodes.map((z, i) => ({ label: String(i), detail: `z = ${show(z, 'length', written)}`, kind: CompletionItemKind.Value })) ??
        []);
}

function starts(slot: ValueSlot, checked: Checked): Proposal[] {
  const { spec, owner } = slot,
    { symbols } = checked;
  const words = Object.entries(spec?.words ?? {}).map(([label, help]) => ({
    label,
    documentation: help,
    kind: CompletionItemKind.EnumMember,
  }));
  const builtIn = (kind: string): Proposal[] =>
    [...(BUILT_IN.get(kind)?.values() ?? [])].map(({ name, help }) => ({ label: name, detail: help, kind: CompletionItemKind.Struct }));
  switch (spec?.type) {
    case 'word':
    case 'text':
      return words;
    case 'boolean':
      return [keyword('true', ''), keyword('false', '')];
    case 'material':
      return [...[...symbols.materials.values()].map(material => named(material)), ...builtIn('material')];
    case 'lubricant':
      return [...[...symbols.lubricants.values()].map(oil => named(oil)), ...builtIn('lubricant')];
    case 'mount': {
      const bases = owner?.block.kind === 'support' ? parts(checked, 'support') : parts(checked, 'support', 'shaft');
      return [...bases.filter(part => part !== owner?.declaration).map(part => named(part)), ...words];
    }
    case 'seals':
      return parts(checked, 'seal').map(seal => named(seal));
    case 'like':
      return owner ? [...symbols.peers(owner.declaration).map(peer => named(peer)), ...builtIn(owner.block.kind)] : [];
    case 'location':
      return locations(slot, checked);
    default:
      return [...words, ...operands(slot, checked)];
  }
}

export function valueProposals(slot: ValueSlot, checked: Checked): Proposal[] {
  const { spec, tokens } = slot,
    previous = tokens.at(-1)?.type,
    has = (type: string): boolean => tokens.some(token => token.type === type);
  if (previous === undefined || (spec?.type === 'seals' && (previous === '[' || previous === ','))) return starts(slot, checked);
  if (previous === '.') return STRETCH_PARTS.map(label => ({ label, kind: CompletionItemKind.EnumMember }));
  if (previous === 'on') return parts(checked, 'shaft').map(shaft => named(shaft));
  if (previous === 'node') return nodes(checked);
  if (!VALUE_ENDS.has(previous)) return operands(slot, checked);
  const inList = tokens.findLastIndex(token => token.type === '[') > tokens.findLastIndex(token => token.type === ']');
  return [
    ...((previous === 'NUMBER' || previous === ']') && !has('node') && (!inList || slot.typed !== '') ? units(slot, checked) : []),
    ...((!spec || spec.type === 'values' || spec.shapes?.includes('range')) && !has('to') && !has('[')
      ? [keyword('to', 'makes a range')]
      : []),
    ...(spec?.type === 'location' && checked.locator.layouts.size > 1 && !has('on') ? [keyword('on', 'names the shaft')] : []),
  ];
}
