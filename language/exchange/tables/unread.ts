/** Every number in a file is either used or named in a message. These are the messages. */
import { quote, type FileError } from '../../files/file-error';
import { isNumeric, readNumber } from './numbers';
import { columnLetter, rowError, rowName, rowText, UNSAVED_FORMULA, type Cell, type Row, type Sheet } from './sheet';
import type { Table } from './table';

/** How many rows one message quotes. */
const QUOTED_ROWS = 8;

const isValue = (cell: Cell = ''): boolean => cell === UNSAVED_FORMULA || isNumeric(cell);

/** A number in a cell of its own, or as in "Load = 500 N". That in a title such as "Train 4" is a part of a name. */
export function holdsNumbers(row: Row): boolean {
  return row.cells.some(cell => isValue(cell) || /\p{L}[^=:]{0,20}[=:] ?[+-]?[\d.,]*\d(e[+-]?\d+)?(?![-/:.,\d])/iu.test(String(cell)));
}

/** One warning for those of `rows` that hold numbers, if any do. */
export function unreadRows(sheet: Sheet, rows: Row[]): FileError[] {
  const found = rows.filter(holdsNumbers),
    more = found.length - QUOTED_ROWS;
  if (found.length === 0) return [];
  const quoted = found
    .slice(0, QUOTED_ROWS)
    .map((row, i) => quote(rowText(row)) + (i > 0 ? ` (${rowName(row)})` : ''))
    .join(', ');
  const rest = more > 0 ? `, and ${more} more up to ${rowName(found.at(-1)!)}` : '';
  return [rowError(sheet, found[0], `numbers outside the table are not read: ${quoted}${rest}.`)];
}

/** As in "All values x 10^6", but not in "2.5 x 10^-6 reyn". */
const LOOSE_SCALE =
  /(?<![\d.] ?|\p{L})(?:[x×*]|times|multipl\w+ by|divided by|units of) ?(?:10[\^⁻³⁴-⁹*]|1e[+-]?\d|1,?000)|in (?:thousand|million)s/iu;
const OF_VALUES = /stiffness|damping|coefficient|values|numbers|\b[kcb](?:[xy]{2}|ij)?\b|^\P{L}*x?\P{L}*$/iu;

/** A scale in a title or a footnote does not say which columns it is for. */
export function checkLooseScales<Key extends string>(table: Table<Key>, rows: Row[]): void {
  if ([...table.columns.keys()].some(key => table.units.isScaled(key))) return;
  const row = rows.find(each => LOOSE_SCALE.test(rowText(each)) && OF_VALUES.test(rowText(each)));
  if (!row) return;
  // The note may only spell out the prefix of MN/m.
  const headings = [table.header, ...table.units.below].map(rowText).join(' ');
  if (/\b[kMG]N/.test(headings)) return table.warn(row, `the scale in ${quote(rowText(row))} is not applied: the columns' units are.`);
  throw table.error(
    row,
    `${quote(rowText(row))} gives a scale, so the numbers may be meant as they stand or times that scale. ` +
      'Write it in the heading of each column that it is for, as in "kxx (10^6 N/m)", or remove it.',
  );
}

/** Warnings by column index. Throws where numbers and headings do not line up. */
export function unreadColumns<Key extends string>(table: Table<Key>): Map<number, FileError> {
  checkWidths(table);
  const { header, rows, columns, form } = table,
    own = new Set([...columns.values()].map(column => column.index));
  const empty = rows.length === 0 ? [] : [...columns.keys()].filter(key => !table.has(key) && !form.fields[key].text);
  const beside = [header, ...table.units.above, ...table.units.below];
  const width = [...beside, ...rows].reduce((most, row) => Math.max(most, row.cells.length), 0),
    warnings = new Map<number, FileError>();
  for (let index = 0; index < width; index++) {
    const heading = header.cells[index] ?? '',
      values = own.has(index) ? [] : rows.map(row => row.cells[index]).filter(isValue);
    const stray = own.has(index) ? undefined : beside.find(row => isValue(row.cells[index]));
    if (values.length === 0 && !stray) continue;
    const where = header.column === undefined ? `column ${columnLetter(index)}` : `row ${header.number + index}`;
    const sample = quote(values[0] ?? stray!.cells[index]);
    const full = 2 * values.length > rows.length && !isCounter(values);
    if (heading === '' && full) checkUnheaded(table, index, `${where} (${sample}, …)`, empty);
    const reason =
      heading === ''
        ? `the numbers in ${where} (${sample}, …) have no heading, and are not read.`
        : `the column ${quote(heading)} is not read.`;
    warnings.set(index, table.error(header, reason));
  }
  for (const key of empty) table.warn(header, `the column ${table.heading(key)} has no values, and is read as if it were not there.`);
  return warnings;
}

function checkWidths<Key extends string>(table: Table<Key>): void {
  const {
    header,
    sheet: { delimiter },
  } = table;
  const width = delimiter ? header.cells.findLastIndex(cell => cell !== '') + 1 : Infinity;
  const spills = (row: Row): boolean => row.cells.slice(Math.max(width, header.cells.length)).some(cell => cell !== '');
  const long = table.rows.find(row => spills(row) || (delimiter === ',' && row.cells.slice(width).some(isNumeric)));
  if (!long) return;
  const advice = delimiter === ',' ? ' A comma inside a number parts it in two: put the number in quotation marks.' : '';
  throw table.error(long, `the row has more cells than the header.${advice}`);
}

/** Programs number the rows from 0 or 1, under no heading. */
function isCounter(cells: Cell[]): boolean {
  return [0, 1].some(first => cells.every((cell, i) => readNumber(cell)?.['.'] === first + i));
}

/** A full column without a heading is harmless only beside a table whose own columns are all filled. */
function checkUnheaded<Key extends string>(table: Table<Key>, index: number, where: string, empty: Key[]): void {
  const columns = [...table.columns.values()].sort((a, b) => a.index - b.index),
    [first, last] = [columns[0].index, columns.at(-1)!.index];
  const next = columns.find(column => column.index > index) ?? columns.at(-1)!;
  const inside = first < index && index < last;
  if (empty.length > 0 && index >= first - 1 && index <= last + 1) {
    throw table.error(
      table.header,
      `the numbers in ${where} have no heading, and ${table.heading(empty[0])} has no numbers. ` +
        `They may belong to ${quote(next.heading)}, with the headings shifted, or be something else. Put each heading over its numbers.`,
    );
  }
  // Spreadsheets hold a heading that spans two rows in the upper one.
  const named = table.sheet.rows[table.sheet.rows.indexOf(table.header) - 1]?.cells[index];
  if (inside && !named) {
    throw table.error(
      table.header,
      `the numbers in ${where} have no heading. They may be values that the table needs, ` +
        'or something else. Give them a heading; one that is not known is passed over.',
    );
  }
}
