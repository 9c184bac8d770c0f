import type { Checked } from '../check';
import type { Block, Let, Name } from '../generated/ast';
import type { Span } from '../syntax/source-file';
import { nameSpan } from '../syntax/tree';
import { isValueName } from '../values/lets';
import { enclosingBlock, walk } from './places';

export type Target = Block | Let;

export interface Occurrence {
  span: Span;
  target: Target;
  declares: boolean;
}

/** Whether a name is the time of a force. */
export function isTime(name: Name, { symbols }: Checked): boolean {
  const block = enclosingBlock(name),
    inHead = block?.at !== undefined && name.$cstNode!.offset < block.at.$cstNode!.end;
  return name.name === 't' && isValueName(name) && (!symbols.lets.has('t') || (block?.kind === 'force' && !inHead));
}

/** What a name means. One that the model never came to use, as in a misspelt property, is looked up in each namespace in turn. */
export function targetOf(name: Name, checked: Checked): Target | undefined {
  const {
    symbols,
    references: { links },
  } = checked;
  if (links.has(name)) return links.get(name)?.block;
  if (!isValueName(name)) return symbols.stretch(name.name)?.block;
  if (isTime(name, checked)) return undefined;
  return (
    symbols.lets.get(name.name) ??
    (name.name === 'pi'
      ? undefined
      : (symbols.component(name.name) ?? symbols.materials.get(name.name) ?? symbols.lubricants.get(name.name))
    )?.block
  );
}

const known = new WeakMap<Checked, Occurrence[]>();

/** Every declaration and use of a name, in all files of a model. */
export function occurrences(checked: Checked): Occurrence[] {
  if (known.has(checked)) return known.get(checked)!;
  const found: Occurrence[] = [];
  walk(checked.sources.entries, node => {
    if ((node.$type !== 'Block' && node.$type !== 'Let' && node.$type !== 'Name') || node.name === undefined) return;
    const varies = node.$type === 'Block' && node.kind === 'vary' && !node.analysis;
    const target = node.$type === 'Name' ? targetOf(node, checked) : varies ? checked.symbols.lets.get(node.name) : node;
    if (target) found.push({ span: nameSpan(node), target, declares: target === node });
  });
  known.set(checked, found);
  return found;
}

/** The name that the cursor is in or just after. */
export function occurrenceAt(checked: Checked, offset: number): Occurrence | undefined {
  return occurrences(checked).find(({ span }) => span.file === checked.sources.main && span.start <= offset && offset <= span.end);
}
