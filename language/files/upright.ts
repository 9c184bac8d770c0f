/** Brings other layouts of a coefficient table to the usual one: one row of headings, and a row for each speed. */
import { COEFFICIENT_NAMES } from '../../solver/model/machine';
import { COEFFICIENT_FORM, type CoefficientKey } from './coefficient-form';
import { matchHeader } from './header';
import { isNumeric, readNumber } from './numbers';
import { checkExtent, shownCell, type Cell, type Row, type Sheet } from './sheet';
import { isHeader } from './table';
import { readTableUnit } from './table-units';

const keysOf = (cells: Cell[]): Set<CoefficientKey> =>
  new Set([...matchHeader(cells, COEFFICIENT_FORM.fields)].filter(([, [column]]) => column.certain).map(([key]) => key));

const namesCoefficients = (cells: Cell[]): boolean => [...keysOf(cells)].some(key => COEFFICIENT_NAMES.some(name => name === key));

/** A sheet that has a usual header, or no coefficients, stays as it is. */
export function upright(sheet: Sheet): Sheet {
  if (sheet.rows.some(row => isHeader(row, COEFFICIENT_FORM, true))) return sheet;
  const rows = turned(sheet, sheet.rows.map((row, i) => joinTiers(sheet.rows[i - 1], row)));
  return rows.length === sheet.rows.length && rows.every((row, i) => row === sheet.rows[i]) ? sheet : { ...sheet, rows, uncut: rows };
}

/** A header of two rows: "Speed" and "Stiffness (N/m)" in the upper, and "Kxx" or "xx" in the lower. */
function joinTiers(upper: Row | undefined, row: Row): Row {
  if (!upper || row.cells.some(isNumeric) || upper.cells.some(isNumeric)) return row;
  const speed = matchHeader(upper.cells, COEFFICIENT_FORM.fields).get('speed')?.find(column => column.certain);
  if (!speed) return row;
  const cells = Array.from({ length: Math.max(upper.cells.length, row.cells.length) }, (_, index): Cell => {
    const cell = row.cells[index] ?? '', group = String(upper.cells.slice(0, index + 1).findLast(each => each !== ''));
    if (index === speed.index) return `${speed.heading} ${cell}`.trim();
    if (/^[xyz]{2}$/i.test(String(cell))) return `${/stiffness|damping|mass/i.exec(group)?.[0] ?? ''} ${cell}`.trim();
    return cell === '' ? upper.cells[index] ?? '' : cell;
  });
  return namesCoefficients(cells) ? { number: row.number, cells } : row;
}

/** The row's cells if it lists speeds, as "Speed (rpm), 1000, 2000" and "Coefficient, 1000 rpm, 2000 rpm" do. */
function speedsAcross({ cells }: Row): Cell[] | undefined {
  const first = cells.findIndex(isNumeric), labels = cells.slice(0, Math.max(first, 0)), values = cells.slice(first).filter(Boolean);
  if (first < 1 || !values.every(isNumeric)) return undefined;
  if (keysOf(labels).has('speed')) return cells;
  const inRpm = values.every(cell => readTableUnit(readNumber(cell)!.rest, 'speed'));
  return inRpm ? cells.map((cell, index) => (index < first ? '' : cell)) : undefined;
}

function turned(sheet: Sheet, rows: Row[]): Row[] {
  const speeds = rows.map(speedsAcross), result: Row[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (speeds[start] && end < rows.length && !speeds[end]) end++;
    const first = speeds[start]?.findIndex(isNumeric) ?? 0, under = rows.slice(start + 1, end);
    const named = under.filter(row => namesCoefficients(row.cells.slice(0, first))), last = under.indexOf(named.at(-1)!);
    if (named.length === 0) {
      for (const row of rows.slice(start, end)) result.push(row);
      continue;
    }
    const { number } = rows[start], label = named[0].cells.findIndex(cell => namesCoefficients([cell]));
    const head = keysOf([speeds[start]![label]]).has('speed') ? speeds[start]! : withLabel(speeds[start]!, label, first);
    const block = [{ number, cells: head }, ...under.slice(0, last + 1).filter(row => row.cells.slice(first).some(cell => cell !== ''))];
    const titles = under.slice(0, last + 1).filter(row => !block.includes(row) && !named.includes(row));
    const inside = [...block, ...named.filter(row => !block.includes(row))];
    checkExtent(sheet, number, inside.at(-1)!.number - number + 1, 1);
    result.push(...titles, ...transposed(inside, label));
    for (const row of under.slice(last + 1)) result.push(row);
  }
  return result;
}

/** Moves the heading of the speeds over the other headings. */
function withLabel(cells: Cell[], label: number, first: number): Cell[] {
  const heading = cells.slice(0, first).filter(Boolean).join(' ') || 'speed';
  return cells.map((cell, index) => (index === label ? heading : index < first ? '' : cell));
}

/** A cell's index is its row's distance from the first, so that a message can name the row. */
function transposed(block: Row[], label: number): Row[] {
  const { number } = block[0], width = Math.max(...block.map(row => row.cells.length));
  const height = Math.max(...block.map(row => row.number)) - number + 1;
  return Array.from({ length: width }, (_, column): Row => {
    const cells: Cell[] = Array.from({ length: height }, () => '');
    for (const row of block) cells[row.number - number] = column === label ? row.cells[column] ?? '' : shownCell(row, column, number);
    return { number, column, cells };
  }).filter(row => row.cells.some(cell => cell !== ''));
}
