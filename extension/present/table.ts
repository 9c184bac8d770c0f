import type { SourceSpan } from '../../solver/model/machine';
import type { CsvColumn, Datum } from './csv-columns';
import { formatNumber } from './numbers';
import { inUnits, type Scale } from './scales';

/** Numbers are in the column's unit. Null is an absent value. */
export type Cell = string | number | null;

export type Tone = 'good' | 'caution' | 'bad';

/** What is picked in a view, such as a mode's index or a speed in SI. */
export type Selection = Record<string, number>;

/** What a row stands for, beyond its cells. */
export interface RowMark {
  tone?: Tone;
  /** The block that the first cell names, or where it was written. */
  name?: string;
  source?: SourceSpan;
  select?: Selection;
}

export interface Column {
  label: string;
  unit?: string;
}

export interface Table {
  id: string;
  title: string;
  columns: Column[];
  rows: Cell[][];
  /** One for each row. */
  marks?: RowMark[];
  /** What a reader must know to read the table rightly. Show it with the table. */
  note?: string;
  /** A long point-by-point table. */
  series?: true;
  /** The last column is prose that reads best on a line of its own, under its row. */
  remarks?: true;
  /** Its columns that have a CSV heading, in SI. */
  csv(): CsvColumn[];
}

/** A column of a table, for the panel, the command, the report and CSV. */
export interface Field<Item> {
  /** Its heading where the table is shown. Without one, it is in CSV only. */
  label?: string;
  /** Its heading in CSV, with the SI unit in brackets. Users' scripts rely on it. Without one, it is not in CSV. */
  csv?: string;
  /** A number is in SI. */
  read: (item: Item, index: number) => Datum;
  /** What is shown, where that is not what `read` gives: a word in place of an absent number, say. */
  show?: (item: Item, index: number) => Cell | undefined;
  /** What a number is shown in. */
  scale?: Scale;
  /** CSV has the columns in rising rank, and those of one rank in their order. The default is 0. */
  csvRank?: number;
}

type Heading = Pick<Table, 'id' | 'title' | 'note' | 'series' | 'remarks'>;

function shownCell<Item>({ read, show, scale }: Field<Item>, item: Item, index: number): Cell {
  const cell = (show ?? read)(item, index) ?? null;
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return typeof cell === 'number' && scale ? inUnits(cell, scale) : cell;
}

export function csvColumns<Item>(items: readonly Item[], fields: Field<Item>[]): CsvColumn[] {
  return [...fields]
    .sort((a, b) => (a.csvRank ?? 0) - (b.csvRank ?? 0))
    .flatMap(({ csv, read }): CsvColumn[] => (csv === undefined ? [] : [[csv, items.map(read)]]));
}

export function tabulate<Item>(
  heading: Heading,
  items: readonly Item[],
  fields: Field<Item>[],
  mark?: (item: Item, index: number) => RowMark,
): Table {
  const shown = fields.filter((field): field is Field<Item> & Column => field.label !== undefined);
  let rows: Cell[][] | undefined;
  return {
    ...heading,
    columns: shown.map(({ label, scale }) => (scale?.unit ? { label, unit: scale.unit } : { label })),
    ...(mark && { marks: items.map(mark) }),
    // On demand: a series may have 200,000 rows that nobody opens.
    get rows() {
      return (rows ??= items.map((item, index) => shown.map(field => shownCell(field, item, index))));
    },
    csv: () => csvColumns(items, fields),
  };
}

/** A column's label or CSV heading, if it is wanted there. */
export function onlyIf(wanted: unknown, heading: string): string | undefined {
  return wanted ? heading : undefined;
}

export function formatCell(cell: Cell): string {
  if (cell === null) return '–';
  if (typeof cell === 'string') return cell;
  // Twelve digits shed the noise of a unit's conversion, so that 35.5 mm does not read as 35.50.
  const clean = Number(cell.toPrecision(12));
  const exact = clean === Number(cell.toPrecision(4));
  return formatNumber(clean, Math.abs(clean) >= 100 ? 5 : 4, !exact);
}

export function columnHeading({ label, unit }: Column): string {
  return unit ? `${label} (${unit})` : label;
}

/** Whether a column reads best aligned to the right. */
export function isNumeric(table: Table, column: number): boolean {
  return table.columns[column].unit !== undefined || table.rows.some(row => typeof row[column] === 'number');
}

/** Tab-separated and unrounded, for pasting. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function clipboardText(table: Table): string {
  const field = (cell: Cell): string => {
    if (typeof cell !== 'string') return cell === null ? '' : String(Number(cell.toPrecision(12)));
    return cell.replace(/[\t\r\n]+/g, ' ').replace(/^(?=\s*[=+\-@"])/, "'");
  };
  return [table.columns.map(columnHeading), ...table.rows].map(row => `${row.map(field).join('\t')}\n`).join('');
}
