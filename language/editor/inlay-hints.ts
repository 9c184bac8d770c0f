import type { InlayHint } from 'vscode-languageserver';
import type { Checked } from '../check';
import type { Block, Expression, Let, Property } from '../generated/ast';
import { positionAt, spanOf, type Stretch } from '../syntax/source-file';
import { headSpan, partsOf } from '../syntax/tree';
import { segmentPlace } from './figures';
import { readingOf, touches, walk } from './places';
import { inModelUnits, show, valueOf } from './shown-values';

interface Hint {
  offset: number;
  label: string;
}

/** The node at a segment's left end. It follows the head, since the end of a long line is often out of view. */
function segmentHint(block: Block, checked: Checked): Hint | undefined {
  const reading = block.kind === 'segment' && block.braced ? readingOf(checked, block) : undefined;
  if (!reading) return undefined;
  const { node, from } = segmentPlace(reading, checked);
  const label = from === undefined ? `node ${node}` : `node ${node} · z ${show(from, 'length', checked.units, 6)}`;
  // Hints of one width keep the columns of a table of segments.
  const count = reading.parent!.children.length,
    width = count > 1 ? `node ${count - 1} · z 1234.5 mm`.length : 0;
  return { offset: headSpan(block).end, label: label.padEnd(width, '\u00a0') };
}

const isComputed = (expression: Expression): boolean =>
  partsOf(expression).some(({ $type }) => $type === 'Binary' || $type === 'Call' || $type === 'Name');

function valueHint(node: Let | Property, checked: Checked): Hint | undefined {
  if (!node.value || !isComputed(node.value)) return undefined;
  const owner = node.$type === 'Property' && node.$container.$type === 'Block' ? readingOf(checked, node.$container) : undefined;
  const spec = owner?.spec(node.name),
    isWord = typeof owner?.settings.get(node.name)?.value === 'string';
  if (node.$type === 'Property' && (isWord || (spec?.type !== 'quantity' && spec?.type !== 'values'))) return undefined;
  const value = valueOf(node.value, checked),
    text = value && inModelUnits(value, checked.units, spec?.dimension);
  return text ? { offset: spanOf(node.value).end, label: `= ${text}` } : undefined;
}

export function inlayHints(checked: Checked, visible: Stretch): InlayHint[] {
  const file = checked.sources.main,
    hints: InlayHint[] = [];
  walk(file.root.entries, node => {
    if ((node.$type !== 'Block' && node.$type !== 'Let' && node.$type !== 'Property') || !touches(spanOf(node), visible)) return;
    const hint = node.$type === 'Block' ? segmentHint(node, checked) : valueHint(node, checked);
    if (hint) hints.push({ position: positionAt(file, hint.offset), label: hint.label, paddingLeft: true });
  });
  return hints;
}
