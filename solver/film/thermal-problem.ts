/** What the journal's solver and the thermal film hand each other. */
import type { Heat, Lubricant, PadBearing } from '../model/oil-film';
import type { Pad } from './pad';

/** Temperatures in K, in plain arrays, since they outlive the solve. */
export interface PadTemperatures {
  /** Of the pad's surface, for each cell along it. */
  surface: Float64Array;
  /** Number i·layers + layer is that of cell i, with the layers from the pad to the journal. */
  film: Float64Array;
  /** Of the oil that leaves the trailing edge. */
  outlet: number;
}

export interface ThermalProblem {
  bearing: PadBearing;
  heat: Heat;
  lubricant: Lubricant;
  /** The temperature of the fresh oil. */
  supply: number;
  /** In the order that the shaft's surface meets them. Their films have the supply's viscosity, and are not solved before `balance`. */
  pads: readonly Pad[];
  /** Finds the equilibrium for the `i0`, `etaBar` and `G` that the films hold, from the last one, and leaves every film solved there. */
  balance: () => void;
  tick: () => void;
  /** What the solve before this one gave, to start from. */
  start?: readonly PadTemperatures[];
}

/** Gives each pad's temperatures, and leaves the films balanced at them. It runs within a `withScratch`. */
export type SolveHeat = (problem: ThermalProblem) => PadTemperatures[];
