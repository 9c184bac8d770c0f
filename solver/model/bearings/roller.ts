import type { GeometryOf } from '../machine';
import type { BearingModel } from './bearing-model';
import { rolling } from './rolling';

export function roller({ rollers, rollerLength, contactAngle }: GeometryOf<'roller'>): BearingModel {
  return rolling({
    stiffness: load => 1e9 * rollers ** 0.9 * rollerLength ** 0.8 * load ** 0.1 * Math.cos(contactAngle) ** 1.9,
    stiffening: 0.1,
    count: rollers,
    crossRatios: [0.49, 0.66, 0.74],
  });
}
