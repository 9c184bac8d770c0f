import type { CampbellResult } from '../../../solver/results';
import { coefficientTables } from '../../present/bearings';
import { allCrossings } from '../../present/crossing-list';
import { crossingsCsv, crossingsTables } from '../../present/crossing-tables';
import { stacked, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { largest, nearestIndex } from '../../present/numbers';
import { scaleOf } from '../../present/scales';
import { shapeColumns } from '../../present/shape-columns';
import { tabulate, type Field, type Table } from '../../present/table';

/** Every crossing in range is listed, also those of modes that have no curve. */
function offCurveNote(result: CampbellResult): string | undefined {
  const above = allCrossings(result).some(({ speed, wd }) => {
    const near = nearestIndex(result.speeds, speed);
    return wd > 1.01 * largest(result.curves.flatMap(curve => curve.wd.slice(Math.max(0, near - 1), near + 2)));
  });
  return above ? 'A critical speed on no curve belongs to a higher mode: ask for more modes to draw it.' : undefined;
}

function curvesTable({ speeds, curves }: CampbellResult, display: Display): Table {
  return tabulate({ id: 'curves', title: 'Modes over speed', series: true }, speeds, [
    { label: 'Speed', csv: 'speed (rad/s)', read: speed => speed, scale: scaleOf('speed', display) },
    ...curves.flatMap((curve, c): Field<number>[] => {
      const [label, csv] = [`Mode ${c + 1}`, `curve ${c + 1}`];
      return [
        { csv: `${csv} wn (rad/s)`, read: (_, i) => curve.wn[i] },
        { label: `${label} wd`, csv: `${csv} wd (rad/s)`, read: (_, i) => curve.wd[i], scale: scaleOf('frequency', display) },
        { csv: `${csv} damping ratio`, read: (_, i) => curve.dampingRatio[i] },
        { label: `${label} log decrement`, csv: `${csv} log decrement`, read: (_, i) => curve.logDec[i] },
        { label: `${label} whirl`, csv: `${csv} whirl`, read: (_, i) => curve.whirl[i] },
      ];
    }),
  ]);
}

export function campbellTables(result: CampbellResult, display: Display): Table[] {
  return [
    ...crossingsTables(result, display, offCurveNote(result)),
    curvesTable(result, display),
    ...coefficientTables(result.bearings, display),
  ];
}

export function campbellCsv(result: CampbellResult, display: Display): CsvTable[] {
  const { speeds, curves, stations } = result;
  const shapes = stacked(
    curves.flatMap((curve, i) =>
      curve.shape.flatMap((shape, j) =>
        shape ? [[{ curve: i + 1, 'speed (rad/s)': speeds[j] }, shapeColumns(stations, shape)] as const] : [],
      ),
    ),
  );
  return [
    { name: 'curves', columns: curvesTable(result, display).csv() },
    ...crossingsCsv(result, display),
    { name: 'shapes', columns: shapes, bulky: true },
  ];
}
