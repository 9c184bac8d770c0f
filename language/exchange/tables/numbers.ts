import type { Cell } from './sheet';

export type DecimalMark = '.' | ',';

/** What a cell means under each decimal mark; absent where it is no number under that mark. */
export interface Readings {
  '.'?: number;
  ','?: number;
  /** What follows the number, such as a unit. */
  rest: string;
}

const NUMBER = /^'?([+-]?) ?([.,]?\d(?:[\d.,'’]| (?=\d{3}))*)(?:[ed]([+-]?\d+))? ?(.*)$/i;

/** Thousands come in threes (or the Indian twos and a three), never after a leading zero, and never with an exponent. */
const DIGITS: Record<DecimalMark, { plain: RegExp; grouped: RegExp }> = {
  '.': { plain: /^\d*\.?\d*$/, grouped: /^(?:[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/ },
  ',': { plain: /^\d*,?\d*$/, grouped: /^[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*(?:,\d*)?$/ },
};

export function readNumber(cell: Cell): Readings | undefined {
  if (typeof cell === 'number') return { '.': cell, ',': cell, rest: '' };
  // Accountants put a negative number in brackets.
  const match = cell.length < 100 && NUMBER.exec(cell.replace(/^\(([\d.,' ]+)\)$/, '-$1'));
  if (!match) return undefined;
  const [, sign, digits, exponent, rest] = match;
  const under = (mark: DecimalMark): number | undefined => {
    if (!DIGITS[mark].plain.test(digits) && (exponent || !DIGITS[mark].grouped.test(digits))) return undefined;
    return Number(
      `${sign}${digits
        .split(mark)
        .map(part => part.replace(/\D/g, ''))
        .join('.')}e${exponent ?? 0}`,
    );
  };
  const readings = { '.': under('.'), ',': under(','), rest };
  return (readings['.'] ?? readings[',']) === undefined ? undefined : readings;
}

/** A number, perhaps with a unit after it. "1/min" is a unit. */
export function isNumeric(cell: Cell): boolean {
  return /^$|^[\p{L}"°]/u.test(readNumber(cell)?.rest ?? '?');
}

/** The decimal marks that the cells prove: `0,5` proves the comma, `1,234,567` the point, and `1,234` neither. */
export function provenMarks(cells: Cell[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const readings of cells.map(readNumber)) {
    if (readings && readings[','] === undefined) marks.add('.');
    if (readings && readings['.'] === undefined) marks.add(',');
  }
  return marks;
}
