/** Which rows of a bearing table belong to one bearing. */
import { COEFFICIENT_NAMES } from '../../../../solver/model/machine';
import { COEFFICIENT_FORM } from '../../tables/coefficient-table';
import { quote } from '../../../files/file-error';
import { matchHeader } from '../../tables/header';
import { isNumeric } from '../../tables/numbers';
import type { Row } from '../../tables/sheet';
import type { Table, TableForm } from '../../tables/table';
import { groupBy } from '../group-by';
import type { Notes } from '../notes';
import { isBlank, NAME_FIELD } from './cells';
import { kindIn } from './kinds';
import { PLACE_FIELDS, PLACE_KEYS, placeKeys, placeOf, requiredPlace, type Place, type PlaceKey } from './places';
import { titleIn } from './sections';

const PART_HEADINGS = ['bearing', 'brg', 'seal'].flatMap(word => ['', 'no', 'number', 'name', 'id'].map(suffix => word + suffix));

const FIELDS = {
  ...COEFFICIENT_FORM.fields,
  ...PLACE_FIELDS,
  name: { ...NAME_FIELD, names: [...NAME_FIELD.names, 'bearing'], aliases: ['bearingseal', 'component', ...PART_HEADINGS] },
  kind: { names: ['kind', 'type'], aliases: ['bearingtype', 'sealtype'], text: true },
};

export type BearingTable = Table<keyof typeof FIELDS>;

export const BEARING_FORM: TableForm<keyof typeof FIELDS> = {
  ...COEFFICIENT_FORM,
  fields: FIELDS,
  recognise: has => COEFFICIENT_NAMES.some(has) && (['speed', ...PLACE_KEYS] as const).some(has),
};

/** Whether a header has more than speeds and coefficients. */
export function hasLabels(header: Row): boolean {
  const columns = matchHeader(header.cells, FIELDS);
  return ([...PLACE_KEYS, 'name', 'kind'] as const).some(key => columns.get(key)?.some(column => column.certain));
}

/** The heading, such as "Seal" or "Bearing type", that says what the rows are. */
export function kindHeading({ header }: BearingTable): string | undefined {
  const names = [...PART_HEADINGS, 'bearingtype', 'sealtype'];
  return header.cells.map(String).find(cell => names.includes(cell.toLowerCase().replace(/\P{L}/gu, '')));
}

export interface BearingRows {
  table: BearingTable;
  rows: Row[];
  place?: Place;
  name: string;
  type: string;
  /** The rows of text above it, the nearest first. */
  titles: string[];
}

export function bearingRows(table: BearingTable, notes: Notes): BearingRows[] {
  const labelled = labelledRows(table, placeKeys(table, notes));
  if (!table.has('speed')) return labelled;
  const atPlaces = groupBy(labelled, ({ place, titles }) => JSON.stringify(place ?? titles.find(kindIn)));
  for (const rows of atPlaces.values()) fillDown(rows);
  const groups = [...atPlaces.values()].flatMap(rows => [...groupBy(rows, ({ name, type }) => `${name}\n${type}`).values()]);
  return groups.map(rows => ({ ...rows[0], rows: rows.flatMap(each => each.rows) })).sort((a, b) => a.rows[0].number - b.rows[0].number);
}

/** In a table over speed, a row with no place and no new name is at the place of the row above. */
function labelledRows(table: BearingTable, keys: PlaceKey[]): BearingRows[] {
  // A "Location" such as "Drive end" serves for a name.
  const nameKey = table.has('name') || table.rows.some(row => isNumeric(table.text(row, 'position'))) ? 'name' : 'position';
  const data = new Set(table.rows.map(row => row.number));
  const titlesAt = new Map<number, string[]>();
  let titles: string[] = [];
  for (const row of table.sheet.rows) {
    const title = data.has(row.number) || row.number === table.header.number ? undefined : titleIn(row);
    if (title && (row.number < table.header.number || kindIn(title))) titles = [title, ...titles.slice(0, 9)];
    titlesAt.set(row.number, titles);
  }
  let above: Pick<BearingRows, 'name' | 'place'> | undefined;
  return table.rows.map(row => {
    const [name, type] = ([nameKey, 'kind'] as const).map(key => (isBlank(table, row, key) ? '' : table.text(row, key)));
    const inherited = table.has('speed') && (name === '' || name === above?.name) ? above?.place : undefined;
    const own = placeOf(table, row, keys),
      repeats = keys.every(key => own?.[key] === undefined || own[key] === inherited?.[key]);
    const place = keys.length > 0 ? ((repeats ? inherited : undefined) ?? requiredPlace(table, row, keys)) : undefined;
    above = { place, name: name || (place === above?.place ? (above?.name ?? '') : '') };
    return { table, rows: [row], place, name, type, titles: titlesAt.get(row.number) ?? titles };
  });
}

/** A name or type stands on a bearing's first row, or, where it is the only one at its place, on any. */
function fillDown(rows: BearingRows[]): void {
  const [{ table }] = rows,
    names = [...new Set(rows.map(({ name }) => name).filter(Boolean))];
  if (names.length > 1 && rows[0].name === '') {
    throw table.error(
      rows[0].rows[0],
      `the row has no name. It may belong to ${quote(names[0])}, or be a bearing of its own beside it. ` +
        'Write each name on its first row.',
    );
  }
  let name = names[0] ?? '';
  for (const row of rows) name = row.name ||= name;
  for (const named of groupBy(rows, row => row.name).values()) {
    let type = named.find(row => row.type)?.type ?? '';
    for (const row of named) type = row.type ||= type;
  }
}
