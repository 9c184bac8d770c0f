/** Parts a sheet into the tables that stand one under the other. */
import { isNumeric } from '../../files/numbers';
import type { Cell, Row, Sheet } from '../../files/sheet';
import { isHeader, type TableForm } from '../../files/table';

export interface Section {
  form: TableForm<string>;
  header: Row;
  /** The table's rows, with the titles and scales above its header. */
  sheet: Sheet;
}

const SCALE = /^[([]?[x×*]? ?(10 ?(\^|\*\*|[⁻⁰¹²³⁴-⁹])|1e[+-]?\d+[)\]]?$)/i;

/** A header that fits several forms is of the first. One that only repeats the one above, as on each printed page, begins no table. */
export function sections(whole: Sheet, forms: TableForm<string>[], repeatable: TableForm<string>, strict = true): Section[] {
  const found: Section[] = [];
  let rows: Row[] = [];
  for (const row of whole.rows.map(withPlainSquares)) {
    const form = forms.find(each => isHeader(row, each, strict)), current = found.at(-1);
    if (form && (form === repeatable || row.cells.join() !== current?.header.cells.join())) {
      const end = current ? rows.findLastIndex(each => each === current.header || holdsData(each)) + 1 : 0;
      rows = rows.splice(end);
      found.push({ form, header: row, sheet: { ...whole, rows } });
    }
    rows.push(row);
  }
  return found.length > 0 || !strict ? found : sections(whole, forms, repeatable, false);
}

/** The text of a row that holds one text and nothing else. A merged cell may repeat it. */
export function titleIn(row: Row): string | undefined {
  const cells = [...new Set(row.cells.filter(cell => cell !== ''))];
  return cells.length > 0 && cells.length <= 2 && /^[#\s]*\p{L}/u.test(String(cells[0])) && !cells.some(isScale) ? cells.join(' ') : undefined;
}

function isScale(cell: Cell): boolean {
  return SCALE.test(String(cell));
}

/** "Bearing, 2" after an empty row is a title, but "fan, 2" may be a row with a cell missing. */
function holdsData(row: Row): boolean {
  const filled = row.cells.filter(cell => cell !== '');
  if (filled.length === 2 && /^(bearing|seal|brg)( ?(no\.?|#))?:?$/i.test(String(filled[0]))) return false;
  return filled.some(cell => isNumeric(cell) && !isScale(cell));
}

/** A heading's name ends before a raised digit. */
function withPlainSquares(row: Row): Row {
  const plain = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(/\b(WR|WK|GD)²/i, (_, name: string) => `${name}2`) : cell);
  return row.cells.some(cell => plain(cell) !== cell) ? { ...row, cells: row.cells.map(plain) } : row;
}
