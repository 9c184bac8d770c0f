import type { SourceSpan } from '../../solver/model/machine';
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
}

/** A column: its label, how to read a cell, and the scale that a number in SI is shown in. */
export type Field<Item> = [label: string, read: (item: Item, index: number) => Cell | undefined, scale?: Scale];

type Heading = Pick<Table, 'id' | 'title' | 'note' | 'series' | 'remarks'>;

export function tabulate<Item>(
  heading: Heading,
  items: readonly Item[],
  fields: Field<Item>[],
  mark?: (item: Item, index: number) => RowMark,
): Table {
  const columns = fields.map(([label, , scale]) => (scale?.unit ? { label, unit: scale.unit } : { label }));
  let rows: Cell[][] | undefined;
  return {
    ...heading,
    columns,
    ...(mark && { marks: items.map(mark) }),
    // On demand: a series may have 200,000 rows that nobody opens.
    get rows() {
      return (rows ??= items.map((item, index) =>
        fields.map(([, read, scale]) => {
          const cell = read(item, index) ?? null;
          return typeof cell === 'number' && scale ? inUnits(cell, scale) : cell;
        }),
      ));
    },
  };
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
