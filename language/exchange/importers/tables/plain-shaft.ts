import type { Layer, Taper } from '../../../../solver/model/machine';
import { quote } from '../../../files/file-error';
import type { Field } from '../../tables/header';
import type { Row } from '../../tables/sheet';
import type { Table, TableForm } from '../../tables/table';
import { groupBy } from '../group-by';
import { errorAt, type Notes } from '../notes';
import { PLAIN_SETTINGS, type ElementPart, type Parts } from '../parts';
import { rossShear } from '../ross/elements';
import { MATERIAL_FIELDS, materialOf, NAME_FIELD, originOf, wholeNumber, type Gathering } from './cells';
import { PLACE_FIELDS, placeKeys } from './places';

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

function leftEnd({ names }: Field): Field {
  return { names: [...names, ...['left', 'from', 'start'].flatMap(side => [side + names[0], names[0] + side])] };
}

/** The columns that may number the rows. The first that is there gives the order. */
const COUNTS = ['node', 'station', 'element'] as const;
/** How far printed positions may be from the sums of printed lengths, as a share of the shaft's length. */
const POSITION_ROUNDING = 1e-3;

const FIELDS = {
  ...SECTION_FIELDS,
  ...MATERIAL_FIELDS,
  name: NAME_FIELD,
  position: PLACE_FIELDS.position,
  node: leftEnd(PLACE_FIELDS.node),
  station: leftEnd(PLACE_FIELDS.station),
  element: { names: ['element', 'elem', 'elemnum', 'elementno', 'elementnumber', 'n'] },
  torque: { names: ['torque'], quantity: 'torque' },
  shearEffects: { names: ['sheareffects'], text: true },
  shearMethod: { names: ['shearmethodcalc', 'shearmethod'], text: true },
  rotaryInertia: { names: ['rotaryinertia'], text: true },
  gyroscopic: { names: ['gyroscopic'], text: true },
} satisfies Record<string, Field>;

type Key = keyof typeof FIELDS;

export const SHAFT_FORM: TableForm<Key> = { fields: FIELDS, recognise: has => has('length') && has('od') };

/** One element a row, from left to right. Rows with the same number are layers. A node or station is that at the row's left end. */
export function readShaftTable(table: Table<Key>, gathering: Gathering): void {
  const { parts, notes, places } = gathering;
  const columns = COUNTS.filter(key => table.has(key)),
    rows = withoutEndRow(table, notes);
  const counts = columns.map(key => rows.map(row => wholeNumber(table, row, key, 0)));
  const firsts = counts.map(count => count.reduce((a, b) => Math.min(a, b)));
  const numbers = counts[0] ?? rows.map((_, i) => i),
    first = firsts[0] ?? 0,
    present = new Set(numbers);
  // A count that does not keep step with the first, such as one that numbers each layer, says nothing of the nodes.
  const inStep = counts.map((count, c) => count.every((number, i) => number - firsts[c] === numbers[i] - first));
  for (const key of columns.filter((_, c) => !inStep[c])) {
    notes.add(originOf(table, table.header), `the column ${table.heading(key)} is not read: ${table.heading(columns[0])} gives the order.`);
  }
  parts.setElements(
    rows.map((row, i) => {
      if (numbers[i] > first && !present.has(numbers[i] - 1)) {
        const article = columns[0] === 'element' ? 'an' : 'a';
        throw table.error(row, `there is ${article} ${columns[0]} ${numbers[i]}, but none numbered ${numbers[i] - 1}.`);
      }
      const origin = originOf(table, row);
      const layer = { ...diametersOf(table, row), material: materialOf(table, row, gathering) };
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
  places.shaft = {
    first: Object.fromEntries(columns.flatMap((key, c) => (inStep[c] ? [[key, firsts[c]]] : []))),
    starts: placeKeys(table, notes, false).includes('position') ? startsOf(table, rows, parts.elements, notes) : [0],
  };
}

/** A list of stations has one more row than the shaft has elements. */
function withoutEndRow(table: Table<Key>, notes: Notes): Row[] {
  const last = table.rows.at(-1)!;
  if (table.rows.length < 2 || !(table.has('node') || table.has('station')) || table.optional(last, 'length')) return table.rows;
  notes.add(originOf(table, last), "the last row has no length, so it only marks the shaft's end. Its other cells are not read.");
  return table.rows.slice(0, -1);
}

/** Where the shaft begins if the column of positions gives the elements' left ends, and if their right ends. Only those that fit. */
function startsOf(table: Table<Key>, rows: Row[], elements: ElementPart[], notes: Notes): number[] {
  const lengths = new Map(elements.map(({ node, length }) => [node, length])),
    z = [0];
  for (let node = 0; lengths.has(node); node++) z.push(z[node] + lengths.get(node)!);
  const tolerance = POSITION_ROUNDING * z.at(-1)!;
  const starts = [0, 1].flatMap(side => {
    const all = rows.flatMap((row, i) => (table.text(row, 'position') ? table.number(row, 'position') - z[elements[i].node + side] : []));
    return all.every(start => Math.abs(start - all[0]) <= tolerance) ? [Math.abs(all[0]) <= tolerance ? 0 : all[0]] : [];
  });
  const fit = starts.length > 0 ? '' : ', and it does not fit them';
  notes.add(originOf(table, table.header), `the elements have their lengths, not those of the column ${table.heading('position')}${fit}.`);
  return starts;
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
