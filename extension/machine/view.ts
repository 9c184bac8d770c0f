import { coefficientsOver } from '../../solver/model/coefficients';
import { COEFFICIENT_NAMES, type Coefficients } from '../../solver/model/machine';
import type { CoefficientCurves } from '../../solver/results';
import { bearingBlocks } from '../views/bearings';
import { tableBlock, type Block, type Context } from '../views/view';
import { rotorFigure, type Cursor } from './plot';
import { inputTables } from './tables';

const CURVE_POINTS = 80;

/** A speed table as it is interpolated, over its own range. */
function tableCurves(coefficients: Coefficients): CoefficientCurves | undefined {
  const given = coefficients.table?.speeds;
  if (!given) return undefined;
  const [first, last] = [given[0], given[given.length - 1]];
  const speeds = Array.from({ length: CURVE_POINTS + 1 }, (_, i) => first + ((last - first) * i) / CURVE_POINTS);
  const samples = speeds.map(coefficientsOver(coefficients));
  const names = COEFFICIENT_NAMES.filter(name => samples.some(sample => sample[name] !== 0));
  return { speeds, tableRange: [first, last], values: Object.fromEntries(names.map(name => [name, samples.map(sample => sample[name])])) };
}

/** The drawing's tab, which needs no solve. */
export function machineBlocks(context: Context, cursor?: Cursor): Block[] {
  const { machine, display } = context;
  if (machine.shafts.length === 0) return [];
  const tabled = [...machine.bearings, ...machine.supports].flatMap(({ name, coefficients }): [string, CoefficientCurves][] => {
    const curves = tableCurves(coefficients);
    return curves ? [[name, curves]] : [];
  });
  const tables = inputTables(machine, display).map(table => (table.id === 'segments' ? { ...table, series: true as const } : table));
  return [
    rotorFigure(context, cursor),
    ...tables.filter(table => !table.series).map(tableBlock),
    ...bearingBlocks(tabled, context, () => true),
    ...tables.filter(table => table.series).map(tableBlock),
  ];
}
