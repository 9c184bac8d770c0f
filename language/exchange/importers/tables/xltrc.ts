/** XLTRC's sheets. Each table has a row of short names, such as "elemnum", with its units in the row above. Stations count from 1. */
import type { Material } from '../../../../solver/model/machine';
import { quote } from '../../../files/file-error';
import { matchHeader, type Field } from '../../tables/header';
import { readNumber } from '../../tables/numbers';
import { placeIn, sheetError, type Row, type Sheet } from '../../tables/sheet';
import { findTable, type Table, type TableForm } from '../../tables/table';
import type { Notes } from '../notes';
import { PLAIN_SETTINGS, type ElementPart, type Parts } from '../parts';
import { originOf, wholeNumber } from './cells';
import { diametersOf, SECTION_FIELDS, takeSystem } from './plain-shaft';

function form<Key extends string>(fields: Record<Key, Field>, required: NoInfer<Key>[], endsAtText = false): TableForm<Key> {
  return { fields, recognise: has => required.every(has), unitsAbove: true, endsAtText };
}

function named(name: string, quantity?: Field['quantity']): Field {
  return { names: [name], quantity };
}

const ELEMENTS = form(
  {
    ...SECTION_FIELDS,
    shaft: named('linenum'),
    element: named('elemnum'),
    step: named('selmnum'),
    material: named('matnum'),
    interaction: named('shear'),
  },
  ['element', 'material', 'od'],
);

const MATERIALS = form(
  {
    number: named('matno'),
    shear: named('shpfac'),
    axial: named('axfac'),
    density: named('rhoa', 'density'),
    E: named('ea', 'modulus'),
    G: named('ga', 'modulus'),
  },
  ['number', 'density'],
  true,
);

const SHAFTS = form(
  {
    number: named('lineno'),
    start: named('startx', 'length'),
    hysteretic: named('etah'),
    viscous: named('etav'),
    rotation: { ...named('rottype'), text: true },
    ratio: named('rotvalue'),
  },
  ['number', 'start'],
  true,
);

const ADDED_MASSES = form(
  {
    station: named('addstn'),
    mass: named('addwt', 'mass'),
    Ip: named('addip', 'moment of inertia'),
    It: named('addit', 'moment of inertia'),
  },
  ['station', 'mass'],
);

/** Columns that only repeat what the order of the rows says. */
const BOOKKEEPING = { layer: named('laynum'), left: named('lstnno'), right: named('rstnno') };

const KNOWN_FIELDS: Record<string, Field>[] = [BOOKKEEPING, ...[ELEMENTS, MATERIALS, SHAFTS, ADDED_MASSES].map(({ fields }) => fields)];

type TableOf<Form> = Form extends TableForm<infer Key> ? Table<Key> : never;

export function isXltrc(sheet: Sheet): boolean {
  return sheet.rows.some(row => row.cells.some(cell => /^(matnum|addstn)$/i.test(String(cell))));
}

export function readXltrc(sheet: Sheet, parts: Parts, notes: Notes): void {
  const elements = findTable(sheet, ELEMENTS),
    masses = findTable(sheet, ADDED_MASSES);
  if (!elements && !masses) {
    throw sheetError(sheet, undefined, 'this XLTRC sheet lacks one of the columns "elemnum", "od_Left" and "addwt".');
  }
  if (elements) readElements(elements, parts, notes);
  if (masses) readAddedMasses(masses, parts);
  for (const table of [elements, masses, findTable(sheet, SHAFTS), findTable(sheet, MATERIALS)]) if (table) noteUnread(table, notes);
  for (const warning of [...(elements?.warnings ?? []), ...(masses?.warnings ?? [])]) notes.add(warning, warning.reason);
}

/** Tables stand side by side under one header, so a column is unread only if it is of none. A whirl ratio is 1 in an empty sheet. */
function noteUnread({ sheet, header, rows }: Pick<Table<string>, 'sheet' | 'header' | 'rows'>, notes: Notes): void {
  const known = new Set(KNOWN_FIELDS.flatMap(fields => [...matchHeader(header.cells, fields).values()].flat().map(({ index }) => index)));
  for (const row of rows) {
    row.cells.forEach((cell, index) => {
      const heading = header.cells[index] ?? '',
        readings = known.has(index) ? undefined : readNumber(cell);
      const value = readings?.['.'] ?? readings?.[','];
      if (!value || (heading === 'wh_sp' && value === 1)) return;
      const what = heading === '' ? 'a number under no heading' : `the column ${quote(heading)}`;
      notes.add({ file: sheet.file, place: placeIn(sheet, (heading === '' ? row : header).number) }, `${what} is not read.`);
    });
  }
}

function readElements(table: TableOf<typeof ELEMENTS>, parts: Parts, notes: Notes): void {
  const materials = readMaterials(table.sheet, notes);
  const firstNodes = new Map<number, number>(),
    elements: ElementPart[] = [];
  let node = -2,
    last = { shaft: NaN, element: NaN };
  for (const row of table.rows.filter(each => table.optional(each, 'length') || table.optional(each, 'od'))) {
    const here = { shaft: table.has('shaft') ? wholeNumber(table, row, 'shaft', 1) : 1, element: wholeNumber(table, row, 'element', 1) };
    const advance = here.shaft === last.shaft ? here.element - last.element : 2;
    if (here.shaft === last.shaft ? advance !== 0 && advance !== 1 : firstNodes.has(here.shaft)) {
      throw table.error(
        row,
        `element ${here.element} of shaft ${here.shaft} follows element ${last.element} of shaft ${last.shaft}. A row is missing or out of order.`,
      );
    }
    node += advance;
    last = here;
    if (!firstNodes.has(here.shaft)) firstNodes.set(here.shaft, node);
    const material = materials.get(table.number(row, 'material'));
    if (!material) throw table.error(row, `the material table has no material ${table.text(row, 'material')}.`);
    if (table.optional(row, 'interaction') === 0) notes.add(originOf(table, row), 'the setting "Shear Interact. 0" is not carried over.');
    elements.push({
      ...PLAIN_SETTINGS,
      ...diametersOf(table, row),
      ...material,
      origin: originOf(table, row),
      node,
      step: table.text(row, 'step') === '' ? 1 : wholeNumber(table, row, 'step', 0),
      length: table.number(row, 'length'),
      axialForce: table.optional(row, 'axialForce') ?? 0,
    });
  }
  const used = new Set(elements.map(({ material }) => material));
  for (const { material } of materials.values()) {
    if (!used.has(material)) notes.add(originOf(table), `nothing is made of ${material.name}, so it is left out.`);
  }
  parts.setElements(elements);
  takeSystem(table, parts);
  readShafts(table.sheet, firstNodes, parts, notes);
}

function readMaterials(sheet: Sheet, notes: Notes): Map<number, Pick<ElementPart, 'material' | 'shear'>> {
  const table = findTable(sheet, MATERIALS);
  if (!table) throw sheetError(sheet, undefined, 'the material table is missing. Its header is "matno, shpfac, axfac, rhoa, ea, ga".');
  const materials = new Map<number, Pick<ElementPart, 'material' | 'shear'>>();
  for (const row of table.rows.filter(each => table.text(each, 'density') + table.text(each, 'E') !== '')) {
    const number = wholeNumber(table, row, 'number', 0),
      shear = table.optional(row, 'shear') ?? -1;
    if (materials.has(number)) throw table.error(row, `there is already a material ${number}.`);
    const material: Material = {
      name: `material ${number}`,
      density: table.number(row, 'density'),
      E: table.number(row, 'E'),
      G: table.number(row, 'G'),
    };
    materials.set(number, { material, shear: shear > 0 ? shear : 'cowper' });
    if (shear === 0) {
      notes.add(
        originOf(table, row),
        'a shear constant of 0 is not carried over. Write "shear: none" if it stands for no shear deformation.',
      );
    }
    if (table.optional(row, 'axial')) notes.add(originOf(table, row), 'the axial force constant is not carried over.');
  }
  return materials;
}

function readShafts(sheet: Sheet, firstNodes: Map<number, number>, parts: Parts, notes: Notes): void {
  const table = findTable(sheet, SHAFTS);
  for (const row of table?.rows ?? []) {
    const node = firstNodes.get(table!.optional(row, 'number') ?? NaN);
    if (node !== undefined) parts.shafts.push({ origin: originOf(table!, row), node, ...shaftSettings(table!, row, notes) });
    else if (table!.optional(row, 'number')) notes.add(originOf(table!, row), 'this shaft has no elements, so it is left out.');
  }
}

function shaftSettings(table: TableOf<typeof SHAFTS>, row: Row, notes: Notes): { start: number; speedRatio: number } {
  const constant = /^c/i.test(table.text(row, 'rotation'));
  if (constant) notes.add(originOf(table, row), "a constant shaft speed is not carried over: the shaft turns at the machine's speed.");
  if (table.optional(row, 'hysteretic') || table.optional(row, 'viscous')) {
    notes.add(
      originOf(table, row),
      'internal damping has no unit in the sheet, and is not carried over. A shaft takes the viscous kind as "internal_damping", in s.',
    );
  }
  return { start: table.optional(row, 'start') ?? 0, speedRatio: constant ? 1 : (table.optional(row, 'ratio') ?? 1) };
}

function readAddedMasses(table: TableOf<typeof ADDED_MASSES>, parts: Parts): void {
  for (const row of table.rows) {
    const [mass, Ip, It] = (['mass', 'Ip', 'It'] as const).map(key => table.optional(row, key) ?? 0);
    if (mass || Ip || It) {
      parts.disks.push({ origin: originOf(table, row), at: { node: wholeNumber(table, row, 'station', 1) - 1 }, body: { mass, Ip, It } });
    }
  }
}
