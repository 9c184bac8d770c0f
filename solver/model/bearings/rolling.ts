/** What ball and roller bearings share. */
import { NO_COEFFICIENTS } from '../coefficients';
import { interpolate } from '../interpolation';
import type { BearingModel } from './bearing-model';

interface Rolling {
  /** kyy under a vertical load of this size. */
  stiffness(load: number): number;
  /** The power of the load with which that grows. */
  stiffening: number;
  /** The number of rolling elements. */
  count: number;
  /** kxx/kyy with 8, 12 and 16 elements, held beyond those (the figures that ROSS uses). */
  crossRatios: [number, number, number];
}

/** Damping over stiffness, in s: ROSS's default. */
const ROLLING_DAMPING = 1.25e-5;

export function rolling({ stiffness, stiffening, count, crossRatios }: Rolling): BearingModel {
  const ratio = interpolate([8, 12, 16], crossRatios, 'spline')(Math.min(16, Math.max(8, count)));
  return {
    coefficients(load) {
      const kyy = stiffness(Math.abs(load));
      return { ...NO_COEFFICIENTS, kxx: ratio * kyy, kyy, cxx: ROLLING_DAMPING * ratio * kyy, cyy: ROLLING_DAMPING * kyy };
    },
    // The stiffness k is the slope of the load F, so the bearing gives by F / (k·(1 − stiffening)).
    offset([x, y]) {
      const load = Math.hypot(x, y);
      if (load === 0) return [0, 0];
      const compliance = 1 / (stiffness(load) * (1 - stiffening));
      return [-compliance * x, -compliance * y];
    },
  };
}
