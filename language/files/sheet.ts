import { FileError, quote } from './file-error';
import { FILE_LIMITS } from './limits';

/** An empty cell is ''. Only a workbook has cells that are numbers already. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: Cell[];
}

/** A workbook's sheet, or all of a CSV file. */
export interface Sheet {
  file: string;
  name?: string;
  /** Of a CSV file. */
  delimiter?: string;
  /** Those that are not empty. */
  rows: Row[];
}

type SheetName = Pick<Sheet, 'file' | 'name'>;

export function placeIn(sheet: SheetName, row?: number): string {
  return [sheet.name !== undefined && `sheet ${quote(sheet.name)}`, row !== undefined && `row ${row}`].filter(Boolean).join(', ');
}

export function sheetError(sheet: SheetName, row: number | undefined, reason: string): FileError {
  return new FileError(sheet.file, reason, placeIn(sheet, row));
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
