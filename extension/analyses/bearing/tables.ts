import type { BearingResult, BearingSheet } from '../../../solver/results/bearing';
import { shownCoefficient, SI_UNITS } from '../../present/bearings';
import { stacked, type CsvColumn, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { coefficientQuantity, scaleOf } from '../../present/scales';
import { onlyIf, tabulate, type Field, type Table } from '../../present/table';
import { coefficientsOf, JUDGED, OPERATING, worstOf, type OperatingKey } from './sheet';

type Entry = [name: string, sheet: BearingSheet];

/** A sheet with more speeds than this is a series, which is shown on request. */
const MOST_ROWS = 101;

const LOW_TEMPERATURES = "Temperatures are those of the pads' surface. They read low, since the pads are taken to keep their shape.";

function summaryTable({ bearings, speeds }: BearingResult, display: Display): Table {
  const entries = Object.entries(bearings);
  const any = (key: keyof BearingSheet): boolean => entries.some(([, sheet]) => sheet[key] !== undefined);
  const notes = [
    speeds.length > 1 && any('minFilm') && 'Each figure is the worst over the speeds.',
    any('maxTemperature') && LOW_TEMPERATURES,
  ].filter(Boolean);
  return tabulate<Entry>(
    { id: 'films', title: 'Oil films', note: notes.join(' ') || undefined },
    entries,
    [
      { label: 'Name', csv: 'bearing', read: ([name]) => name },
      { label: 'Type', csv: 'type', read: ([, { type }]) => type },
      {
        label: onlyIf(
          entries.some(([, { ratio }]) => ratio !== 1),
          'Speed ratio',
        ),
        csv: 'speed ratio',
        read: ([, { ratio }]) => ratio,
      },
      {
        label: 'Load',
        csv: 'load (N)',
        read: ([, { type, load }]) => (type === 'squeeze_film' ? null : load),
        scale: scaleOf('force', display),
      },
      {
        label: onlyIf(any('dimensions'), 'Unit load'),
        csv: 'unit load (Pa)',
        read: ([, { load, dimensions }]) => dimensions && Math.abs(load) / (dimensions.diameter * dimensions.length),
        scale: scaleOf('pressure', display),
      },
      {
        label: onlyIf(any('dimensions'), 'Radial clearance'),
        csv: 'radial clearance (m)',
        read: ([, { dimensions }]) => dimensions?.radialClearance,
        scale: scaleOf('film', display),
      },
      ...JUDGED.map((key): Field<Entry> => ({
        label: onlyIf(any(key), OPERATING[key].label),
        csv: OPERATING[key].csv,
        read: ([, sheet]) => worstOf(sheet, key),
        scale: scaleOf(OPERATING[key].quantity, display),
      })),
    ],
    ([name]) => ({ name }),
  );
}

function speedFields({ ratio }: BearingSheet, display: Display): Field<number>[] {
  const scale = scaleOf('speed', display);
  return [
    { label: 'Speed', csv: 'speed (rad/s)', read: speed => speed, scale },
    { label: onlyIf(ratio !== 1, 'Its shaft'), read: speed => ratio * speed, scale },
  ];
}

function operatingTable(speeds: number[], [name, sheet]: Entry, display: Display): Table {
  const keys = (Object.keys(OPERATING) as OperatingKey[]).filter(key => sheet[key]);
  return tabulate(
    { id: `operating-${name}`, title: `Operating point of ${name}`, series: speeds.length > MOST_ROWS || undefined },
    speeds,
    [
      ...speedFields(sheet, display),
      ...(['x', 'y'] as const)
        .filter(key => sheet[key])
        .map((key): Field<number> => ({ csv: `${key} (m)`, read: (_, i) => sheet[key]?.[i] })),
      ...keys.map((key): Field<number> => {
        const { label, csv, quantity } = OPERATING[key];
        return { label, csv, read: (_, i) => sheet[key]?.[i], scale: scaleOf(quantity, display) };
      }),
    ],
  );
}

function coefficientTable(speeds: number[], [name, sheet]: Entry, display: Display): Table {
  const values = Object.fromEntries(coefficientsOf(sheet));
  return tabulate(
    { id: `coefficients-${name}`, title: `Film coefficients of ${name}`, series: speeds.length > MOST_ROWS || undefined },
    speeds,
    [
      ...speedFields(sheet, display),
      ...Object.keys(values).map((label): Field<number> => ({
        label,
        read: (_, i) => shownCoefficient(values, label, i),
        scale: scaleOf(coefficientQuantity(label), display),
      })),
    ],
  );
}

const operates = ([, sheet]: Entry): boolean => sheet.minFilm !== undefined;

export function bearingTables(result: BearingResult, display: Display): Table[] {
  return [
    summaryTable(result, display),
    ...Object.entries(result.bearings).flatMap(entry => [
      ...(operates(entry) ? [operatingTable(result.speeds, entry, display)] : []),
      coefficientTable(result.speeds, entry, display),
    ]),
  ];
}

/** What `coefficients:` reads: nothing but coefficients, over the speeds of the bearing's own shaft, each once and rising. */
function readableColumns(speeds: number[], sheet: BearingSheet): CsvColumn[] {
  const rows = [...new Map(speeds.map((speed, i) => [Math.abs(sheet.ratio * speed), i]))].sort(([a], [b]) => a - b);
  return [
    ['speed (rad/s)', rows.map(([speed]) => speed)],
    ...coefficientsOf(sheet).map(([name, values]): CsvColumn => [
      `${name} (${SI_UNITS[coefficientQuantity(name)]})`,
      rows.map(([, i]) => values[i]),
    ]),
  ];
}

export function bearingCsv(result: BearingResult, display: Display): CsvTable[] {
  const entries = Object.entries(result.bearings);
  return [
    { name: 'summary', columns: summaryTable(result, display).csv() },
    {
      name: 'operating',
      columns: stacked(entries.filter(operates).map(entry => [{ bearing: entry[0] }, operatingTable(result.speeds, entry, display).csv()])),
    },
    ...entries.map(([part, sheet]) => ({ name: 'coefficients', part, columns: readableColumns(result.speeds, sheet) })),
  ];
}
