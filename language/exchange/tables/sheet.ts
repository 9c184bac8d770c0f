import { FileError, quote } from '../../files/file-error';
import { FILE_LIMITS } from '../../files/limits';

/** An empty cell is ''. Only a workbook has cells that are numbers already. */
export type Cell = string | number;

/** Stands for a formula whose value the workbook does not hold. */
export const UNSAVED_FORMULA = '#FORMULA';

/** Merged cells. Only the first of them has the value in `Row.cells`. */
export interface Merge {
  /** The number of its first row. */
  top: number;
  /** The indices of its first and last column. */
  left: number;
  right: number;
  value: Cell;
}

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: Cell[];
  merges?: Merge[];
  /** In a table that was turned upright: the index of the column that this row was. */
  column?: number;
}

/** A workbook's sheet, or all of a CSV file. */
export interface Sheet {
  file: string;
  name?: string;
  /** Of a text file. A space for fixed-width text. */
  delimiter?: string;
  /** Those that hold more than a rule. */
  rows: Row[];
  /** The rows as they were read, so that a table cut from the sheet still finds the scales above its header. */
  uncut?: Row[];
  /** About the encoding, as `decode` gives it. */
  doubt?: string;
}

type SheetName = Pick<Sheet, 'file' | 'name'>;

export function placeIn(sheet: SheetName, row?: number): string {
  return [sheet.name !== undefined && `sheet ${quote(sheet.name)}`, row !== undefined && `row ${row}`].filter(Boolean).join(', ');
}

export function sheetError(sheet: SheetName, row: number | undefined, reason: string): FileError {
  return new FileError(sheet.file, reason, placeIn(sheet, row));
}

/** As a spreadsheet names it: A for 0. */
export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export function rowName({ number, column }: Row): string {
  return column === undefined ? `row ${number}` : `column ${columnLetter(column)} from row ${number}`;
}

export function rowError(sheet: SheetName, row: Row, reason: string): FileError {
  return new FileError(sheet.file, reason, [placeIn(sheet), rowName(row)].filter(Boolean).join(', '));
}

export function rowText(row: Row): string {
  return row.cells.filter(cell => cell !== '').join(' ');
}

/** What a spreadsheet shows at that place, counting only the merged cells that begin in row `from` or below it. */
export function shownCell(row: Row, index: number, from = row.number): Cell {
  const cell = row.cells[index] ?? '';
  return cell !== '' ? cell : (row.merges?.find(({ top, left, right }) => top >= from && left <= index && index <= right)?.value ?? '');
}

/** A line such as `-----  -----` or `+====+`. A single dash stands for no unit, or no value. */
export function isRule(text: string): boolean {
  return /^[-=_+*~:|\s\u2014\u2500-\u257f]+$/.test(text) && /[^\s|]{3}/.test(text);
}

/** `row` and `column` count from 1; `cells` are those read so far. */
export function checkExtent(sheet: SheetName, row: number, column: number, cells: number): void {
  if (row > FILE_LIMITS.rows) throw sheetError(sheet, row, `a table may have at most ${FILE_LIMITS.rows} rows.`);
  if (column > FILE_LIMITS.columns) throw sheetError(sheet, row, `a table may have at most ${FILE_LIMITS.columns} columns.`);
  if (cells > FILE_LIMITS.cells) throw sheetError(sheet, row, `a table may have at most ${FILE_LIMITS.cells} cells.`);
}

/** Pasted text brings odd spaces, invisible characters, full-width forms and dashes for a minus. */
export function cleanCell(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, letter => String.fromCharCode(letter.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}
