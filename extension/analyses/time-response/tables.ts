import type { ProbeHistory, TimeResponseResult } from '../../../solver/results';
import { stacked, type CsvColumn, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { greatest, largest } from '../../present/numbers';
import { probeFields } from '../../present/probes';
import { nameAmong, referenceNote } from '../../present/reference';
import { scaleOf } from '../../present/scales';
import { csvColumns, tabulate, type Field, type Table } from '../../present/table';
import { amplitudeScale } from '../../present/vibration';
import { isLateral, referred, signals, spectra, spectrumHeading, spectrumOf, type Signal } from './signals';

/** A spectrum below this share of its signal is rounding. */
const CONSTANT = 1e-7;

/** A saved result may lack the solver's figure. Then it is the highest line of the lateral spectrum, unless the signal is constant. */
function dominant(
  probe: ProbeHistory,
  key: Exclude<Signal['key'], 'twist'>,
  frequencies: number[],
  display: Display,
): number | null | undefined {
  if (probe.dominant || key !== display.derivative) return probe.dominant?.[key];
  if (largest(probe.spectrum) <= CONSTANT * largest(probe.displacement)) return null;
  const spectrum = spectrumOf(probe.spectrum, frequencies, display);
  return frequencies[greatest(spectrum.keys(), i => (i > 0 ? spectrum[i] : null)) ?? 0];
}

function twistNote(all: Signal[]): string {
  return all.some(({ key }) => key === 'twist') ? ' Twist is apart from the turning of the train as a whole.' : '';
}

type Row = [name: string, probe: ProbeHistory];

function probesTable(result: TimeResponseResult, display: Display): Table {
  const all = signals(result, display),
    rows = Object.entries(result.probes);
  const swinging = all
    .flatMap(({ key }) =>
      key === 'twist' ? [] : [{ key, values: rows.map(([, probe]) => dominant(probe, key, result.frequencies, display)) }],
    )
    .filter(({ values }) => values.some(value => value !== undefined));
  const lacking = swinging.some(({ values }) => values.includes(null));
  const note =
    `Extremes are those of the samples.${twistNote(all)}` +
    (lacking ? ' A signal has no dominant frequency if it is constant, only drifts, or is too fast for the samples.' : '');
  return tabulate(
    { id: 'probes', title: 'Probes', note },
    rows,
    [
      ...probeFields(display, isLateral(result)),
      ...all.flatMap(({ key, label, quantity }): Field<Row>[] => [
        { label: `${label} min`, read: ([, probe]) => greatest(probe[key] ?? [], value => -value), scale: scaleOf(quantity, display) },
        { label: `${label} max`, read: ([, probe]) => greatest(probe[key] ?? [], value => value), scale: scaleOf(quantity, display) },
      ]),
      ...swinging.map(({ key, values }): Field<Row> => ({
        label: swinging.length === 1 || key === display.derivative ? 'Dominant frequency' : `Dominant ${key} frequency`,
        read: (_, i) => values[i],
        scale: scaleOf('frequency', display),
      })),
    ],
    ([name]) => ({ name }),
  );
}

const HISTORY_UNITS = {
  displacement: 'm',
  velocity: 'm/s',
  acceleration: 'm/s^2',
  x: 'm',
  y: 'm',
  twist: 'rad',
  torque: 'N*m',
  axial: 'm',
} satisfies Partial<Record<keyof ProbeHistory, string>>;

/** Signal by signal where it is shown. CSV has all that was recorded, probe by probe. */
function historyTable(result: TimeResponseResult, display: Display): Table {
  const all = signals(result, display),
    rows = Object.entries(result.probes),
    { note = '' } = referenceNote(rows.map(row => referred(...row)));
  const histories = (Object.keys(HISTORY_UNITS) as (keyof typeof HISTORY_UNITS)[]).flatMap(key => {
    const signal = all.find(each => each.key === key);
    return rows.flatMap(([name, { [key]: values }], csvRank): Field<number>[] => {
      if (!values) return [];
      const field: Field<number> = { csv: `${name} ${key} (${HISTORY_UNITS[key]})`, csvRank, read: (_, i) => values[i] };
      const probe = signal?.probes.find(each => each.name === name);
      if (!signal || !probe) return [field];
      return [
        { ...field, label: `${nameAmong(probe, signal.probes)} ${signal.label.toLowerCase()}`, scale: scaleOf(signal.quantity, display) },
      ];
    });
  });
  return tabulate(
    { id: 'history', title: 'Response over time', series: true, note: (note + twistNote(all)).trim() || undefined },
    result.time,
    [{ label: 'Time', csv: 'time (s)', read: time => time, scale: scaleOf('time', display) }, ...histories],
  );
}

/** CSV has the lateral spectra first, and then each probe's others. */
function spectrumFields(result: TimeResponseResult, all: Signal[], display: Display): Field<number>[] {
  const names = Object.keys(result.probes);
  return [
    { label: 'Frequency', csv: 'frequency (rad/s)', read: frequency => frequency, scale: scaleOf('frequency', display) },
    ...all.flatMap(({ key, quantity, probes }) =>
      probes.map((probe): Field<number> => ({
        label: nameAmong(probe, probes),
        csv: `${probe.name} ${key === display.derivative ? '' : `${key} `}amplitude (${HISTORY_UNITS[key]})`,
        csvRank: key === display.derivative ? 0 : 1 + names.indexOf(probe.name),
        read: (_, i) => probe.values[i],
        scale: amplitudeScale(scaleOf(quantity, display), display),
      })),
    ),
  ];
}

export function timeResponseTables(result: TimeResponseResult, display: Display): Table[] {
  return [
    probesTable(result, display),
    historyTable(result, display),
    ...spectra(result, display).map(signal =>
      tabulate(
        { ...spectrumHeading(signal, display), series: true, ...referenceNote(signal.probes) },
        result.frequencies,
        spectrumFields(result, [signal], display),
      ),
    ),
  ];
}

export function timeResponseCsv(result: TimeResponseResult, display: Display): CsvTable[] {
  const { waterfall, orbits } = result;
  const slices = waterfall?.speeds.map((speed, i): [Record<string, number>, CsvColumn[]] => [
    { 'speed (rad/s)': speed },
    [
      ['frequency (rad/s)', waterfall.frequencies],
      ...Object.entries(result.probes).map(([name, probe]): CsvColumn => [`${name} amplitude (m)`, probe.waterfall?.[i] ?? []]),
    ],
  ]);
  const paths = stacked(
    orbits.stations.z.map((z, i) => [
      { body: orbits.stations.body[i], 'z (m)': z },
      Object.entries({ 'time (s)': orbits.time, 'x (m)': orbits.x[i], 'y (m)': orbits.y[i] }),
    ]),
  );
  // The file has the lateral columns even if that motion was not solved.
  const everySpectrum = spectra(result, display, true);
  return [
    { name: 'response', columns: historyTable(result, display).csv() },
    { name: 'spectrum', columns: csvColumns(result.frequencies, spectrumFields(result, everySpectrum, display)) },
    { name: 'waterfall', columns: stacked(slices ?? []), bulky: true },
    { name: 'orbits', columns: paths, bulky: true },
    { name: 'probes', columns: probesTable(result, display).csv() },
  ];
}
