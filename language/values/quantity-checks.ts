import type { Range, TimeExpression } from '../../solver/model/analyses';
import type { PropertySpec } from '../catalogue';
import { describeBounds, SHAPE_WORDS } from '../catalogue/describe';
import { joined, listed } from '../diagnostics/problems';
import { replacement } from '../syntax/edits';
import { DIMENSIONS, sameDimension, samePower, type DimensionName } from '../units/dimensions';
import type { Expression } from '../generated/ast';
import { LANGUAGE_LIMITS } from '../limits';
import { formatIn, formatNumber, formatQuantity, QUANTITIES } from '../units/quantities';
import { spanOf } from '../syntax/source-file';
import { literalIn, unitSpan } from '../syntax/tree';
import { parseUnit } from '../units/symbols';
import { reportTime, type Evaluator } from './evaluator';
import { reportMissingUnit, reportWrongDimension, unitChanges } from './unit-mistakes';
import { describeValue, isBareZero, isPlain, type Operand, type Value } from './value';

export type Numbers = number | number[] | Range | TimeExpression;

/** Checks the shape, dimension and range of a property's value, and gives it as plain numbers in SI. */
export class QuantityCheck {
  private readonly subject: string;
  private readonly dimension: DimensionName;

  constructor(
    name: string,
    private readonly spec: PropertySpec,
    private readonly evaluator: Evaluator,
  ) {
    this.subject = `\`${name}\``;
    this.dimension = spec.dimension!;
  }

  numbers(value: Value, expression: Expression): Numbers | undefined {
    const shapes = this.spec.shapes ?? ['one'];
    if (value.kind === 'list' && shapes.includes('list')) return this.list(value.items, expression);
    if (value.kind === 'range' && shapes.includes('range')) {
      const written = expression.$type === 'Interval' ? expression : { from: expression, to: expression };
      const from = this.one(value.from, written.from),
        to = this.one(value.to, written.to);
      return from === undefined || to === undefined ? undefined : { from, to };
    }
    if (value.kind === 'signal' && this.spec.timed) {
      return this.hasDimension(value, expression) && this.evaluator.spend(value.size, expression) ? value.expression : undefined;
    }
    return shapes.includes('one') || value.kind === 'word' ? this.one(value, expression) : this.wrongShape(value, expression);
  }

  private list(items: Value[], expression: Expression): number[] | undefined {
    if (items.length === 0) {
      return this.evaluator.problems.report('wrong-type', spanOf(expression), `${this.subject} needs at least one value.`);
    }
    if (!this.evaluator.spend(items.length, expression)) return undefined;
    // A unit is missing or wrong for the list as a whole, unless the items have their own.
    const written = expression.$type === 'ListLiteral' ? expression.items : [];
    const ownUnits = written.some(item => literalIn(item)?.unit !== undefined || item.$type === 'Name'),
      numbers: number[] = [];
    for (const [i, item] of items.entries()) {
      const number = this.one(item, ownUnits ? written[i] : expression, written[i]);
      if (number === undefined) return undefined;
      numbers.push(number);
    }
    return numbers;
  }

  private one(value: Value, expression: Expression, item = expression): number | undefined {
    if (value.kind === 'word') return this.evaluator.reportUnknown(value.name);
    if (value.kind === 'signal') return reportTime(expression, this.evaluator.problems);
    if (value.kind !== 'scalar') return this.wrongShape(value, expression);
    return this.hasDimension(value, expression) ? this.inBounds(value.value, item, literalIn(expression)?.unit) : undefined;
  }

  private wrongShape(value: Value, expression: Expression): undefined {
    const { shapes = ['one'], words, example } = this.spec;
    const takes = joined([...shapes.map(shape => SHAPE_WORDS[shape]), ...(words ? [listed(Object.keys(words), 'or')] : [])], 'or');
    const found = value.kind === 'scalar' ? 'one value' : describeValue(value);
    const message = `${this.subject} takes ${takes}, such as \`${example}\`, but this is ${found}.`;
    return this.evaluator.problems.report('wrong-type', spanOf(expression), message);
  }

  private hasDimension(value: Operand, expression: Expression): boolean {
    if (isBareZero(value)) return true;
    const { problems, symbols } = this.evaluator,
      wanted = DIMENSIONS[this.dimension],
      angle = value.dimension[3];
    if (isPlain(value) && this.dimension !== 'number')
      return reportMissingUnit(this.subject, expression, this.dimension, problems) ?? false;
    // Arithmetic drops and gains radians freely, as in `sqrt(k / m)`. A written unit with a stray one is a slip.
    const exact =
      this.dimension === 'angle' ||
      this.dimension === 'number' ||
      (angle !== 0 && this.dimension !== 'rate' && literalIn(expression)?.unit);
    if (!sameDimension(value.dimension, wanted) || (exact && !samePower(angle, wanted[3]))) {
      return (
        reportWrongDimension(this.subject, expression, value.dimension, this.dimension, name => symbols.lets.has(name), problems) ?? false
      );
    }
    return this.isUnambiguous(value, expression);
  }

  private isUnambiguous(value: Operand, expression: Expression): boolean {
    const { problems } = this.evaluator,
      literal = literalIn(expression),
      span = spanOf(expression);
    if (this.dimension === 'temperature' && value.thermal === 'step') {
      const message = `${this.subject} is a temperature, but this is a difference of two. Take a step in \`K\`, as in \`50 degC - 10 K\`.`;
      return problems.report('wrong-dimension', span, message) ?? false;
    }
    if (this.dimension === 'rate' && value.cycles) {
      const message = `${this.subject} is a rate of decay, not a frequency: give it in \`1/s\`. In Hz or rpm it would be scaled by 2π.`;
      return problems.report('ambiguous-unit', span, message, literal?.unit ? [replacement(unitSpan(literal), '1/s')] : []) ?? false;
    }
    if (this.dimension === 'speed' && literal?.unit && value.dimension[3] === 0) {
      const message = `\`${literal.unit}\` may count turns or radians. Write ${listed(QUANTITIES.speed.SI, 'or')}.`;
      return problems.report('ambiguous-unit', span, message, unitChanges(unitSpan(literal), 'speed')) ?? false;
    }
    if (this.subject === '`duration`' && value.cycles && value.dimension[3] < 0) {
      const message = 'A number over a speed is the time for that many radians. For turns, write `10 rev / speed`.';
      problems.report('cycles-as-radians', span, message);
    }
    return true;
  }

  private inBounds(value: number, expression: Expression, unit?: string): number | undefined {
    const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, integer, limited } = this.spec;
    const { magnitude } = LANGUAGE_LIMITS;
    const report = (code: 'limit' | 'out-of-range', rule: string): undefined => {
      const found = unit && parseUnit(unit) ? formatIn(value, unit, 7) : formatQuantity(value, this.dimension, 'SI', 7);
      return this.evaluator.problems.report(code, spanOf(expression), `${this.subject} must be ${rule}, but is ${found}.`);
    };
    // Arithmetic leaves a whole number slightly off, as in `1.2 m / 0.1 m`.
    const number = integer && Math.abs(value - Math.round(value)) < 1e-9 ? Math.round(value) : value;
    if (limited && number > max) return report('limit', `within the limit of ${max.toLocaleString('en-US')}`);
    if (number < min || number <= above || number > max || number >= below || (integer && !Number.isInteger(number))) {
      return report('out-of-range', describeBounds(this.spec));
    }
    if (Math.abs(number) > magnitude) return report('limit', `within the limit of ${formatNumber(magnitude)} in SI units`);
    return above === 0 && number < 1 / magnitude ? report('limit', `at least ${formatNumber(1 / magnitude)} in SI units`) : number;
  }
}
