import { quote, type FileError } from './file-error';
import { bareUnit, matchHeader, type Column, type Field } from './header';
import { isNumeric, provenMarks, readNumber, type DecimalMark, type Readings } from './numbers';
import { sheetError, type Cell, type Row, type Sheet } from './sheet';
import { QUANTITIES, readTableUnit, type Quantity, type TableUnit } from './table-units';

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
const REMARK = /^(#(?![a-z]+[/!?]|DATE|ERROR)(?![\d#])|\/\/|[-=`]{3}|((grand |sub ?)?totals?|sum|summe|gesamt|average|mean|Σ):?$)/i;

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
  private readonly columns = new Map<Key, Column>();
  private readonly units = new Map<Key, TableUnit | undefined>();
  private readonly unitRow?: Row;
  private readonly filled: Set<Key>;
  private readonly marks: Set<DecimalMark>;

  constructor(
    readonly sheet: Sheet,
    private readonly form: TableForm<Key>,
    headerIndex: number,
    named: Map<Key, Column[]>,
  ) {
    this.header = sheet.rows[headerIndex];
    for (const [key, [first, second]] of named) {
      if (second) {
        throw this.error(this.header, `the columns ${quote(first.heading)} and ${quote(second.heading)} mean the same. Keep one.`);
      }
      this.columns.set(key, first);
    }
    const below = sheet.rows.slice(headerIndex + 1).filter(row => this.ownCells(row).length > 0);
    if (form.unitsAbove) this.unitRow = sheet.rows[headerIndex - 1];
    else if (below[0] && this.holdsUnits(below[0])) this.unitRow = below.shift();
    this.rows = form.endsAtText ? this.blockRows(below) : this.plainRows(below);
    this.filled = new Set([...this.columns.keys()].filter(key => this.rows.some(row => this.cell(row, key) !== '')));
    this.marks = provenMarks(this.rows.flatMap(row => this.ownCells(row, key => !form.fields[key].text)));
    if (!form.unitsAbove) this.checkOtherColumns();
  }

  /** Whether the column is there and holds anything. */
  has(key: Key): boolean {
    return this.filled.has(key);
  }

  text(row: Row, key: Key): string {
    return String(this.cell(row, key));
  }

  number(row: Row, key: Key): number {
    const value = this.optional(row, key);
    if (value !== undefined) return value;
    if (!this.columns.has(key)) throw this.error(this.header, `there is no column "${this.form.fields[key].names[0]}".`);
    throw this.error(row, `the cell under ${this.heading(key)} is empty.`);
  }

  optional(row: Row, key: Key): number | undefined {
    const cell = this.cell(row, key);
    if (cell === '') return undefined;
    const readings = readNumber(cell);
    const { quantity } = this.form.fields[key];
    const own = readings?.rest && quantity ? readTableUnit(readings.rest, quantity) : undefined;
    if (!readings || (readings.rest && !own)) {
      throw this.error(row, `${cell === '#DATE' ? 'the date' : quote(cell)} under ${this.heading(key)} is not a number.`);
    }
    const written = this.decide(row, key, readings);
    const value = written * (quantity && written !== 0 ? (own ?? this.requiredUnit(key, quantity)).factor : 1);
    if (!Number.isFinite(value)) throw this.error(row, `${quote(cell)} under ${this.heading(key)} is too large.`);
    return value + 0;
  }

  /** The unit in the column's heading or in the row of units. */
  unit(key: Key): TableUnit | undefined {
    if (!this.units.has(key)) this.units.set(key, this.readUnit(key));
    return this.units.get(key);
  }

  error(row: Row, reason: string): FileError {
    return sheetError(this.sheet, row.number, reason);
  }

  heading(key: Key): string {
    return quote(this.columns.get(key)?.heading);
  }

  private warn(row: Row, reason: string): void {
    this.warnings.push(this.error(row, reason));
  }

  private cell(row: Row | undefined, key: Key): Cell {
    return row?.cells[this.columns.get(key)?.index ?? -1] ?? '';
  }

  private ownCells(row: Row, wanted: (key: Key) => boolean = () => true): Cell[] {
    return [...this.columns.keys()]
      .filter(wanted)
      .map(key => this.cell(row, key))
      .filter(cell => cell !== '');
  }

  private holdsUnits(row: Row): boolean {
    const isUnit = (key: Key): boolean => {
      const { quantity } = this.form.fields[key];
      return !!quantity && !!readTableUnit(bareUnit(this.cell(row, key)), quantity);
    };
    const others = this.ownCells(row, key => !isUnit(key));
    return !others.some(isNumeric) && this.ownCells(row).length > (others.length > 1 ? 1 : others.length);
  }

  private blockRows(below: Row[]): Row[] {
    const isText = (row: Row): boolean => !this.ownCells(row).some(isNumeric);
    const end = below.findIndex(isText);
    return end < 0 ? below : below.slice(0, end);
  }

  /** A header that is repeated, as on each printed page, is passed over; so are a remark and a row of totals. */
  private plainRows(below: Row[]): Row[] {
    const repeats = [this.header, this.unitRow].map(row => row && this.ownCells(row).join());
    return below.filter(row => {
      const cells = this.ownCells(row);
      if (repeats.includes(cells.join())) return false;
      const first = String(row.cells.find(cell => cell !== ''));
      const remark = REMARK.test(first) || (cells.length === 1 && /^\p{L}/u.test(String(cells[0])));
      if (remark) this.warn(row, `the row ${quote(row.cells.filter(Boolean).join(' '))} is taken for a remark, and not read.`);
      return !remark;
    });
  }

  private checkOtherColumns(): void {
    const width = this.sheet.delimiter ? this.header.cells.findLastIndex(cell => cell !== '') + 1 : Infinity;
    const spills = (row: Row): boolean => row.cells.slice(Math.max(width, this.header.cells.length)).some(cell => cell !== '');
    const long = this.rows.find(row => spills(row) || (this.sheet.delimiter === ',' && row.cells.slice(width).some(isNumeric)));
    if (long) {
      const advice = this.sheet.delimiter === ',' ? ' A comma inside a number parts it in two: put the number in quotation marks.' : '';
      throw this.error(long, `the row has more cells than the header.${advice}`);
    }
    const own = new Set([...this.columns.values()].map(column => column.index));
    this.header.cells.forEach((heading, index) => {
      const numeric = !own.has(index) && heading !== '' && this.rows.some(row => isNumeric(row.cells[index] ?? ''));
      if (numeric) this.warn(this.header, `the column ${quote(heading)} is not read.`);
    });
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

  private readUnit(key: Key): TableUnit | undefined {
    const { quantity } = this.form.fields[key];
    if (!quantity) return undefined;
    const read = (row: Row | undefined, text: string): TableUnit | undefined => {
      if (!row || text === '') return undefined;
      const unit = readTableUnit(text, quantity);
      if (!unit) {
        throw this.error(
          row,
          `${quote(text)} in the column ${this.heading(key)} is not a unit of ${quantity}, such as ${QUANTITIES[quantity]}.`,
        );
      }
      if (unit.assumed) this.warn(row, `${quote(text)} is read as ${unit.assumed}.`);
      return unit;
    };
    const inHeader = read(this.header, this.columns.get(key)?.unit ?? '');
    const inRow = read(this.unitRow, bareUnit(this.cell(this.unitRow, key)));
    if (inHeader && inRow && inHeader.factor !== inRow.factor) {
      throw this.error(this.unitRow ?? this.header, `the column ${this.heading(key)} has a second unit, ${quote(inRow.symbol)}. Keep one.`);
    }
    return inHeader ?? inRow;
  }
}
