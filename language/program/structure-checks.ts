import { ANALYSIS_KINDS, BLOCKS, propertyNames, propertySpec, SCOPED_KINDS, specOf, TOP_LEVEL_KINDS, type BlockSpec } from '../catalogue';
import { joined, listed, nearest, type Problems } from '../diagnostics/problems';
import { insertion, replacement } from '../syntax/edits';
import type { Block, Entry, Property } from '../generated/ast';
import { positionAt, spanOf } from '../syntax/source-file';
import { capitalised, headSpan, kindSpan, nameSpan, title, keywordSpan, withArticle } from '../syntax/tree';

/** A block of a known kind in a place where it may stand, with its known properties. */
export interface Declaration {
  block: Block;
  spec: BlockSpec;
  parent?: Declaration;
  children: Declaration[];
  properties: Map<string, Property>;
  /** It holds an entry that is not understood, which may be what seems to be missing. */
  flawed: boolean;
}

/** What other programs and everyday speech call a property. */
const SYNONYMS = new Map(
  Object.entries({
    diameter: 'od',
    outer_diameter: 'od',
    o_d: 'od',
    odl: 'od',
    d: 'od',
    D: 'od',
    inner_diameter: 'id',
    bore: 'id',
    i_d: 'id',
    idl: 'id',
    L: 'length',
    rho: 'density',
    nu: 'poisson',
    m: 'mass',
    weight: 'mass',
    Id: 'It',
    thickness: 'width',
    k: 'kxx',
    stiffness: 'kxx',
    c: 'cxx',
    damping: 'cxx',
    frequency: 'speed',
    rpm: 'speed',
    speeds: 'speed',
    amplitude: 'magnitude',
    num_modes: 'modes',
    time: 'duration',
    clearance: 'radial_clearance',
  }),
);

/** Checks kinds, places and property names against the catalogue. */
export function declare(entries: Entry[], problems: Problems, parent?: Declaration): Declaration[] {
  const declarations: Declaration[] = [];
  for (const entry of entries) {
    if (entry.$type === 'Block') {
      const declaration = declareBlock(entry, problems, parent);
      const repeated = declaration?.spec.single && declarations.some(other => other.spec === declaration.spec);
      if (repeated)
        problems.report('repeated-block', headSpan(entry), `An analysis takes one \`${entry.kind}\` block, and this is its second.`);
      else if (declaration) declarations.push(declaration);
      else if (parent) parent.flawed = true;
    } else if (entry.$type === 'Property') {
      if (parent) addProperty(entry, parent, problems);
      else
        problems.report(
          'misplaced',
          nameSpan(entry),
          `A property stands inside a block. To name a value, write \`let ${entry.name} = …\`.`,
        );
    } else if (parent) {
      const message = `\`${entry.$type.toLowerCase()}\` stands at the top level of a file, outside all blocks.`;
      problems.report('misplaced', keywordSpan(entry), message);
    }
  }
  return declarations;
}

function declareBlock(block: Block, problems: Problems, parent?: Declaration): Declaration | undefined {
  if (block.kind === undefined) return undefined;
  const spec = specOf(block),
    allowed = parent ? (parent.spec.children ?? []) : TOP_LEVEL_KINDS;
  if (!spec) return unknownKind(block, allowed, problems);
  if (block.analysis ? parent : !allowed.includes(block.kind)) {
    if (block.analysis || !parent?.block.analysis || !SCOPED_KINDS.includes(block.kind)) return misplaced(block, problems);
    const message = `${capitalised(withArticle(`\`${parent.block.kind}\``))} analysis makes no use of ${withArticle(block.kind)}.`;
    problems.report('ignored', headSpan(block), message);
  }
  checkHead(block, spec, problems);
  const declaration: Declaration = { block, spec, parent, children: [], properties: new Map(), flawed: false };
  declaration.children = declare(block.entries, problems, declaration);
  return declaration;
}

function unknownKind(block: Block, allowed: string[], problems: Problems): undefined {
  const span = kindSpan(block),
    kinds = block.analysis ? [...ANALYSIS_KINDS.keys()] : allowed;
  if (!block.analysis && ANALYSIS_KINDS.has(block.kind)) {
    return problems.report('unknown-kind', span, `Write \`analysis ${block.kind}\`.`, [insertion(span.start, 'analysis ', 'Add analysis')]);
  }
  const choices = kinds.length > 0 ? `Here may stand ${listed(kinds, 'or')}.` : 'No block may stand here.';
  const message = `There is no ${block.analysis ? 'analysis' : 'block'} of the kind \`${block.kind}\`.`;
  return problems.misspelt('unknown-kind', span, message, () => (block.analysis ? kinds : [...kinds, 'analysis']), choices);
}

function misplaced(block: Block, problems: Problems): undefined {
  const holders = (specs: ReadonlyMap<string, BlockSpec>): string[] =>
    [...specs].filter(([, spec]) => spec.children?.includes(block.kind)).map(([kind]) => kind);
  const [blocks, analyses] = block.analysis ? [[], []] : [holders(BLOCKS), holders(ANALYSIS_KINDS)];
  const places = [
    ...(block.analysis || TOP_LEVEL_KINDS.includes(block.kind) ? ['at the top level'] : []),
    ...blocks.map(kind => `inside a ${kind}`),
    ...(analyses.length === 0
      ? []
      : [analyses.length > 2 ? 'inside an analysis' : `inside ${withArticle(listed(analyses, 'or'))} analysis`]),
  ];
  const subject = capitalised(withArticle(block.analysis ? 'analysis' : `\`${block.kind}\` block`));
  return problems.report('misplaced', kindSpan(block), `${subject} stands ${joined(places, 'or')}.`);
}

function checkHead(block: Block, spec: BlockSpec, problems: Problems): void {
  const head = headSpan(block),
    subject = capitalised(title(block));
  if (spec.name === 'required' && block.name === undefined) {
    problems.report('missing-name', head, block.kind === 'vary' ? 'Name the `let` to vary: `vary k { … }`.' : `${subject} needs a name.`);
  }
  if (spec.name === 'none' && block.name !== undefined) {
    problems.report('ignored', nameSpan(block), `A \`${block.kind}\` block takes no name.`);
  }
  if (spec.at && !block.at) {
    const example = spec.at === 'disk' ? '`at` and the name of a disk' : 'a location, such as `at 0.5 m`, `at node 3` or `at main.end`';
    problems.report(
      'missing-location',
      head,
      `${subject} needs ${example}.`,
      spec.at === 'disk' ? [] : [insertion(head.end, ' at node 0', 'Add a location')],
    );
  }
  if (!spec.at && block.at) {
    const hint =
      { shaft: ' Its left end is set with `start`.', segment: ' Segments follow one another from left to right.' }[block.kind] ?? '';
    const removal = replacement({ start: head.end, end: spanOf(block.at).end }, '', 'Remove the location');
    problems.report('invalid-location', spanOf(block.at), `${subject} has no location.${hint}`, [removal]);
  }
}

function addProperty(property: Property, owner: Declaration, problems: Problems): void {
  const earlier = owner.properties.get(property.name);
  if (earlier) {
    const { file, start } = spanOf(earlier);
    const message = `\`${property.name}\` is already given, on line ${positionAt(file, start).line + 1}.`;
    problems.report('repeated-property', nameSpan(property), message);
  } else if (propertySpec(owner.spec, property.name)) {
    owner.properties.set(property.name, property);
  } else {
    owner.flawed = true;
    unknownProperty(property, owner, problems);
  }
}

function unknownProperty(property: Property, { block, spec, properties }: Declaration, problems: Problems): void {
  const names: string[] = propertyNames(spec),
    free = names.filter(name => !properties.has(name)),
    synonym = SYNONYMS.get(property.name);
  const near = synonym && free.includes(synonym) ? [synonym] : nearest(property.name, free),
    span = nameSpan(property);
  const subject = capitalised(withArticle(block.analysis ? `\`${block.kind}\` analysis` : block.kind));
  let advice = near.length > 0 ? `Did you mean ${listed(near, 'or')}?` : `It takes ${listed(names, 'and')}.`;
  if (spec.at && ['at', 'node', 'n', 'position', 'location'].includes(property.name)) {
    advice = `Its location stands in its head: \`${block.kind} name at 0.5 m { … }\`.`;
  }
  const message = `${subject} has no property \`${property.name}\`. ${advice}`;
  problems.report(
    'unknown-property',
    span,
    message,
    near.map(name => replacement(span, name)),
  );
}
