import { NO_COEFFICIENTS, type CoefficientValues } from '../coefficients';
import type { GeometryOf } from '../machine';
import type { BearingModel, Film, Vector } from './bearing-model';

type Journal = GeometryOf<'short_journal'>;

const PI2 = Math.PI ** 2;

/** Where a short journal settles under its load, by Ocvirk's half-film solution. */
function journalPosition(journal: Journal, load: number, speed: number): ReturnType<Film['position']> {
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

/** The film turns the journal from the load line with the spin. */
function journalOffset(journal: Journal, [x, y]: Vector, speed: number): Vector {
  const load = Math.hypot(x, y);
  if (load === 0) return [0, 0];
  const { eccentricity, attitudeAngle } = journalPosition(journal, load, speed);
  const scale = (-eccentricity * journal.radialClearance) / load;
  const [cos, sin] = [Math.cos(attitudeAngle), Math.sign(speed) * Math.sin(attitudeAngle)];
  return [scale * (cos * x - sin * y), scale * (sin * x + cos * y)];
}

/** The eccentricity ratio past which a film is not taken to carry. */
const MOST_ECCENTRIC = 0.99;

function carryingSpeed({ diameter, length, radialClearance, viscosity }: Journal, load: number): number {
  const e = MOST_ECCENTRIC;
  const q = 1 - e * e;
  const sommerfeld = (q * q) / (e * Math.sqrt(PI2 * q + 16 * e * e));
  return (sommerfeld * 8 * radialClearance ** 2 * Math.abs(load)) / (diameter * viscosity * length ** 3);
}

export function shortJournal(journal: Journal): BearingModel {
  return {
    coefficients: (load, speed) => ({ ...NO_COEFFICIENTS, ...journalCoefficients(journal, load, speed) }),
    offset: (force, speed) => journalOffset(journal, force, speed),
    film: { clearance: journal.radialClearance, position: (load, speed) => journalPosition(journal, load, speed) },
    varies: true,
    lowestSpeed: (load, bottom, top, descent) => {
      const lowest = carryingSpeed(journal, load);
      return lowest < Math.abs(top) ? Math.max(bottom, lowest) : descent.overloaded();
    },
  };
}
