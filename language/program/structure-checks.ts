import { ANALYSIS_KINDS, BLOCKS, propertyNames, specOf, TOP_LEVEL_KINDS, type BlockSpec } from '../catalogue';
import { joined, listed, nearest, type Problems } from '../diagnostics/problems';
import { insertion, replacement } from '../syntax/edits';
import type { NodeChecks } from '../diagnostics/node-checks';
import type { Block, Entry, Import, Let, Property } from '../generated/ast';
import { sourceSpan, spanOf } from '../syntax/source-file';
import { capitalised, headSpan, kindSpan, nameSpan, title, keywordSpan, withArticle } from '../syntax/tree';
import { kindsIn, type Declaration, type Declarations } from './declarations';

export interface StructureContext {
  declarations: Declarations;
  problems: Problems;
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

/** Kinds, places and property names, against the catalogue. */
export const STRUCTURE_CHECKS: NodeChecks<StructureContext> = {
  Block: inKnownPlace(checkBlock),
  Property: inKnownPlace(checkProperty),
  Let: inKnownPlace(checkAtTopLevel),
  Import: inKnownPlace(checkAtTopLevel),
};

/** Gives a check the block around its entry. What stands in an unknown or misplaced block is not checked. */
function inKnownPlace<N extends Entry>(check: (entry: N, parent: Declaration | undefined, context: StructureContext) => void) {
  return (entry: N, context: StructureContext): void => {
    const container = entry.$container,
      parent = container.$type === 'Block' ? context.declarations.byBlock.get(container) : undefined;
    if (parent || container.$type !== 'Block') check(entry, parent, context);
  };
}

function checkAtTopLevel(entry: Let | Import, parent: Declaration | undefined, { problems }: StructureContext): void {
  if (!parent) return;
  problems.report(
    'misplaced',
    keywordSpan(entry),
    `\`${entry.$type.toLowerCase()}\` stands at the top level of a file, outside all blocks.`,
  );
}

function checkBlock(block: Block, parent: Declaration | undefined, { declarations, problems }: StructureContext): void {
  if (block.kind === undefined) return;
  const spec = specOf(block);
  if (!spec) return unknownKind(block, kindsIn(parent), problems);
  if (!declarations.byBlock.has(block)) return misplaced(block, problems);
  if (parent && !kindsIn(parent).includes(block.kind)) {
    const message = `${capitalised(withArticle(`\`${parent.block.kind}\``))} analysis makes no use of ${withArticle(block.kind)}.`;
    problems.report('ignored', headSpan(block), message);
  }
  checkHead(block, spec, problems);
  if (declarations.repeated.has(block)) {
    problems.report('repeated-block', headSpan(block), `An analysis takes one \`${block.kind}\` block, and this is its second.`);
  }
}

function unknownKind(block: Block, allowed: readonly string[], problems: Problems): undefined {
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
  const subject = capitalised(title(block));
  if (spec.name === 'required' && block.name === undefined) {
    problems.report(
      'missing-name',
      headSpan(block),
      block.kind === 'vary' ? 'Name the `let` to vary: `vary k { … }`.' : `${subject} needs a name.`,
    );
  }
  if (spec.name === 'none' && block.name !== undefined) {
    problems.report('ignored', nameSpan(block), `A \`${block.kind}\` block takes no name.`);
  }
  if (spec.at && !block.at) {
    const example = spec.at === 'disk' ? '`at` and the name of a disk' : 'a location, such as `at 0.5 m`, `at node 3` or `at main.end`';
    problems.report(
      'missing-location',
      headSpan(block),
      `${subject} needs ${example}.`,
      spec.at === 'disk' ? [] : [insertion(headSpan(block).end, ' at node 0', 'Add a location')],
    );
  }
  if (!spec.at && block.at) {
    const hint =
      { shaft: ' Its left end is set with `start`.', segment: ' Segments follow one another from left to right.' }[block.kind] ?? '';
    const removal = replacement({ start: headSpan(block).end, end: spanOf(block.at).end }, '', 'Remove the location');
    problems.report('invalid-location', spanOf(block.at), `${subject} has no location.${hint}`, [removal]);
  }
}

function checkProperty(property: Property, owner: Declaration | undefined, { problems }: StructureContext): void {
  const { name } = property,
    first = owner?.properties.get(name);
  if (!owner)
    problems.report('misplaced', nameSpan(property), `A property stands inside a block. To name a value, write \`let ${name} = …\`.`);
  else if (!first) unknownProperty(property, owner, problems);
  else if (first !== property) {
    problems.report('repeated-property', nameSpan(property), `\`${name}\` is already given, on line ${sourceSpan(spanOf(first)).line}.`);
  }
}

function unknownProperty(property: Property, { block, spec, properties }: Declaration, problems: Problems): void {
  const names: string[] = propertyNames(spec),
    free = names.filter(name => (properties.get(name)?.$containerIndex ?? Infinity) > property.$containerIndex!),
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
