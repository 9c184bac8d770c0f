import type { Range } from '../../../../solver/model/analyses';
import type { Draft } from '../draft/draft';
import { groupBy } from '../group-by';
import type { Parts } from '../parts';
import { Components } from './component-text';
import { Context } from './context';
import { block, comment, spaced, type Line } from './lines';
import { shaftText } from './shaft-text';

/** The whole model: where it came from, the notes, the machine, and one analysis to start from. */
export function modelLines(draft: Draft, parts: Parts, sources: string[], notes: string[]): Line[] {
  const context = new Context(parts.system);
  giveNames(draft, context);
  // Equal materials become one, under the name that is used most.
  const uses = [...groupBy(parts.elements, element => element.material.name).values()].sort((a, b) => b.length - a.length);
  for (const [{ material, origin }] of uses) context.materials.nameOf(material, origin);
  const components = new Components(context, draft.shafts.length > 1);
  const bearings = (kind: string): Line[][] =>
    draft.bearings.filter(bearing => bearing.kind === kind).map(bearing => components.bearing(bearing));
  const machine = [
    draft.shafts.map(shaft => shaftText(shaft, context)),
    draft.couplings.map(coupling => components.coupling(coupling)),
    draft.disks.map(disk => components.disk(disk)),
    draft.supports.map(support => components.support(support)),
    bearings('bearing'),
    bearings('seal'),
  ];
  return [
    ...comment(`Imported from ${sources.join(', ')}.`),
    ...notes.flatMap(note => comment(`- ${note}`, '  ')),
    ...spaced([context.materials.blocks, ...machine, [firstAnalysis(parts.operatingRange ?? tabulatedRange(draft), context)]]),
  ];
}

/** Tagged blocks choose first, so that no made-up name displaces a user's. */
function giveNames(draft: Draft, context: Context): void {
  const blocks = [
    ...draft.disks.map(block => ({ block, kind: 'disk' })),
    ...draft.bearings.map(block => ({ block, kind: block.kind })),
    ...draft.supports.map(block => ({ block, kind: 'support' })),
    ...draft.couplings.map(block => ({ block, kind: 'coupling' })),
    ...draft.shafts.map(block => ({ block, kind: 'shaft' })),
    ...draft.shafts
      .flatMap(shaft => shaft.segments)
      .filter(segment => segment.tag)
      .map(block => ({ block, kind: 'segment' })),
  ];
  for (const { block, kind } of blocks) if (block.tag) context.claim(block, kind);
  for (const { block, kind } of blocks) {
    if (!block.tag) context.claim(block, kind, kind === 'shaft' && draft.shafts.length === 1 ? 'main' : '');
  }
}

/** The machine's speeds that every table covers. */
function tabulatedRange({ bearings, supports }: Draft): Range | undefined {
  let from = 0,
    to = Infinity;
  for (const part of [...bearings, ...supports]) {
    const speeds = part.coefficients.table?.speeds,
      ratio = 'at' in part ? Math.abs(part.at.shaft.speedRatio) : 1;
    if (!speeds || ratio === 0) continue;
    from = Math.max(from, speeds[0] / ratio);
    to = Math.min(to, speeds[speeds.length - 1] / ratio);
  }
  return from * 1.001 < to && to < Infinity ? { from, to } : undefined;
}

function firstAnalysis(range: Range | undefined, context: Context): Line[] {
  if (!range) return block('analysis modal at_rest', []);
  return block('analysis campbell overview', [`speed: ${context.quantity(range.from, 'speed')} to ${context.quantity(range.to, 'speed')}`]);
}
