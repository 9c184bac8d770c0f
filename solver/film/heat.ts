/** The thermal film: the equilibrium and the temperatures in turn, until they agree. Within, a temperature is a rise over the supply's. */
import { SolveError } from '../run';
import { PadEnergy } from './energy';
import { Mixer } from './heat-mixing';
import { Transport } from './heat-transport';
import { Fluidity, LAYERS, MOST_RISE, OilLayers } from './oil-layers';
import type { Film } from './reynolds';
import type { PadTemperatures, SolveHeat, ThermalProblem } from './thermal-problem';

/** In K: the most that a pass may still change any temperature. */
const TOLERANCE = 0.005;
/** In K: where a solve without a start begins. */
const FIRST_RISE = 10;
const MOST_PASSES = 150;

const unsettled = (): SolveError => new SolveError('no-convergence', 'The temperatures of the oil film did not settle.');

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
  }

  /** Leaves the films balanced at the temperatures that it gives. */
  settle(): PadTemperatures[] {
    const { rise, change } = this;
    const { supply } = this.problem;
    const mixer = new Mixer();
    for (let count = 0; count < MOST_PASSES; count++) {
      for (let at = 0; at < rise.length; at++) rise[at] = Math.min(Math.max(rise[at], 0), MOST_RISE);
      if (this.pass() < TOLERANCE) {
        return this.pads.map(({ energy, outlet }) => ({
          surface: energy.surface.map(value => supply + value),
          film: energy.film.map(value => supply + value),
          outlet: supply + outlet,
        }));
      }
      mixer.step(rise, change);
    }
    throw unsettled();
  }

  /** Balances the films at `rise`, and finds the temperatures that they then make, pad after pad. Gives the greatest change. */
  private pass(): number {
    const { pads, parts, change } = this;
    const { heat, balance, tick } = this.problem;
    tick();
    this.journal = 0;
    pads.forEach((pad, index) => {
      pad.warm(parts[index], this.oil);
      pad.outlet = parts[index].at(-1)!;
      this.journal += pad.mean(parts[index]) / pads.length;
    });
    balance();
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
