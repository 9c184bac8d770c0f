import { DEPENDS_ON_TYPE } from '../catalogue/bearing-types';
import type { Declaration } from '../program/declarations';
import { spanOf, textOf } from '../syntax/source-file';
import type { Evaluator } from '../values/evaluator';
import { describeCycle } from '../values/lets';
import { propertyValue } from '../values/property-values';
import type { References } from '../values/references';
import { blockNamed } from './context';
import { Reading } from './reading';

/** Without a name, these are called after their location, which labels a curve better than a number does. */
const NAMED_BY_PLACE = new Set(['probe', 'input', 'output', 'clearance', 'impeller']);

/** Such a value is checked by the block's `type`, which may come through `like`. */
const waitsForType = (reading: Reading, name: string): boolean => DEPENDS_ON_TYPE.has(name) && reading.declaration.spec.types !== undefined;

/** Works out the values of every block, and applies `like`. */
export function readBlocks(evaluator: Evaluator, references: References): Map<Declaration, Reading> {
  const readings = new Map<Declaration, Reading>();
  const read = (declarations: Declaration[], parent?: Reading): void => {
    const names = namesOf(declarations),
      siblings: Reading[] = parent?.children ?? [];
    for (const declaration of declarations) {
      const reading = new Reading(declaration, names.get(declaration)!, parent, evaluator.problems),
        { block, spec } = declaration;
      for (const [name, node] of declaration.properties) {
        reading.settings.set(name, {
          node,
          value: waitsForType(reading, name) ? undefined : propertyValue(node, declaration, evaluator, references),
        });
      }
      if (spec.at && block.at) reading.anchor = references.anchor(block.at);
      readings.set(declaration, reading);
      siblings.push(reading);
      if (declaration.children.length > 0) read(declaration.children, reading);
    }
  };
  read(evaluator.symbols.declarations);
  applyLikes(readings, evaluator);
  for (const reading of readings.values()) {
    for (const [name, { node }] of reading.settings) {
      if (!waitsForType(reading, name)) continue;
      reading.settings.set(name, { node, value: propertyValue(node, reading.declaration, evaluator, references, reading.type) });
    }
  }
  return readings;
}

/** A made-up name holds a space or is checked against the written ones, so it never takes another's. */
function namesOf(siblings: Declaration[]): Map<Declaration, string> {
  const names = new Map<Declaration, string>(),
    counts = new Map<string, number>();
  const next = (key: string): number => counts.set(key, (counts.get(key) ?? 0) + 1).get(key)!;
  for (const { block } of siblings) if (block.name !== undefined) next(`${block.kind}:${block.name}`);
  for (const declaration of siblings) {
    const { name, kind, analysis, at } = declaration.block,
      ordinal = analysis ? 0 : next(kind);
    if (name !== undefined || analysis) names.set(declaration, name ?? kind);
    else if (at && NAMED_BY_PLACE.has(kind)) {
      const place = textOf(spanOf(at))
          .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
          .replace(/\s+/g, ' '),
        repeat = next(`${kind}:${place}`);
      names.set(declaration, repeat === 1 ? place : `${place} #${repeat}`);
    } else names.set(declaration, `${kind} ${ordinal}`);
  }
  return names;
}

/** Follows each chain to its end and copies on the way back, with no recursion: a chain may be thousands long. */
function applyLikes(readings: Map<Declaration, Reading>, { problems }: Evaluator): void {
  const done = new Set<Reading>();
  const originalOf = (reading: Reading): Reading | undefined => blockNamed(reading.find('like'), { readings });
  for (const start of readings.values()) {
    if (!start.settings.has('like')) continue;
    const chain = new Set<Reading>();
    let link: Reading | undefined = start;
    for (; link && !done.has(link) && !chain.has(link); link = originalOf(link)) chain.add(link);
    const path = [...chain];
    if (link && chain.has(link)) {
      const last = path[path.length - 1];
      problems.report(
        'cycle',
        last.valueSpan('like'),
        describeCycle(
          path.slice(path.indexOf(link)).map(each => each.name),
          'is like itself',
        ),
      );
      last.settings.get('like')!.value = undefined;
    }
    for (const reading of path.reverse()) {
      copy(reading, originalOf(reading));
      done.add(reading);
    }
  }
}

function copy(reading: Reading, original: Reading | undefined): void {
  const like = reading.settings.get('like');
  if (!like) return;
  reading.orphaned = like.value === undefined || !!original?.orphaned || !!original?.declaration.flawed;
  reading.builtIn = typeof like.value === 'string' ? like.value : original?.builtIn;
  for (const [name, setting] of original?.settings ?? []) if (!reading.settings.has(name)) reading.settings.set(name, setting);
}
