import { placeIn, sheetError, type Sheet } from '../../files/sheet';
import { findTable, isHeader, type Table, type TableForm } from '../../files/table';
import type { Notes } from '../notes';
import type { Parts } from '../parts';
import { BEARING_FORM, isPlaced, readBearingSheets, readPlacedBearings } from './bearing-sheets';
import { MATERIAL_FIELDS, materialOf, NAME_FIELD, type MaterialList } from './cells';
import { DISK_DIMENSIONS_FORM, DISK_FORM, readDiskDimensions, readDiskTable } from './plain-disks';
import { readShaftTable, SHAFT_FORM } from './plain-shaft';
import { isXltrc, readXltrc } from './xltrc';

const MATERIAL_FORM: TableForm<keyof typeof MATERIAL_FIELDS> = {
  fields: { ...MATERIAL_FIELDS, material: { names: [...MATERIAL_FIELDS.material.names, ...NAME_FIELD.names], text: true } },
  recognise: has => has('material') && has('density') && has('E'),
};

/** A header that fits several is of the first. */
const FORMS: TableForm<string>[] = [BEARING_FORM, SHAFT_FORM, DISK_FORM, DISK_DIMENSIONS_FORM, MATERIAL_FORM] as TableForm<string>[];

/** One table's rows, from its header on. */
interface Section {
  form: TableForm<string>;
  sheet: Sheet;
}

/** The plain tables of one file. A sheet may hold several, one under the other. */
export class PlainTables {
  private readonly sections: Section[];
  private readonly opened: Table<string>[] = [];

  constructor(private readonly sheets: Sheet[]) {
    this.sections = sheets.filter(sheet => !isXltrc(sheet)).flatMap(sheet => sections(sheet));
  }

  needsNodes(): boolean {
    return this.open(BEARING_FORM).some(table => !isPlaced(table));
  }

  /** Comes first, as a shaft in one file may use a material from another. */
  readMaterials(materials: MaterialList, notes: Notes): void {
    for (const table of this.open(MATERIAL_FORM)) {
      for (const row of table.rows) materials.set(table.text(row, 'material').toLowerCase(), materialOf(table, row, materials, notes));
    }
  }

  read(nodes: number[], materials: MaterialList, parts: Parts, notes: Notes): void {
    const used = new Set(this.sections.map(({ sheet }) => sheet.name));
    for (const sheet of this.sheets.filter(isXltrc)) {
      readXltrc(sheet, parts, notes);
      used.add(sheet.name);
    }
    if (used.size === 0) throw this.nothingFound();
    for (const table of this.open(SHAFT_FORM)) readShaftTable(table, materials, parts, notes);
    for (const table of this.open(DISK_FORM)) readDiskTable(table, parts);
    for (const table of this.open(DISK_DIMENSIONS_FORM)) readDiskDimensions(table, materials, parts, notes);
    const bearings = this.open(BEARING_FORM),
      unplaced = bearings.filter(table => !isPlaced(table));
    for (const table of bearings.filter(isPlaced)) readPlacedBearings(table, parts);
    if (unplaced.length > 0) readBearingSheets(unplaced, nodes, parts, notes);
    for (const warning of this.opened.flatMap(table => table.warnings)) notes.add(warning, warning.reason);
    // XLTRC does its sums on sheets whose names end in "wks".
    for (const sheet of this.sheets.filter(({ name, rows }) => rows.length > 0 && !used.has(name) && !name?.endsWith(' wks'))) {
      notes.add({ file: sheet.file, place: placeIn(sheet) }, 'no shaft, disk, material or bearing table was found here.');
    }
  }

  private open<Key extends string>(form: TableForm<Key>): Table<Key>[] {
    const tables = this.sections.filter(section => section.form === form).map(({ sheet }) => findTable(sheet, form)!);
    const empty = tables.find(table => table.rows.length === 0);
    if (empty) throw empty.error(empty.header, 'there are no numbers under the header.');
    for (const table of tables) this.opened.push(table as Table<string>);
    return tables;
  }

  private nothingFound(): Error {
    const sheet = this.sheets.find(each => each.rows.length > 0);
    if (!sheet) return sheetError(this.sheets[0], undefined, 'the file is empty.');
    return sheetError(
      sheet,
      sheet.rows[0].number,
      'no row from here on is the header of a known table. A shaft needs the columns "length" and "od"; ' +
        'disks "node" and "mass"; a bearing "speed" and "kxx".',
    );
  }
}

/** A header that only repeats the one above does not begin a table. */
function sections(sheet: Sheet, strict = true): Section[] {
  const found: Section[] = [];
  for (const row of sheet.rows) {
    const form = FORMS.find(each => isHeader(row, each, strict)),
      current = found.at(-1);
    if (form && row.cells.join() !== current?.sheet.rows[0].cells.join()) found.push({ form, sheet: { ...sheet, rows: [row] } });
    else current?.sheet.rows.push(row);
  }
  return found.length > 0 || !strict ? found : sections(sheet, false);
}
