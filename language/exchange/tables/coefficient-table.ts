import { COEFFICIENT_NAMES, type CoefficientName } from '../../../solver/model/machine';
import { blocksOf } from './coefficient-blocks';
import { checkAxes, COEFFICIENT_FORM, type CoefficientKey } from './coefficient-form';
import { complements, labelsOf, setsOf, type CoefficientSet, type Strand } from './coefficient-sets';
import { FileError, quote } from '../../files/file-error';
import { FILE_LIMITS } from '../../files/limits';
import { isNumeric } from './numbers';
import { cleanCell, rowName, sheetError, type Row, type Sheet } from './sheet';
import { readSheets } from './sheets';
import { findTable, type Table } from './table';

export { COEFFICIENT_FORM, coefficientQuantity } from './coefficient-form';

/** In SI units. `values` has the columns that the file has: `yy` is not yet filled from `xx`. */
export interface CoefficientTable {
  /** Strictly rising; there may be only one. */
  speeds: number[];
  values: Partial<Record<CoefficientName, number[]>>;
  warnings: string[];
}

/** How many of a sheet's tables a message names. */
const LISTED_TABLES = 12;
/** Two blocks may give their speeds in different units, rounded. */
const SPEED_SLACK = 1e-4;

/** A bearing's or seal's coefficients over speed, from text or a workbook. `name` picks one of several on a sheet. Throws `FileError`. */
export function readCoefficientTable(bytes: Uint8Array, file: string, sheet?: string, name?: string): CoefficientTable {
  const sheets = readSheets(file, bytes, sheet);
  const found = sheets.map(each => ({ sheet: each, blocks: blocksOf(each) })).filter(({ blocks }) => blocks.length > 0);
  if (found.length === 0) throw missingHeader(file, sheets);
  const columnsOf = ({ blocks }: (typeof found)[number]): CoefficientName[] =>
    COEFFICIENT_NAMES.filter(key => blocks.some(({ table }) => table.columns.has(key)));
  const columns = found.flatMap(columnsOf),
    names = found.map(each => quote(each.sheet.name)).join(', ');
  const choose = (): FileError => new FileError(file, `the sheets ${names} all hold coefficients. Choose one with "sheet".`);
  if (new Set(columns).size < columns.length) throw choose();
  // Stiffness may be on one sheet, and damping on the next.
  const sets = found.map(each => pick(each.sheet, setsOf(each.blocks), name));
  if (sets.some((set, i) => i > 0 && !complements(sets[0], set))) throw choose();
  const table = joined(sets.flat()),
    tables = new Set(sets.flat(2).map(run => run.table));
  const idle = sheets.filter(each => !found.some(other => other.sheet === each) && hasOwnNumbers(each));
  const warnings = [
    ...sheets.flatMap(({ doubt }) => (doubt ? [new FileError(file, doubt)] : [])),
    ...[...tables].flatMap(each => each.warnings),
    ...idle.map(each => sheetError(each, undefined, 'its numbers are not read. Name the table\'s sheet with "sheet" if that is right.')),
  ];
  return { ...table, warnings: [...new Set(warnings.map(warning => warning.message))] };
}

/** XLTRC does its sums on sheets whose names end in "wks". */
function hasOwnNumbers({ name, rows }: Sheet): boolean {
  return !name?.endsWith(' wks') && rows.some(row => row.cells.some(isNumeric));
}

function pick(sheet: Sheet, sets: CoefficientSet[], name?: string): CoefficientSet {
  if (name === undefined && sets.length === 1) return sets[0];
  const labels = labelsOf(sets),
    plain = (text: string): string =>
      ` ${cleanCell(text)
        .toLowerCase()
        .replace(/[\s,:;()#]+/g, ' ')
        .trim()} `;
  const wanted = plain(name ?? ''),
    exact = sets.filter((_, i) => plain(labels[i]) === wanted);
  const matches = exact.length > 0 ? exact : sets.filter(([[run]]) => run.labels.some(label => plain(label).includes(wanted)));
  if (name !== undefined && matches.length === 1) return matches[0];
  const list =
    sets
      .slice(0, LISTED_TABLES)
      .map(([[{ rows }]], i) => `${quote(labels[i])} (${rowName(rows[0])})`)
      .join(', ') + (sets.length > LISTED_TABLES ? ', …' : '');
  const reason =
    name === undefined
      ? `there are ${sets.length} bearings or cases here: ${list}. Choose one, as with table: ${quote(labels[0])}.`
      : `${matches.length > 1 ? 'several tables are' : 'no table is'} named ${quote(name)}. Here ${sets.length > 1 ? 'are' : 'is'} ${list}.`;
  throw sheetError(sheet, undefined, reason);
}

/** Blocks of stiffness and of damping, which must be at the same speeds. */
function joined(strands: Strand[]): Omit<CoefficientTable, 'warnings'> {
  const parts = strands.map(strand => readRows(strand.flatMap(({ table, rows }) => rows.map(row => ({ table, row })))));
  const { speeds } = parts[0];
  parts.forEach((part, i) => {
    const near = (speed: number, j: number): boolean => Math.abs(speed - speeds[j]) <= SPEED_SLACK * Math.abs(speed);
    if (part.speeds.length === speeds.length && part.speeds.every(near)) return;
    const [{ table }] = strands[i];
    throw table.error(
      table.header,
      `these speeds differ from those under ${rowName(strands[0][0].table.header)}, so this may be ` +
        'another bearing, or the same one at other speeds. Give the blocks of one bearing the same speeds.',
    );
  });
  return { speeds, values: Object.assign({}, ...parts.map(part => part.values)) };
}

export function coefficientsOf<Other extends string>(table: Table<CoefficientKey | Other>, rows = table.rows): CoefficientTable {
  if (rows.length === 0) throw table.error(table.header, 'there are no numbers under the header.');
  return { ...readRows(rows.map(row => ({ table, row }))), warnings: table.warnings.map(warning => warning.message) };
}

function readRows<Other extends string>(lines: { table: Table<CoefficientKey | Other>; row: Row }[]): Omit<CoefficientTable, 'warnings'> {
  const [first] = lines,
    excess = lines[FILE_LIMITS.tableSpeeds];
  if (excess) throw excess.table.error(excess.row, `a table may have at most ${FILE_LIMITS.tableSpeeds} speeds.`);
  const names = COEFFICIENT_NAMES.filter(name => first.table.has(name));
  if (names.length === 0) throw first.table.error(first.row, 'the table has speeds, but no coefficients.');
  checkAxes(first.table);
  const column = (key: CoefficientKey): number[] => lines.map(({ table, row }) => table.number(row, key)),
    speeds = column('speed');
  const direction = speeds[0] > speeds[speeds.length - 1] ? -1 : 1;
  const stray = speeds.findIndex((speed, i) => i > 0 && direction * (speed - speeds[i - 1]) <= 0);
  if (stray > 0) {
    const fault = speeds[stray] === speeds[stray - 1] ? 'repeats that of' : 'is out of order after',
      { table, row } = lines[stray];
    throw table.error(row, `the speed ${quote(table.text(row, 'speed'))} ${fault} ${rowName(lines[stray - 1].row)}.`);
  }
  const rising = (list: number[]): number[] => (direction > 0 ? list : list.toReversed());
  return { speeds: rising(speeds), values: Object.fromEntries(names.map(name => [name, rising(column(name))])) };
}

function missingHeader(file: string, sheets: Sheet[]): FileError {
  const filled = sheets.filter(sheet => sheet.rows.length > 0);
  if (filled.length === 0) return new FileError(file, 'the table is empty.');
  const example = 'such as "speed (rpm), kxx (N/m), cxx (N*s/m)"';
  for (const sheet of filled) {
    const partial = findTable(sheet, { ...COEFFICIENT_FORM, recognise: has => COEFFICIENT_NAMES.some(has) });
    if (partial) return partial.error(partial.header, `the header has no speed column. It needs one row of names, ${example}.`);
  }
  return sheetError(filled[0], filled[0].rows[0].number, `no row from here on is a header, ${example}.`);
}
