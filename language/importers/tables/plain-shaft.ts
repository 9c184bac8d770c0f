import type { Layer, Taper } from '../../../solver/model/machine';
import { quote } from '../../files/file-error';
import type { Field } from '../../files/header';
import type { Row } from '../../files/sheet';
import type { Table, TableForm } from '../../files/table';
import { groupBy } from '../group-by';
import { errorAt, type Notes } from '../notes';
import { PLAIN_SETTINGS, type ElementPart, type Parts } from '../parts';
import { rossShear } from '../ross/elements';
import { MATERIAL_FIELDS, materialOf, NAME_FIELD, originOf, wholeNumber, type MaterialList } from './cells';

const OUTER = ['od', 'outerdiameter', 'outsidediameter', 'outerdia', 'diameter', 'dia', 'do', 'd'];
const INNER = ['id', 'innerdiameter', 'insidediameter', 'innerdia', 'bore', 'di'];

function diameter(names: string[], side: 'left' | 'right'): Field {
  const sided = names.flatMap(name => [name + side, side + name, name + side[0]]);
  return { names: side === 'left' ? [...names, ...sided] : sided, quantity: 'length' };
}

export const SECTION_FIELDS = {
  length: { names: ['length', 'l', 'len'], quantity: 'length' },
  od: diameter(OUTER, 'left'),
  odRight: diameter(OUTER, 'right'),
  id: diameter(INNER, 'left'),
  idRight: diameter(INNER, 'right'),
  axialForce: { names: ['axialforce', 'axial'], quantity: 'force' },
} satisfies Record<string, Field>;

const FIELDS = {
  ...SECTION_FIELDS,
  ...MATERIAL_FIELDS,
  name: NAME_FIELD,
  element: { names: ['element', 'elem', 'elemnum', 'elementno', 'elementnumber', 'n', 'node', 'station'] },
  torque: { names: ['torque'], quantity: 'torque' },
  shearEffects: { names: ['sheareffects'], text: true },
  shearMethod: { names: ['shearmethodcalc', 'shearmethod'], text: true },
  rotaryInertia: { names: ['rotaryinertia'], text: true },
  gyroscopic: { names: ['gyroscopic'], text: true },
} satisfies Record<string, Field>;

type Key = keyof typeof FIELDS;

export const SHAFT_FORM: TableForm<Key> = { fields: FIELDS, recognise: has => has('length') && has('od') };

/** One element a row, from left to right. Rows with the same element number are layers. */
export function readShaftTable(table: Table<Key>, materials: MaterialList, parts: Parts, notes: Notes): void {
  const numbers = table.rows.map((row, i) => (table.has('element') ? wholeNumber(table, row, 'element', 0) : i));
  const present = new Set(numbers);
  const first = Math.min(...present);
  parts.setElements(
    table.rows.map((row, i) => {
      if (numbers[i] > first && !present.has(numbers[i] - 1)) {
        throw table.error(row, `there is an element ${numbers[i]}, but none numbered ${numbers[i] - 1}.`);
      }
      const origin = originOf(table, row);
      const layer = { ...diametersOf(table, row), material: materialOf(table, row, materials, notes) };
      return {
        ...PLAIN_SETTINGS,
        ...layer,
        origin,
        node: numbers[i] - first,
        tag: table.text(row, 'name') || undefined,
        length: table.number(row, 'length'),
        axialForce: table.optional(row, 'axialForce') ?? 0,
        torque: table.optional(row, 'torque') ?? 0,
        shear: flag(table, row, 'shearEffects') ? rossShear(table.text(row, 'shearMethod') || 'cowper', layer, origin, notes) : 'none',
        rotaryInertia: flag(table, row, 'rotaryInertia'),
        gyroscopic: flag(table, row, 'gyroscopic'),
      };
    }),
  );
  checkLayers(parts.elements);
  takeSystem(table, parts);
}

/** Layers that overlap show that the column of numbers means something else, such as a count of elements. */
function checkLayers(elements: ElementPart[]): void {
  const mean = ([left, right]: Taper): number => (left + right) / 2;
  for (const group of groupBy(elements, element => element.node).values()) {
    const layers = group.toSorted((a, b) => mean(a.od) - mean(b.od));
    const outer = layers.findIndex((layer, i) => i > 0 && mean(layer.id) < 0.99 * mean(layers[i - 1].od));
    if (outer < 0) continue;
    const other = layers[outer - 1].origin.place;
    throw errorAt(layers[outer].origin, `it has the element number of ${other}, which makes it a layer, but the two overlap.`);
  }
}

/** Without diameters of its own, the right end is as the left. */
export function diametersOf<Other extends string>(table: Table<Other | keyof typeof SECTION_FIELDS>, row: Row): Pick<Layer, 'od' | 'id'> {
  const [od, id] = [table.number(row, 'od'), table.optional(row, 'id') ?? 0];
  const [odRight, idRight] = [table.optional(row, 'odRight'), table.optional(row, 'idRight')];
  return odRight === 0 && !idRight ? { od: [od, od], id: [id, id] } : { od: [od, odRight ?? od], id: [id, idRight ?? id] };
}

export function takeSystem<Other extends string>(table: Table<Other | 'length'>, parts: Parts): void {
  if (['in', 'ft', 'mil'].includes(table.unit('length')?.symbol ?? '')) parts.system = 'US';
}

function flag(table: Table<Key>, row: Row, key: Key): boolean {
  const text = table.text(row, key);
  if (/^(|1|true|yes|y|on)$/i.test(text)) return true;
  if (/^(0|false|no|n|off)$/i.test(text)) return false;
  throw table.error(row, `${quote(text)} under ${table.heading(key)} must be true or false.`);
}
