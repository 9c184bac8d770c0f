/** Which rows of a bearing table belong to one bearing. */
import { COEFFICIENT_NAMES } from '../../../solver/model/machine';
import { COEFFICIENT_FORM } from '../../files/coefficient-table';
import { quote } from '../../files/file-error';
import type { Row } from '../../files/sheet';
import type { Table, TableForm } from '../../files/table';
import { groupBy } from '../group-by';
import { isBlank, NAME_FIELD } from './cells';
import { kindIn } from './kinds';
import { PLACE_FIELDS, PLACE_KEYS, placeOf, requiredPlace, type Place } from './places';
import { titleIn } from './sections';

const numbered = (word: string): string[] => ['', 'no', 'number', 'name', 'id'].map(suffix => word + suffix);

const FIELDS = {
  ...COEFFICIENT_FORM.fields,
  ...PLACE_FIELDS,
  name: { ...NAME_FIELD, names: [...NAME_FIELD.names, 'bearingseal', 'component', ...['bearing', 'brg', 'seal'].flatMap(numbered)] },
  kind: { names: ['kind', 'type', 'bearingtype', 'sealtype'], text: true },
};

export type BearingTable = Table<keyof typeof FIELDS>;

export const BEARING_FORM: TableForm<keyof typeof FIELDS> = {
  ...COEFFICIENT_FORM,
  fields: FIELDS,
  recognise: has => COEFFICIENT_NAMES.some(has) && (['speed', ...PLACE_KEYS] as const).some(has),
};

export interface BearingRows {
  table: BearingTable;
  rows: Row[];
  place?: Place;
  name: string;
  type: string;
  /** The rows of text above it, the nearest first. */
  titles: string[];
}

export function bearingRows(table: BearingTable): BearingRows[] {
  const labelled = labelledRows(table);
  if (!table.has('speed')) return labelled;
  const atPlaces = groupBy(labelled, ({ place, titles }) => JSON.stringify(place ?? titles.find(kindIn)));
  for (const rows of atPlaces.values()) fillDown(rows);
  const groups = [...atPlaces.values()].flatMap(rows => [...groupBy(rows, ({ name, type }) => `${name}\n${type}`).values()]);
  return groups.map(rows => ({ ...rows[0], rows: rows.flatMap(each => each.rows) })).sort((a, b) => a.rows[0].number - b.rows[0].number);
}

/** In a table over speed, a row with no place and no new name is at the place of the row above. */
function labelledRows(table: BearingTable): BearingRows[] {
  const placed = PLACE_KEYS.some(key => table.has(key)), data = new Set(table.rows.map(row => row.number));
  const titlesAt = new Map<number, string[]>();
  let titles: string[] = [];
  for (const row of table.sheet.rows) {
    const title = data.has(row.number) || row.number === table.header.number ? undefined : titleIn(row);
    if (title && (row.number < table.header.number || kindIn(title))) titles = [title, ...titles.slice(0, 9)];
    titlesAt.set(row.number, titles);
  }
  let above: Pick<BearingRows, 'name' | 'place'> | undefined;
  return table.rows.map(row => {
    const [name, type] = (['name', 'kind'] as const).map(key => (isBlank(table, row, key) ? '' : table.text(row, key)));
    const inherited = table.has('speed') && (name === '' || name === above?.name) ? above?.place : undefined;
    const own = placeOf(table, row), repeats = PLACE_KEYS.every(key => own?.[key] === undefined || own[key] === inherited?.[key]);
    const place = placed ? ((repeats ? inherited : undefined) ?? requiredPlace(table, row)) : undefined;
    above = { place, name: name || (place === above?.place ? (above?.name ?? '') : '') };
    return { table, rows: [row], place, name, type, titles: titlesAt.get(row.number) ?? titles };
  });
}

/** A name or type stands on a bearing's first row, or, where it is the only one at its place, on any. */
function fillDown(rows: BearingRows[]): void {
  const [{ table }] = rows, names = [...new Set(rows.map(({ name }) => name).filter(Boolean))];
  if (names.length > 1 && rows[0].name === '') {
    throw table.error(rows[0].rows[0], `the row has no name. It may belong to ${quote(names[0])}, or be a bearing of its own beside it. `
      + 'Write each name on its first row.');
  }
  let name = names[0] ?? '';
  for (const row of rows) name = row.name ||= name;
  for (const named of groupBy(rows, row => row.name).values()) {
    let type = named.find(row => row.type)?.type ?? '';
    for (const row of named) type = row.type ||= type;
  }
}
