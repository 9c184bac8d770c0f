import { linearGrid, spread } from '../algebra/scalar';
import { checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { describeStations, stationsOf, type Station } from '../assembly/stations';
import type { System } from '../assembly/system';
import type { Motion, TimeResponseAnalysis } from '../model/analyses';
import { SOLVER_LIMITS } from '../model/limits';
import type { Machine } from '../model/machine';
import { massProperties } from '../model/mass';
import { describeGrowth, warnUnstable, worstInstability } from '../modes/instability';
import { Spectrum } from '../modes/spectrum';
import { highestOrder } from '../response/rotating-loads';
import type { ProbeHistory, TimeResponseResult } from '../results';
import { figure, SolveError, speedText, type Run } from '../run';
import { axialChannel, lateralChannel, placeStation, torqueChannel, twistChannel } from '../transient/channels';
import { highestFrequency } from '../transient/expression';
import { AmplitudeSpectrum } from '../transient/fourier';
import { integrate } from '../transient/integrate';
import { transientLoads, type Direction } from '../transient/loads';
import { tooManySteps, type History } from '../transient/pass';
import type { Channel } from '../transient/problem';

const DIRECTIONS: Record<Motion, Direction[]> = { lateral: ['x', 'y'], axial: ['z'], torsional: ['torque'] };
const ORBIT_STATIONS = 13;
const ORBIT_SAMPLES = 2000;
const WATERFALL_SLICES = 40;
const SAMPLES_PER_CYCLE = 20;
/** An unstable mode that would grow by more than this within the duration leaves nothing else to see. */
const RUNAWAY = 1e4;

/** The highest frequency of any load. */
function excitation(machine: Machine, analysis: TimeResponseAnalysis): number {
  const { speed, forces, duration } = analysis;
  const turning = highestOrder(machine, analysis) * Math.max(Math.abs(speed.from), Math.abs(speed.to));
  return Math.max(
    turning,
    ...forces.flatMap(({ x, y, z, torque }) => [x, y, z, torque].map(load => highestFrequency(load ?? 0, duration))),
  );
}

function checkStability(system: System, { speed: { from, to }, duration }: TimeResponseAnalysis, run: Run): void {
  const spectrum = new Spectrum(system, run);
  for (const speed of linearGrid(from, to, from === to ? 1 : 9)) {
    const root = worstInstability(spectrum, speed);
    if (!root) continue;
    if (from === to && root.re * duration > Math.log(RUNAWAY)) {
      throw new SolveError(
        'unbounded',
        `The response grows without bound: the machine is unstable at ${speedText(speed)}, where ` +
          `${describeGrowth(root)}. To see the growth begin, make \`duration\` less than ${figure(Math.log(RUNAWAY) / root.re)} s.`,
      );
    }
    return warnUnstable(run, speed, root, ' Left there, its response grows without bound.');
  }
}

/** The system for one kind of motion. A sudden load rings the lower modes, so the mesh resolves those as well as the loads. */
function prepare(machine: Machine, analysis: TimeResponseAnalysis, motion: Motion, run: Run): { system: System; ringing: number } {
  const {
    speed: { from, to },
    probes,
    forces,
    unbalances,
  } = analysis;
  const search = { count: motion === 'lateral' ? 4 : 2, radius: 0, maxDamping: 0.7 };
  const assembler = new Assembler(
    machine,
    motion,
    run,
    [...probes, ...forces, ...unbalances].flatMap(({ at }) => ('shaft' in at ? [at] : [])),
  );
  checkTables(assembler, from, to);
  if (from * to < 0) for (const law of assembler.laws) law.at(0);
  const { roots } = new Spectrum(assembler.system(assembler.layout(0)), run).at(to, search);
  const fastest = excitation(machine, analysis);
  const frequencies = roots
    .filter(root => root.dampingRatio <= search.maxDamping)
    .slice(0, search.count)
    .map(root => root.wn);
  assembler.warnIfCoarse(fastest);
  const system = assembler.system(assembler.layout(Math.max(1.5 * fastest, ...frequencies), 1e-4));
  checkStability(system, analysis, run);
  return { system, ringing: frequencies[0] ?? 0 };
}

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

function simulate(
  system: System,
  analysis: TimeResponseAnalysis,
  time: number[],
  channels: Channel[],
  run: Run,
): History & { error: number } {
  const { machine, motion } = system.layout;
  const loads = transientLoads(system, analysis, DIRECTIONS[motion], time[1], run);
  return integrate(
    { system, time, channels, speed: [analysis.speed.from, analysis.speed.to], limit: massProperties(machine).length, ...loads },
    run,
  );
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
    if (!analysis.forces.some(force => force[DIRECTIONS[motion][0]] !== undefined)) continue;
    const { system } = prepare(machine, analysis, motion, run);
    const channelsAt = (station: Station, keepFrom: number): Channel[] =>
      motion === 'axial'
        ? [axialChannel(station, keepFrom)]
        : [twistChannel(system, analysis.speed.from, station, keepFrom), torqueChannel(station, keepFrom)];
    const channels = [
      ...analysis.probes.flatMap(({ at }) => channelsAt(placeStation(system, at), 0)),
      ...shaftStations(system).flatMap(station => channelsAt(station, never)),
    ];
    const { position } = simulate(system, analysis, time, channels, run);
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
  const { system, ringing } = prepare(machine, analysis, 'lateral', run);
  if (gravity && machine.bearings.some(({ geometry }) => geometry?.type === 'short_journal')) {
    run.report(
      'info',
      'linear-film',
      "The sag in a journal bearing comes from its linear stiffness, and is not the journal's true eccentricity.",
    );
  }
  const time = outputTimes(machine, analysis, ringing, run);
  const stations = shaftStations(system);
  const firstOrbit = Math.max(0, time.length - ORBIT_SAMPLES);
  const angles = probes.map(({ angle }) => (typeof angle === 'number' ? angle : 0));
  const axes = [0, Math.PI / 2];
  const channels = [
    ...probes.flatMap(({ at }, i) =>
      [angles[i], ...axes].map((angle, k) => lateralChannel(system, placeStation(system, at), angle, 0, k === 0)),
    ),
    ...stations.flatMap(station => axes.map(angle => lateralChannel(system, station, angle, firstOrbit))),
  ];
  const { position, velocity, acceleration, steps, error } = simulate(system, analysis, time, channels, run);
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
