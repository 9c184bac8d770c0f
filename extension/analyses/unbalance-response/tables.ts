import type { DeflectedShape, UnbalanceResponseResult } from '../../../solver/results';
import { coefficientCsv, coefficientTables } from '../../present/bearings';
import { stacked, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { greatest } from '../../present/numbers';
import { probeFields } from '../../present/probes';
import { scaleOf } from '../../present/scales';
import { shapeColumns } from '../../present/shape-columns';
import { peaksCsv, peaksTable, responseTable } from '../../present/sweep-tables';
import { csvColumns, tabulate, type Field, type Table } from '../../present/table';
import { amplitudeScale } from '../../present/vibration';
import { unbalanceSweep } from './sweep';

function forceTables({ bearingForces, speeds }: UnbalanceResponseResult, display: Display): [largest: Table, overSpeed: Table] | [] {
  const [force, speed] = [amplitudeScale(scaleOf('force', display), display), scaleOf('speed', display)];
  const bearings = Object.entries(bearingForces).map(([name, forces]) => ({
    name,
    forces,
    top: greatest(speeds.keys(), i => forces.major[i] ?? Infinity) ?? 0,
  }));
  if (bearings.length === 0) return [];
  return [
    tabulate(
      { id: 'bearing-forces', title: 'Largest bearing forces', note: 'Among the speeds solved.' },
      bearings,
      [
        { label: 'Name', read: ({ name }) => name },
        { label: 'Force', read: ({ forces, top }) => forces.major[top] ?? 'unbounded', scale: force },
        { label: 'At speed', read: ({ top }) => speeds[top], scale: speed },
      ],
      ({ name }) => ({ name }),
    ),
    tabulate({ id: 'forces', title: 'Bearing forces over speed', series: true }, speeds, [
      { label: 'Speed', csv: 'speed (rad/s)', read: value => value, scale: speed },
      ...bearings.flatMap(({ name, forces }) =>
        (['x', 'y', 'major'] as const).map((axis): Field<number> => ({
          label: `${name} ${axis}`,
          csv: `${name} ${axis === 'major' ? 'largest' : axis} (N)`,
          read: (_, i) => forces[axis][i],
          show: (_, i) => forces[axis][i] ?? 'unbounded',
          scale: force,
        })),
      ),
    ]),
  ];
}

export function unbalanceTables(result: UnbalanceResponseResult, display: Display): Table[] {
  const sweep = unbalanceSweep(result, display);
  return [
    peaksTable(sweep, display),
    ...forceTables(result, display),
    responseTable(sweep, display),
    ...coefficientTables(result.bearings, display),
  ];
}

function momentsOnLeft({ moment, momentSteps = [] }: DeflectedShape): number[] {
  const left = [...moment];
  for (const step of momentSteps) left[step.station] = step.left;
  return left;
}

export function unbalanceCsv(result: UnbalanceResponseResult, display: Display): CsvTable[] {
  const { shapes, stations } = result;
  const sweep = unbalanceSweep(result, display);
  const [, forces] = forceTables(result, display);
  const deflections = stacked(
    shapes.map(shape => [
      { 'speed (rad/s)': shape.speed, order: shape.ratio },
      [
        ...shapeColumns(stations, shape, ' (m)'),
        ['bending moment (N*m)', shape.moment],
        ['bending moment just left (N*m)', momentsOnLeft(shape)],
      ],
    ]),
  );
  return [
    { name: 'response', columns: responseTable(sweep, display).csv() },
    { name: 'peaks', columns: peaksCsv(sweep, display) },
    { name: 'bearing-forces', columns: forces?.csv() ?? [] },
    { name: 'shapes', columns: deflections, bulky: true },
    coefficientCsv(result.bearings, display),
    { name: 'probes', columns: csvColumns(Object.entries(result.probes), probeFields(display)) },
  ];
}
