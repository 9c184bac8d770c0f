import type { Motion } from './analyses';
import { coefficientsAt } from './coefficients';
import type { Bearing, BearingGeometry, Support } from './machine';
import type { OilFilm } from './oil-film';

export type Direction = 'x' | 'y';

export function isOilFilm(geometry: BearingGeometry): geometry is OilFilm {
  return 'oil' in geometry;
}

/** What a part's `type` does: it carries a radial load, only damps, or carries an axial load. */
export function roleOf({ geometry }: Pick<Bearing, 'geometry'>): 'radial' | 'damper' | 'thrust' | undefined {
  if (!geometry) return undefined;
  return geometry.type === 'squeeze_film' ? 'damper' : 'innerDiameter' in geometry ? 'thrust' : 'radial';
}

/** The motion on which a part's `type` acts. */
export function motionOf(part: Pick<Bearing, 'geometry'>): Motion {
  return roleOf(part) === 'thrust' ? 'axial' : 'lateral';
}

/** Whether it takes its static reaction as its load. */
export function takesReaction({ geometry }: Pick<Bearing, 'geometry'>): boolean {
  return geometry !== undefined && geometry.type !== 'squeeze_film' && geometry.load === undefined;
}

/** Whether a part has a direct stiffness in a direction, at any speed. A negative one, such as a motor's magnetic pull, holds nothing. */
export function holdsAlong(part: Bearing | Support, direction: Direction): boolean {
  const written = part.coefficients.values[direction === 'x' ? 'kxx' : 'kyy'] ?? 0;
  return roleOf(part) === 'radial' || [written].flat().some(value => value > 0);
}

/** Whether a part holds its shaft radially. A seal, a thrust bearing and a dashpot do not. */
export function carriesRotor(bearing: Bearing): boolean {
  return bearing.kind === 'bearing' && (holdsAlong(bearing, 'x') || holdsAlong(bearing, 'y'));
}

/** A bearing with no coefficient at all. It holds nothing, but marks a support where an analysis brings springs of its own. */
export function isPlaceholder({ kind, geometry, coefficients }: Bearing): boolean {
  return kind === 'bearing' && !geometry && Object.keys(coefficients.values).length === 0;
}

/** Whether a rigid `static` and a `ucs` stand the rotor on it. */
export function marksSupport(bearing: Bearing): boolean {
  return carriesRotor(bearing) || isPlaceholder(bearing);
}

export function resistsTilt({ kind, coefficients: { values } }: Bearing): boolean {
  return kind === 'bearing' && [values.k_alpha ?? 0, values.k_beta ?? 0].flat().some(value => value !== 0);
}

/** Against the slope in each plane, at the speed of the bearing's own shaft. At rest a table gives its first row. */
export function tiltStiffness({ coefficients }: Bearing, speed = 0): Record<Direction, number> {
  const { k_alpha, k_beta } = coefficientsAt(coefficients, speed || (coefficients.table?.speeds[0] ?? 0));
  return { x: k_beta, y: k_alpha };
}
