/** The flows in a solved film and the heat that it makes, summed over the pad's width. */
import { LAYER, LAYERS, type OilLayers } from './oil-layers';
import type { Film } from './reynolds';

/** A journal bearing's film is solved on half its width. */
const HALVES = 2;

/** Lists over layers are [column·LAYERS + layer], with the layers from the pad to the journal. Flows are in m³/s. */
export class Transport {
  /** Through each layer at the start of each column, and last at the trailing edge. */
  readonly along: Float64Array;
  /** From each layer into the next. */
  readonly rising: Float64Array;
  /** The heat made in each layer, in W. */
  readonly made: Float64Array;
  /** The conductance between two layers of each column, in W/K. */
  readonly across: Float64Array;
  /** Through the leading edge, and through the line across the pad that lets the least pass. */
  inflow = 0;
  leastFlow = 0;

  /** Through each layer in the middle of each column. */
  private readonly within: Float64Array;

  constructor(
    private readonly film: Film,
    private readonly layers: OilLayers,
    private readonly conductivity: number,
  ) {
    this.along = new Float64Array((film.along + 1) * LAYERS);
    [this.rising, this.made, this.within] = [0, 1, 2].map(() => new Float64Array(film.along * LAYERS));
    this.across = new Float64Array(film.along);
  }

  /** For the film's last solve, which must have had the layers' viscosity. */
  update(): void {
    const { dpds, dpdz } = this.film.gradients();
    for (let i = 0; i < this.film.along; i++) this.sumColumn(i, dpds, dpdz);
    this.findFlowsAlong();
    this.findFlowsAcross();
  }

  /** The mean of the film's temperatures at the trailing edge, weighted by the flow. */
  leaving(temperatures: Float64Array): number {
    const { along } = this;
    const last = temperatures.length - LAYERS;
    let [flow, carried, hottest] = [0, 0, 0];
    for (let k = last; k < last + LAYERS; k++) {
      flow += along[k + LAYERS];
      carried += along[k + LAYERS] * temperatures[k];
      hottest = Math.max(hottest, temperatures[k]);
    }
    // Where nearly as much oil flows back as flows out, the weights make no mean.
    return flow > 0 ? Math.min(Math.max(carried / flow, 0), hottest) : hottest;
  }

  /** The square of the shear stress is a parabola in η − η̄, whose three coefficients are summed over the width. */
  private sumColumn(i: number, dpds: Float64Array, dpdz: Float64Array): void {
    const { across: cells, ds, dz, U, h, fs, fz, ft } = this.film;
    const { fluidity, centre, ofLayer, dragged, pushed } = this.layers;
    const { within, made } = this;
    let drag = 0;
    let push = 0;
    let constant = 0;
    let linear = 0;
    let square = 0;
    let conduction = 0;
    for (let c = i * cells; c < (i + 1) * cells; c++) {
      const section = HALVES * dz[c] * h[c];
      const thinness = 1 / h[c];
      const sliding = (U[c] * thinness) / fluidity[i];
      const forward = h[c] * dpds[c];
      const sideways = h[c] * dpdz[c];
      const eased = forward / fs[c];
      drag += section * U[c];
      push += section * h[c] * eased;
      constant += section * ft[c] * sliding * sliding;
      linear += 2 * section * Math.sqrt(ft[c] / fs[c]) * sliding * forward;
      square += section * (forward * eased + (sideways * sideways) / fz[c]);
      conduction += HALVES * dz[c] * ft[c] * thinness;
    }
    const step = ds[i * cells];
    this.across[i] = (step * this.conductivity * conduction) / LAYER;
    constant += (square * LAYER * LAYER) / 12;
    for (let k = 0, at = i * LAYERS; k < LAYERS; k++, at++) {
      const height = (k + 0.5) * LAYER - centre[i];
      within[at] = drag * dragged[at] + push * pushed[at];
      made[at] = step * LAYER * ofLayer[at] * (constant + height * (linear + height * square));
    }
  }

  /** Between two columns the flow is their mean, and at the edges it is extrapolated. */
  private findFlowsAlong(): void {
    const { along, within } = this;
    const end = within.length;
    for (let at = LAYERS; at < end; at++) along[at] = (within[at - LAYERS] + within[at]) / 2;
    for (let k = 0; k < LAYERS; k++) {
      along[k] = 2 * within[k] - along[LAYERS + k];
      along[end + k] = 2 * within[end - LAYERS + k] - along[end - LAYERS + k];
    }
    this.leastFlow = Infinity;
    for (let first = 0; first <= end; first += LAYERS) {
      let flow = 0;
      for (let at = first; at < first + LAYERS; at++) flow += along[at];
      if (first === 0) this.inflow = flow;
      this.leastFlow = Math.min(this.leastFlow, Math.max(flow, 0));
    }
  }

  /** By continuity. What a column loses leaves sideways with the pressure's profile, and what it gains is made up with the drag's. */
  private findFlowsAcross(): void {
    const { along, rising } = this;
    const { centre, conductance, dragged, pushed } = this.layers;
    for (let i = 0; i < centre.length; i++) {
      const first = i * LAYERS;
      let gain = 0;
      for (let at = first; at < first + LAYERS; at++) gain += along[at + LAYERS] - along[at];
      const profile = gain < 0 ? pushed : dragged;
      const scale = gain / (gain < 0 ? -conductance[i] : 1 - centre[i]);
      let flow = 0;
      for (let at = first; at < first + LAYERS - 1; at++) rising[at] = flow += along[at] - along[at + LAYERS] + scale * profile[at];
    }
  }
}
