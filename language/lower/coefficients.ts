import { COEFFICIENT_NAMES, type CoefficientName, type Coefficients } from '../../solver/model/machine';
import type { Kind, PropertyName } from '../catalogue';
import { CROSS_COUPLED, isTranslational, MIRRORED } from '../catalogue/bearings';
import { listed } from '../diagnostics/problems';
import type { CoefficientTable } from '../exchange/tables/coefficient-table';
import { formatIn } from '../units/quantities';
import { sourceSpan, spanOf, type Span } from '../syntax/source-file';
import { literalIn } from '../syntax/tree';
import type { Context } from './context';
import type { Reading } from './reading';

type Tabled = Reading<'bearing' | 'seal' | 'support'>;

type Table = Pick<CoefficientTable, 'speeds' | 'values'>;

/** Whether a list of speeds rises strictly; if not, says so at the first that does not. */
export function checkRising<Of extends Kind>(
  reading: Reading<Of>,
  name: PropertyName<NoInfer<Of>>,
  speeds: number[],
  { problems }: Context,
): boolean {
  const i = speeds.findIndex((speed, j) => j > 0 && speed <= speeds[j - 1]);
  if (i < 0) return true;
  const list = literalIn(reading.setting(name)!.node.value),
    unit = list?.unit ?? 'rpm';
  const span = list?.$type === 'ListLiteral' ? spanOf(list.items[i]) : reading.valueSpan(name);
  const message = `The values of \`${name}\` must rise, but ${formatIn(speeds[i], unit)} follows ${formatIn(speeds[i - 1], unit)}.`;
  return problems.report('table-order', span, message) ?? false;
}

function writtenTable(reading: Tabled, context: Context): Table | undefined {
  const speeds = reading.find('speed') ?? [];
  if (speeds.length === 1) {
    const message = 'A table needs two speeds or more. For one speed, leave `speed` out and give plain values.';
    return context.problems.report('table-length', reading.valueSpan('speed'), message);
  }
  return speeds.length === 0 || checkRising(reading, 'speed', speeds, context) ? { speeds, values: {} } : undefined;
}

function fileTable(reading: Tabled, path: string, { tables, problems }: Context): Table | undefined {
  const span = reading.valueSpan('coefficients');
  const choice = { sheet: reading.find('sheet'), table: reading.find('table') };
  const table = tables.read(path, choice, span, problems);
  const rotational = COEFFICIENT_NAMES.filter(name => !isTranslational(name) && table?.values[name]);
  if (reading.block.kind !== 'support' || rotational.length === 0) return table;
  return problems.report('table-file', span, `A support does not rotate, but this table gives ${listed(rotational, 'and')}.`);
}

function reportLength(reading: Tabled, name: CoefficientName, count: number, speeds: number, { problems }: Context): undefined {
  if (speeds === 0) return reading.reportMissing(`\`speed\`, since \`${name}\` is a list`, [['speed']]);
  const message = `\`${name}\` has ${count} value${count === 1 ? '' : 's'}, but the table has ${speeds} speed${speeds === 1 ? '' : 's'}.`;
  return problems.report('table-length', reading.blame(name, 'speed', 'coefficients'), message);
}

/** Where warnings about a bearing's table go. */
export function tableSpan(reading: Tabled): Span {
  return spanOf((reading.setting('coefficients') ?? reading.setting('speed'))!.node);
}

export function lowerCoefficients(reading: Tabled, context: Context): Coefficients | undefined {
  if (!reading.separate(['speed'], ['coefficients'])) return undefined;
  const path = reading.get('coefficients'),
    table = path === undefined ? writtenTable(reading, context) : fileTable(reading, path, context);
  if (!table) return undefined;
  const { speeds } = table,
    values: Coefficients['values'] = {};
  let sound = true;
  for (const name of COEFFICIENT_NAMES) {
    // What a block copies gives way to a file that it names itself.
    const written = reading.has(name) && (reading.isOwn(name) || !reading.isOwn('coefficients') || !table.values[name]);
    const value = written ? reading.get(name) : (table.values[name] ?? (MIRRORED[name] && values[MIRRORED[name]]));
    const uneven = written && Array.isArray(value) && value.length !== speeds.length;
    if (uneven) sound = reportLength(reading, name, value.length, speeds.length, context) ?? false;
    else if (value !== undefined) values[name] = Array.isArray(value) && speeds.length === 1 ? value[0] : value;
  }
  if (!sound) return undefined;
  for (const name of reading.find('mirrored') ? CROSS_COUPLED : []) {
    const value = values[name];
    if (value !== undefined) values[name] = Array.isArray(value) ? value.map(each => 0 - each) : 0 - value;
  }
  if (!Object.values(values).some(Array.isArray)) return { values };
  const interpolation = reading.get('interpolation');
  const extrapolation = reading.get('extrapolation');
  return { values, table: { speeds, interpolation, extrapolation, source: sourceSpan(tableSpan(reading)) } };
}
