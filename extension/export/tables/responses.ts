import type { Dof } from '../../../solver/model/analyses';
import type {
  DeflectedShape,
  FrequencyResponseResult,
  ProbeHistory,
  TimeResponseResult,
  UnbalanceResponseResult,
} from '../../../solver/results';
import { GROUND } from '../../present/reference';
import { coefficientTable, peakColumns, responseColumns, rowsOf, shapeColumns, stacked, type Column, type DataTable } from './columns';

function isRotation(dof: Dof): boolean {
  return dof === 'alpha' || dof === 'beta' || dof === 'theta';
}

/** What each probe reads against. It is a table of its own, so that the tables of numbers hold nothing else. */
function probeTable(probes: Record<string, { angle: number | string; relativeTo?: string }>): DataTable {
  const columns = rowsOf(Object.entries(probes), {
    probe: ([name]) => name,
    'angle (rad)': ([, { angle }]) => angle,
    'reference body': ([, { relativeTo }]) => relativeTo ?? GROUND,
  });
  return { name: 'probes', columns };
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

function momentsOnLeft({ moment, momentSteps = [] }: DeflectedShape): number[] {
  const left = [...moment];
  for (const step of momentSteps) left[step.station] = step.left;
  return left;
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
      [
        ...shapeColumns(stations, shape, ' (m)'),
        ['bending moment (N*m)', shape.moment],
        ['bending moment just left (N*m)', momentsOnLeft(shape)],
      ],
    ]),
  );
  const peaks = stacked(
    Object.entries(probes).map(([name, probe]) => [
      { probe: name },
      [...peakColumns(probe, 'speed', 'm'), ['reference body', probe.peaks.map(() => probe.relativeTo ?? GROUND)]],
    ]),
  );
  return [
    { name: 'response', columns: [speed, ...responses] },
    { name: 'peaks', columns: peaks },
    { name: 'bearing-forces', columns: forces.length > 0 ? [speed, ...forces] : [] },
    { name: 'shapes', columns: deflections, bulky: true },
    coefficientTable(bearings),
    probeTable(probes),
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
    { name: 'response', columns: [['time (s)', result.time], ...histories] },
    { name: 'spectrum', columns: spectra(result.frequencies, probe => probe.spectrum, otherSpectra) },
    { name: 'waterfall', columns: stacked(slices ?? []), bulky: true },
    { name: 'orbits', columns: stacked(paths), bulky: true },
    probeTable(result.probes),
  ];
}
