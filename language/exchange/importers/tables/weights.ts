/** Vendors give a disk's weight for its mass, and its WR² for its inertia. Both are under standard gravity. */
import { GRAVITY } from '../../../../solver/model/mass';
import { bareUnit, matchHeader } from '../../tables/header';
import { readNumber } from '../../tables/numbers';
import type { Cell, Row, Sheet } from '../../tables/sheet';
import { findTable, type Table, type TableForm } from '../../tables/table';
import { readTableUnit } from '../../tables/table-units';

/** Each unit of force with a unit of mass, and the number of those that it weighs. */
const MASSES: Record<string, [unit: string, factor: number]> = {
  lbf: ['lbm', 1],
  kgf: ['kg', 1],
  kp: ['kg', 1],
  n: ['kg', 1 / GRAVITY],
  newton: ['kg', 1 / GRAVITY],
  newtons: ['kg', 1 / GRAVITY],
  dan: ['kg', 10 / GRAVITY],
  kn: ['kg', 1000 / GRAVITY],
};
const FORCE = new RegExp(`(?<!\\p{L})(${Object.keys(MASSES).join('|')})(mm|cm|m|in|ft)?(?!\\p{L})`, 'iu');
/** With seconds, as in lbf·s²/in, a unit of force is part of a true unit of mass. */
const SECONDS = /(?<!\p{L})(s|sec)(?!\p{L})/iu;

/** A table whose masses and inertias may be written as weights. */
export class WeighedTable<Key extends string> {
  readonly table: Table<Key>;
  /** Of each column, and of each cell with a unit of its own. */
  private readonly factors = new Map<string, number>();

  /** `header` is the sheet's row of names. */
  constructor(sheet: Sheet, header: Row, form: TableForm<Key>) {
    const keys = new Map(
      [...matchHeader(header.cells, form.fields)]
        .filter(([key]) => ['mass', 'moment of inertia'].includes(form.fields[key].quantity ?? ''))
        .flatMap(([key, columns]) => columns.map(({ index }) => [index, key] as const)),
    );
    const rows = sheet.rows.map(row =>
      row.number < header.number
        ? row
        : {
            ...row,
            cells: row.cells.map((cell, index) =>
              keys.has(index) ? this.asMass(cell, keys.get(index)!, row, row.number <= header.number) : cell,
            ),
          },
    );
    this.table = findTable({ ...sheet, rows }, form)!;
    // Messages quote the headings as they are written.
    for (const column of this.table.columns.values()) column.heading = String(header.cells[column.index]);
  }

  /** In kg or kg·m². */
  optional(row: Row, key: Key): number | undefined {
    const value = this.table.optional(row, key);
    return value && value * (this.factors.get(`${key} ${row.number}`) ?? this.factors.get(key) ?? 1);
  }

  number(row: Row, key: Key): number {
    return this.optional(row, key) ?? this.table.number(row, key);
  }

  private asMass(cell: Cell, key: Key, row: Row, inHeader: boolean): Cell {
    if (typeof cell === 'number') return cell;
    const match = SECONDS.test(cell) ? null : FORCE.exec(cell),
      [unit, factor] = MASSES[match?.[1].toLowerCase() ?? ''] ?? ['', 1];
    const hasOwnUnit = !inHeader && !!readNumber(cell)?.rest && isUnitOrHeading(readNumber(cell)!.rest, false);
    if (hasOwnUnit) this.factors.set(`${key} ${row.number}`, factor);
    else if (match && isUnitOrHeading(cell, inHeader)) this.factors.set(key, factor);
    else return cell;
    return match ? cell.replace(FORCE, match[2] ? `${unit}*${match[2]}` : unit) : cell;
  }
}

/** A remark such as "n/a" under a column of kilograms must not turn them into newtons. */
function isUnitOrHeading(cell: string, inHeader: boolean): boolean {
  const unit = bareUnit(SECONDS.test(cell) ? cell : cell.replace(FORCE, (_all, _force, length?: string) => `kg ${length ?? ''}`.trim()));
  return inHeader || !!(readTableUnit(unit, 'mass') ?? readTableUnit(unit, 'moment of inertia'));
}
