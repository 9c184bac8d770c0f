/** Each block kind and property, declared once. Validation, hovers, completion and the reference page all read it. */
import type { Block } from '../generated/ast';
import { ANALYSES, ANALYSIS_PARTS } from './analyses';
import { BEARINGS } from './bearings';
import { SCOPED } from './loads';
import { ROTATING_PARTS } from './rotating-parts';
import type { BlockSpec, PropertySpec } from './spec';

export type { BlockSpec, PropertySpec } from './spec';

const LIKE: PropertySpec = {
  type: 'like',
  example: 'other',
  help:
    'Copies the properties written in another block of the same kind, but not its location or child blocks. ' +
    'Those written beside it win.',
};

export const BLOCKS: ReadonlyMap<string, BlockSpec> = new Map(
  Object.entries({ ...ROTATING_PARTS, ...BEARINGS, ...SCOPED, ...ANALYSIS_PARTS }),
);

export const ANALYSIS_KINDS: ReadonlyMap<string, BlockSpec> = new Map(
  Object.entries(ANALYSES).map(([kind, spec]) => [kind, { ...spec, children: [...(spec.children ?? []), 'vary'] }]),
);

export const SCOPED_KINDS = Object.keys(SCOPED);

export const TOP_LEVEL_KINDS = ['material', 'shaft', 'disk', 'bearing', 'seal', 'support', 'coupling', ...SCOPED_KINDS];

export function specOf({ analysis, kind }: Pick<Block, 'analysis' | 'kind'>): BlockSpec | undefined {
  return (analysis ? ANALYSIS_KINDS : BLOCKS).get(kind);
}

/** One that may stand only once in its parent has no other to be like. */
export function propertyNames(spec: BlockSpec): string[] {
  return spec.single ? Object.keys(spec.properties) : [...Object.keys(spec.properties), 'like'];
}

export function propertySpec(spec: BlockSpec, name: string): PropertySpec | undefined {
  if (name === 'like') return spec.single ? undefined : LIKE;
  return Object.hasOwn(spec.properties, name) ? spec.properties[name] : undefined;
}

/** Every word that some property takes. */
export const PROPERTY_WORDS: ReadonlySet<string> = new Set(
  [...BLOCKS.values(), ...ANALYSIS_KINDS.values()].flatMap(spec =>
    Object.values(spec.properties).flatMap(({ words }) => Object.keys(words ?? {})),
  ),
);
