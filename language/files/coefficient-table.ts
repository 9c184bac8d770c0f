import { COEFFICIENT_NAMES, type CoefficientName } from '../../solver/model/machine';
import { FileError, quote } from './file-error';
import type { Field } from './header';
import { FILE_LIMITS } from './limits';
import { sheetError, type Sheet } from './sheet';
import { readSheets } from './sheets';
import { findTable, type Table, type TableForm } from './table';
import type { Quantity } from './table-units';

/** In SI units. `values` has the columns that the file has: `yy` is not yet filled from `xx`. */
export interface CoefficientTable {
  /** Strictly rising; there may be only one. */
  speeds: number[];
  values: Partial<Record<CoefficientName, number[]>>;
  warnings: string[];
}

type Key = CoefficientName | 'speed';

export function coefficientQuantity(name: CoefficientName): Quantity {
  if (name.startsWith('m')) return 'mass';
  const kind = name.startsWith('k') ? 'stiffness' : 'damping';
  return name.includes('_') ? `angular ${kind}` : kind;
}

function coefficientField(name: CoefficientName): Field {
  const short = name.replace('_', '');
  const quantity = coefficientQuantity(name);
  return { names: [short, `${quantity.replace(' ', '')}${short}`], quantity };
}

export const COEFFICIENT_FORM: TableForm<Key> = {
  fields: {
    speed: {
      names: ['speed', 'speeds', 'rotorspeed', 'shaftspeed', 'rotationalspeed', 'frequency', 'freq', 'omega', 'ω', 'n', 'w'],
      quantity: 'speed',
    },
    ...(Object.fromEntries(COEFFICIENT_NAMES.map(name => [name, coefficientField(name)])) as Record<CoefficientName, Field>),
  },
  recognise: has => has('speed') && COEFFICIENT_NAMES.some(has),
};

/** A bearing's or seal's coefficients over speed, from CSV or a workbook. Throws `FileError`. */
export function readCoefficientTable(bytes: Uint8Array, file: string, sheet?: string): CoefficientTable {
  const sheets = readSheets(file, bytes, sheet);
  const tables = sheets.flatMap(each => findTable(each, COEFFICIENT_FORM) ?? []);
  if (tables.length > 1) {
    throw new FileError(
      file,
      `the sheets ${tables.map(table => quote(table.sheet.name)).join(', ')} all hold coefficients. Choose one with "sheet".`,
    );
  }
  if (tables.length === 0) throw missingHeader(file, sheets);
  return coefficientsOf(tables[0]);
}

export function coefficientsOf<Other extends string>(table: Table<Key | Other>, rows = table.rows): CoefficientTable {
  if (rows.length === 0) throw table.error(table.header, 'there are no numbers under the header.');
  if (rows.length > FILE_LIMITS.tableSpeeds) {
    throw table.error(rows[FILE_LIMITS.tableSpeeds], `a table may have at most ${FILE_LIMITS.tableSpeeds} speeds.`);
  }
  const names = COEFFICIENT_NAMES.filter(name => table.has(name));
  if (names.length === 0) throw table.error(rows[0], 'the table has speeds, but no coefficients.');
  const speeds = rows.map(row => table.number(row, 'speed'));
  const direction = speeds[0] > speeds[speeds.length - 1] ? -1 : 1;
  const stray = speeds.findIndex((speed, i) => i > 0 && direction * (speed - speeds[i - 1]) <= 0);
  if (stray > 0) {
    const fault = speeds[stray] === speeds[stray - 1] ? 'repeats that of' : 'is out of order after';
    throw table.error(rows[stray], `the speed ${quote(table.text(rows[stray], 'speed'))} ${fault} row ${rows[stray - 1].number}.`);
  }
  const rising = (list: number[]): number[] => (direction > 0 ? list : list.toReversed());
  const values = Object.fromEntries(names.map(name => [name, rising(rows.map(row => table.number(row, name)))]));
  return { speeds: rising(speeds), values, warnings: table.warnings.map(warning => warning.message) };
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
