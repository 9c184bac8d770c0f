/** The catalogue in words, for hovers, completion and the reference page. */
import { joined, listed } from '../diagnostics/problems';
import { formatQuantity, QUANTITIES } from '../units/quantities';
import type { PropertySpec, Shape } from './spec';

const TYPES: Partial<Record<PropertySpec['type'], string>> = {
  boolean: '`true` or `false`',
  text: 'a text in double quotes',
  location: 'a location',
  material: 'a material',
  lubricant: 'a lubricant',
  mount: 'a name, or `ground`',
  seals: 'a list of seals',
  like: 'a name',
  values: 'a list or a range',
};

export const SHAPE_WORDS: Record<Shape, string> = { one: 'one value', list: 'a list', range: 'a range' };

/** "above 0", "from 0 to 1" */
export function describeBounds({ min, above, max, below, integer, dimension = 'number' }: PropertySpec): string {
  const show = (bound: number): string => (bound === 0 ? '0' : formatQuantity(bound, dimension, 'SI', 7));
  if (min !== undefined && min === max) return show(min);
  if (min !== undefined && max !== undefined) return `${integer ? 'a whole number ' : ''}from ${show(min)} to ${show(max)}`;
  const bounds = [
    min !== undefined && `${show(min)} or more`,
    above !== undefined && `above ${show(above)}`,
    below !== undefined && `below ${show(below)}`,
  ];
  return bounds.filter(Boolean).join(' and ');
}

/** "a length, above 0; one value or a range" */
export function describeType(spec: PropertySpec): string {
  const words = listed(Object.keys(spec.words ?? {}), 'or');
  if (!spec.dimension) return TYPES[spec.type] ?? words;
  const noun = [spec.dimension, spec.orDimension].flatMap(name => (name ? [QUANTITIES[name].noun] : [])).join(' or ');
  const kind = [spec.integer ? '' : noun, describeBounds(spec)].filter(Boolean).join(', ');
  return [
    kind,
    spec.shapes &&
      joined(
        spec.shapes.map(shape => SHAPE_WORDS[shape]),
        'or',
      ),
    words && `or ${words}`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function describeDefault({ required, otherwise, default: value, dimension = 'number' }: PropertySpec): string | undefined {
  if (required) return 'required';
  if (value === undefined) return otherwise;
  if (typeof value === 'number') return value === 0 ? '0' : formatQuantity(value, dimension);
  return Array.isArray(value) ? `\`[${value.join(', ')}]\`` : `\`${value}\``;
}

/** Markdown. */
export function describeProperty(spec: PropertySpec): string {
  const byDefault = describeDefault(spec),
    presence = spec.required ? ' Required.' : byDefault ? ` Default: ${byDefault}.` : '';
  return [spec.help, ...(spec.sign ? [spec.sign] : []), `Takes ${describeType(spec)}.${presence}`].join('\n\n');
}
