import { NO_COEFFICIENTS, type CoefficientValues } from './coefficients';
import { interpolate } from './interpolation';
import type { BearingGeometry } from './machine';

type Journal = Extract<BearingGeometry, { type: 'short_journal' }>;

export type Vector = [x: number, y: number];

const PI2 = Math.PI ** 2;

/** Where a short journal settles under its load, by Ocvirk's half-film solution. */
export function journalPosition(journal: Journal, load: number, speed: number): { eccentricity: number; attitudeAngle: number } {
  const sommerfeld =
    (journal.diameter * Math.abs(speed) * journal.viscosity * journal.length ** 3) / (8 * journal.radialClearance ** 2 * Math.abs(load));
  let low = 0,
    high = 1;
  for (let i = 0; i < 200 && high - low > 1e-15 * high; i++) {
    const e = (low + high) / 2;
    const q = 1 - e * e;
    if (q * q > sommerfeld * e * Math.sqrt(PI2 * q + 16 * e * e)) low = e;
    else high = e;
  }
  return { eccentricity: low, attitudeAngle: Math.atan2(Math.PI * Math.sqrt(1 - low * low), 4 * low) };
}

/** The film linearised about that position. A load up or down gives the same; reversed spin mirrors x. */
function journalCoefficients(journal: Journal, load: number, speed: number): Partial<CoefficientValues> {
  const e = journalPosition(journal, load, speed).eccentricity;
  const e2 = e * e;
  const q = 1 - e2;
  const k = Math.abs(load) / journal.radialClearance / (PI2 * q + 16 * e2) ** 1.5;
  const c = k / Math.abs(speed);
  const spin = Math.sign(speed);
  const film = Math.PI / (e * Math.sqrt(q));
  const squeeze = PI2 * (1 + 2 * e2) - 16 * e2;
  return {
    kxx: 4 * k * (PI2 * (2 - e2) + 16 * e2),
    kxy: spin * k * film * (PI2 * q * q - 16 * e2 * e2),
    kyx: -spin * k * film * (PI2 * q * (1 + 2 * e2) + 32 * e2 * (1 + e2)),
    kyy: 4 * k * (PI2 * (1 + 2 * e2) + (32 * e2 * (1 + e2)) / q),
    cxx: 2 * c * film * q * squeeze,
    cxy: -8 * spin * c * squeeze,
    cyx: -8 * spin * c * squeeze,
    cyy: 2 * c * film * (PI2 * q * q + 48 * e2),
  };
}

/** kxx/kyy over the number of rolling elements, held beyond the tabulated 8 to 16 (the figures that ROSS uses). */
function crossRatio(count: number, ratios: number[]): number {
  return interpolate([8, 12, 16], ratios, 'spline')(Math.min(16, Math.max(8, count)));
}

/** A rolling bearing's damping over its stiffness, in s: ROSS's default. */
const ROLLING_DAMPING = 1.25e-5;

function rolling(kyy: number, ratio: number): Partial<CoefficientValues> {
  return { kxx: ratio * kyy, kyy, cxx: ROLLING_DAMPING * ratio * kyy, cyy: ROLLING_DAMPING * kyy };
}

/** Under a vertical load, at the signed speed of the bearing's own shaft. A journal needs a load and a speed other than 0. */
export function geometryCoefficients(geometry: BearingGeometry, load: number, speed: number): CoefficientValues {
  if (geometry.type === 'short_journal') return { ...NO_COEFFICIENTS, ...journalCoefficients(geometry, load, speed) };
  const force = Math.abs(load);
  const cosine = Math.cos(geometry.contactAngle);
  const values =
    geometry.type === 'ball'
      ? rolling(
          13e6 * Math.cbrt(geometry.balls ** 2 * geometry.ballDiameter * force * cosine ** 5),
          crossRatio(geometry.balls, [0.46, 0.64, 0.73]),
        )
      : rolling(
          1e9 * geometry.rollers ** 0.9 * geometry.rollerLength ** 0.8 * force ** 0.1 * cosine ** 1.9,
          crossRatio(geometry.rollers, [0.49, 0.66, 0.74]),
        );
  return { ...NO_COEFFICIENTS, ...values };
}

/** The power of the load with which a rolling bearing's stiffness grows. */
const STIFFENING = { ball: 1 / 3, roller: 0.1 };

/**
 * Where the journal sits, from the bearing's centre, when the bearing pushes it with a steady force. An oil film turns it from the
 * load line with the spin. A rolling bearing's stiffness k is the slope of its load F, so it gives by F / (k·(1 − power)).
 */
export function steadyOffset(geometry: BearingGeometry, [x, y]: Vector, speed: number): Vector {
  const load = Math.hypot(x, y);
  if (load === 0) return [0, 0];
  if (geometry.type !== 'short_journal') {
    const compliance = 1 / (geometryCoefficients(geometry, load, speed).kyy * (1 - STIFFENING[geometry.type]));
    return [-compliance * x, -compliance * y];
  }
  const { eccentricity, attitudeAngle } = journalPosition(geometry, load, speed);
  const scale = (-eccentricity * geometry.radialClearance) / load;
  const [cos, sin] = [Math.cos(attitudeAngle), Math.sign(speed) * Math.sin(attitudeAngle)];
  return [scale * (cos * x - sin * y), scale * (sin * x + cos * y)];
}
