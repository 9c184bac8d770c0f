import type { ProbeHistory, TimeResponseResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import { formatNumber, greatest, largest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { GROUND, ifRelative, nameAmong, referenceNote, type Referred } from '../../present/reference';
import { quantityText, rangeText, scaleOf, type Quantity } from '../../present/scales';
import { tabulate, type Field, type Table } from '../../present/table';
import { amplitudeScale, DERIVATIVE_LABELS, derivativeOrder } from '../../present/vibration';

/** A spectrum below this share of its signal is rounding. */
const CONSTANT = 1e-7;

/** What a twist is read against, unless that is a shaft: the ground and a support do not turn with the train. */
const TRAIN = 'the whole train';

/** One thing that the probes record over time, or its spectrum. */
export interface Signal {
  key: Display['derivative'] | 'twist' | 'torque' | 'axial';
  label: string;
  quantity: Quantity;
  probes: (Referred & { values: number[] })[];
}

export function isLateral({ motions }: TimeResponseResult): boolean {
  return motions?.includes('lateral') ?? true;
}

export function referred(name: string, { relativeTo = GROUND }: ProbeHistory): Required<Referred> {
  return { name, relativeTo };
}

function recorded(
  result: TimeResponseResult,
  display: Display,
  read: (probe: ProbeHistory, key: Signal['key']) => number[] | undefined,
): Signal[] {
  const kinds: Omit<Signal, 'probes'>[] = [
    { key: display.derivative, label: DERIVATIVE_LABELS[display.derivative], quantity: display.derivative },
    { key: 'twist', label: 'Twist', quantity: 'angle' },
    { key: 'torque', label: 'Torque', quantity: 'moment' },
    { key: 'axial', label: 'Axial displacement', quantity: 'displacement' },
  ];
  const probes = (key: Signal['key']): Signal['probes'] =>
    Object.entries(result.probes).flatMap(([name, probe]) => {
      const values = read(probe, key);
      const { relativeTo } = referred(name, probe);
      const against = key === 'twist' && !result.orbits.stations.body.includes(relativeTo) ? TRAIN : relativeTo;
      return values ? [{ name, values, ...(key !== 'torque' && { relativeTo: against }) }] : [];
    });
  return kinds
    .slice(isLateral(result) ? 0 : 1)
    .map(kind => ({ ...kind, probes: probes(kind.key) }))
    .filter(each => each.probes.length > 0);
}

/** What was solved: the lateral motion as the display asks for it, then the rest. */
export function signals(result: TimeResponseResult, display: Display): Signal[] {
  return recorded(result, display, (probe, key) => probe[key]);
}

/** The spectra of those signals, at the result's frequencies. The torque's stands for the twist too. */
export function spectra(result: TimeResponseResult, display: Display): Signal[] {
  return recorded(result, display, (probe, key) => {
    if (key === 'torque' || key === 'axial') return probe[`${key}Spectrum`];
    return key === 'twist' ? undefined : spectrumOf(probe.spectrum, result.frequencies, display);
  });
}

/** The id and the title of a spectrum's table and figure. */
export function spectrumHeading({ key, label }: Signal, display: Display): { id: string; title: string } {
  return key === display.derivative ? { id: 'spectrum', title: 'Spectrum' } : { id: `${key}-spectrum`, title: `${label} spectrum` };
}

/** A spectrum of the displacement as one of the derivative that the display asks for. */
export function spectrumOf(amplitudes: readonly number[], frequencies: readonly number[], display: Display): number[] {
  const order = derivativeOrder(display);
  return amplitudes.map((amplitude, i) => amplitude * frequencies[i] ** order);
}

function extreme(signal: Signal): Referred & { size: number; sample: number } {
  const { values, ...probe } = greatest(signal.probes, each => largest(each.values)) ?? signal.probes[0];
  return { ...probe, size: largest(values), sample: greatest(values.keys(), i => Math.abs(values[i])) ?? 0 };
}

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
  const angle: Field<Row> = ['Angle', ([, probe]) => probe.angle, scaleOf('angle', display)];
  return tabulate(
    { id: 'probes', title: 'Probes', note },
    rows,
    [
      ['Probe', ([name]) => name],
      ...(isLateral(result) ? [angle] : []),
      ['Relative to', row => referred(...row).relativeTo],
      ...all.flatMap(({ key, label, quantity }): Field<Row>[] => [
        [`${label} min`, ([, probe]) => greatest(probe[key] ?? [], value => -value), scaleOf(quantity, display)],
        [`${label} max`, ([, probe]) => greatest(probe[key] ?? [], value => value), scaleOf(quantity, display)],
      ]),
      ...swinging.map(({ key, values }): Field<Row> => [
        swinging.length === 1 || key === display.derivative ? 'Dominant frequency' : `Dominant ${key} frequency`,
        (_, i) => values[i],
        scaleOf('frequency', display),
      ]),
    ],
    ([name]) => ({ name }),
  );
}

function historyTable(result: TimeResponseResult, display: Display): Table {
  const all = signals(result, display),
    { note = '' } = referenceNote(Object.entries(result.probes).map(row => referred(...row)));
  return tabulate(
    { id: 'history', title: 'Response over time', series: true, note: (note + twistNote(all)).trim() || undefined },
    result.time,
    [
      ['Time', time => time, scaleOf('time', display)],
      ...all.flatMap(({ label, quantity, probes }) =>
        probes.map((probe): Field<number> => [
          `${nameAmong(probe, probes)} ${label.toLowerCase()}`,
          (_, i) => probe.values[i],
          scaleOf(quantity, display),
        ]),
      ),
    ],
  );
}

function spectrumTable({ frequencies }: TimeResponseResult, signal: Signal, display: Display): Table {
  const { probes } = signal,
    scale = amplitudeScale(scaleOf(signal.quantity, display), display);
  return tabulate({ ...spectrumHeading(signal, display), series: true, ...referenceNote(probes) }, frequencies, [
    ['Frequency', frequency => frequency, scaleOf('frequency', display)],
    ...probes.map((probe): Field<number> => [nameAmong(probe, probes), (_, i) => probe.values[i], scale]),
  ]);
}

export const timeResponsePresenter: Presenter<TimeResponseResult> = {
  title: 'Time response',

  headline(result, display) {
    const moving = signals(result, display).filter(signal => extreme(signal).size > 0);
    const signal = moving.find(({ key }) => key === 'torque') ?? moving.at(0);
    if (!signal) return 'no motion at the probes';
    const top = extreme(signal);
    const when = quantityText(result.time[top.sample], 'time', display);
    return `largest ${signal.label.toLowerCase()} ${quantityText(top.size, signal.quantity, display)}${ifRelative(top)} at ${when}`;
  },

  keyFigures: (result, display) => [
    ...signals(result, display).map(signal => {
      const top = extreme(signal),
        size = quantityText(top.size, signal.quantity, display);
      return { label: `Largest ${signal.label.toLowerCase()}`, text: `${size} at ${top.name}${ifRelative(top)}` };
    }),
    { label: 'Speed', text: rangeText(...result.speed, scaleOf('speed', display)) },
    { label: 'Steps', text: formatNumber(result.steps) },
    { label: 'Estimated error', text: `${result.error < 1e-4 ? 'below 0.01' : formatNumber(100 * result.error, 2)} % of the peak` },
  ],

  tables: (result, display) => [
    probesTable(result, display),
    historyTable(result, display),
    ...spectra(result, display).map(each => spectrumTable(result, each, display)),
  ],

  metrics: (result, display) =>
    signals(result, display).flatMap(({ label, quantity, probes }) =>
      probes.map(probe => ({
        label: `${probe.name} largest ${label.toLowerCase()}${ifRelative(probe)}`,
        kind: label,
        value: largest(probe.values),
        scale: scaleOf(quantity, display),
      })),
    ),
};
