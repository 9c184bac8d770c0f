/** What a table is in a CSV file, and how tables are put together there. */

/** A number is in SI. */
export type Datum = string | number | boolean | null | undefined;

/** A heading, with its SI unit in brackets, and the cells under it. */
export type CsvColumn = [heading: string, cells: Datum[]];

export interface CsvTable {
  /** The end of its file's name. */
  name: string;
  /** The part of the model that it is of, if each has a file of its own. It follows `name`. */
  part?: string;
  columns: CsvColumn[];
  /** Too large to repeat for each run of a study. */
  bulky?: boolean;
}

export function rowCount(columns: CsvColumn[]): number {
  return columns.reduce((most, [, cells]) => Math.max(most, cells.length), 0);
}

/** One row for each item, of a table that is never shown. */
export function rowsOf<Item>(items: Item[], cells: Record<string, (item: Item, index: number) => Datum>): CsvColumn[] {
  return Object.entries(cells).map(([heading, cell]) => [heading, items.map(cell)]);
}

export function oneRow(cells: Record<string, Datum>): CsvColumn[] {
  return Object.entries(cells).map(([heading, cell]) => [heading, [cell]]);
}

/** Tables one under the other, each behind the cells that tell it from the rest. Columns are matched by heading. */
export function stacked(pieces: (readonly [keys: Record<string, Datum>, columns: CsvColumn[]])[]): CsvColumn[] {
  const all = new Map<string, Datum[]>();
  let offset = 0;
  for (const [keys, columns] of pieces) {
    const count = rowCount(columns);
    const keyed = Object.entries(keys).map(([heading, key]): CsvColumn => [heading, new Array<Datum>(count).fill(key)]);
    for (const [heading, cells] of [...keyed, ...columns]) {
      const target = all.get(heading) ?? [];
      all.set(heading, target);
      cells.forEach((cell, i) => (target[offset + i] = cell));
    }
    offset += count;
  }
  return [...all];
}
