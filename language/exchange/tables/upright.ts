/** Brings other layouts of a coefficient table to the usual one: one row of headings, and a row for each speed. */
import { COEFFICIENT_NAMES } from '../../../solver/model/machine';
import { COEFFICIENT_FORM, type CoefficientKey } from './coefficient-form';
import { matchHeader } from './header';
import { isNumeric, readNumber } from './numbers';
import { checkExtent, shownCell, type Cell, type Row, type Sheet } from './sheet';
import { isHeader } from './table';
import { readTableUnit } from './table-units';

const keysOf = (cells: Cell[]): Set<CoefficientKey> =>
  new Set([...matchHeader(cells, COEFFICIENT_FORM.fields)].filter(([, [column]]) => column.certain).map(([key]) => key));

const namesCoefficients = (cells: Cell[]): boolean => [...keysOf(cells)].some(key => COEFFICIENT_NAMES.some(name => name === key));

/** A sheet that has the usual layout, or no coefficients, stays as it is. */
export function upright(sheet: Sheet): Sheet {
  const joined = [...sheet.rows];
  for (let i = 1; i < joined.length; i++) joined.splice(i - 1, 2, ...joinTiers(joined[i - 1], joined[i]));
  const rows = joined.some(row => isHeader(row, COEFFICIENT_FORM, true)) ? joined : turned(sheet, joined);
  return rows.length === sheet.rows.length && rows.every((row, i) => row === sheet.rows[i]) ? sheet : { ...sheet, rows, uncut: rows };
}

/** A header of two rows: "Speed" and "Stiffness (N/m)" in the upper, and "Kxx" or "xx" in the lower. The names go to the lower. */
function joinTiers(upper: Row, lower: Row): [Row, Row] {
  if ([...upper.cells, ...lower.cells].some(isNumeric) || isHeader(lower, COEFFICIENT_FORM, true)) return [upper, lower];
  const speed = matchHeader(upper.cells, COEFFICIENT_FORM.fields)
    .get('speed')
    ?.find(column => column.certain);
  const names = lower.cells.map((cell, index) => {
    if (!/^[xyz]{2}$/i.test(String(cell))) return cell;
    const group = String(upper.cells.slice(0, index + 1).findLast(each => each !== ''));
    return `${/stiffness|damping|mass/i.exec(group)?.[0] ?? ''} ${cell}`.trim();
  });
  if (!speed || !namesCoefficients(names)) return [upper, lower];
  const sinks = (index: number): boolean => index === speed.index || (names[index] ?? '') === '';
  const cells = Array.from({ length: Math.max(upper.cells.length, names.length) }, (_, index) =>
    sinks(index) ? `${upper.cells[index] ?? ''} ${names[index] ?? ''}`.trim() : names[index],
  );
  const merges = upper.merges?.filter(merge => !sinks(merge.left));
  return [
    { ...upper, merges, cells: upper.cells.map((cell, index) => (sinks(index) ? '' : cell)) },
    { number: lower.number, cells },
  ];
}

/** The row's cells if it lists speeds, as "Speed (rpm), 1000, 2000" and "Coefficient, 1000 rpm, 2000 rpm" do. */
function speedsAcross({ cells }: Row): Cell[] | undefined {
  const first = cells.findIndex(isNumeric),
    labels = cells.slice(0, Math.max(first, 0)),
    values = cells.slice(first).filter(Boolean);
  if (first < 1 || !values.every(isNumeric)) return undefined;
  if (keysOf(labels).has('speed')) return cells;
  const inRpm = values.every(cell => readTableUnit(readNumber(cell)!.rest, 'speed'));
  return inRpm ? cells.map((cell, index) => (index < first ? '' : cell)) : undefined;
}

function turned(sheet: Sheet, rows: Row[]): Row[] {
  const speeds = rows.map(speedsAcross),
    result: Row[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (speeds[start] && end < rows.length && !speeds[end]) end++;
    const first = speeds[start]?.findIndex(isNumeric) ?? 0,
      under = rows.slice(start + 1, end);
    const named = under.filter(row => namesCoefficients(row.cells.slice(0, first))),
      last = under.indexOf(named.at(-1)!);
    if (named.length === 0) {
      for (const row of rows.slice(start, end)) result.push(row);
      continue;
    }
    const { number } = rows[start],
      label = named[0].cells.findIndex(cell => namesCoefficients([cell]));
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
  const { number } = block[0],
    width = Math.max(...block.map(row => row.cells.length));
  const height = Math.max(...block.map(row => row.number)) - number + 1;
  return Array.from({ length: width }, (_, column): Row => {
    const cells: Cell[] = Array.from({ length: height }, () => '');
    for (const row of block) cells[row.number - number] = column === label ? (row.cells[column] ?? '') : shownCell(row, column, number);
    return { number, column, cells };
  }).filter(row => row.cells.some(cell => cell !== ''));
}
