import { coefficientQuantity } from '../../../language/exchange/tables/coefficient-table';
import { QUANTITIES } from '../../../language/exchange/tables/table-units';
import type { CoefficientName } from '../../../solver/model/machine';
import type { CoefficientCurves, Phasors, Response, Root, Shape, Stations } from '../../../solver/results';

export type Cell = string | number | boolean | null | undefined;

/** A heading, with its SI unit in brackets, and the cells under it. */
export type Column = [heading: string, cells: Cell[]];

export interface DataTable {
  /** The end of its file's name. */
  name: string;
  columns: Column[];
  /** Too large to repeat for each run of a study. */
  bulky?: boolean;
}

export function rowCount(columns: Column[]): number {
  return columns.reduce((most, [, cells]) => Math.max(most, cells.length), 0);
}

/** One row for each item. */
export function rowsOf<Item>(items: Item[], cells: Record<string, (item: Item, index: number) => Cell>): Column[] {
  return Object.entries(cells).map(([heading, cell]) => [heading, items.map(cell)]);
}

export function oneRow(cells: Record<string, Cell>): Column[] {
  return Object.entries(cells).map(([heading, cell]) => [heading, [cell]]);
}

/** Tables one under the other, each behind the cells that tell it from the rest. Columns are matched by heading. */
export function stacked(pieces: (readonly [keys: Record<string, Cell>, columns: Column[]])[]): Column[] {
  const all = new Map<string, Cell[]>();
  let offset = 0;
  for (const [keys, columns] of pieces) {
    const count = rowCount(columns);
    const keyed = Object.entries(keys).map(([heading, key]): Column => [heading, new Array<Cell>(count).fill(key)]);
    for (const [heading, cells] of [...keyed, ...columns]) {
      const target = all.get(heading) ?? [];
      all.set(heading, target);
      cells.forEach((cell, i) => (target[offset + i] = cell));
    }
    offset += count;
  }
  return [...all];
}

export function rootColumns(roots: Root[]): Column[] {
  return rowsOf(roots, {
    'wn (rad/s)': root => root.wn,
    'wd (rad/s)': root => root.wd,
    'damping ratio': root => root.dampingRatio,
    'log decrement': root => root.logDec,
    whirl: root => root.whirl,
  });
}

/** A mode's shape has no unit. */
export function shapeColumns(stations: Stations, shape: Shape, unit = ''): Column[] {
  const parts: [string, Phasors][] =
    'value' in shape
      ? [['value', shape.value]]
      : [
          ['x', shape.x],
          ['y', shape.y],
        ];
  const motion = parts.flatMap(([name, { re, im }]): Column[] => [
    [`${name} real${unit}`, re],
    [`${name} imaginary${unit}`, im],
  ]);
  return [['body', stations.body], ['z (m)', stations.z], ...motion];
}

export function responseColumns(name: string, { amplitude, phase }: Pick<Response, 'amplitude' | 'phase'>, unit: string): Column[] {
  return [
    [`${name} amplitude (${unit})`, amplitude],
    [`${name} phase (rad)`, phase],
  ];
}

/** `axis` is what the peaks lie along: a speed or a frequency. */
export function peakColumns({ peaks }: Response, axis: string, unit: string): Column[] {
  return rowsOf(peaks, {
    [`${axis} (rad/s)`]: peak => peak.speed,
    [`amplitude (${unit})`]: peak => peak.amplitude,
    'amplification factor': peak => peak.amplificationFactor,
    'lower half-power point (rad/s)': peak => peak.halfPower?.[0],
    'upper half-power point (rad/s)': peak => peak.halfPower?.[1],
    unbounded: peak => peak.unbounded,
  });
}

export function coefficientTable(bearings: Record<string, CoefficientCurves>): DataTable {
  return {
    name: 'coefficients',
    columns: stacked(Object.entries(bearings).map(([bearing, curves]) => [{ bearing }, curveColumns(curves)])),
  };
}

function curveColumns({ speeds, values, load, eccentricity, attitudeAngle }: CoefficientCurves): Column[] {
  const optional: [string, Cell[] | undefined][] = [
    ['load (N)', load === undefined ? undefined : speeds.map(() => load)],
    ['eccentricity', eccentricity],
    ['attitude angle (rad)', attitudeAngle],
  ];
  return [
    ['speed (rad/s)', speeds],
    ...Object.entries(values).map(([name, cells]): Column => [
      `${name} (${QUANTITIES[coefficientQuantity(name as CoefficientName)]})`,
      cells,
    ]),
    ...optional.filter((column): column is Column => column[1] !== undefined),
  ];
}
