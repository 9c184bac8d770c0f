const RPM = Math.PI / 30;

export interface Rule {
  /** In SI units; a margin or a share is a fraction. */
  value: number;
  dimension: 'number' | 'length' | 'speed' | 'velocity';
  help: string;
}

/**
 * Every constant of the acceptance checks, under the name that overrides it in a `rules` block.
 * The figures follow open implementations of API 617 and API 684, not the standards' own text.
 */
export const RULES = {
  critical_amplification: {
    value: 2.5,
    dimension: 'number',
    help: 'A peak with a smaller amplification factor needs no separation margin.',
  },
  margin_slope: { value: 0.17, dimension: 'number', help: 'The factor s of the required margin s·(1 − 1/(AF − a)).' },
  margin_amplification: { value: 1.5, dimension: 'number', help: 'The offset a of the required margin s·(1 − 1/(AF − a)).' },
  margin_below_max: { value: 0.16, dimension: 'number', help: 'The most margin asked of a peak below the minimum speed.' },
  margin_above_base: { value: 0.1, dimension: 'number', help: 'The margin added for a peak above the maximum continuous speed.' },
  margin_above_max: { value: 0.26, dimension: 'number', help: 'The most margin asked of a peak above the maximum continuous speed.' },
  residual_unbalance: {
    value: 6350e-6 * RPM,
    dimension: 'velocity',
    help: 'Residual unbalance times speed, per unit mass: Ur = 6350·W/N in g·mm, kg and rpm.',
  },
  residual_speed: { value: 25000 * RPM, dimension: 'speed', help: 'From this speed on, the residual unbalance is a fixed eccentricity.' },
  residual_eccentricity: { value: 1e-6 / 3.937, dimension: 'length', help: 'That eccentricity: Ur = W/3.937 in g·mm and kg.' },
  unbalance_factor: { value: 2, dimension: 'number', help: 'The applied unbalance over the residual unbalance.' },
  vibration_limit: { value: 25.4e-6, dimension: 'length', help: 'The most vibration at a probe, peak to peak.' },
  vibration_speed: {
    value: 12000 * RPM,
    dimension: 'speed',
    help: 'Above this speed the vibration limit falls with the root of the speed.',
  },
  scale_max: { value: 6, dimension: 'number', help: 'The cap on the factor that scales the response for the clearance check.' },
  clearance_share: {
    value: 0.75,
    dimension: 'number',
    help: 'The share of a diametral clearance that the scaled orbit may take, peak to peak.',
  },
  trip_factor: {
    value: 1.05,
    dimension: 'number',
    help: 'The trip speed over the maximum continuous speed, where no trip speed is given.',
  },
  impeller_factor: { value: 3, dimension: 'number', help: 'Bc in the anticipated cross-coupling Bc·P/(Dc·Hc·Ω)·ρd/ρs.' },
  cross_coupling_span: { value: 10, dimension: 'number', help: 'Level I applies cross-coupling up to this multiple of Q_A.' },
  stability_ratio: { value: 2, dimension: 'number', help: 'Level II is needed below this Q0/Q_A.' },
  stability_ratio_region_b: { value: 10, dimension: 'number', help: 'In region B, Level II is needed below this Q0/Q_A.' },
  min_log_decrement: {
    value: 0.1,
    dimension: 'number',
    help: 'The least log decrement, at Q_A in Level I and with all seals in Level II.',
  },
} as const satisfies Record<string, Rule>;

export type Rules = Record<keyof typeof RULES, number>;

export const DEFAULT_RULES = Object.fromEntries(Object.entries(RULES).map(([name, rule]) => [name, rule.value])) as Rules;
