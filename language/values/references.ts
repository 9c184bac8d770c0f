import { BUILT_IN } from '../catalogue';
import { listed } from '../diagnostics/problems';
import { insertion } from '../syntax/edits';
import { DIMENSIONS, sameDimension } from '../units/dimensions';
import type { Expression, Name } from '../generated/ast';
import type { Declaration } from '../program/declarations';
import type { Namespace } from '../program/symbols';
import { spanOf } from '../syntax/source-file';
import { nameSpan, propertySpan, withArticle } from '../syntax/tree';
import type { Evaluator } from './evaluator';
import { describeValue, isBareZero, type Position, type Value } from './value';

export const STRETCH_PARTS = ['start', 'mid', 'end'];

/** A location with its names looked up. */
export interface Anchor extends Pick<Position, 'node' | 'offset'> {
  target?: Declaration;
  /** Of a shaft or segment. */
  part?: string;
  shaft?: Declaration;
  /** A component with the name of the `let` that gave the position. */
  namesake?: Declaration;
  expression: Expression;
}

function bareName(expression: Expression | undefined): Name | undefined {
  return expression?.$type === 'Name' && expression.part === undefined ? expression : undefined;
}

/** Finds the blocks that names mean. A name that suits its place wins over a `let`, but a `let` can also hold a name. */
export class References {
  /** For the editor. A name that means a built-in thing or a property's word maps to undefined. */
  readonly links = new Map<Name, Declaration | undefined>();

  constructor(private readonly evaluator: Evaluator) {}

  /** A material block, or the name of a built-in one. */
  material(expression: Expression): Declaration | string | undefined {
    return this.substance(expression, 'material', this.evaluator.symbols.materials);
  }

  lubricant(expression: Expression): Declaration | string | undefined {
    return this.substance(expression, 'lubricant', this.evaluator.symbols.lubricants);
  }

  private substance(expression: Expression, kind: string, declared: Namespace): Declaration | string | undefined {
    const builtIn = BUILT_IN.get(kind)!;
    const find = (name: string): Declaration | string | undefined => declared.get(name) ?? (builtIn.has(name) ? name : undefined);
    return this.lookUp(expression, kind, find, () => [...declared.keys(), ...builtIn.keys()]);
  }

  mount(expression: Expression, kinds: string[]): Declaration | string | undefined {
    const find = (name: string): Declaration | string | undefined => this.part(name, kinds) ?? (name === 'ground' ? name : undefined);
    return this.lookUp(expression, kinds.join(' or '), find, () => [...this.evaluator.symbols.partsOfKind(...kinds), 'ground']);
  }

  seals(expression: Expression): Declaration[] | undefined {
    const find = (name: string): Declaration | undefined => this.part(name, ['seal']);
    const candidates = (): string[] => this.evaluator.symbols.partsOfKind('seal');
    const written = expression.$type === 'ListLiteral' ? expression.items : [expression];
    const seals = written.flatMap(item => {
      const value = find(bareName(item)?.name ?? '') ? undefined : this.evaluator.evaluate(item);
      return value?.kind === 'list'
        ? value.items.map(each => this.named(each, item, 'seal', find, candidates))
        : this.lookUp(item, 'seal', find, candidates);
    });
    return seals.every(seal => seal !== undefined) ? [...new Set(seals)] : undefined;
  }

  /** The block that `like` names; for a material or a lubricant, perhaps the name of a built-in one. */
  original(expression: Expression, copy: Declaration): Declaration | string | undefined {
    const { symbols } = this.evaluator,
      { kind, analysis } = copy.block,
      builtIn = [...(BUILT_IN.get(kind)?.keys() ?? [])];
    const find = (name: string): Declaration | string | undefined => {
      const peer = symbols.peer(copy, name);
      if (builtIn.includes(name) && (!peer || peer === copy)) return name;
      return peer?.block.kind === kind ? peer : undefined;
    };
    const candidates = (): string[] => [...symbols.peers(copy).map(({ block }) => block.name ?? block.kind), ...builtIn];
    return this.lookUp(expression, analysis ? `\`${kind}\` analysis` : kind, find, candidates);
  }

  /** One of a property's words. Where a quantity would do too, a `let` of that name wins if it has the right dimension. */
  word(expression: Expression, words: string[], fits: (value: Value) => boolean): string | undefined {
    const name = bareName(expression);
    if (!name || !words.includes(name.name)) return undefined;
    const shadow = this.letValue(name);
    if (shadow && fits(shadow)) return undefined;
    this.links.set(name, undefined);
    return name.name;
  }

  anchor(expression: Expression): Anchor | undefined {
    const { evaluator } = this,
      name = bareName(expression),
      namesake = name && evaluator.symbols.component(name.name);
    const meansPart = namesake && !isPosition(this.letValue(name));
    const position = meansPart
      ? { anchor: name, offset: 0 }
      : evaluator.position(evaluator.evaluate(expression, { dimension: 'length' }), expression);
    if (!position) return undefined;
    const { anchor, offset, node, shaft: shaftName }: Omit<Position, 'kind'> = position;
    const shafts = (): string[] => evaluator.symbols.partsOfKind('shaft');
    const target = anchor && this.target(anchor);
    const shaft = shaftName && this.lookUp(shaftName, 'shaft', each => this.part(each, ['shaft']), shafts);
    if ((anchor && !target) || (shaftName && !shaft)) return undefined;
    return { target, part: anchor?.part, node, offset, shaft, namesake: meansPart ? undefined : namesake, expression };
  }

  private target(name: Name): Declaration | undefined {
    const { symbols, problems } = this.evaluator,
      span = nameSpan(name);
    const [component, stretch] = [symbols.component(name.name), symbols.stretch(name.name)];
    const target = name.part === undefined ? (component ?? stretch) : (stretch ?? component);
    if (!target) {
      const stretches = (): string[] => [...symbols.partsOfKind('shaft'), ...symbols.segments.keys()];
      return name.part === undefined
        ? problems.misspelt('unknown-name', span, `No component or \`let\` is named \`${name.name}\`.`, () => [
            ...symbols.parts.keys(),
            ...symbols.lets.keys(),
          ])
        : problems.misspelt('unknown-name', span, `No shaft or segment is named \`${name.name}\`.`, stretches);
    }
    this.links.set(name, target);
    const { kind } = target.block;
    if (name.part === undefined) {
      const fixes = STRETCH_PARTS.map(part => insertion(span.end, `.${part}`, `Change to ${name.name}.${part}`));
      const message = `Say where on the ${kind}: ${listed(
        STRETCH_PARTS.map(part => `${name.name}.${part}`),
        'or',
      )}.`;
      return target === stretch ? problems.report('invalid-location', span, message, fixes) : target;
    }
    if (target !== stretch) {
      const message = `Only a shaft or segment has ends. For this ${kind}, write \`${name.name}\` alone.`;
      return problems.report('invalid-location', spanOf(name), message);
    }
    if (STRETCH_PARTS.includes(name.part)) return target;
    return problems.misspelt(
      'invalid-location',
      propertySpan(name, 'part'),
      `A ${kind} has ${listed(STRETCH_PARTS, 'and')}.`,
      () => STRETCH_PARTS,
    );
  }

  private part(name: string, kinds: string[]): Declaration | undefined {
    const part = this.evaluator.symbols.parts.get(name);
    return part && kinds.includes(part.block.kind) ? part : undefined;
  }

  private letValue(name: Name): Value | undefined {
    const declared = this.evaluator.symbols.lets.get(name.name);
    return declared && this.evaluator.lets.get(declared);
  }

  private lookUp<T extends Declaration | string>(
    expression: Expression,
    what: string,
    find: (name: string) => T | undefined,
    candidates: () => string[],
  ): T | undefined {
    const name = bareName(expression),
      direct = name && (find(name.name) || !this.evaluator.symbols.lets.has(name.name));
    return this.named(direct ? { kind: 'word', name } : this.evaluator.evaluate(expression), expression, what, find, candidates);
  }

  private named<T extends Declaration | string>(
    value: Value | undefined,
    expression: Expression,
    what: string,
    find: (name: string) => T | undefined,
    candidates: () => string[],
  ): T | undefined {
    const { problems, symbols } = this.evaluator;
    if (!value) return undefined;
    if (value.kind !== 'word') {
      const message = `The name of ${withArticle(what)} is needed here, but this is ${describeValue(value)}.`;
      return problems.report('wrong-type', spanOf(expression), message);
    }
    const { name } = value.name,
      found = find(name),
      other = symbols.component(name),
      span = spanOf(expression);
    if (found || other) this.links.set(value.name, typeof found === 'string' ? undefined : (found ?? other));
    if (found) return found;
    if (other) {
      const message = `\`${name}\` is ${withArticle(other.block.kind)}, but ${withArticle(what)} is needed here.`;
      return problems.report('unknown-name', span, message);
    }
    return problems.misspelt('unknown-name', span, `No ${what} is named \`${name}\`.`, candidates);
  }
}

function isPosition(value: Value | undefined): boolean {
  return (
    value?.kind === 'position' || (value?.kind === 'scalar' && (isBareZero(value) || sameDimension(value.dimension, DIMENSIONS.length)))
  );
}
