import { COEFFICIENT_NAMES, type Coefficients } from '../../../solver/model/machine';
import { COEFFICIENT_FORM, coefficientsOf } from '../../files/coefficient-table';
import { quote } from '../../files/file-error';
import type { Row } from '../../files/sheet';
import type { Table, TableForm } from '../../files/table';
import { groupBy } from '../group-by';
import { errorAt, type Notes } from '../notes';
import type { Parts, SpringPart } from '../parts';
import { NAME_FIELD, NODE_FIELDS, nodeOf, originOf } from './cells';

const FIELDS = {
  ...COEFFICIENT_FORM.fields,
  ...NODE_FIELDS,
  name: { ...NAME_FIELD, names: [...NAME_FIELD.names, 'bearing'] },
  kind: { names: ['kind', 'type'], text: true },
};

export type BearingTable = Table<keyof typeof FIELDS>;

export const BEARING_FORM: TableForm<keyof typeof FIELDS> = {
  fields: FIELDS,
  recognise: has => COEFFICIENT_NAMES.some(has) && (['speed', 'node', 'station'] as const).some(has),
};

export function isPlaced(table: BearingTable): boolean {
  return table.has('node') || table.has('station');
}

/** Rows with the same node and name are one bearing's table over speed. */
export function readPlacedBearings(table: BearingTable, parts: Parts): void {
  const groups = groupBy(table.rows, row => (table.has('speed') ? `${nodeOf(table, row)} ${table.text(row, 'name')}` : row.number));
  for (const rows of groups.values()) parts.springs.push({ ...springOf(table, rows), node: nodeOf(table, rows[0]) });
}

/** One sheet goes to every node; several go to one node each, in order. */
export function readBearingSheets(tables: BearingTable[], nodes: number[], parts: Parts, notes: Notes): void {
  const { file } = tables[0].sheet;
  if (nodes.length === 0) {
    throw errorAt(originOf(tables[0]), 'this is a bearing\'s table: say at which nodes it goes, or give it a column "node".');
  }
  if (tables.length > 1 && tables.length !== nodes.length) {
    throw errorAt(
      { file },
      `the sheets ${tables.map(table => quote(table.sheet.name)).join(', ')} each hold a bearing: give one node for each, in that order.`,
    );
  }
  nodes.forEach((node, i) => {
    const table = tables[tables.length > 1 ? i : 0];
    parts.springs.push({ ...springOf(table, table.rows), origin: originOf(table), node });
    notes.add(
      { file },
      'a table does not say whether it is a seal\'s. If it is, change "bearing" to "seal", so that it carries no weight.',
    );
  });
}

function springOf(table: BearingTable, rows: Row[]): Omit<SpringPart, 'node'> {
  const coefficients = table.has('speed') || rows.length !== 1 ? overSpeed(table, rows) : constants(table, rows[0]);
  const kind = /seal/i.test(table.text(rows[0], 'kind')) ? 'seal' : 'bearing';
  return { origin: originOf(table, rows[0]), tag: table.text(rows[0], 'name') || undefined, kind, coefficients };
}

/** ROSS reads such a sheet by a spline that runs on past its ends. */
function overSpeed(table: BearingTable, rows: Row[]): Coefficients {
  const { speeds, values } = coefficientsOf(table, rows);
  return { values, table: speeds.length > 1 ? { speeds, interpolation: 'spline', extrapolation: 'extend' } : undefined };
}

function constants(table: BearingTable, row: Row): Coefficients {
  return { values: Object.fromEntries(COEFFICIENT_NAMES.map(name => [name, table.optional(row, name)])) };
}
