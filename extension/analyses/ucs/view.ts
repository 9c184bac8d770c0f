import type { UcsMapResult } from '../../../solver/results';
import { quantityText } from '../../present/scales';
import { modeFigures } from '../../views/shapes';
import { choose, listed, picked, TABLES, type Choice, type View } from '../../views/view';
import { ucsFigure } from './plot';

export const ucsView: View<UcsMapResult> = {
  switches: ['speed', 'system'],
  blocks(result, context) {
    const { intersections } = result;
    const titles = intersections.map(
      ({ curve, bearing, coefficient, speed }) =>
        `Mode ${curve + 1} on ${bearing} ${coefficient}: ${quantityText(speed, 'speed', context.display)}`,
    );
    const modes: Choice = {
      id: 'mode',
      label: 'Intersection',
      options: listed(titles),
      // The intersections of one curve have nearly one shape.
      printed: [...intersections.keys()].filter(i => intersections.findIndex(({ curve }) => curve === intersections[i].curve) === i),
    };
    return [
      ucsFigure(result, context, intersections[picked(modes, context) ?? -1]),
      ...choose(modes, context, i => modeFigures(titles[i], intersections[i].shape, result, context)),
      TABLES,
    ];
  },
};
