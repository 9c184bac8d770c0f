import { linearGrid, spread } from '../algebra/scalar';
import { describeStations, stationsOf, type Station } from '../assembly/stations';
import type { System } from '../assembly/system';
import type { TimeResponseAnalysis } from '../model/analyses';
import { SOLVER_LIMITS } from '../model/limits';
import type { Machine } from '../model/machine';
import type { ProbeHistory, TimeResponseResult } from '../results';
import { speedText, type Run } from '../run';
import { axialChannel, lateralChannel, placeStation, torqueChannel, twistChannel } from '../transient/channels';
import { AmplitudeSpectrum } from '../transient/fourier';
import { tooManySteps } from '../transient/pass';
import type { Channel } from '../transient/problem';
import { excitation, isDriven, Simulation } from '../transient/simulation';

const ORBIT_STATIONS = 13;
const ORBIT_SAMPLES = 2000;
const WATERFALL_SLICES = 40;
const SAMPLES_PER_CYCLE = 20;

function outputTimes(machine: Machine, analysis: TimeResponseAnalysis, ringing: number, run: Run): number[] {
  const { duration } = analysis;
  const fastest = excitation(machine, analysis);
  const cycles = (Math.max(fastest, ringing) * duration) / (2 * Math.PI);
  const most = Math.min(50_000, SOLVER_LIMITS.probeSamples / analysis.probes.length);
  const points = analysis.points ?? 1 + 1000 * Math.max(1, Math.ceil(Math.min(most, SAMPLES_PER_CYCLE * cycles) / 1000));
  const needed = Math.ceil((fastest * duration) / Math.PI) + 2;
  if (points < needed) {
    run.report(
      'warning',
      'aliased',
      `${points} points are too few to draw a load at ${speedText(fastest)}. Each sample is right, but the curves ` +
        `between them and the spectrum are aliased. Use more than ${needed} points.`,
    );
  }
  return linearGrid(0, duration, points);
}

function shaftStations(system: System): Station[] {
  const all = stationsOf(system);
  return system.layout.meshes.flatMap(({ shaft }) =>
    spread(
      all.filter(({ body }) => body === shaft.name),
      ORBIT_STATIONS,
    ),
  );
}

/** Twist, torque and axial motion at each probe, if a force drives them. The stations are watched only to give the errors a scale. */
function scalarHistories(machine: Machine, analysis: TimeResponseAnalysis, time: number[], run: Run): Partial<ProbeHistory>[] {
  const histories = analysis.probes.map((): Partial<ProbeHistory> => ({}));
  const never = time.length;
  for (const motion of ['torsional', 'axial'] as const) {
    if (!isDriven(analysis, motion)) continue;
    const channelsAt = (system: System, station: Station, keepFrom: number): Channel[] =>
      motion === 'axial'
        ? [axialChannel(station, keepFrom)]
        : [twistChannel(system, analysis.speed.from, station, keepFrom), torqueChannel(station, keepFrom)];
    const { position } = new Simulation(machine, analysis, motion, run).solve(time, system => [
      ...analysis.probes.flatMap(({ at }) => channelsAt(system, placeStation(system, at), 0)),
      ...shaftStations(system).flatMap(station => channelsAt(system, station, never)),
    ]);
    histories.forEach((history, i) =>
      Object.assign(history, motion === 'axial' ? { axial: position[i] } : { twist: position[2 * i], torque: position[2 * i + 1] }),
    );
  }
  return histories;
}

/** The samples of one slice. A tone is sharpest when it sweeps through about the window's own resolution. */
function waterfallWindow(time: number[], speedChange: number): number {
  const share = Math.sqrt((4 * Math.PI) / Math.abs(speedChange * time[time.length - 1]));
  return Math.min(time.length, Math.max(32, Math.round(time.length * Math.min(1 / 4, Math.max(1 / WATERFALL_SLICES, share)))));
}

export function timeResponse(machine: Machine, analysis: TimeResponseAnalysis, run: Run): TimeResponseResult {
  if (!(excitation(machine, analysis) * analysis.duration <= SOLVER_LIMITS.timeSteps / 2)) throw tooManySteps();
  const {
    speed: { from, to },
    probes,
    gravity,
  } = analysis;
  const lateral = new Simulation(machine, analysis, 'lateral', run);
  if (gravity && machine.bearings.some(({ geometry }) => geometry?.type === 'short_journal')) {
    run.report(
      'info',
      'linear-film',
      "The sag in a journal bearing comes from its linear stiffness, and is not the journal's true eccentricity.",
    );
  }
  const time = outputTimes(machine, analysis, lateral.ringing[0] ?? 0, run);
  const firstOrbit = Math.max(0, time.length - ORBIT_SAMPLES);
  const angles = probes.map(({ angle }) => (typeof angle === 'number' ? angle : 0));
  const axes = [0, Math.PI / 2];
  const channelsOf = (system: System): Channel[] => [
    ...probes.flatMap(({ at }, i) =>
      [angles[i], ...axes].map((angle, k) => lateralChannel(system, placeStation(system, at), angle, 0, k === 0)),
    ),
    ...shaftStations(system).flatMap(station => axes.map(angle => lateralChannel(system, station, angle, firstOrbit))),
  ];
  const { system, position, velocity, acceleration, steps, error } = lateral.solve(time, channelsOf);
  const stations = shaftStations(system);
  const scalars = scalarHistories(machine, analysis, time, run);
  const spectrum = new AmplitudeSpectrum(time.length, time[1], 8192);

  const window = waterfallWindow(time, to - from);
  const slice = new AmplitudeSpectrum(window, time[1], 512);
  const starts = from === to ? [] : [...new Set(linearGrid(0, time.length - window, WATERFALL_SLICES).map(Math.round))];
  const history = (i: number): ProbeHistory => {
    const [displacement, x, y] = position.slice(3 * i, 3 * i + 3);
    run.progress();
    return {
      angle: angles[i],
      displacement,
      velocity: velocity[3 * i],
      acceleration: acceleration[3 * i],
      x,
      y,
      ...scalars[i],
      spectrum: spectrum.of(displacement),
      ...(from !== to && { waterfall: starts.map(first => slice.of(displacement, first)) }),
    };
  };
  const orbit = (axis: number): number[][] => stations.map((_, i) => position[3 * probes.length + 2 * i + axis]);
  const middleSpeed = (first: number): number => from + ((to - from) * (first + (window - 1) / 2)) / (time.length - 1);
  return {
    kind: 'time_response',
    time,
    speed: [from, to],
    probes: Object.fromEntries(probes.map(({ name }, i) => [name, history(i)])),
    frequencies: spectrum.frequencies,
    ...(from !== to && { waterfall: { speeds: starts.map(middleSpeed), frequencies: slice.frequencies } }),
    orbits: { stations: describeStations(stations), time: time.slice(firstOrbit), x: orbit(0), y: orbit(1) },
    steps,
    error,
  };
}
