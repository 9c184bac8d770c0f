import { NO_COEFFICIENTS } from '../coefficients';
import type { SqueezeFilm } from '../oil-film';
import { viscosityOf } from '../viscosity';
import type { BearingModel } from './bearing-model';

/** Of a half film on a centred circular orbit: the stiffness over the whirl frequency, and the damping. */
function halfFilm({ diameter, length, radialClearance, eccentricity, ends, groove, oil }: SqueezeFilm): [number, number] {
  const radius = diameter / 2;
  const viscous = viscosityOf(oil) / radialClearance ** 3;
  const q = 1 - eccentricity ** 2;
  if (ends === 'sealed' && !groove) {
    const long = (12 * viscous * radius ** 3 * length) / (2 + eccentricity ** 2);
    return [(2 * long * eccentricity) / q, (Math.PI * long) / Math.sqrt(q)];
  }
  // A groove between open ends leaves two lands of half the length. Between sealed ends it drains them like one open land.
  const short = (viscous * radius * length ** 3) / (ends === 'open' && groove ? 4 : 1);
  return [(2 * short * eccentricity) / q ** 2, (Math.PI * short) / (2 * q ** 1.5)];
}

export function squeezeFilm(damper: SqueezeFilm): BearingModel {
  const [stiffening, damping] = halfFilm(damper);
  const [perFrequency, c] = damper.film === 'half' ? [stiffening, damping] : [0, 2 * damping];
  return {
    coefficients: (_, speed) => {
      const k = perFrequency * (damper.whirlFrequency ?? Math.abs(speed));
      return { ...NO_COEFFICIENTS, kxx: k, kyy: k, cxx: c, cyy: c };
    },
    varies: perFrequency > 0 && damper.whirlFrequency === undefined,
  };
}
