import type { TimeExpression } from '../../solver/model/analyses';
import { DIMENSIONS, identicalDimension, sameDimension, type Dimension, type DimensionName } from '../units/dimensions';
import type { Name } from '../generated/ast';
import { describeDimension } from '../units/quantities';

/** In SI units. */
export interface Scalar {
  kind: 'scalar';
  value: number;
  dimension: Dimension;
  /** It has a factor in Hz or rpm, which holds 2π already. */
  cycles?: boolean;
  /** It has the factor π. */
  pi?: boolean;
  /** It comes from degC or degF: a temperature, or a difference of two. A value in K may be either. */
  thermal?: 'level' | 'step';
}

/** A value that depends on the time. */
export interface Signal extends Omit<Scalar, 'kind' | 'value'> {
  kind: 'signal';
  expression: TimeExpression;
  /** Of the expression as a tree, however much of it is shared. */
  size: number;
  depth: number;
}

export type Operand = Scalar | Signal;

/** A name that is no `let`. What it means depends on the property that takes it. */
export interface Word {
  kind: 'word';
  name: Name;
}

/** A location as written: `offset` from a named thing, from a node, or else from z = 0. */
export interface Position {
  kind: 'position';
  anchor?: Name;
  node?: number;
  offset: number;
  shaft?: Name;
}

export type Value =
  | Operand
  | Word
  | Position
  | { kind: 'list'; items: Value[] }
  | { kind: 'range'; from: Scalar; to: Scalar }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'text'; value: string };

export function scalar(value: number, dimension: Dimension = DIMENSIONS.number): Scalar {
  return { kind: 'scalar', value, dimension };
}

export function isPlain({ dimension }: Operand): boolean {
  return identicalDimension(dimension, DIMENSIONS.number);
}

/** Of a list, by its first item. */
export function isOfDimension(value: Value | undefined, name: DimensionName): boolean {
  const first = value?.kind === 'list' ? value.items[0] : value;
  return first !== undefined && 'dimension' in first && sameDimension(first.dimension, DIMENSIONS[name]);
}

/** A 0 without a unit fits every dimension. */
export function isBareZero(operand: Operand): boolean {
  return operand.kind === 'scalar' && operand.value === 0 && isPlain(operand);
}

export function describeValue(value: Value): string {
  switch (value.kind) {
    case 'scalar':
    case 'signal':
      return describeDimension(value.dimension);
    case 'word':
      return `the name \`${value.name.name}\``;
    case 'position':
      return 'a location';
    case 'boolean':
      return `\`${value.value}\``;
    default:
      return `a ${value.kind}`;
  }
}
