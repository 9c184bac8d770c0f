import { quote } from '../../../files/file-error';
import { placeIn, sheetError, type Sheet } from '../../tables/sheet';
import { findTable, type Table, type TableForm } from '../../tables/table';
import { upright } from '../../tables/upright';
import { errorAt } from '../notes';
import { BEARING_FORM, hasLabels } from './bearing-rows';
import { isPlaced, readBearings, type BearingSource } from './bearing-sheets';
import { MATERIAL_FIELDS, materialOf, NAME_FIELD, originOf, type Gathering } from './cells';
import { DISK_DIMENSIONS_FORM, DISK_FORM, readDiskDimensions, readDiskTable } from './plain-disks';
import { readShaftTable, SHAFT_FORM } from './plain-shaft';
import { sections, type Section } from './sections';
import { WeighedTable } from './weights';
import { isXltrc, readXltrc } from './xltrc';

const MATERIAL_FORM: TableForm<keyof typeof MATERIAL_FIELDS> = {
  fields: { ...MATERIAL_FIELDS, material: { names: [...MATERIAL_FIELDS.material.names, ...NAME_FIELD.names], text: true } },
  recognise: has => has('material') && has('density') && has('E'),
};

/** A header that fits several is of the first. */
const FORMS: TableForm<string>[] = [BEARING_FORM, SHAFT_FORM, DISK_FORM, DISK_DIMENSIONS_FORM, MATERIAL_FORM] as TableForm<string>[];

/** The plain tables of one file. A sheet may hold several, one under the other. */
export class PlainTables {
  private readonly sections: Section[];
  private readonly opened: Table<string>[] = [];

  constructor(private readonly sheets: Sheet[]) {
    this.sections = sheets.filter(sheet => !isXltrc(sheet)).flatMap(sheet => sections(upright(sheet), FORMS));
  }

  needsNodes(): boolean {
    return this.bearingSources().some(source => 'sheet' in source || !isPlaced(source.table));
  }

  /** Comes first, as a shaft in one file may use a material from another. */
  readMaterials(gathering: Gathering): void {
    for (const table of this.open(MATERIAL_FORM)) {
      for (const row of table.rows) {
        const material = materialOf(table, row, gathering),
          origin = originOf(table, row);
        const key = material.name.toLowerCase(),
          earlier = gathering.materials.get(key);
        if (earlier && (['density', 'E', 'G'] as const).some(figure => earlier.material[figure] !== material[figure])) {
          const { file, place } = earlier.origin;
          throw errorAt(origin, `the material ${quote(material.name)} has other figures in ${file}, ${place}. Keep one.`);
        }
        gathering.materials.set(key, { material, origin });
      }
    }
  }

  read(nodes: number[], gathering: Gathering): void {
    const { parts, notes } = gathering;
    const used = new Set(this.sections.map(({ sheet }) => sheet.name));
    for (const sheet of this.sheets.filter(isXltrc)) {
      readXltrc(sheet, parts, notes);
      used.add(sheet.name);
    }
    if (used.size === 0) throw this.nothingFound();
    for (const table of this.open(SHAFT_FORM)) readShaftTable(table, gathering);
    for (const { sheet, header } of this.sections.filter(({ form }) => form === DISK_FORM)) {
      const weighed = new WeighedTable(sheet, header, DISK_FORM);
      this.admit(weighed.table);
      readDiskTable(weighed, gathering);
    }
    for (const table of this.open(DISK_DIMENSIONS_FORM)) readDiskDimensions(table, gathering);
    readBearings(this.bearingSources(), nodes, gathering);
    for (const warning of this.opened.flatMap(table => table.warnings)) notes.add(warning, warning.reason);
    // XLTRC does its sums on sheets whose names end in "wks".
    for (const sheet of this.sheets.filter(({ name, rows }) => rows.length > 0 && !used.has(name) && !name?.endsWith(' wks'))) {
      notes.add({ file: sheet.file, place: placeIn(sheet) }, 'no shaft, disk, material or bearing table was found here.');
    }
  }

  /** Bare tables of coefficients that follow each other on a sheet are read together, as they may be parts of one bearing. */
  private bearingSources(): BearingSource[] {
    const sources: BearingSource[] = [];
    this.sections.forEach(({ form, header, sheet }, i) => {
      if (form !== BEARING_FORM) return;
      const last = sources.at(-1),
        follows = this.sections[i - 1]?.form === form && this.sections[i - 1].sheet.name === sheet.name;
      if (hasLabels(header)) sources.push({ table: this.admit(findTable(sheet, BEARING_FORM)!) });
      else if (follows && last && 'sheet' in last) last.sheet.rows = last.sheet.rows.concat(sheet.rows);
      else sources.push({ sheet: { ...sheet } });
    });
    return sources;
  }

  private open<Key extends string>(form: TableForm<Key>): Table<Key>[] {
    return this.sections.filter(section => section.form === form).map(({ sheet }) => this.admit(findTable(sheet, form)!));
  }

  private admit<Key extends string>(table: Table<Key>): Table<Key> {
    if (table.rows.length === 0) throw table.error(table.header, 'there are no numbers under the header.');
    this.opened.push(table as Table<string>);
    return table;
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
