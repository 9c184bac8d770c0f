/** The energy equation of one pad and its film, by upwind finite volumes. Temperatures are rises over the supply's, in K. */
import { allocate, kernels, reserve, withScratch } from '../kernels/heap';
import type { Heat, Lubricant, PadBearing } from '../model/oil-film';
import type { Transport } from './heat-transport';
import { LAYERS } from './oil-layers';

/** Their radii grow by equal factors, which gives them equal conductances. */
const METAL_LAYERS = 6;
/** A column runs from the journal through the film to the pad's back. */
const DEPTH = LAYERS + METAL_LAYERS;
/** In W/m/K. An insulating pad keeps this much, so that its own temperatures stay defined. */
const LEAST_CONDUCTIVITY = 1e-9;

// The numbers of a volume, in the order that the kernel reads them.
const BEFORE = 0;
const AFTER = 1;
const ABOVE = 2;
const BELOW = 3;
const SINK = 4;
const SOURCE = 5;
const VOLUME = 6;

export class PadEnergy {
  /** Of the film: [column·LAYERS + layer], the layers from the pad to the journal. */
  readonly film: Float64Array;
  /** Of the pad's surface, by column. */
  readonly surface: Float64Array;
  /** In W: what the pad's back loses. */
  backLoss = 0;

  /** ρ·c of the oil. */
  private readonly capacity: number;
  /** Conductances, by column: between two layers of metal, to the next column in one layer, and from the last layer to the supply. */
  private readonly radial: Float64Array;
  private readonly onward: Float64Array;
  private readonly cooling: Float64Array;

  /** `steps` are the columns' lengths along the pad's surface. */
  constructor({ diameter, length, padThickness }: PadBearing, heat: Heat, lubricant: Lubricant, steps: Float64Array) {
    const radius = diameter / 2;
    const conductance = Math.max(heat.padConductivity, LEAST_CONDUCTIVITY) * length;
    const logStep = Math.log1p(padThickness / radius) / METAL_LAYERS;
    const arcs = steps.map(step => step / radius);
    this.capacity = lubricant.density * lubricant.specificHeat;
    this.radial = arcs.map(arc => (conductance * arc) / logStep);
    this.onward = arcs.map((arc, i) => (i + 1 < arcs.length ? (2 * conductance * logStep) / (arc + arcs[i + 1]) : 0));
    this.cooling = arcs.map((arc, i) => 1 / (1 / (heat.padConvection * length * (radius + padThickness) * arc) + 0.5 / this.radial[i]));
    this.film = new Float64Array(steps.length * LAYERS);
    this.surface = new Float64Array(steps.length);
  }

  /** For oil that enters at `inlet`, beside a journal at `journal`. False if the equations have no finite solution. */
  solve(transport: Transport, inlet: number, journal: number): boolean {
    const columns = this.surface.length;
    return withScratch(() => {
      const volumes = allocate(columns * DEPTH * VOLUME);
      const rise = reserve(columns * DEPTH);
      const work = reserve((columns + 1) * DEPTH * (DEPTH + 2));
      this.linkFilm(volumes, transport, inlet, journal);
      this.linkMetal(volumes, transport.across);
      if (!kernels.balanceHeat(volumes.byteOffset, columns, DEPTH, work.byteOffset, rise.byteOffset)) return false;
      this.read(rise, transport.across);
      return true;
    });
  }

  /** A volume is linked to what flows into it. Oil that leaves sideways or is made up has its own temperature, and so needs no term. */
  private linkFilm(volumes: Float64Array, { along, rising, made, across }: Transport, inlet: number, journal: number): void {
    const { capacity } = this;
    const columns = across.length;
    for (let i = 0; i < columns; i++) {
      const conducted = across[i];
      for (let k = 0; k < LAYERS; k++) {
        const cell = i * LAYERS + k;
        const at = (i * DEPTH + LAYERS - 1 - k) * VOLUME;
        const entering = along[cell] > 0 ? capacity * along[cell] : 0;
        let sink = 0;
        let source = made[cell];
        if (i > 0) volumes[at + BEFORE] = entering;
        else {
          sink = entering;
          source += entering * inlet;
        }
        if (i + 1 < columns && along[cell + LAYERS] < 0) volumes[at + AFTER] = -capacity * along[cell + LAYERS];
        if (k > 0) volumes[at + BELOW] = rising[cell - 1] > 0 ? conducted + capacity * rising[cell - 1] : conducted;
        if (k + 1 < LAYERS) volumes[at + ABOVE] = rising[cell] < 0 ? conducted - capacity * rising[cell] : conducted;
        else {
          sink += 2 * conducted;
          source += 2 * conducted * journal;
        }
        volumes[at + SINK] = sink;
        volumes[at + SOURCE] = source;
      }
    }
  }

  private linkMetal(volumes: Float64Array, across: Float64Array): void {
    const { radial, onward, cooling } = this;
    for (let i = 0; i < across.length; i++) {
      const contact = 2 / (1 / radial[i] + 1 / across[i]);
      let at = (i * DEPTH + LAYERS) * VOLUME;
      volumes[at - VOLUME + BELOW] = contact;
      for (let k = 0; k < METAL_LAYERS; k++, at += VOLUME) {
        if (i > 0) volumes[at + BEFORE] = onward[i - 1];
        volumes[at + AFTER] = onward[i];
        volumes[at + ABOVE] = k > 0 ? radial[i] : contact;
        if (k + 1 < METAL_LAYERS) volumes[at + BELOW] = radial[i];
        else volumes[at + SINK] = cooling[i];
      }
    }
  }

  private read(rise: Float64Array, across: Float64Array): void {
    const { film, surface, radial, cooling } = this;
    this.backLoss = 0;
    for (let i = 0; i < surface.length; i++) {
      const metal = i * DEPTH + LAYERS;
      for (let k = 0; k < LAYERS; k++) film[i * LAYERS + k] = rise[metal - 1 - k];
      surface[i] = (radial[i] * rise[metal] + across[i] * rise[metal - 1]) / (radial[i] + across[i]);
      this.backLoss += cooling[i] * rise[metal + METAL_LAYERS - 1];
    }
  }
}
