import type { GeometryOf } from '../machine';
import type { BearingModel } from './bearing-model';
import { rolling } from './rolling';

export function ball({ balls, ballDiameter, contactAngle }: GeometryOf<'ball'>): BearingModel {
  return rolling({
    stiffness: load => 13e6 * Math.cbrt(balls ** 2 * ballDiameter * load * Math.cos(contactAngle) ** 5),
    stiffening: 1 / 3,
    count: balls,
    crossRatios: [0.46, 0.64, 0.73],
  });
}
