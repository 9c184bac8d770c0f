import type { Cell } from './sheet';
import { readTableUnit, splitScale, type Quantity } from './table-units';

/** A column that a table may have. */
export interface Field {
  /** Its headings, in lower case, with letters and digits only. */
  names: string[];
  /** Headings that may also mean something else. They count only with a unit that fits, and where no column has one of `names`. */
  aliases?: string[];
  /** Absent: a bare number, or text. */
  quantity?: Quantity;
  /** Its cells are never read as numbers. */
  text?: boolean;
}

export interface Column {
  index: number;
  heading: string;
  /** What follows the name in the heading, or ''. */
  unit: string;
  /** False where the name is followed by words that are no unit, as in "Length tolerance". */
  certain: boolean;
  /** The heading is one of the field's `aliases`. */
  alias?: boolean;
}

interface Match<Key> extends Column {
  key: Key;
  /** Of two columns for one field, the higher is read. */
  rank: number;
}

/** The columns that a row names. A field has several where the row names it twice. */
export function matchHeader<Key extends string>(cells: Cell[], fields: Record<Key, Field>): Map<Key, Column[]> {
  const matches = cells.flatMap((cell, index) => (typeof cell === 'string' ? (matchHeading(cell, index, fields) ?? []) : []));
  const columns = new Map<Key, Column[]>();
  for (const key of new Set(matches.map(match => match.key))) {
    const all = matches.filter(match => match.key === key),
      best = Math.max(...all.map(match => match.rank));
    columns.set(
      key,
      all.filter(match => match.rank === best),
    );
  }
  return columns;
}

/** A unit without the brackets around it. A dash or "#" stands for no unit. */
export function bareUnit(cell: Cell): string {
  return String(cell)
    .replace(/^[([{](.*)[)\]}]$/, '$1')
    .trim()
    .replace(/^[-#]$/, '');
}

/** The longest name wins, so "OD left (mm)" is not "OD" in the unit "left (mm)". */
function matchHeading<Key extends string>(heading: string, index: number, fields: Record<Key, Field>): Match<Key> | undefined {
  if (heading.length > 80 || !/^[#\s]*\p{L}/u.test(heading)) return undefined;
  const entries = Object.entries(fields) as [Key, Field][];
  const wordEnds = [...heading.matchAll(/[\p{L}\d]+/gu)].map(word => word.index + word[0].length);
  for (const end of wordEnds.reverse()) {
    const name = heading
      .slice(0, end)
      .toLowerCase()
      .replace(/[^\p{L}\d]/gu, '');
    const [key, field] =
      entries.find(([, { names }]) => names.includes(name)) ?? entries.find(([, { aliases }]) => aliases?.includes(name)) ?? [];
    if (!key || !field) continue;
    const rest = heading.slice(end).replace(/^[\s,:_/.-]+(in (?=\S))?/i, '');
    const unit = bareUnit(rest);
    const bare = unit === '' || (!!field.quantity && splitScale(unit)?.rest === '');
    const fits = bare || (!!field.quantity && !!readTableUnit(unit, field.quantity));
    const certain = fits || unit !== rest,
      alias = !field.names.includes(name);
    // Beside "rpm", a "W" or an "N" is a load or a count.
    const doubtful = field.quantity === 'speed' && (!fits || (bare && name.length === 1));
    const rank = !certain ? 1 : alias ? 2 : doubtful ? 3 : 4;
    if (alias ? fits : certain || field.quantity) return { key, index, heading, unit, certain, alias, rank };
  }
  // "RPM" alone names both the column and its unit.
  const [key] = entries.find(([, { quantity }]) => quantity === 'speed' && readTableUnit(heading, quantity)) ?? [];
  return key && { key, index, heading, unit: heading, certain: true, rank: 4 };
}
