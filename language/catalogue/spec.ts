import type { Range, TimeExpression } from '../../solver/model/analyses';
import type { Lubricant } from '../../solver/model/oil-film';
import type { DimensionName } from '../units/dimensions';
import { keysOf, recordOf } from './records';

export type Shape = 'one' | 'list' | 'range';

export interface PropertySpec {
  type: 'quantity' | 'word' | 'boolean' | 'text' | 'location' | 'material' | 'lubricant' | 'mount' | 'seals' | 'like' | 'values';
  help: string;
  /** The sign convention. */
  sign?: string;
  /** A value as it would be written. */
  example: string;
  required?: boolean;
  /** In SI units. */
  default?: number | number[] | string | boolean;
  /** What holds without the property, where that is no fixed value. */
  otherwise?: string;
  /** The words that it takes, beside any quantity, with their meanings. */
  words?: Record<string, string>;
  dimension?: DimensionName;
  /** Another dimension that it takes, which its block's lowering converts. */
  orDimension?: DimensionName;
  /** Absent: one value. */
  shapes?: Shape[];
  /** It may depend on the time `t`. */
  timed?: boolean;
  integer?: boolean;
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  /** `max` is one of the product's limits, not a fact of physics. */
  limited?: boolean;
  /** Real values lie here. One that is 1000 times off gets a warning. */
  typical?: [number, number];
}

export interface BlockSpec {
  help: string;
  /** What `at` may name: a position on a shaft, that or a support, or a disk. Absent: it has no location. */
  at?: 'shaft' | 'place' | 'disk';
  name?: 'required' | 'none';
  properties: Record<string, PropertySpec>;
  /** For each word of its `type`, the properties that belong to that type, as the type declares them. */
  types?: Record<string, Record<string, PropertySpec>>;
  children?: string[];
  /** The properties that it takes from its parent when they are not written. */
  inherits?: string[];
  /** At most one may stand in a parent. */
  single?: boolean;
  /** The entries of a small block that works as it is. */
  starter: string[];
}

interface Shapes {
  one: number;
  list: number[];
  range: Range;
}

type Words<Spec> = Spec extends { words: infer Meanings } ? keyof Meanings : never;

/** The type of a property's value, where that names no other block. An oil is as a bearing's type takes it. */
export type PlainValue<Spec> = Spec extends { type: 'quantity' }
  ? | (Spec extends { shapes: Shape[] } ? Shapes[Spec['shapes'][number]] : Spec extends { timed: true } ? TimeExpression : number)
    | Words<Spec>
  : Spec extends { type: 'boolean' }
    ? boolean
    : Spec extends { type: 'text' }
      ? string
      : Spec extends { type: 'lubricant' }
        ? Lubricant
        : Words<Spec>;

/** `undefined`, unless the property has a default or is required. */
export type Absent<Spec> = Spec extends { default: unknown } | { required: true } ? never : undefined;

type Options = Partial<PropertySpec>;

/** Refuses a misspelt option, which inference would take in. */
type Known<Given> = Given & Record<Exclude<keyof Given, keyof Options>, never>;

/** An entry that keeps the types of its options, from which the type of its value follows. */
export type Entry<Type extends PropertySpec['type'], Given = object> = { type: Type; example: string; help: string } & NoInfer<Given>;

export type Quantity<Given = object> = Entry<'quantity', Given & { dimension: DimensionName }>;

export function quantity<const Given extends Options = object>(
  dimension: DimensionName,
  example: string,
  help: string,
  options?: Known<Given>,
): Quantity<Given> {
  return { type: 'quantity', dimension, example, help, ...options! };
}

export function count<const Given extends Options = object>(
  example: number,
  min: number,
  max: number,
  help: string,
  options?: Known<Given>,
): Quantity<Given> {
  return { ...quantity('number', String(example), help, { integer: true, min, max, limited: true }), ...options! };
}

export function choice<Word extends string, const Given extends Options & { default?: Word } = object>(
  words: Record<Word, string>,
  help: string,
  options?: Known<Given>,
): Entry<'word', Given & { words: Record<Word, string> }> {
  return { type: 'word', words, example: Object.keys(words)[0], help, ...options! };
}

export function flag(byDefault: boolean, help: string): Entry<'boolean', { default: boolean }> {
  return { type: 'boolean', default: byDefault, example: String(!byDefault), help };
}

/** The same properties, none of them required. */
export function optional<Specs extends Record<string, PropertySpec>>(
  specs: Specs,
): { [Name in keyof Specs]: Omit<Specs[Name], 'required'> } {
  return recordOf(keysOf(specs), name => ({ ...specs[name], required: false })) as Specs;
}

export const POSITIVE = { above: 0 } as const;
export const REQUIRED_POSITIVE = { above: 0, required: true } as const;
export const ZERO_OR_MORE = { min: 0, default: 0 } as const;
