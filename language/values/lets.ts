import { isBuiltIn, PROPERTY_WORDS } from '../catalogue';
import type { Expression, Let, Name } from '../generated/ast';
import { nameSpan, namesIn } from '../syntax/tree';
import type { Evaluator } from './evaluator';
import type { Value } from './value';

/** What stands in for the written value of some lets: another expression, or a ready value. */
export type Substitutes = ReadonlyMap<Let, Expression | Value>;

/** Works every `let` out after those that it uses. The walk keeps its own stack, as a chain may be longer than the call stack is deep. */
export function evaluateLets(evaluator: Evaluator, substitutes: Substitutes): void {
  const { lets, symbols } = evaluator;
  const path: { declared: Let; uses: Name[] }[] = [],
    onPath = new Map<Let, number>();
  const enter = (declared: Let): void => {
    const source = substitutes.get(declared) ?? declared.value;
    onPath.set(declared, path.length);
    path.push({ declared, uses: source && '$type' in source ? namesIn(source).filter(isValueName) : [] });
  };
  for (const root of symbols.lets.values()) {
    if (!lets.has(root)) enter(root);
    while (path.length > 0) {
      const { declared, uses } = path[path.length - 1],
        use = uses.pop(),
        used = use && symbols.lets.get(use.name);
      if (!use) {
        const source = substitutes.get(declared) ?? declared.value;
        lets.set(declared, source && '$type' in source ? known(evaluator.evaluate(source), evaluator) : source);
        onPath.delete(path.pop()!.declared);
      } else if (used && onPath.has(used)) {
        const first = onPath.get(used)!;
        const loop = path.length - first > 8 ? [used.name, '…', declared.name] : path.slice(first).map(step => step.declared.name);
        evaluator.problems.report('cycle', nameSpan(use), describeCycle(loop, 'is defined by itself'));
      } else if (used && !lets.has(used)) enter(used);
    }
  }
}

/** `hub.mid` and the shaft after `on` never mean a `let`. */
export function isValueName(name: Name): boolean {
  return name.part === undefined && name.$containerProperty !== 'shaft';
}

export function describeCycle(names: string[], predicate: string): string {
  const shown = names.length > 8 ? [...names.slice(0, 3), '…', ...names.slice(-2)] : names;
  return `\`${names[0]}\` ${predicate}${names.length > 1 ? `: ${[...shown, names[0]].join(' → ')}` : ''}.`;
}

/** A `let` may hold a material, an oil, a component or a word such as `linear`; any other name is a slip. */
function known(value: Value | undefined, evaluator: Evaluator): Value | undefined {
  const { symbols } = evaluator;
  const isKnown = (name: string): boolean =>
    PROPERTY_WORDS.has(name) || isBuiltIn(name) || symbols.materials.has(name) || symbols.lubricants.has(name) || !!symbols.component(name);
  const stray = (value?.kind === 'list' ? value.items : [value]).find(item => item?.kind === 'word' && !isKnown(item.name.name));
  return stray?.kind === 'word' ? evaluator.reportUnknown(stray.name) : value;
}
