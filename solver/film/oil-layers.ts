/** The oil's viscosity across a film. η runs from 0 at the pad to 1 at the journal, and Iₖ(η) = ∫₀^η ηᵏ/μ dη. */
import type { Lubricant } from '../model/oil-film';
import { viscosityAt } from '../model/viscosity';

/** Of equal thickness, each with one temperature. */
export const LAYERS = 16;
export const LAYER = 1 / LAYERS;

/** Interpolating between so many values a kelvin is off by less than 1e-5 for a turbine oil. */
const STEPS_PER_KELVIN = 8;
/** In K. A film that is hotter than its supply by more than this has run away. */
export const MOST_RISE = 600;

/** 1/μ over the rise above the supply's temperature. Walther's law takes longer than the rest of a layer's work, so it is tabulated. */
export class Fluidity {
  private readonly table = new Float64Array(MOST_RISE * STEPS_PER_KELVIN + 2);
  private filled = 0;

  constructor(
    private readonly lubricant: Lubricant,
    private readonly supply: number,
  ) {}

  /** For a rise within 0 to `MOST_RISE`. */
  at(rise: number): number {
    const place = rise * STEPS_PER_KELVIN;
    const i = place | 0;
    if (i + 1 >= this.filled) this.fill(i + 1);
    return this.table[i] + (place - i) * (this.table[i + 1] - this.table[i]);
  }

  private fill(last: number): void {
    for (; this.filled <= last; this.filled++)
      this.table[this.filled] = 1 / viscosityAt(this.lubricant, this.supply + this.filled / STEPS_PER_KELVIN);
  }
}

/** What the temperatures make of each column of a pad's film. Lists over layers are [column·LAYERS + layer]. */
export class OilLayers {
  /** I₀, η̄ = I₁/I₀ and G = I₂ − I₁²/I₀ of each column. */
  readonly fluidity: Float64Array;
  readonly centre: Float64Array;
  readonly conductance: Float64Array;
  /** 1/μ of each layer. */
  readonly ofLayer: Float64Array;
  /** A layer's flow for a unit of U·h: the integral of I₀(η)/I₀ over it. They add up to 1 − η̄. */
  readonly dragged: Float64Array;
  /** The same for a unit of h³·∂p/∂s: the integral of I₁(η) − η̄·I₀(η). They add up to −G. */
  readonly pushed: Float64Array;

  constructor(readonly columns: number) {
    [this.fluidity, this.centre, this.conductance] = [0, 1, 2].map(() => new Float64Array(columns));
    [this.ofLayer, this.dragged, this.pushed] = [0, 1, 2].map(() => new Float64Array(columns * LAYERS));
  }

  set(rise: Float64Array, oil: Fluidity): void {
    const { ofLayer, dragged, pushed } = this;
    for (let i = 0; i < this.columns; i++) {
      const first = i * LAYERS;
      let i0 = 0;
      let i1 = 0;
      let i2 = 0;
      for (let k = 0; k < LAYERS; k++) {
        const middle = (k + 0.5) * LAYER;
        const part = (ofLayer[first + k] = oil.at(rise[first + k])) * LAYER;
        dragged[first + k] = LAYER * (i0 + part / 2);
        pushed[first + k] = LAYER * (i1 + part * (middle / 2 - LAYER / 12));
        i0 += part;
        i1 += part * middle;
        i2 += part * (middle * middle + (LAYER * LAYER) / 12);
      }
      const whole = 1 / i0;
      const centre = i1 * whole;
      for (let at = first; at < first + LAYERS; at++) {
        pushed[at] -= centre * dragged[at];
        dragged[at] *= whole;
      }
      this.fluidity[i] = i0;
      this.centre[i] = centre;
      this.conductance[i] = i2 - i1 * centre;
    }
  }
}
