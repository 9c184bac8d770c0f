import type { ProbeHistory, TimeResponseResult } from '../../solver/results';
import type { Display } from './display';
import { formatNumber, greatest, largest } from './numbers';
import type { Presenter } from './presenter';
import { quantityText, rangeText, scaleOf, type Quantity } from './scales';
import { tabulate, type Field } from './table';
import { DERIVATIVE_LABELS, derivativeOrder, vibrationScale } from './vibration';

/** One thing that the probes record over time. */
export interface Signal {
  key: Display['derivative'] | 'twist' | 'torque' | 'axial';
  label: string;
  quantity: Quantity;
  probes: { name: string; values: number[] }[];
}

/** The lateral motion that the display asks for, then whatever else was recorded. */
export function signals(result: TimeResponseResult, display: Display): Signal[] {
  const kinds: Omit<Signal, 'probes'>[] = [
    { key: display.derivative, label: DERIVATIVE_LABELS[display.derivative], quantity: display.derivative },
    { key: 'twist', label: 'Twist', quantity: 'angle' },
    { key: 'torque', label: 'Torque', quantity: 'moment' },
    { key: 'axial', label: 'Axial displacement', quantity: 'displacement' },
  ];
  const recorded = (key: Signal['key']): Signal['probes'] =>
    Object.entries(result.probes).flatMap(([name, probe]) => probe[key] ? [{ name, values: probe[key] }] : []);
  return kinds.map(kind => ({ ...kind, probes: recorded(kind.key) })).filter(signal => signal.probes.length > 0);
}

/** A spectrum of the displacement as one of the derivative that the display asks for. */
export function spectrumOf(amplitudes: readonly number[], frequencies: readonly number[], display: Display): number[] {
  const order = derivativeOrder(display);
  return amplitudes.map((amplitude, i) => amplitude * frequencies[i] ** order);
}

function extreme(signal: Signal): { name: string; size: number; sample: number } {
  const { name, values } = greatest(signal.probes, probe => largest(probe.values)) ?? signal.probes[0];
  return { name, size: largest(values), sample: greatest(values.keys(), i => Math.abs(values[i])) ?? 0 };
}

/** The frequency of the spectrum's highest line, the mean apart. */
function dominant(probe: ProbeHistory, frequencies: number[], display: Display): number | undefined {
  const spectrum = spectrumOf(probe.spectrum, frequencies, display);
  const index = greatest(spectrum.keys(), i => frequencies[i] > 0 && spectrum[i] > 0 ? spectrum[i] : null);
  return index === undefined ? undefined : frequencies[index];
}

export const timeResponsePresenter: Presenter<TimeResponseResult> = {
  title: 'Time response',

  headline(result, display) {
    const moving = signals(result, display).filter(signal => extreme(signal).size > 0);
    const signal = moving.find(({ key }) => key === 'torque') ?? moving.at(0);
    if (!signal) return 'no motion at the probes';
    const { size, sample } = extreme(signal);
    const when = quantityText(result.time[sample], 'time', display);
    return `largest ${signal.label.toLowerCase()} ${quantityText(size, signal.quantity, display)} at ${when}`;
  },

  keyFigures: (result, display) => [
    ...signals(result, display).map(signal => {
      const { name, size } = extreme(signal);
      return { label: `Largest ${signal.label.toLowerCase()}`, text: `${quantityText(size, signal.quantity, display)} at ${name}` };
    }),
    { label: 'Speed', text: rangeText(...result.speed, scaleOf('speed', display)) },
    { label: 'Steps', text: formatNumber(result.steps) },
    { label: 'Estimated error', text: `${result.error < 1e-4 ? 'below 0.01' : formatNumber(100 * result.error, 2)} % of the peak` },
  ],

  tables(result, display) {
    const all = signals(result, display);
    const probes = Object.entries(result.probes);
    return [
      tabulate({ id: 'probes', title: 'Probes', note: 'Extremes are those of the samples.' }, probes, [
        ['Probe', ([name]) => name],
        ['Angle', ([, probe]) => probe.angle, scaleOf('angle', display)],
        ...all.flatMap(({ key, label, quantity }): Field<[string, ProbeHistory]>[] => [
          [`${label} min`, ([, probe]) => greatest(probe[key] ?? [], value => -value), scaleOf(quantity, display)],
          [`${label} max`, ([, probe]) => greatest(probe[key] ?? [], value => value), scaleOf(quantity, display)],
        ]),
        ['Dominant frequency', ([, probe]) => dominant(probe, result.frequencies, display), scaleOf('frequency', display)],
      ], ([name]) => ({ name })),
      tabulate({ id: 'history', title: 'Response over time', series: true }, result.time, [
        ['Time', time => time, scaleOf('time', display)],
        ...all.flatMap(signal => signal.probes.map(({ name, values }): Field<number> =>
          [`${name} ${signal.label.toLowerCase()}`, (_, i) => values[i], scaleOf(signal.quantity, display)])),
      ]),
      tabulate({ id: 'spectrum', title: 'Spectrum', series: true }, result.frequencies, [
        ['Frequency', frequency => frequency, scaleOf('frequency', display)],
        ...probes.map(([name, probe]): Field<number> =>
          [name, (frequency, i) => spectrumOf([probe.spectrum[i]], [frequency], display)[0], vibrationScale(display)]),
      ]),
    ];
  },

  metrics: (result, display) => signals(result, display).flatMap(({ label, quantity, probes }) => probes.map(({ name, values }) =>
    ({ label: `${name} largest ${label.toLowerCase()}`, kind: label, value: largest(values), scale: scaleOf(quantity, display) }))),
};
