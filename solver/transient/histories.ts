/** What the probes record of each kind of motion. */
import { linearGrid, spread } from '../algebra/scalar';
import { stationsOf, type Station } from '../assembly/stations';
import type { System } from '../assembly/system';
import type { Probe, TimeResponseAnalysis } from '../model/analyses';
import { referencePlace } from '../model/probes';
import type { ProbeHistory, TimeResponseResult } from '../results';
import type { Run } from '../run';
import { axialChannel, lateralChannel, placeStation, relativeChannel, torqueChannel, twistChannel } from './channels';
import { dominantFrequencies, roundingRange } from './dominant';
import { compileExpression } from './expression';
import { AmplitudeSpectrum } from './fourier';
import type { Channel } from './problem';
import type { Simulated, Simulation } from './simulation';

const ORBIT_STATIONS = 13;
const ORBIT_SAMPLES = 2000;
const WATERFALL_SLICES = 40;
/** A shaft that carries less than this share of the applied torque carries none, as when the torque acts on the only inertia. */
const NO_TORQUE = 1e-6;
const AXES = [0, Math.PI / 2];

type LateralHistory = Pick<ProbeHistory, 'displacement' | 'velocity' | 'acceleration' | 'x' | 'y' | 'spectrum' | 'waterfall' | 'dominant'>;

/** One motion, with an entry for each probe. */
export interface Recorded<History> {
  probes: History[];
  stations: Station[];
  steps: number;
  error: number;
}

export type LateralRecord = Recorded<LateralHistory> & { x: number[][]; y: number[][] };

export const probeAngle = ({ angle }: Probe): number => (typeof angle === 'number' ? angle : 0);

function shaftStations(system: System): Station[] {
  const all = stationsOf(system);
  return system.layout.meshes.flatMap(({ shaft }) =>
    spread(
      all.filter(({ body }) => body === shaft.name),
      ORBIT_STATIONS,
    ),
  );
}

/** A channel at the probe's place, less the same at what it reads against. */
function probeChannel(system: System, probe: Probe, channelAt: (station: Station) => Channel): Channel {
  const own = channelAt(placeStation(system, probe.at));
  const against = referencePlace(probe);
  return against ? relativeChannel(own, channelAt(placeStation(system, against))) : own;
}

function largestTorque({ forces }: TimeResponseAnalysis, time: number[]): number {
  const torques = forces.map(({ torque = 0 }) => compileExpression(torque));
  return torques.reduce((top, at) => time.reduce((most, t) => (Number.isFinite(at(t)) ? Math.max(most, Math.abs(at(t))) : most), top), 0);
}

/** Gives the torques a least scale, and the twists that of the stiffest element under it. */
function withLeastTorque(channels: Channel[], torque: number): Channel[] {
  const stiffest = channels.reduce((most, { unit, weights }) => (unit === 'N·m' ? Math.max(most, ...weights) : most), 0);
  return channels.map(channel => ({ ...channel, least: channel.unit === 'N·m' ? torque : torque / (stiffest || Infinity) }));
}

/** The samples of one slice. A tone is sharpest when it sweeps through about the window's own resolution. */
function waterfallWindow(time: number[], speedChange: number): number {
  const share = Math.sqrt((4 * Math.PI) / Math.abs(speedChange * time[time.length - 1]));
  return Math.min(time.length, Math.max(32, Math.round(time.length * Math.min(1 / 4, Math.max(1 / WATERFALL_SLICES, share)))));
}

/** The output times of one analysis, and the transforms that its motions share. */
export class Histories {
  readonly spectrum: AmplitudeSpectrum;
  readonly waterfall: TimeResponseResult['waterfall'];
  /** The first sample of the orbits along the rotor. */
  readonly firstOrbit: number;
  private readonly slice: AmplitudeSpectrum;
  private readonly sliceStarts: number[];

  constructor(
    private readonly analysis: TimeResponseAnalysis,
    private readonly time: number[],
    private readonly run: Run,
  ) {
    const { from, to } = analysis.speed;
    const window = waterfallWindow(time, to - from);
    this.firstOrbit = Math.max(0, time.length - ORBIT_SAMPLES);
    this.spectrum = new AmplitudeSpectrum(time.length, time[1], 8192);
    this.slice = new AmplitudeSpectrum(window, time[1], 512);
    this.sliceStarts = from === to ? [] : [...new Set(linearGrid(0, time.length - window, WATERFALL_SLICES).map(Math.round))];
    const middleSpeed = (first: number): number => from + ((to - from) * (first + (window - 1) / 2)) / (time.length - 1);
    this.waterfall = from === to ? undefined : { speeds: this.sliceStarts.map(middleSpeed), frequencies: this.slice.frequencies };
  }

  lateral(simulation: Simulation): LateralRecord {
    const { probes } = this.analysis;
    const solved = simulation.solve(this.time, system => [
      ...probes.flatMap(probe =>
        [probeAngle(probe), ...AXES].map((angle, k) => probeChannel(system, probe, at => lateralChannel(system, at, angle, 0, k === 0))),
      ),
      ...shaftStations(system).flatMap(station => AXES.map(angle => lateralChannel(system, station, angle, this.firstOrbit))),
    ]);
    const { position, velocity, acceleration } = solved;
    const rounding = roundingRange(position);
    const record = this.record(solved, (i): LateralHistory => {
      const [displacement, x, y] = position.slice(3 * i, 3 * i + 3);
      const { spectrum, dominant } = this.analyse(solved, 3 * i, rounding);
      return {
        displacement,
        velocity: velocity[3 * i],
        acceleration: acceleration[3 * i],
        x,
        y,
        spectrum,
        dominant: { displacement: dominant[0], velocity: dominant[1], acceleration: dominant[2] },
        ...(this.waterfall && { waterfall: this.sliceStarts.map(first => this.slice.of(displacement, first)) }),
      };
    });
    const [x, y] = AXES.map((_, axis) => record.stations.map((__, i) => position[3 * probes.length + 2 * i + axis]));
    return { ...record, x, y };
  }

  /** The lateral motion where nothing drives it. */
  atRest(stations: Station[]): LateralRecord {
    const zeros = (like: number[]): number[] => like.map(() => 0);
    const { time, waterfall } = this;
    const probes = this.analysis.probes.map((): LateralHistory => ({
      displacement: zeros(time),
      velocity: zeros(time),
      acceleration: zeros(time),
      x: zeros(time),
      y: zeros(time),
      spectrum: zeros(this.spectrum.frequencies),
      dominant: { displacement: null, velocity: null, acceleration: null },
      ...(waterfall && { waterfall: waterfall.speeds.map(() => zeros(waterfall.frequencies)) }),
    }));
    const [x, y] = AXES.map(() => stations.map(() => zeros(time.slice(this.firstOrbit))));
    return { probes, stations, x, y, steps: 0, error: 0 };
  }

  /** The stations are watched only to give the errors a scale. A torque is the shaft's own, whatever the probe reads against. */
  torsional(simulation: Simulation): Recorded<Partial<ProbeHistory>> {
    const { probes, speed } = this.analysis;
    const never = this.time.length;
    const least = NO_TORQUE * largestTorque(this.analysis, this.time);
    const solved = simulation.solve(this.time, system =>
      withLeastTorque(
        [
          ...probes.flatMap(probe => [
            probeChannel(system, probe, at => twistChannel(system, speed.from, at, 0)),
            torqueChannel(placeStation(system, probe.at), 0),
          ]),
          ...shaftStations(system).flatMap(station => [twistChannel(system, speed.from, station, never), torqueChannel(station, never)]),
        ],
        least,
      ),
    );
    const rounding = Math.max(least, roundingRange(probes.map((_, i) => solved.position[2 * i + 1])));
    return this.record(solved, i => {
      const { spectrum, dominant } = this.analyse(solved, 2 * i + 1, rounding);
      return {
        twist: solved.position[2 * i],
        torque: solved.position[2 * i + 1],
        torqueSpectrum: spectrum,
        dominant: { torque: dominant[0] },
      };
    });
  }

  axial(simulation: Simulation): Recorded<Partial<ProbeHistory>> {
    const solved = simulation.solve(this.time, system => [
      ...this.analysis.probes.map(probe => probeChannel(system, probe, at => axialChannel(at, 0))),
      ...shaftStations(system).map(station => axialChannel(station, this.firstOrbit)),
    ]);
    const rounding = roundingRange(solved.position);
    return this.record(solved, i => {
      const { spectrum, dominant } = this.analyse(solved, i, rounding);
      return { axial: solved.position[i], axialSpectrum: spectrum, dominant: { axial: dominant[0] } };
    });
  }

  private record<History>({ system, steps, error }: Simulated, history: (probe: number) => History): Recorded<History> {
    return { probes: this.analysis.probes.map((_, i) => history(i)), stations: shaftStations(system), steps, error };
  }

  private analyse(solved: Simulated, channel: number, rounding: number): { spectrum: number[]; dominant: (number | null)[] } {
    this.run.progress();
    const series = [solved.position, solved.velocity, solved.acceleration].map(all => all[channel]);
    const bins = this.spectrum.bins(series[0]);
    return { spectrum: this.spectrum.lines(bins), dominant: dominantFrequencies(series, this.spectrum, bins, rounding) };
  }
}
