import type { DimensionName } from '../units/dimensions';

export type Shape = 'one' | 'list' | 'range';

export interface PropertySpec {
  type: 'quantity' | 'word' | 'boolean' | 'text' | 'location' | 'material' | 'mount' | 'seals' | 'like' | 'values';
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
  children?: string[];
  /** The properties that it takes from its parent when they are not written. */
  inherits?: string[];
  /** At most one may stand in a parent. */
  single?: boolean;
  /** The entries of a small block that works as it is. */
  starter: string[];
}

type Options = Partial<PropertySpec>;

export function quantity(dimension: DimensionName, example: string, help: string, options: Options = {}): PropertySpec {
  return { type: 'quantity', dimension, example, help, ...options };
}

export function count(example: number, min: number, max: number, help: string, options: Options = {}): PropertySpec {
  return quantity('number', String(example), help, { integer: true, min, max, limited: true, ...options });
}

export function choice(words: Record<string, string>, help: string, options: Options = {}): PropertySpec {
  return { type: 'word', words, example: Object.keys(words)[0], help, ...options };
}

export function flag(byDefault: boolean, help: string): PropertySpec {
  return { type: 'boolean', default: byDefault, example: String(!byDefault), help };
}

export const POSITIVE = { above: 0 } as const;
export const REQUIRED_POSITIVE = { above: 0, required: true } as const;
export const ZERO_OR_MORE = { min: 0, default: 0 } as const;
