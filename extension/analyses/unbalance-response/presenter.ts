import type { ProbeResponse, UnbalanceResponseResult } from '../../../solver/results';
import { coefficientTables } from '../../present/bearings';
import type { Display } from '../../present/display';
import { greatest } from '../../present/numbers';
import { peaksTable, responseTable, sweepHeadline, sweepKeyFigures, sweepMetrics, type Sweep } from '../../present/peaks';
import type { Presenter } from '../../present/presenter';
import { GROUND } from '../../present/reference';
import { scaleOf } from '../../present/scales';
import { tabulate, type Field, type Table } from '../../present/table';
import { amplitudeScale, DERIVATIVE_LABELS, differentiated, vibrationScale, type Channel } from '../../present/vibration';

function probeChannel(name: string, probe: ProbeResponse, result: UnbalanceResponseResult, display: Display): Channel {
  const scale = vibrationScale(display);
  const channel = { name, relativeTo: probe.relativeTo ?? GROUND, label: DERIVATIVE_LABELS[display.derivative], scale, peakScale: scale };
  const whole = differentiated(probe, result.speeds, result.order, display);
  if (!probe.orders) return { ...whole, ...channel };
  // Parts at different frequencies each have their own derivative; their peaks add, and so do their mean squares.
  const parts = probe.orders.map(part => differentiated({ ...part, peaks: [] }, result.speeds, part.ratio, display).amplitude);
  const amplitude = result.speeds.map((_, i) => {
    const sizes = parts.map(part => part[i]);
    if (!sizes.every(size => size !== null)) return null;
    return display.amplitude === 'RMS' ? Math.hypot(...sizes) : sizes.reduce((sum, size) => sum + size, 0);
  });
  const peakScale = vibrationScale({
    ...display,
    derivative: 'displacement',
    amplitude: display.amplitude === 'RMS' ? '0-pk' : display.amplitude,
  });
  return { ...channel, amplitude, phase: whole.phase, peaks: probe.peaks, peakScale };
}

export function unbalanceSweep(result: UnbalanceResponseResult, display: Display): Sweep {
  const channels = Object.entries(result.probes).map(([name, probe]) => probeChannel(name, probe, result, display));
  return { label: 'Speed', scale: scaleOf('speed', display), values: result.speeds, noun: 'Probe', channels };
}

function forceTables({ bearingForces, speeds }: UnbalanceResponseResult, display: Display): Table[] {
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
        ['Name', ({ name }) => name],
        ['Force', ({ forces, top }) => forces.major[top] ?? 'unbounded', force],
        ['At speed', ({ top }) => speeds[top], speed],
      ],
      ({ name }) => ({ name }),
    ),
    tabulate({ id: 'forces', title: 'Bearing forces over speed', series: true }, speeds, [
      ['Speed', value => value, speed],
      ...bearings.flatMap(({ name, forces }) =>
        (['x', 'y', 'major'] as const).map((axis): Field<number> => [`${name} ${axis}`, (_, i) => forces[axis][i] ?? 'unbounded', force]),
      ),
    ]),
  ];
}

export const unbalanceResponsePresenter: Presenter<UnbalanceResponseResult> = {
  title: 'Unbalance response',
  headline: (result, display) => sweepHeadline(unbalanceSweep(result, display)),
  keyFigures: (result, display) => sweepKeyFigures(unbalanceSweep(result, display)),
  metrics: (result, display) => sweepMetrics(unbalanceSweep(result, display), display),

  tables(result, display) {
    const sweep = unbalanceSweep(result, display);
    return [
      peaksTable(sweep, display),
      ...forceTables(result, display),
      responseTable(sweep, display),
      ...coefficientTables(result.bearings, display),
    ];
  },
};
