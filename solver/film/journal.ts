/** A journal bearing of fixed or tilting pads, solved from its geometry at one speed and load. */
import { withScratch } from '../kernels/heap';
import type { PadBearing } from '../model/oil-film';
import { viscosityOf } from '../model/viscosity';
import type { PadField } from '../results/bearing';
import { SolveError } from '../run';
import { Equilibrium, isFilmError, overloaded, THINNEST_FILM } from './equilibrium';
import { solveHeat } from './heat';
import { addTurned } from './impedance';
import { noForces, Pad } from './pad';
import { padField } from './pad-field';
import type { Pair } from './reynolds';
import { FixedSeat, Pivot, type Pose, type Seat } from './seats';
import type { PadTemperatures } from './thermal-problem';

export interface JournalState {
  kxx: number;
  kxy: number;
  kyx: number;
  kyy: number;
  cxx: number;
  cxy: number;
  cyx: number;
  cyy: number;
  /** The journal's centre. */
  x: number;
  y: number;
  eccentricity: number;
  /** From the load line, in the direction of spin. */
  attitudeAngle: number;
  sommerfeld: number;
  minFilm: number;
  maxPressure: number;
  powerLoss: number;
  flow: number;
  /** Of the pads' surface, and only of a thermal film. */
  maxTemperature?: number;
  /** How many pads count as unloaded because the bearing has no equilibrium otherwise. */
  retiredPads: number;
  /** By rising angle from the first pad. Within each, the angles run from the leading edge, so they fall if the speed is negative. */
  pads?: PadField[];
}

/** What one solve leaves to the next, outside the kernels' memory. */
interface Start {
  spin: number;
  centre: Pair;
  pads: { pose: Pose; wet: Uint8Array }[];
  temperatures?: PadTemperatures[];
}

/** A negative speed is solved as its mirror image, x → −x. */
const mirrored = (angle: number, spin: number): number => (spin > 0 ? angle : Math.PI - angle);

/** Starts each solve from its last. It holds none of the kernels' memory between solves. */
export class JournalSolver {
  private start?: Start;

  /** `tick` is called before each film is solved, and may throw to cancel. */
  constructor(
    private readonly bearing: PadBearing,
    private readonly tick: () => void,
  ) {}

  /**
   * `speed` is signed and not 0, and `load` is above 0. Throws a `SolveError`, `bearing-overloaded` or `no-convergence`, whose message
   * names neither the bearing nor the speed.
   */
  solve(speed: number, load: number, loadAngle: number, withField = false): JournalState {
    const start = this.start?.spin === Math.sign(speed) ? this.start : undefined;
    try {
      return withScratch(() => this.solveFrom(start, speed, load, loadAngle, withField));
    } catch (error) {
      // The temperatures of a distant speed can thin the oil too far; that must not decide the outcome.
      if (!start?.temperatures || !isFilmError(error)) throw error;
      return withScratch(() => this.solveFrom(undefined, speed, load, loadAngle, withField));
    }
  }

  private solveFrom(start: Start | undefined, speed: number, load: number, loadAngle: number, withField: boolean): JournalState {
    const { bearing, tick } = this;
    const { heat, oil, radialClearance } = bearing;
    const spin = Math.sign(speed);
    const viscosity = viscosityOf(oil);
    const seats = this.seats(speed, viscosity);
    const pads = seats.map(seat => seat.pad);
    start?.pads.forEach(({ pose, wet }, index) => {
      seats[index].pose = { ...pose };
      pads[index].film.wet.set(wet);
    });

    const line = mirrored(loadAngle, spin);
    const equilibrium = new Equilibrium(bearing, seats, [load * Math.cos(line), load * Math.sin(line)], start?.centre);
    const balance = (): void => equilibrium.balance();
    let temperatures: PadTemperatures[] | undefined;
    if (heat && 'lubricant' in oil) {
      temperatures = solveHeat({
        bearing,
        heat,
        lubricant: oil.lubricant,
        supply: oil.temperature,
        pads,
        balance,
        tick,
        start: start?.temperatures,
      });
    } else balance();
    const minFilm = Math.min(...pads.map(pad => pad.leastFilm()));
    if (minFilm < THINNEST_FILM * radialClearance) throw overloaded();

    const [x, y] = equilibrium.centre!;
    const radius = bearing.diameter / 2;
    const turns = Math.abs(speed) / (2 * Math.PI);
    const state: JournalState = {
      ...coefficients(seats, bearing.pivot?.whirlFrequency ?? Math.abs(speed), spin),
      x: spin * x,
      y,
      eccentricity: Math.hypot(x, y) / radialClearance,
      attitudeAngle: Math.atan2(y * Math.cos(line) - x * Math.sin(line), x * Math.cos(line) + y * Math.sin(line)),
      sommerfeld: (viscosity * turns * bearing.length * bearing.diameter * (radius / pads[0].clearance) ** 2) / load,
      minFilm,
      maxPressure: Math.max(...pads.map(pad => pad.film.maxPressure())),
      powerLoss: pads.reduce((sum, pad) => sum + pad.film.power(), 0),
      flow: pads.reduce((sum, pad) => sum + pad.film.sideFlow(), 0),
      retiredPads: seats.filter(seat => seat.isRetired).length,
    };
    if (temperatures) state.maxTemperature = Math.max(...temperatures.map(({ surface }) => Math.max(...surface)));
    if (!Object.values(state).every(Number.isFinite)) throw new SolveError('no-convergence', 'The oil film has no finite coefficients.');
    if (withField) {
      state.pads = pads.map((_, place) => {
        const index = (pads.length + spin * place) % pads.length;
        return padField(pads[index], angle => mirrored(angle, spin), temperatures?.[index]);
      });
    }
    this.start = { spin, centre: [x, y], pads: seats.map(({ pose, pad }) => ({ pose, wet: pad.film.wet.slice() })), temperatures };
    return state;
  }

  /** In the order that the shaft's surface meets them. */
  private seats(speed: number, viscosity: number): Seat[] {
    const { bearing } = this;
    const isBore = bearing.type === 'plain_journal';
    const isTilting = bearing.type === 'tilting_pad';
    const isBackward = bearing.rotation === (speed > 0 ? 'negative' : 'positive');
    const count = isBore ? 1 : bearing.pads;
    const offset = isBore ? 0.5 : isBackward ? 1 - bearing.offset : bearing.offset;
    const first = mirrored(bearing.firstPad, speed) + (isTilting ? 0 : (offset - 0.5) * bearing.padArc);
    // The mirror reverses the order of the pads after the first.
    const second = speed > 0 ? 1 : count - 1;
    return Array.from({ length: count }, (_, index) => {
      const pocket = bearing.dam && index === second ? (isBackward ? 'trailing' : 'leading') : undefined;
      const pad = new Pad(
        bearing,
        { origin: first + (2 * Math.PI * index) / count, offset, pocket },
        Math.abs(speed),
        viscosity,
        this.tick,
      );
      return isTilting ? new Pivot(pad, bearing) : new FixedSeat(pad);
    });
  }
}

function coefficients(seats: readonly Seat[], frequency: number, spin: number): Pick<JournalState, `${'k' | 'c'}${'x' | 'y'}${'x' | 'y'}`> {
  const { K, C } = noForces();
  for (const seat of seats) {
    const Z = seat.impedance(seat.pad.smoothForces(), frequency);
    addTurned(K, Z, 're', seat.pad.origin);
    addTurned(C, Z, 'im', seat.pad.origin);
  }
  return {
    kxx: K[0][0],
    kxy: spin * K[0][1],
    kyx: spin * K[1][0],
    kyy: K[1][1],
    cxx: C[0][0] / frequency,
    cxy: (spin * C[0][1]) / frequency,
    cyx: (spin * C[1][0]) / frequency,
    cyy: C[1][1] / frequency,
  };
}
