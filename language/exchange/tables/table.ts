import { ColumnUnits, isScaleRow } from './column-units';
import { quote, type FileError } from '../../files/file-error';
import { matchHeader, type Column, type Field } from './header';
import { isNumeric, provenMarks, readNumber, type DecimalMark, type Readings } from './numbers';
import { rowError, rowText, shownCell, UNSAVED_FORMULA, type Cell, type Row, type Sheet } from './sheet';
import { QUANTITIES, readTableUnit, splitScale, type Quantity, type TableUnit } from './table-units';
import { checkLooseScales, holdsNumbers, unreadColumns, unreadRows } from './unread';

export interface TableForm<Key extends string> {
  fields: Record<Key, Field>;
  /** Whether a row that names these fields is the header. */
  recognise: (has: (key: Key) => boolean) => boolean;
  /** As in XLTRC, whose sheets also have columns that belong to other tables. */
  unitsAbove?: boolean;
  /** Another table follows it, so it ends at the next row of text. */
  endsAtText?: boolean;
}

/** The first cell of a comment, a rule or a sum. Excel's errors, such as #REF!, are none of these. */
const REMARK = /^(#(?![a-z]+[/!?]|DATE|ERROR|FORMULA)(?![\d#])|\/\/|[-=`]{3}|((grand |sub ?)?totals?|sum|summe|gesamt|average|mean|Σ):?$)/i;

/** A title such as "Speed table, Kxx and Cxx" only begins with the right words, so it passes unless `strict`. */
export function isHeader<Key extends string>(row: Row, form: TableForm<Key>, strict: boolean): boolean {
  const columns = matchHeader(row.cells, form.fields);
  return form.recognise(key => columns.get(key)?.some(column => column.certain || !strict) ?? false);
}

/** The first table of that form on a sheet. Title rows above it are passed over. */
export function findTable<Key extends string>(sheet: Sheet, form: TableForm<Key>): Table<Key> | undefined {
  for (const strict of [true, false]) {
    const index = sheet.rows.findIndex(row => isHeader(row, form, strict));
    if (index >= 0) return new Table(sheet, form, index, matchHeader(sheet.rows[index].cells, form.fields));
  }
  return undefined;
}

/** Reads a table's cells as SI numbers. Whatever has two readings is an error. */
export class Table<Key extends string> {
  readonly header: Row;
  readonly rows: Row[];
  /** What was passed over or assumed, each with its place. */
  readonly warnings: FileError[] = [];
  readonly columns = new Map<Key, Column>();
  /** The rows between and below `rows` that are passed over, each with its warning. */
  readonly remarks = new Map<Row, FileError>();
  /** The warning of each column of numbers that is not read, by its index. */
  readonly unread: Map<number, FileError>;
  /** The decimal marks that its numbers prove. */
  readonly marks: Set<DecimalMark>;
  readonly units: ColumnUnits<Key>;
  private readonly filled: Set<Key>;

  constructor(
    readonly sheet: Sheet,
    readonly form: TableForm<Key>,
    headerIndex: number,
    named: Map<Key, Column[]>,
  ) {
    this.header = sheet.rows[headerIndex];
    for (const [key, [first, second]] of named) {
      if (second && !first.alias) {
        throw this.error(this.header, `the columns ${quote(first.heading)} and ${quote(second.heading)} mean the same. Keep one.`);
      }
      if (!second) this.columns.set(key, first);
    }
    const after = sheet.rows.slice(headerIndex + 1),
      below = after.filter(row => this.ownCells(row).length > 0);
    this.units = new ColumnUnits(this, headerIndex, below);
    const body = below.slice(this.units.below.length);
    this.dropIdleAliases(body);
    this.rows = form.endsAtText ? this.blockRows(body) : this.plainRows(body);
    this.filled = new Set([...this.columns.keys()].filter(key => this.rows.some(row => this.cell(row, key) !== '')));
    this.marks = provenMarks(this.rows.flatMap(row => this.ownCells(row, key => !form.fields[key].text)));
    this.unread = form.unitsAbove ? new Map() : unreadColumns(this);
    if (form.unitsAbove) return;
    const around = [...sheet.rows.slice(0, headerIndex), ...after.filter(row => this.ownCells(row).length === 0)];
    const loose = around.filter(row => !this.units.above.includes(row));
    checkLooseScales(this, [...loose, ...this.remarks.keys()]);
    this.warnings.push(...this.unread.values(), ...unreadRows(sheet, loose));
  }

  /** Whether the column is there and holds anything. */
  has(key: Key): boolean {
    return this.filled.has(key);
  }

  text(row: Row, key: Key): string {
    return String(this.savedCell(row, key));
  }

  number(row: Row, key: Key): number {
    const value = this.optional(row, key);
    if (value !== undefined) return value;
    if (!this.columns.has(key)) throw this.error(this.header, `there is no column "${this.form.fields[key].names[0]}".`);
    throw this.error(row, `the cell under ${this.heading(key)} is empty.`);
  }

  optional(row: Row, key: Key): number | undefined {
    const cell = this.savedCell(row, key);
    if (cell === '') return undefined;
    const readings = readNumber(cell);
    const { quantity } = this.form.fields[key];
    const own = readings?.rest && quantity ? readTableUnit(readings.rest, quantity) : undefined;
    // As in "1.2×10^6".
    const scale = readings && /^[x×*] ?10\D/i.test(readings.rest) && !own ? splitScale(readings.rest) : undefined;
    if (!readings || (readings.rest && !own && scale?.rest !== '')) {
      throw this.error(row, `${cell === '#DATE' ? 'the date' : quote(cell)} under ${this.heading(key)} is not a number.`);
    }
    if (own && this.units.isScaledApart(key)) {
      throw this.error(row, `${quote(cell)} has its own unit, so the scale of ${this.heading(key)} may or may not apply. Keep one.`);
    }
    const written = this.decide(row, key, readings) * 10 ** (scale?.power ?? 0);
    const value = written * (quantity && written !== 0 ? (own ?? this.requiredUnit(key, quantity)).factor : 1);
    if (!Number.isFinite(value)) throw this.error(row, `${quote(cell)} under ${this.heading(key)} is too large.`);
    return value + 0;
  }

  /** The unit in the column's heading or in the row of units, times the column's scale. */
  unit(key: Key): TableUnit | undefined {
    return this.units.of(key);
  }

  error(row: Row, reason: string): FileError {
    return rowError(this.sheet, row, reason);
  }

  heading(key: Key): string {
    return quote(this.columns.get(key)?.heading);
  }

  warn(row: Row, reason: string): void {
    this.warnings.push(this.error(row, reason));
  }

  /** Merged cells give their value to each row that they span. */
  private cell(row: Row, key: Key): Cell {
    const column = this.columns.get(key);
    return column ? shownCell(row, column.index, this.rows[0]?.number) : '';
  }

  private savedCell(row: Row, key: Key): Cell {
    const cell = this.cell(row, key);
    if (cell !== UNSAVED_FORMULA) return cell;
    throw this.error(
      row,
      `the formula under ${this.heading(key)} has no saved value. Open the workbook in a spreadsheet program, and save it again.`,
    );
  }

  private ownCells(row: Row, wanted: (key: Key) => boolean = () => true): Cell[] {
    return [...this.columns].flatMap(([key, { index }]) => (wanted(key) ? (row.cells[index] ?? '') : '')).filter(cell => cell !== '');
  }

  /** A "Bxx" without a unit, beside columns that have their usual names, may well be a ratio. */
  private dropIdleAliases(body: Row[]): void {
    if (!this.form.recognise(key => this.columns.has(key) && !this.columns.get(key)!.alias)) return;
    for (const [key, { alias, index }] of this.columns) {
      if (alias && !this.units.isGiven(key, readNumber(body[0]?.cells[index] ?? '')?.rest)) this.columns.delete(key);
    }
  }

  private blockRows(below: Row[]): Row[] {
    const isText = (row: Row): boolean => !this.ownCells(row).some(isNumeric);
    const end = below.findIndex(isText);
    return end < 0 ? below : below.slice(0, end);
  }

  /** A header that is repeated, as on each printed page, is passed over; so are a remark and a row of totals. */
  private plainRows(below: Row[]): Row[] {
    const repeats = [this.header, ...this.units.above, ...this.units.below].map(row => this.ownCells(row).join());
    const cut = this.sheet.uncut && this.sheet.uncut.at(-1) !== this.sheet.rows.at(-1);
    return below.filter(row => {
      const cells = this.ownCells(row);
      if (repeats.includes(cells.join())) return false;
      // The scales of the table that follows.
      if (cut && row === below.at(-1) && isScaleRow(row, false)) return false;
      const first = String(row.cells.find(cell => cell !== ''));
      const remark = REMARK.test(first) || (cells.length === 1 && /^\p{L}/u.test(String(cells[0])));
      if (remark) this.remark(row);
      return !remark;
    });
  }

  /** Says that a row near the table is not read, unless it is mere text beside it. */
  footnote(row: Row): void {
    if (!this.remarks.has(row) && (this.ownCells(row).length > 0 || holdsNumbers(row))) this.remark(row);
  }

  /** Takes back a warning of something that the caller did read. */
  withdraw(warning: FileError | undefined): void {
    if (warning && this.warnings.includes(warning)) this.warnings.splice(this.warnings.indexOf(warning), 1);
  }

  private remark(row: Row): void {
    this.warn(row, `the row ${quote(rowText(row))} is taken for a remark, and not read.`);
    this.remarks.set(row, this.warnings.at(-1)!);
  }

  /** `1.234` is settled by the table's other numbers; failing those, by commas as delimiters, which go with decimal points. */
  private decide(row: Row, key: Key, { '.': point, ',': comma }: Readings): number {
    if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? NaN;
    if (this.marks.size === 1) return this.marks.has('.') ? point : comma;
    const text = this.text(row, key);
    if (this.marks.size === 0 && this.sheet.delimiter === ',' && text.includes('.')) return point;
    const [small, large] = [point, comma].sort((a, b) => Math.abs(a) - Math.abs(b));
    throw this.error(
      row,
      `${quote(text)} under ${this.heading(key)} may mean ${small} or ${large}, and the table's other numbers ` +
        `do not settle it. Write ${large}, or add a fourth decimal: ${text.replace(/[.,]\d{3}/, '$&0')}.`,
    );
  }

  private requiredUnit(key: Key, quantity: Quantity): TableUnit {
    const unit = this.unit(key);
    if (unit) return unit;
    const example = `${this.columns.get(key)?.heading} (${quantity === 'speed' ? 'rpm' : QUANTITIES[quantity]})`;
    throw this.error(
      this.header,
      `the column ${this.heading(key)} has no unit. Write it in the header, as in ${quote(example)}, or in a row under it.`,
    );
  }
}
