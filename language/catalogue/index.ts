/** Each block kind and property, declared once. Validation, hovers, completion and the reference page all read it. */
import type { AnalysisKind } from '../../solver/model/analyses';
import type { Block } from '../generated/ast';
import { ANALYSES, ANALYSIS_PARTS, ANALYSIS_SETTINGS } from './analyses';
import { BEARINGS } from './bearings';
import { SCOPED } from './loads';
import { BUILT_IN_OILS, lubricant } from './lubricants';
import { BUILT_IN_MATERIALS } from './materials';
import { keysOf } from './records';
import { ROTATING_PARTS } from './rotating-parts';
import type { BlockSpec, PropertySpec } from './spec';

export type { BlockSpec, PropertySpec } from './spec';

const LIKE = {
  type: 'like',
  example: 'other',
  help:
    'Copies the properties written in another block of the same kind, but not its location or child blocks. ' +
    'Those written beside it win.',
} satisfies PropertySpec;

const PARTS = { ...ROTATING_PARTS, ...BEARINGS, lubricant, ...SCOPED, ...ANALYSIS_PARTS };

type Specs = typeof PARTS & {
  [Each in AnalysisKind as `analysis ${Each}`]: (typeof ANALYSES)[Each] & { properties: typeof ANALYSIS_SETTINGS };
};

/** A block's kind as it is written: `disk`, `analysis modal`. */
export type Kind = keyof Specs;

export type Properties = {
  [Each in Kind]: Specs[Each]['properties'] & (Specs[Each] extends { single: true } ? unknown : { like: typeof LIKE });
};

/** Of several kinds, the names that any of them has. */
export type PropertyName<Of extends Kind = Kind> = { [Each in Kind]: keyof Properties[Each] & string }[Of];

export type ChildKind<Of extends Kind> = {
  [Each in Kind]:
    (Specs[Each] extends { children: (infer Child extends Kind)[] } ? Child : never) | (Each extends `analysis ${string}` ? 'vary' : never);
}[Of];

export const BLOCKS: ReadonlyMap<string, BlockSpec> = new Map(Object.entries(PARTS));

export const ANALYSIS_KINDS: ReadonlyMap<string, BlockSpec> = new Map(
  Object.entries<BlockSpec>(ANALYSES).map(([kind, spec]) => [
    kind,
    { ...spec, properties: { ...spec.properties, ...ANALYSIS_SETTINGS }, children: [...(spec.children ?? []), 'vary'] },
  ]),
);

export const ANALYSIS_BLOCKS = keysOf(ANALYSES).map(kind => `analysis ${kind}` as const);

export const SCOPED_KINDS = Object.keys(SCOPED);

export const TOP_LEVEL_KINDS = ['material', 'lubricant', 'shaft', 'disk', 'bearing', 'seal', 'support', 'coupling', ...SCOPED_KINDS];

/** By the kind of block that each stands for. */
export const BUILT_IN = new Map<string, ReadonlyMap<string, { name: string; help: string }>>([
  ['material', BUILT_IN_MATERIALS],
  ['lubricant', BUILT_IN_OILS],
]);

export const isBuiltIn = (name: string): boolean => [...BUILT_IN.values()].some(names => names.has(name));

export function specOf({ analysis, kind }: Pick<Block, 'analysis' | 'kind'>): BlockSpec | undefined {
  return (analysis ? ANALYSIS_KINDS : BLOCKS).get(kind);
}

/** One that may stand only once in its parent has no other to be like. */
export function propertyNames(spec: BlockSpec): PropertyName[] {
  return [...Object.keys(spec.properties), ...(spec.single ? [] : ['like'])] as PropertyName[];
}

export function requiredNames(spec: BlockSpec): PropertyName[] {
  return propertyNames(spec).filter(name => spec.properties[name]?.required);
}

/** With a `type` that has the property, as that type declares it. */
export function propertySpec(spec: BlockSpec, name: string, type?: string): PropertySpec | undefined {
  if (name === 'like') return spec.single ? undefined : LIKE;
  if (!Object.hasOwn(spec.properties, name)) return undefined;
  return (type === undefined ? undefined : spec.types?.[type][name]) ?? spec.properties[name];
}

/** Every word that some property takes. */
export const PROPERTY_WORDS: ReadonlySet<string> = new Set(
  [...BLOCKS.values(), ...ANALYSIS_KINDS.values()].flatMap(spec =>
    [spec.properties, ...Object.values(spec.types ?? {})]
      .flatMap(each => Object.values(each))
      .flatMap(({ words }) => Object.keys(words ?? {})),
  ),
);
