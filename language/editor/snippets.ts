/** Blocks that work as they are inserted: their names are free, and their locations exist in the model at hand. */
import type { OilFilm } from '../../solver/model/oil-film';
import { BLOCKS, requiredNames, type BlockSpec, type PropertySpec } from '../catalogue';
import { requiredBy } from '../catalogue/bearing-types';
import type { Checked } from '../check';
import type { Reading } from '../lower/reading';

const ONE_LINE = 100;

/** Marks a stretch that becomes a tab stop. */
const field = (text: string): string => `«${text}»`;

const withFields = (text: string): string => text.replace(/(?<![\p{L}\d^_.])-?\d[\d.]*(?:e-?\d+)?(?![\d/])/gu, field);

/** Numbers the marked stretches, in the snippet syntax of the language server protocol. */
function numbered(text: string): string {
  let stop = 0;
  return text.replace(/«([^»]*)»/g, (_, content: string) => `\${${++stop}:${content}}`);
}

function freeName(kind: string, { readings }: Checked): string {
  const taken = new Set([...readings.values()].map(reading => reading.name));
  if (kind === 'shaft' && !taken.has('main')) return 'main';
  let number = 1;
  while (taken.has(`${kind}${number}`)) number++;
  return `${kind}${number}`;
}

function location(kind: string, spec: BlockSpec, { symbols, machine }: Checked): string {
  const [shaft] = symbols.partsOfKind('shaft'),
    [disk] = symbols.partsOfKind('disk');
  if (spec.at === 'disk') return disk ?? 'disk1';
  if (shaft === undefined) return 'node 0';
  if (kind === 'bearing') return `${shaft}.${machine.bearings.some(bearing => bearing.kind === 'bearing') ? 'end' : 'start'}`;
  return kind === 'coupling' ? `${shaft}.end` : disk !== undefined && kind !== 'disk' && kind !== 'seal' ? disk : `${shaft}.mid`;
}

function example(name: string, spec: PropertySpec, { symbols }: Checked): string {
  const shafts = symbols.partsOfKind('shaft');
  if (spec.type === 'location' && shafts.length > 0) return field(name === 'joins' ? `${shafts.at(-1)}.start` : `${shafts[0]}.mid`);
  return spec.type === 'quantity' || spec.type === 'values' ? withFields(spec.example) : field(spec.example);
}

function body(head: string, entries: string[]): string {
  const line = entries.length > 0 ? `${head} { ${entries.join(', ')} }` : `${head} {}`;
  const fits = line.replace(/[«»]/g, '').length <= ONE_LINE && entries.every(entry => !entry.includes('{'));
  return fits ? line : `${head} {\n${entries.map(entry => `\t${entry}\n`).join('')}}`;
}

function starterEntries(spec: BlockSpec, checked: Checked, parent?: Reading): string[] {
  // A static force is constant.
  if (spec === BLOCKS.get('force') && parent?.block.kind === 'static') return [`y: ${withFields('-1 kN')}`];
  const lacking = requiredNames(spec).filter(name => spec.inherits && !parent?.has(name) && !spec.starter.includes(name));
  return [...spec.starter, ...lacking].map(entry => {
    if (Object.hasOwn(spec.properties, entry)) return `${entry}: ${example(entry, spec.properties[entry], checked)}`;
    return BLOCKS.has(entry) ? block(entry, BLOCKS.get(entry)!, checked) : withFields(entry);
  });
}

function block(kind: string, spec: BlockSpec, checked: Checked, parent?: Reading): string {
  if (kind === 'vary') {
    const [name = 'k'] = [...checked.evaluator.lets].filter(([, value]) => value?.kind === 'scalar').map(([declared]) => declared.name);
    return `vary ${field(name)} { values: ${field(`[0.5, 1, 2] * ${name}`)} }`;
  }
  const named = spec.name === 'required' || ['shaft', 'disk', 'bearing', 'seal', 'coupling'].includes(kind);
  const head = [
    kind,
    ...(named ? [field(freeName(kind, checked))] : []),
    ...(spec.at ? ['at', field(location(kind, spec, checked))] : []),
  ].join(' ');
  return body(head, starterEntries(spec, checked, parent));
}

export function blockSnippet(kind: string, spec: BlockSpec, checked: Checked, parent?: Reading): string {
  return numbered(block(kind, spec, checked, parent));
}

/** A bearing of a type with all that the type needs. A damper is a support, with its mass and its centring spring. */
export function filmSnippet(type: OilFilm['type'], checked: Checked): { kind: string; text: string } {
  const kind = type === 'squeeze_film' ? 'support' : 'bearing',
    spec = BLOCKS.get(kind)!;
  const starter = [`type: ${type}`, ...requiredBy(type), 'oil', 'oil_temperature', ...(kind === 'support' ? ['mass: 2 kg', 'kxx'] : [])];
  return { kind, text: blockSnippet(kind, { ...spec, properties: { ...spec.properties, ...spec.types![type] }, starter }, checked) };
}

/** From the kind on. The kind serves as the name while that is free. */
export function analysisSnippet(kind: string, spec: BlockSpec, checked: Checked): string {
  const taken = checked.blocks.some(({ block: { analysis, braced }, name }) => analysis && braced && name === kind);
  return numbered(body(taken ? `${kind} ${field(freeName(kind, checked))}` : kind, starterEntries(spec, checked)));
}

/** Undefined where the value is best picked from a list. */
export function valueSnippet(name: string, spec: PropertySpec, checked: Checked): string | undefined {
  if (spec.type === 'text') return '"$1"';
  return spec.type === 'quantity' || spec.type === 'values' ? numbered(example(name, spec, checked)) : undefined;
}
