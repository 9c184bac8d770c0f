import type { WrittenUnits } from '../../solver/model/analyses';
import type { Checked } from '../check';
import { Problems } from '../diagnostics/problems';
import { DIMENSIONS, dimensionName, sameDimension, type Dimension, type DimensionName } from '../units/dimensions';
import type { Expression } from '../generated/ast';
import { formatIn, formatNumber, numberIn, QUANTITIES, readableUnit, siUnit } from '../units/quantities';
import { Evaluator } from '../values/evaluator';
import type { Scalar, Value } from '../values/value';
import { enclosingBlock } from './places';

/** The value of any expression, without reporting its faults again. */
export function valueOf(expression: Expression, { symbols, evaluator }: Checked): Value | undefined {
  return new Evaluator(symbols, new Problems(), evaluator.lets).evaluate(expression, {
    timed: enclosingBlock(expression)?.kind === 'force',
  });
}

/** The unit in which a model's author would read a value. */
function unitFor(value: number, dimension: Dimension, units: WrittenUnits): string {
  const name = dimensionName(dimension);
  return name === 'speed' ? units.speed : name === 'angle' ? units.angle : readableUnit(value, dimension, units.system);
}

export function show(value: number, name: DimensionName, units: WrittenUnits, digits?: number): string {
  return formatIn(value, unitFor(value, DIMENSIONS[name], units), digits);
}

/** "0 to 1500 mm" */
export function showRange(from: number, to: number, name: DimensionName, units: WrittenUnits): string {
  const unit = unitFor(Math.max(Math.abs(from), Math.abs(to)), DIMENSIONS[name], units);
  return `${formatNumber(numberIn(from, unit), 6)} to ${formatIn(to, unit, 6)}`;
}

/** The numbers of a value with their dimension, which `expected` settles for a bare 0 or a lost radian. */
function numbersOf(value: Value, expected?: DimensionName): { numbers: number[]; dimension: Dimension } | undefined {
  const items = value.kind === 'list' ? value.items : value.kind === 'range' ? [value.from, value.to] : [value];
  if (items.length === 0 || !items.every((item): item is Scalar => item.kind === 'scalar')) return undefined;
  const nonZero = items.filter(item => item.value !== 0),
    { dimension } = nonZero[0] ?? items[items.length - 1];
  if (nonZero.some(item => !sameDimension(item.dimension, dimension))) return undefined;
  const settled = expected && expected !== 'angle' && expected !== 'number' && sameDimension(dimension, DIMENSIONS[expected]);
  return { numbers: items.map(item => item.value), dimension: settled ? DIMENSIONS[expected] : dimension };
}

function written(value: Value, numbers: number[], unit: string): string {
  if (value.kind !== 'list') return numbers.map(number => formatIn(number, unit, 6)).join(' to ');
  const items = numbers.map(number => formatNumber(numberIn(number, unit), 6));
  return `[${(items.length > 6 ? [...items.slice(0, 3), '…', ...items.slice(-1)] : items).join(', ')}] ${unit}`.trim();
}

const largest = (numbers: number[]): number => numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);

/** A value in the model's own units; undefined for anything but numbers. */
export function inModelUnits(value: Value, units: WrittenUnits, expected?: DimensionName): string | undefined {
  const found = numbersOf(value, expected);
  return found && written(value, found.numbers, unitFor(largest(found.numbers), found.dimension, units));
}

/** A value in SI, then in a readable metric unit and in US units; a speed or an angle in each of its usual units. */
export function inAllUnits(value: Value, expected?: DimensionName): string[] {
  const found = numbersOf(value, expected);
  if (!found) return [];
  const { numbers, dimension } = found,
    name = dimensionName(dimension);
  const others =
    name === 'speed' || name === 'angle'
      ? QUANTITIES[name].SI
      : (['SI', 'US'] as const).map(system => readableUnit(largest(numbers), dimension, system));
  return [...new Set([siUnit(dimension), ...others])].map(unit => written(value, numbers, unit));
}
