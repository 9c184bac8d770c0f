/** The formulas of the acceptance rules. Speeds are in rad/s. */
import type { Impeller, Range } from '../model/analyses';
import type { Rules } from '../model/rules';

/** The separation margin that a peak needs, as a fraction; 0 for a well damped one. An infinite factor is an undamped peak. */
export function requiredMargin(rules: Rules, amplification: number, side: 'below' | 'above'): number {
  if (amplification < rules.critical_amplification) return 0;
  const part =
    amplification > rules.margin_amplification
      ? Math.max(0, rules.margin_slope * (1 - 1 / (amplification - rules.margin_amplification)))
      : 0;
  return side === 'below' ? Math.min(rules.margin_below_max, part) : Math.min(rules.margin_above_max, rules.margin_above_base + part);
}

/** The distance to the nearer end of the range over that end's speed; negative inside the range. */
export function actualMargin(speed: number, { from, to }: Range): { margin: number; side: 'below' | 'above' } {
  return speed - from <= to - speed ? { margin: (from - speed) / from, side: 'below' } : { margin: (speed - to) / to, side: 'above' };
}

/** Ur, in kg·m. */
export function residualUnbalance(rules: Rules, mass: number, speed: number): number {
  return mass * (speed < rules.residual_speed * (1 - 1e-12) ? rules.residual_unbalance / speed : rules.residual_eccentricity);
}

/** Peak to peak. */
export function vibrationLimit(rules: Rules, speed: number): number {
  return rules.vibration_limit * Math.min(1, Math.sqrt(rules.vibration_speed / speed));
}

/** An impeller's part of Q_A, at its own shaft's speed. */
export function anticipatedCrossCoupling(rules: Rules, { power, diameter, width, densityRatio }: Impeller, speed: number): number {
  return ((rules.impeller_factor * power) / (diameter * width * speed)) * densityRatio;
}
