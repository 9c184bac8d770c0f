import type { TimeResponseResult } from '../../../solver/results';
import { DISPLAY_CHOICES, SI_DISPLAY, type Display } from '../../present/display';
import type { KeyFigureDefinition } from '../../present/key-figures';
import { formatNumber, greatest, largest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { ifRelative, type Referred } from '../../present/reference';
import { quantityText, rangeText, scaleOf, type Quantity } from '../../present/scales';
import { signals, type Signal } from './signals';
import { timeResponseCsv, timeResponseTables } from './tables';

function extreme(signal: Signal): Referred & { size: number; sample: number } {
  const { values, ...probe } = greatest(signal.probes, each => largest(each.values)) ?? signal.probes[0];
  return { ...probe, size: largest(values), sample: greatest(values.keys(), i => Math.abs(values[i])) ?? 0 };
}

/** Of the lateral motion's three, the one that the display asks for is shown. */
function largestFigure(key: Signal['key'], label: string, quantity: Quantity): KeyFigureDefinition<TimeResponseResult> {
  const top = (result: TimeResponseResult, display: Display): ReturnType<typeof extreme> | undefined => {
    const signal = signals(result, display).find(each => each.key === key);
    return signal && extreme(signal);
  };
  const derivative = DISPLAY_CHOICES.derivative.find(each => each === key) ?? 'displacement';
  return {
    label,
    quantity,
    value: result => top(result, { ...SI_DISPLAY, derivative })?.size,
    text(result, display) {
      const reading = top(result, display);
      return reading && `${quantityText(reading.size, quantity, display)} at ${reading.name}${ifRelative(reading)}`;
    },
  };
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

  keyFigures: {
    largest_displacement: largestFigure('displacement', 'Largest displacement', 'displacement'),
    largest_velocity: largestFigure('velocity', 'Largest velocity', 'velocity'),
    largest_acceleration: largestFigure('acceleration', 'Largest acceleration', 'acceleration'),
    largest_twist: largestFigure('twist', 'Largest twist', 'angle'),
    largest_torque: largestFigure('torque', 'Largest torque', 'moment'),
    largest_axial_displacement: largestFigure('axial', 'Largest axial displacement', 'displacement'),
    speed_range: { label: 'Speed', text: (result, display) => rangeText(...result.speed, scaleOf('speed', display)) },
    steps: { label: 'Steps', quantity: 'number', value: result => result.steps },
    estimated_error: {
      label: 'Estimated error',
      quantity: 'percent',
      value: result => result.error,
      text: ({ error }) => `${error < 1e-4 ? 'below 0.01' : formatNumber(100 * error, 2)} % of the peak`,
    },
  },

  metrics: (result, display) =>
    signals(result, display).flatMap(({ label, quantity, probes }) =>
      probes.map(probe => ({
        label: `${probe.name} largest ${label.toLowerCase()}${ifRelative(probe)}`,
        kind: label,
        value: largest(probe.values),
        scale: scaleOf(quantity, display),
      })),
    ),

  tables: timeResponseTables,
  csv: timeResponseCsv,
};
