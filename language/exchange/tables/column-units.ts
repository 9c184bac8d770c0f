import { quote } from '../../files/file-error';
import { bareUnit } from './header';
import { isNumeric, readNumber } from './numbers';
import { shownCell, type Cell, type Row } from './sheet';
import type { Table } from './table';
import { QUANTITIES, readTableUnit, splitScale, type Quantity, type Scale, type TableUnit } from './table-units';

/** What a heading, or a cell above or below it, says of its column. */
interface Note {
  row: Row;
  text: string;
  scale?: Scale;
  /** Without the scale. */
  unit: string;
}

/** A row of units and a row of scales. */
const NOTE_ROWS = 2;
const SCALE_LABEL = /^(scal(e|es|ing)( factors?)?|factors?|multipl(ier|iers|y by)|times|[x×]):?$/i;
/** The start of a heading over several columns, as in "Direct stiffness (N/m)". */
const GROUP = /^[\p{L} -]*?\b(stiffness|damping|mass|speed)(?: coefficients?)?[\s,:]*(?:in )?/iu;

/** Powers of ten, perhaps after a label. Without one, a plain 1000 counts only if `plain`: under a header it may be a value. */
export function isScaleRow(row: Row, plain: boolean): boolean {
  const cells = row.cells.map(bareUnit).filter(Boolean),
    labelled = SCALE_LABEL.test(cells[0] ?? '');
  const scales = cells.slice(Number(labelled)).filter(cell => cell !== '1');
  // A lone "X100" or "E-01" at the margin is a machine's name.
  if (cells.length === 1 && row.cells[0] !== '' && /^(x\d+|e-\d+)$/i.test(cells[0])) return false;
  return (
    scales.length > 0 &&
    scales.every(cell => splitScale(cell)?.rest === '') &&
    (labelled || !scales.every(isNumeric) || (plain && row.cells[0] === ''))
  );
}

/** The unit and the scale of each column of a table, from its heading and from the rows above and below that. */
export class ColumnUnits<Key extends string> {
  /** The rows next to the header that hold units or scales. */
  readonly above: Row[] = [];
  readonly below: Row[] = [];
  private readonly known = new Map<Key, TableUnit | undefined>();
  private readonly noted = new Map<Key, Note[]>();

  constructor(
    private readonly table: Table<Key>,
    headerIndex: number,
    under: Row[],
  ) {
    const { sheet, header, form } = table;
    if (form.unitsAbove) {
      this.above = sheet.rows.slice(Math.max(headerIndex - 1, 0), headerIndex);
      return;
    }
    const rows = headerIndex === 0 && sheet.uncut ? sheet.uncut : sheet.rows,
      at = Math.max(rows.indexOf(header), 0);
    for (const row of rows.slice(Math.max(at - NOTE_ROWS, 0), at).reverse()) {
      // Under other numbers, a plain 1000 is one of those.
      const plain = !rows[rows.indexOf(row) - 1]?.cells.some(isNumeric);
      if (!isScaleRow(row, plain) && !this.headsGroups(row)) break;
      this.above.push(row);
    }
    for (const [i, row] of under.slice(0, NOTE_ROWS).entries()) {
      if (!isScaleRow(row, false) && (this.below.some(other => !isScaleRow(other, false)) || !this.holdsUnits(row, under[i + 1]))) break;
      this.below.push(row);
    }
  }

  of(key: Key): TableUnit | undefined {
    if (!this.known.has(key)) this.known.set(key, this.read(key));
    return this.known.get(key);
  }

  /** Whether a unit that fits is written for the column, or else in `cell`. */
  isGiven(key: Key, cell = ''): boolean {
    const { quantity } = this.table.form.fields[key];
    return !quantity || [cell, ...this.notes(key).map(note => note.unit)].some(text => readTableUnit(text, quantity));
  }

  /** Whether the column has a scale that is no part of a unit. */
  isScaledApart(key: Key): boolean {
    return this.notes(key).some(({ scale, unit }) => scale?.power && unit === '');
  }

  isScaled(key: Key): boolean {
    return this.notes(key).some(({ scale }) => scale);
  }

  private quantities(): [key: Key, index: number, quantity: Quantity][] {
    return [...this.table.columns].flatMap(([key, { index }]) => {
      const { quantity } = this.table.form.fields[key];
      return quantity ? [[key, index, quantity]] : [];
    });
  }

  private holdsUnits(row: Row, next?: Row): boolean {
    const own = [...this.table.columns].filter(([, { index }]) => (row.cells[index] ?? '') !== '');
    const others = own.flatMap(([key, { index }]) => {
      const { quantity } = this.table.form.fields[key],
        cell = row.cells[index],
        text = bareUnit(cell);
      const isScale = !isNumeric(cell) && splitScale(text)?.rest === '';
      // "1000 rpm" is a value where the next cell has a unit too.
      const isValue = isNumeric(cell) && readNumber(next?.cells[index] ?? '')?.rest !== '';
      return quantity && !isValue && (isScale || readTableUnit(text, quantity)) ? [] : [cell];
    });
    return !others.some(isNumeric) && own.length > (others.length > 1 ? 1 : others.length);
  }

  private headsGroups(row: Row): boolean {
    const texts = this.quantities().map(([, index, quantity]) => this.textAbove(row, index, quantity));
    return texts.some(Boolean) && !row.cells.some(isNumeric);
  }

  /** A unit or scale in a row above the header. A heading such as "Stiffness (N/m)" holds for the empty cells to its right too. */
  private textAbove(row: Row, index: number, quantity: Quantity): string {
    const own = shownCell(row, index),
      cell = String(own || (row.cells.slice(0, index).findLast(each => each !== '') ?? ''));
    const group = GROUP.exec(cell);
    if (group ? !quantity.endsWith(group[1].toLowerCase()) : own === '') return '';
    const text = bareUnit(cell.slice(group?.[0].length));
    return readTableUnit(text, quantity) || (splitScale(text)?.rest === '' && (index > 0 || group)) ? text : '';
  }

  private notes(key: Key): Note[] {
    if (this.noted.has(key)) return this.noted.get(key)!;
    const { header, columns, form } = this.table,
      column = columns.get(key),
      { quantity } = form.fields[key];
    if (!column || !quantity) return [];
    const textIn = (row: Row): string => {
      const cell: Cell = form.unitsAbove ? (row.cells[column.index] ?? '') : shownCell(row, column.index),
        text = bareUnit(cell);
      if (form.unitsAbove) return text;
      if (isScaleRow(row, true)) return text === '1' ? 'x1' : SCALE_LABEL.test(text) ? '' : text;
      return this.above.includes(row) ? this.textAbove(row, column.index, quantity) : /^units?:?$/i.test(text) ? '' : text;
    };
    const texts = [{ row: header, text: column.unit }, ...[...this.below, ...this.above].map(row => ({ row, text: textIn(row) }))];
    const all = texts
      .filter(({ text }) => text !== '')
      .map(({ row, text }) => {
        const scale = splitScale(text);
        return { row, text, scale, unit: scale?.rest ?? text };
      });
    // A column's own unit wins over a plain one above it, which may be a title's.
    const isAbove = ({ row }: Note): boolean => !form.unitsAbove && this.above.includes(row);
    const notes = all.some(note => note.unit !== '' && !isAbove(note)) ? all.filter(note => note.scale || !isAbove(note)) : all;
    this.noted.set(key, notes);
    return notes;
  }

  private read(key: Key): TableUnit | undefined {
    const { table } = this,
      { quantity } = table.form.fields[key],
      notes = this.notes(key);
    if (!quantity) return undefined;
    const units = notes
      .filter(note => note.unit !== '')
      .map(note => {
        const unit = readTableUnit(note.text, quantity);
        if (unit) return { ...note, read: unit };
        const reason = `${quote(note.text)} in the column ${table.heading(key)} is not a unit of ${quantity}`;
        throw table.error(note.row, `${reason}, such as ${QUANTITIES[quantity]}.`);
      });
    const [first] = units,
      scales = notes.filter(note => note.scale);
    if (!first) return undefined;
    const second = units.find(({ read }) => Math.abs(read.factor / first.read.factor - 1) > 1e-12);
    if (second) throw table.error(second.row, `the column ${table.heading(key)} has a second unit, ${quote(second.text)}. Keep one.`);
    if (first.read.assumed) table.warn(first.row, `${quote(first.text)} is read as ${first.read.assumed}.`);
    const scale = first.scale ? first : scales.find(note => note.unit === '');
    const other = scales.find(note => note.unit === '' && note.scale!.power !== scale?.scale!.power);
    if (other) {
      const both = `${quote(scale?.text)} and ${quote(other.text)}`;
      throw table.error(other.row, `the column ${table.heading(key)} has two scales, ${both}. Keep one.`);
    }
    const unit = scale && scale !== first ? { ...first.read, factor: first.read.factor * 10 ** scale.scale!.power } : first.read;
    if (scale) this.checkScale(key, scale, unit, quantity);
    else this.checkNeighbours(key, quantity);
    return unit;
  }

  /** "K x10^-6" heads both K·10⁻⁶, as older printouts have it, and K in units of 10⁻⁶. */
  private checkScale(key: Key, { row, text, scale, unit: written }: Note, unit: TableUnit, quantity: Quantity): void {
    const { table } = this,
      { power, prefix } = scale!;
    if (power >= 0) {
      if (isNumeric(text) && written === '' && this.above.includes(row) && !row.cells.some(cell => SCALE_LABEL.test(String(cell)))) {
        table.warn(row, `${quote(text)} is read as the scale of ${table.heading(key)}.`);
      }
      return;
    }
    const springy = /stiffness|damping/.test(quantity),
      { heading, index } = table.columns.get(key)!;
    if (prefix && !(quantity === 'stiffness' && unit.factor < 1)) return;
    const bracketed = row !== table.header || /[([][x×*]/i.test(heading);
    if (!springy && written !== '' && bracketed) return;
    const sample =
      table.rows
        .map(each => readNumber(each.cells[index] ?? ''))
        .map(each => each?.['.'] ?? each?.[','])
        .find(Boolean) ?? 1;
    const [large, small] = [-power, power].map(each => `${sample}e${each} ${unit.symbol}`);
    throw table.error(
      row,
      `with ${quote(text)}, ${sample} under ${table.heading(key)} may mean ${large} or ${small}. ` +
        `Write "(10^${-power} ${unit.symbol})" for the first, or the numbers in full.`,
    );
  }

  /** A scale that was merged over several columns is saved in CSV over only one of them. */
  private checkNeighbours(key: Key, quantity: Quantity): void {
    const { table } = this,
      { index } = table.columns.get(key)!;
    for (const [neighbour, at, its] of this.quantities()) {
      const note =
        its === quantity &&
        Math.abs(at - index) === 1 &&
        this.notes(neighbour).find(({ row, scale, unit }) => row !== table.header && scale?.power && unit === '');
      if (!note || (note.row.merges && table.sheet.delimiter === undefined)) continue;
      throw table.error(
        note.row,
        `${quote(note.text)} may be the scale of ${table.heading(neighbour)} alone, ` +
          `or of ${table.heading(key)} too. Give each column its scale, or "x1".`,
      );
    }
  }
}
