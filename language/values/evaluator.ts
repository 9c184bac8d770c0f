import type { FunctionName } from '../../solver/model/analyses';
import { FUNCTIONS } from '../catalogue/functions';
import { listed, type Problems } from '../diagnostics/problems';
import { insertion } from '../syntax/edits';
import { DIMENSIONS, sameDimension, type DimensionName } from '../units/dimensions';
import type {
  Binary,
  Call,
  Expression,
  Interval,
  Let,
  ListLiteral,
  Name,
  NodeNumber,
  NumberLiteral,
  OnShaft,
  Unary,
} from '../generated/ast';
import { LANGUAGE_LIMITS } from '../limits';
import type { Symbols } from '../program/symbols';
import { spanOf } from '../syntax/source-file';
import { tooMany } from '../syntax/tokens';
import { literalIn, nameSpan, propertySpan, withArticle } from '../syntax/tree';
import { isUnitSymbol, parseUnit, zeroOf } from '../units/symbols';
import { call, finite, operate, type Complain } from './arithmetic';
import { reportBrokenUnit, reportUnknownUnit } from './unit-mistakes';
import { describeValue, isBareZero, isPlain, scalar, type Operand, type Position, type Scalar, type Signal, type Value } from './value';

const TIME: Signal = { kind: 'signal', expression: 't', dimension: DIMENSIONS.time, size: 1, depth: 1 };
const PI: Scalar = { ...scalar(Math.PI), pi: true };
const COUNTS_TURNS = /Hz|rpm|cpm|rev/i;

export interface Expectation {
  /** Only to suggest units. */
  dimension?: DimensionName;
  /** Inside a force, `t` is the time even beside a `let t`. */
  timed?: boolean;
}

/** Works expressions out. Undefined means that the cause has been reported, here or earlier. */
export class Evaluator {
  operations = 0;
  private expected: Expectation = {};

  /** `lets` is filled in the order of their dependencies, before anything uses them. */
  constructor(
    readonly symbols: Symbols,
    readonly problems: Problems,
    readonly lets = new Map<Let, Value | undefined>(),
  ) {}

  evaluate(expression: Expression | undefined, expected: Expectation = {}): Value | undefined {
    this.expected = expected;
    return this.value(expression);
  }

  /** For a name where a value is needed. */
  reportUnknown(name: Name): undefined {
    const span = nameSpan(name),
      part = this.symbols.component(name.name);
    if (reportBrokenUnit(name, this.expected.dimension, this.problems)) return undefined;
    if (part) return this.problems.report('wrong-type', span, `\`${name.name}\` is ${withArticle(part.block.kind)}, not a value.`);
    if (isUnitSymbol(name.name)) {
      const message =
        `No \`let\` is named \`${name.name}\`. A unit follows a number on its line: ` + `write \`1 ${name.name}\` to calculate with one.`;
      return this.problems.report('unknown-name', span, message, [insertion(span.start, '1 ', `Change to 1 ${name.name}`)]);
    }
    const advice = FUNCTIONS.has(name.name) ? `The function is called as \`${FUNCTIONS.get(name.name)!.signature}\`.` : '';
    return this.problems.misspelt(
      'unknown-name',
      span,
      `No \`let\` is named \`${name.name}\`.`,
      () => [...this.symbols.lets.keys(), 'pi', 'true', 'false'],
      advice,
    );
  }

  private complainAt(expression: Expression): Complain {
    return (code, message) => this.problems.report(code, spanOf(expression), message);
  }

  private value(expression: Expression | undefined): Value | undefined {
    switch (expression?.$type) {
      case undefined:
        return undefined;
      case 'NumberLiteral':
        return this.withUnit(expression, [scalar(expression.value)])?.[0];
      case 'ListLiteral':
        return this.list(expression);
      case 'TextLiteral':
        return { kind: 'text', value: expression.value };
      case 'BooleanLiteral':
        return { kind: 'boolean', value: expression.value };
      case 'Name':
        return this.name(expression);
      case 'Group':
        return this.value(expression.inner);
      case 'Unary':
        return this.signed(expression);
      case 'Binary':
        return this.binary(expression);
      case 'Call':
        return this.call(expression);
      case 'Interval':
        return this.range(expression);
      case 'NodeNumber':
        return this.node(expression);
      case 'OnShaft':
        return this.onShaft(expression);
    }
  }

  /** The sign of `-5 degC` is the number's, not the temperature's. */
  private signed(unary: Unary): Value | undefined {
    const literal = literalIn(unary),
      sign = unary.operator === '-' ? -1 : 1;
    if (!literal || zeroOf(literal.unit) === 0) return this.combined(unary, unary.operator, scalar(0), this.value(unary.operand));
    return literal.$type === 'ListLiteral' ? this.list(literal, sign) : this.withUnit(literal, [scalar(literal.value)], sign)?.[0];
  }

  private name(name: Name): Value | undefined {
    if (name.part !== undefined) return { kind: 'position', anchor: name, offset: 0 };
    const declared = name.name === 't' && this.expected.timed ? undefined : this.symbols.lets.get(name.name);
    if (declared) return this.lets.get(declared);
    return name.name === 'pi' ? PI : name.name === 't' ? TIME : { kind: 'word', name };
  }

  private withUnit(literal: NumberLiteral | ListLiteral, numbers: Scalar[], sign = 1): Operand[] | undefined {
    const unit = literal.unit === undefined ? { factor: 1, dimension: DIMENSIONS.number } : parseUnit(literal.unit);
    if (!unit) return reportUnknownUnit(literal, this.symbols.lets.has(literal.unit!), this.expected.dimension, this.problems);
    const cycles = unit.dimension[3] !== 0 && COUNTS_TURNS.test(literal.unit!),
      complain = this.complainAt(literal);
    const zero = zeroOf(literal.unit),
      scaled = numbers.map(({ value }) => finite(zero + sign * value * unit.factor, unit.dimension, complain));
    if (!scaled.every(each => each !== undefined)) return undefined;
    return scaled.map(each => (cycles ? { ...each, cycles } : zero !== 0 ? { ...each, thermal: 'level' } : each));
  }

  private list(list: ListLiteral, sign = 1): Value | undefined {
    const items = list.items.map(item =>
      list.unit === undefined ? this.value(item) : this.plainNumber(item, 'With a unit after the list, each item'),
    );
    if (!items.every(item => item !== undefined)) return undefined;
    const nested = items.findIndex(item => item.kind === 'list');
    if (nested >= 0) return this.complainAt(list.items[nested])('wrong-type', 'A list cannot hold a list.');
    const scaled = list.unit === undefined ? items : this.withUnit(list, items as Scalar[], sign);
    return scaled && { kind: 'list', items: scaled };
  }

  private plainNumber(expression: Expression, subject: string): Scalar | undefined {
    const value = this.constant(expression);
    if (!value || isPlain(value)) return value;
    return this.complainAt(expression)('wrong-dimension', `${subject} must be a plain number, but this is ${describeValue(value)}.`);
  }

  private constant(expression: Expression): Scalar | undefined {
    const value = this.operand(this.value(expression), expression);
    return value?.kind === 'signal' ? reportTime(expression, this.problems) : value;
  }

  private operand(value: Value | undefined, expression: Expression): Operand | undefined {
    if (!value || value.kind === 'scalar' || value.kind === 'signal') return value;
    if (value.kind === 'word') return this.reportUnknown(value.name);
    return this.complainAt(expression)('wrong-type', `A number is needed here, but this is ${describeValue(value)}.`);
  }

  private binary(binary: Binary): Value | undefined {
    const { operator } = binary,
      left = this.value(binary.left),
      right = this.value(binary.right);
    const located = left?.kind === 'position' || (left?.kind === 'word' && this.symbols.component(left.name.name));
    if (!located || (operator !== '+' && operator !== '-')) return this.combined(binary, operator, left, right);
    const position = this.position(left, binary.left),
      shift = this.operand(right, binary.right) && this.position(right, binary.right);
    return position && shift && { ...position, offset: position.offset + (operator === '+' ? shift.offset : -shift.offset) };
  }

  /** A list is worked on item by item. */
  private combined(expression: Expression, operator: Binary['operator'], left?: Value, right?: Value): Value | undefined {
    const complain = this.complainAt(expression);
    const pair = (first?: Value, second?: Value): Operand | undefined => {
      const a = this.operand(first, expression),
        b = this.operand(second, expression);
      return a && b && operate(operator, a, b, complain);
    };
    const lengths = [left, right].flatMap(side => (side?.kind === 'list' ? [side.items.length] : []));
    if (!this.spend(lengths[0] ?? 1, expression)) return undefined;
    if (lengths.length === 0) return pair(left, right);
    if (lengths[0] !== lengths.at(-1)) {
      return complain('table-length', `These lists have ${lengths[0]} and ${lengths[1]} items, and cannot be combined.`);
    }
    const items: Operand[] = [];
    const item = (side: Value | undefined, i: number): Value | undefined => (side?.kind === 'list' ? side.items[i] : side);
    for (let i = 0; i < lengths[0]; i++) {
      const result = pair(item(left, i), item(right, i));
      if (!result) return undefined;
      items.push(result);
    }
    return { kind: 'list', items };
  }

  /** Counts work, and says whether it may be done. */
  spend(operations: number, expression: Expression): boolean {
    if (this.exhausted) return false;
    this.operations += operations;
    if (this.exhausted) {
      this.complainAt(expression)('limit', tooMany('Here the number of arithmetic operations', LANGUAGE_LIMITS.operations));
    }
    return !this.exhausted;
  }

  /** From then on any value may be missing, not only the one at which it was reported. */
  get exhausted(): boolean {
    return this.operations > LANGUAGE_LIMITS.operations;
  }

  private call(expression: Call): Value | undefined {
    const { name } = expression,
      values = expression.arguments.map(argument => this.value(argument));
    if (!FUNCTIONS.has(name)) {
      const names = [...FUNCTIONS.keys()];
      return this.problems.misspelt(
        'unknown-name',
        propertySpan(expression, 'name'),
        `There is no function \`${name}\`.`,
        () => names,
        `There are ${listed(names, 'and')}.`,
      );
    }
    const spread = (value?: Value): (Value | undefined)[] =>
      value?.kind === 'list' && (name === 'min' || name === 'max') ? value.items : [value];
    if (
      !this.spend(
        values.reduce((sum, value) => sum + spread(value).length, 0),
        expression,
      )
    )
      return undefined;
    const operands = values.flatMap((value, i) => spread(value).map(item => this.operand(item, expression.arguments[i])));
    if (!operands.every(operand => operand !== undefined)) return undefined;
    const bare = ['sin', 'cos', 'tan'].includes(name) ? literalIn(expression.arguments[0]) : undefined;
    if (bare?.$type === 'NumberLiteral' && bare.unit === undefined && bare.value !== 0) {
      const fixes = ['deg', 'rad'].map(unit => insertion(spanOf(bare).end, ` ${unit}`, `Add the unit ${unit}`));
      const message = 'This angle has no unit, and is taken in radians. Write `deg` or `rad`.';
      this.problems.report('missing-unit', spanOf(bare), message, fixes, 'warning');
    }
    return call(name as FunctionName, operands, this.complainAt(expression));
  }

  private range(interval: Interval): Value | undefined {
    const from = this.constant(interval.from),
      to = this.constant(interval.to);
    return from && to && { kind: 'range', from, to };
  }

  private node(expression: NodeNumber): Value | undefined {
    const index = this.plainNumber(expression.index, 'A node number');
    if (!index || Number.isInteger(index.value)) return index && { kind: 'position', node: index.value, offset: 0 };
    return this.complainAt(expression)('invalid-location', `A node number is a whole number, but this is ${index.value}.`);
  }

  private onShaft({ position, shaft }: OnShaft): Value | undefined {
    const place = this.position(this.value(position), position);
    return place && shaft && { ...place, shaft };
  }

  /** Reads a value as a location. */
  position(value: Value | undefined, expression: Expression): Position | undefined {
    if (!value || value.kind === 'position') return value;
    if (value.kind === 'word') return { kind: 'position', anchor: value.name, offset: 0 };
    if (value.kind === 'scalar' && (isBareZero(value) || sameDimension(value.dimension, DIMENSIONS.length))) {
      return { kind: 'position', offset: value.value };
    }
    const span = spanOf(expression);
    if (value.kind !== 'scalar' || !isPlain(value)) {
      const message = `A location is a length, \`node 3\`, a component's name or \`main.end\`, but this is ${describeValue(value)}.`;
      return this.problems.report(value.kind === 'scalar' ? 'wrong-dimension' : 'wrong-type', span, message);
    }
    const units = literalIn(expression) ? ['m', 'mm', 'in'].map(unit => insertion(span.end, ` ${unit}`, `Add the unit ${unit}`)) : [];
    const asNode =
      Number.isInteger(value.value) && expression.$container.$type !== 'Binary'
        ? [insertion(span.start, 'node ', 'Make it a node number')]
        : [];
    return this.problems.report('missing-unit', span, 'A position needs a unit, such as `m` or `mm`; a node is written `node 3`.', [
      ...units,
      ...asNode,
    ]);
  }
}

export function reportTime(expression: Expression, problems: Problems): undefined {
  const message = 'This depends on the time `t`, which only the properties of a `force` may do.';
  return problems.report('time-outside-force', spanOf(expression), message);
}
