/** Parts a sheet into the tables that stand one under the other. */
import { isScaleRow } from '../../tables/column-units';
import { isNumeric } from '../../tables/numbers';
import type { Cell, Row, Sheet } from '../../tables/sheet';
import { isHeader, type TableForm } from '../../tables/table';
import { kindIn } from './kinds';

export interface Section {
  form: TableForm<string>;
  header: Row;
  /** The table's rows, with the titles and scales above its header. */
  sheet: Sheet;
}

/**
 * A header that fits several forms is of the first. One that only repeats the one above, as on each printed page, begins no table,
 * unless a title calls what follows a bearing or a seal.
 */
export function sections(whole: Sheet, forms: TableForm<string>[], strict = true): Section[] {
  const found: Section[] = [];
  let rows: Row[] = [];
  for (const row of whole.rows.map(withPlainSquares)) {
    const form = forms.find(each => isHeader(row, each, strict)),
      current = found.at(-1);
    const end = form && current ? rows.findLastIndex((each, i) => each === current.header || holdsData(each, rows[i - 1])) + 1 : 0;
    if (form && (row.cells.join() !== current?.header.cells.join() || rows.slice(end).some(each => kindIn(titleIn(each) ?? '')))) {
      rows = rows.splice(end);
      found.push({ form, header: row, sheet: { ...whole, rows, uncut: undefined } });
    }
    rows.push(row);
  }
  return found.length > 0 || !strict ? found : sections(whole, forms, false);
}

/** The text of a row that holds a text and at most one more cell. */
export function titleIn(row: Row): string | undefined {
  const cells = [...new Set(row.cells.filter(cell => cell !== ''))];
  return cells.length <= 2 && /^[#\s]*\p{L}/u.test(String(cells[0] ?? '')) && !isScaleRow(row, true) ? cells.join(' ') : undefined;
}

/** "Bearing, 2" is a title, but "fan, 2" may be a row with a cell missing. A plain 1e6 is a scale only after an empty row. */
function holdsData(row: Row, above: Row | undefined): boolean {
  const adjoins = row.number === (above?.number ?? NaN) + 1;
  const filled = row.cells.filter(cell => cell !== '');
  if (filled.length === 2 && /^(bearing|seal|brg)( ?(no\.?|#))?:?$/i.test(String(filled[0]))) return false;
  return filled.some(isNumeric) && !isScaleRow(row, !adjoins);
}

/** A heading's name ends before a raised digit. */
function withPlainSquares(row: Row): Row {
  const plain = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(/\b(WR|WK|GD)²/i, (_, name: string) => `${name}2`) : cell);
  return row.cells.some(cell => plain(cell) !== cell) ? { ...row, cells: row.cells.map(plain) } : row;
}
