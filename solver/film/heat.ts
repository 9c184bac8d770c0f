/** The thermal film: the equilibrium and the temperatures in turn, until they agree. Within, a temperature is a rise over the supply's. */
import { SolveError } from '../run';
import { isFilmError } from './equilibrium';
import { PadEnergy } from './energy';
import { Mixer } from './heat-mixing';
import { Transport } from './heat-transport';
import { Fluidity, LAYERS, MOST_RISE, OilLayers } from './oil-layers';
import type { Film } from './reynolds';
import type { PadTemperatures, SolveHeat, ThermalProblem } from './thermal-problem';

/** In K: the most that a pass may still change any temperature. */
const TOLERANCE = 0.01;
/** In K: where a solve without a start begins. */
const FIRST_RISE = 10;
/** In K. Cold oil makes far more heat than it will once it is warm, so a first pass can overshoot by hundreds. */
const LONGEST_STEP = 40;
const MOST_PASSES = 150;
/** Temperatures on the way may thin the oil too far to carry the load. Only after so many retreats from them is that the outcome. */
const MOST_RETREATS = 6;

const unsettled = (): SolveError => new SolveError('no-convergence', 'The temperatures of the oil film did not settle.');

function distance(from: Float64Array, to: Float64Array): number {
  let greatest = 0;
  for (let at = 0; at < to.length; at++) greatest = Math.max(greatest, Math.abs(to[at] - from[at]));
  return greatest;
}

/** Keeps this share of the step, and only such rises as the oil can have. */
function shorten(from: Float64Array, to: Float64Array, share: number): void {
  for (let at = 0; at < to.length; at++) to[at] = Math.min(Math.max(from[at] + share * (to[at] - from[at]), 0), MOST_RISE);
}

/** One pad's part in the passes. */
export class WarmPad {
  readonly transport: Transport;
  readonly energy: PadEnergy;
  /** Of the oil that enters and that leaves. */
  inlet = 0;
  outlet = 0;

  private readonly layers: OilLayers;
  /** Each column's share of the arc. */
  private readonly shares: Float64Array;

  constructor(
    private readonly film: Film,
    { bearing, heat, lubricant }: ThermalProblem,
  ) {
    const steps = Float64Array.from({ length: film.along }, (_, i) => film.ds[i * film.across]);
    const whole = steps.reduce((sum, step) => sum + step);
    this.shares = steps.map(step => step / whole);
    this.layers = new OilLayers(film.along);
    this.transport = new Transport(film, this.layers, lubricant.conductivity);
    this.energy = new PadEnergy(bearing, heat, lubricant, steps);
  }

  /** Gives the film the viscosity of these temperatures. */
  warm(rise: Float64Array, oil: Fluidity): void {
    const { layers } = this;
    const { along, across, i0, etaBar, G } = this.film;
    layers.set(rise, oil);
    for (let i = 0, cell = 0; i < along; i++) {
      for (let j = 0; j < across; j++, cell++) {
        i0[cell] = layers.fluidity[i];
        etaBar[cell] = layers.centre[i];
        G[cell] = layers.conductance[i];
      }
    }
  }

  mean(rise: Float64Array): number {
    const { shares } = this;
    let sum = 0;
    for (let i = 0, at = 0; i < shares.length; i++) for (let k = 0; k < LAYERS; k++) sum += shares[i] * rise[at++];
    return sum / LAYERS;
  }
}

export class ThermalFilm {
  readonly pads: WarmPad[];
  journal = 0;

  private readonly oil: Fluidity;
  /** The unknowns: for each pad, its film's temperatures and then its outlet's. `parts` are the pads' views of them. */
  private readonly rise: Float64Array;
  private readonly parts: Float64Array[];
  /** What the last pass would add to them. */
  private readonly change: Float64Array;

  constructor(private readonly problem: ThermalProblem) {
    const { pads, lubricant, supply, start } = problem;
    const size = pads[0].film.along * LAYERS + 1;
    this.pads = pads.map(({ film }) => new WarmPad(film, problem));
    this.oil = new Fluidity(lubricant, supply);
    this.rise = new Float64Array(pads.length * size).fill(FIRST_RISE);
    this.change = new Float64Array(this.rise.length);
    this.parts = pads.map((_, index) => this.rise.subarray(index * size, (index + 1) * size));
    start?.forEach(({ film, outlet }, index) => {
      const part = this.parts[index];
      for (let at = 0; at < film.length; at++) part[at] = film[at] - supply;
      part[film.length] = outlet - supply;
    });
    shorten(this.rise, this.rise, 0);
  }

  /** Leaves the films balanced at the temperatures that it gives. */
  settle(): PadTemperatures[] {
    const { rise, change } = this;
    /** The last temperatures at which the load was carried, or else the supply's. */
    const sound = new Float64Array(rise.length);
    let mixer = new Mixer();
    for (let count = 0, retreats = 0; count < MOST_PASSES; count++) {
      try {
        this.balance();
      } catch (error) {
        if (!isFilmError(error) || ++retreats > MOST_RETREATS) throw error;
        shorten(sound, rise, 0.5);
        mixer = new Mixer();
        continue;
      }
      if (this.pass() < TOLERANCE) return this.temperatures();
      sound.set(rise);
      mixer.step(rise, change);
      shorten(sound, rise, Math.min(1, LONGEST_STEP / distance(sound, rise)));
    }
    throw unsettled();
  }

  private temperatures(): PadTemperatures[] {
    const { supply } = this.problem;
    return this.pads.map(({ energy, outlet }) => ({
      surface: energy.surface.map(value => supply + value),
      film: energy.film.map(value => supply + value),
      outlet: supply + outlet,
    }));
  }

  /** Finds the equilibrium at `rise`. */
  private balance(): void {
    const { pads, parts } = this;
    this.journal = 0;
    pads.forEach((pad, index) => {
      pad.warm(parts[index], this.oil);
      pad.outlet = parts[index].at(-1)!;
      this.journal += pad.mean(parts[index]) / pads.length;
    });
    this.problem.balance();
  }

  /** Finds the temperatures that the balanced films make, pad after pad. Gives the greatest change. */
  private pass(): number {
    const { pads, parts, change } = this;
    const { heat, tick } = this.problem;
    tick();
    for (const pad of pads) pad.transport.update();
    let greatest = 0;
    pads.forEach((pad, index) => {
      const { transport, energy } = pad;
      const before = pads.at(index - 1)!;
      const carried = heat.hotOilCarryover * before.transport.leastFlow;
      pad.inlet = carried > 0 ? (carried / Math.max(transport.inflow, carried)) * before.outlet : 0;
      if (!energy.solve(transport, pad.inlet, this.journal)) throw unsettled();
      pad.outlet = transport.leaving(energy.film);
      const part = parts[index];
      for (let at = 0, to = index * part.length; at < part.length; at++, to++) {
        change[to] = (at < energy.film.length ? energy.film[at] : pad.outlet) - part[at];
        greatest = Math.max(greatest, Math.abs(change[to]));
      }
    });
    return greatest;
  }
}

export const solveHeat: SolveHeat = problem => new ThermalFilm(problem).settle();
