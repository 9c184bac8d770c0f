import type { Dof } from '../../../solver/model/analyses';
import type { FrequencyResponseResult, ProbeHistory, TimeResponseResult, UnbalanceResponseResult } from '../../../solver/results';
import { GROUND } from '../../present/reference';
import { coefficientTable, peakColumns, responseColumns, shapeColumns, stacked, type Column, type DataTable } from './columns';

function isRotation(dof: Dof): boolean {
  return dof === 'alpha' || dof === 'beta' || dof === 'theta';
}

/** What each probe reads against, in every row. These columns come last, so that the numbers keep their places. */
function referenceColumns(probes: Record<string, { relativeTo?: string }>, rows: unknown[]): Column[] {
  return Object.entries(probes).map(([name, { relativeTo = GROUND }]) => [`${name} reference body`, rows.map(() => relativeTo)]);
}

export function frequencyResponseTables({ frequencies, input, outputs }: FrequencyResponseResult): DataTable[] {
  const unit = (dof: Dof): string => `${isRotation(dof) ? 'rad' : 'm'}/${isRotation(input.dof) ? 'N/m' : 'N'}`;
  const named = Object.entries(outputs);
  return [
    {
      name: 'response',
      columns: [['frequency (rad/s)', frequencies], ...named.flatMap(([name, output]) => responseColumns(name, output, unit(output.dof)))],
    },
    {
      name: 'peaks',
      columns: stacked(named.map(([name, output]) => [{ output: name }, peakColumns(output, 'frequency', unit(output.dof))])),
    },
  ];
}

export function unbalanceResponseTables({
  speeds,
  probes,
  bearingForces,
  shapes,
  stations,
  bearings,
}: UnbalanceResponseResult): DataTable[] {
  const speed: Column = ['speed (rad/s)', speeds];
  const responses = Object.entries(probes).flatMap(([name, probe]) => [
    ...responseColumns(name, probe, 'm'),
    ...(probe.orders?.flatMap(order => responseColumns(`${name} order ${order.ratio}`, order, 'm')) ?? []),
  ]);
  const forces = Object.entries(bearingForces).flatMap(([name, { x, y, major }]): Column[] => [
    [`${name} x (N)`, x],
    [`${name} y (N)`, y],
    [`${name} largest (N)`, major],
  ]);
  const deflections = stacked(
    shapes.map(shape => [
      { 'speed (rad/s)': shape.speed, order: shape.ratio },
      [...shapeColumns(stations, shape, ' (m)'), ['bending moment (N*m)', shape.moment]],
    ]),
  );
  const peaks = stacked(
    Object.entries(probes).map(([name, probe]) => [
      { probe: name },
      [...peakColumns(probe, 'speed', 'm'), ['reference body', probe.peaks.map(() => probe.relativeTo ?? GROUND)]],
    ]),
  );
  return [
    { name: 'response', columns: [speed, ...responses, ...referenceColumns(probes, speeds)] },
    { name: 'peaks', columns: peaks },
    { name: 'bearing-forces', columns: forces.length > 0 ? [speed, ...forces] : [] },
    { name: 'shapes', columns: deflections, bulky: true },
    coefficientTable(bearings),
  ];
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

export function timeResponseTables(result: TimeResponseResult): DataTable[] {
  const probes = Object.entries(result.probes),
    { waterfall, orbits } = result;
  const histories = probes.flatMap(([name, probe]) =>
    (Object.keys(HISTORY_UNITS) as (keyof typeof HISTORY_UNITS)[]).flatMap((key): Column[] =>
      probe[key] ? [[`${name} ${key} (${HISTORY_UNITS[key]})`, probe[key]]] : [],
    ),
  );
  const spectra = (frequencies: number[], amplitudes: (probe: ProbeHistory) => number[], more: Column[] = []): Column[] => [
    ['frequency (rad/s)', frequencies],
    ...probes.map(([name, probe]): Column => [`${name} amplitude (m)`, amplitudes(probe)]),
    ...more,
    ...referenceColumns(result.probes, frequencies),
  ];
  const otherSpectra = probes.flatMap(([name, probe]) =>
    (['torque', 'axial'] as const).flatMap((key): Column[] => {
      const amplitudes = probe[`${key}Spectrum`];
      return amplitudes ? [[`${name} ${key} amplitude (${HISTORY_UNITS[key]})`, amplitudes]] : [];
    }),
  );
  const slices = waterfall?.speeds.map(
    (speed, i) => [{ 'speed (rad/s)': speed }, spectra(waterfall.frequencies, probe => probe.waterfall?.[i] ?? [])] as const,
  );
  const paths = orbits.stations.z.map(
    (z, i) =>
      [
        { body: orbits.stations.body[i], 'z (m)': z },
        [
          ['time (s)', orbits.time],
          ['x (m)', orbits.x[i]],
          ['y (m)', orbits.y[i]],
        ] as Column[],
      ] as const,
  );
  return [
    { name: 'response', columns: [['time (s)', result.time], ...histories, ...referenceColumns(result.probes, result.time)] },
    { name: 'spectrum', columns: spectra(result.frequencies, probe => probe.spectrum, otherSpectra) },
    { name: 'waterfall', columns: stacked(slices ?? []), bulky: true },
    { name: 'orbits', columns: stacked(paths), bulky: true },
  ];
}
