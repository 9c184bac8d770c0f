import type { ProbeHistory, TimeResponseResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import { GROUND, type Referred } from '../../present/reference';
import type { Quantity } from '../../present/scales';
import { DERIVATIVE_LABELS, derivativeOrder } from '../../present/vibration';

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
  lateral = isLateral(result),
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
    .slice(lateral ? 0 : 1)
    .map(kind => ({ ...kind, probes: probes(kind.key) }))
    .filter(each => each.probes.length > 0);
}

/** What was solved: the lateral motion as the display asks for it, then the rest. */
export function signals(result: TimeResponseResult, display: Display): Signal[] {
  return recorded(result, display, (probe, key) => probe[key]);
}

/** The spectra of those signals, at the result's frequencies. The torque's stands for the twist too. */
export function spectra(result: TimeResponseResult, display: Display, lateral?: boolean): Signal[] {
  return recorded(
    result,
    display,
    (probe, key) => {
      if (key === 'torque' || key === 'axial') return probe[`${key}Spectrum`];
      return key === 'twist' ? undefined : spectrumOf(probe.spectrum, result.frequencies, display);
    },
    lateral,
  );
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
