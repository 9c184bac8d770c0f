import type { UcsMapResult } from '../../../solver/results';
import { coefficientCsv } from '../../present/bearings';
import { stacked, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { scaleOf } from '../../present/scales';
import { shapeColumns } from '../../present/shape-columns';
import { tabulate, type Field, type Table } from '../../present/table';

export function ucsTables(result: UcsMapResult, display: Display): [intersections: Table, map: Table] {
  const [speed, stiffness] = [scaleOf('speed', display), scaleOf('stiffness', display)];
  // Without intersections, the map's own numbers are the result.
  const series = result.intersections.length > 0 || undefined;
  const note = result.notes?.join(' ');
  const columns = (curves: UcsMapResult['curves'], suffix: string, prefix = ''): Field<number>[] =>
    curves.map((curve, c) => ({
      label: `Mode ${c + 1}${suffix}`,
      csv: `${prefix}curve ${c + 1} wn (rad/s)`,
      read: (_, i) => curve.wn[i],
      scale: speed,
    }));
  return [
    tabulate(
      { id: 'intersections', title: 'Intersections', note: series && note },
      result.intersections,
      [
        { csv: 'intersection', read: (_, i) => i + 1 },
        { label: 'Bearing', csv: 'bearing', read: point => point.bearing },
        { label: 'Coefficient', csv: 'coefficient', read: point => point.coefficient },
        { label: 'Mode', csv: 'curve', read: point => point.curve + 1 },
        { label: 'Stiffness', csv: 'stiffness (N/m)', read: point => point.stiffness, scale: stiffness },
        { label: 'Speed', csv: 'speed (rad/s)', read: point => point.speed, scale: speed },
      ],
      (point, mode) => ({ name: point.bearing, select: { mode } }),
    ),
    tabulate({ id: 'map', title: 'Undamped critical speeds over stiffness', series, note: series ? undefined : note }, result.stiffness, [
      { label: 'Stiffness', csv: 'stiffness (N/m)', read: value => value, scale: stiffness },
      ...columns(result.curves, result.horizontalCurves ? ', y' : ''),
      ...columns(result.horizontalCurves ?? [], ', x', 'horizontal '),
    ]),
  ];
}

export function ucsCsv(result: UcsMapResult, display: Display): CsvTable[] {
  const [intersections, map] = ucsTables(result, display);
  const shapes = stacked(result.intersections.map(({ shape }, i) => [{ intersection: i + 1 }, shapeColumns(result.stations, shape)]));
  return [
    { name: 'curves', columns: map.csv() },
    { name: 'intersections', columns: intersections.csv() },
    { name: 'shapes', columns: shapes, bulky: true },
    coefficientCsv(result.bearings, display),
  ];
}
