import Papa from 'papaparse';
import { rowCount, type CsvColumn } from '../present/csv-columns';

export interface TextFile {
  name: string;
  text: string;
}

/** Text that a spreadsheet would run. It gets an apostrophe before it; numbers are never touched. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** RFC 4180, with the byte-order mark by which Excel knows UTF-8. Numbers have every digit that they need to be read back exactly. */
export function csvText(columns: CsvColumn[]): string {
  const rows = Array.from({ length: rowCount(columns) }, (_, i) => columns.map(([, cells]) => cells[i]));
  return `\ufeff${Papa.unparse([columns.map(([heading]) => heading), ...rows], { escapeFormulae: FORMULA, newline: '\r\n' })}\r\n`;
}
