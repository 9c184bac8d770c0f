import { propertySpec, type PropertySpec } from '../catalogue';
import { isFilmType } from '../catalogue/film-types';
import { listed } from '../diagnostics/problems';
import { replacement } from '../syntax/edits';
import type { Property } from '../generated/ast';
import type { Declaration } from '../program/declarations';
import { spanOf, textOf } from '../syntax/source-file';
import type { Evaluator } from './evaluator';
import { QuantityCheck, type Numbers } from './quantity-checks';
import type { Anchor, References } from './references';
import { describeValue, isOfDimension, type Value } from './value';

export type PropertyValue = Numbers | string | boolean | Declaration | Declaration[] | Anchor | Value;

/** A property's value in the form that its type gives it; undefined once its fault has been reported. */
export function propertyValue(
  property: Property,
  owner: Declaration,
  evaluator: Evaluator,
  references: References,
  type?: string,
): PropertyValue | undefined {
  const spec = propertySpec(owner.spec, property.name, type)!,
    expression = property.value;
  if (!expression) return undefined;
  switch (spec.type) {
    case 'material':
      return references.material(expression);
    case 'lubricant':
      return references.lubricant(expression);
    case 'mount':
      return references.mount(expression, owner.block.kind === 'support' ? ['support'] : ['support', 'shaft']);
    case 'seals':
      return references.seals(expression);
    case 'like':
      return references.original(expression, owner);
    case 'location':
      return references.anchor(expression);
  }
  // A `let` that holds a type may have the name of an oil film's: `let elliptical = short_journal`.
  const yields = property.name === 'type' && expression.$type === 'Name' && isFilmType(expression.name);
  const fits = (value: Value): boolean =>
    yields ? value.kind === 'word' : spec.dimension !== undefined && value.kind === 'scalar' && isOfDimension(value, spec.dimension);
  const word = spec.words && references.word(expression, Object.keys(spec.words), fits);
  if (word) return word;
  const value = evaluator.evaluate(expression, spec);
  if (!value || spec.type === 'values') return value;
  if (value.kind === 'word' && spec.words && Object.hasOwn(spec.words, value.name.name)) return value.name.name;
  if (spec.type === 'quantity' && !(value.kind === 'word' && spec.words)) {
    const dimension = spec.orDimension && isOfDimension(value, spec.orDimension) ? spec.orDimension : spec.dimension;
    return new QuantityCheck(property.name, { ...spec, dimension }, evaluator).numbers(value, expression);
  }
  if ((value.kind === 'boolean' || value.kind === 'text') && value.kind === spec.type) return value.value;
  return reportWrongType(property, spec, value, evaluator);
}

function reportWrongType(property: Property, spec: PropertySpec, value: Value, { problems, symbols }: Evaluator): undefined {
  const span = spanOf(property.value),
    subject = `\`${property.name}\``;
  if (spec.type === 'text') {
    const fixes = value.kind === 'word' || value.kind === 'position' ? [replacement(span, `"${textOf(span)}"`)] : [];
    return problems.report('wrong-type', span, `${subject} takes a text in double quotes, such as \`${spec.example}\`.`, fixes);
  }
  const words = spec.words ? Object.keys(spec.words) : ['true', 'false'];
  const takes = `${subject} takes ${spec.dimension ? `a value such as \`${spec.example}\`, or ` : ''}${listed(words, 'or')}`;
  if (value.kind === 'word') {
    return problems.misspelt('unknown-name', span, `${takes}.`, () => [...words, ...(spec.dimension ? symbols.lets.keys() : [])]);
  }
  const fixes = value.kind === 'text' && words.includes(value.value) ? [replacement(span, value.value)] : [];
  return problems.report('wrong-type', span, `${takes}, but this is ${describeValue(value)}.`, fixes);
}
