import type { UcsMapResult } from '../../../solver/results';
import { counted, greatest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { quantityText, rangeText, scaleOf } from '../../present/scales';
import { ucsCsv, ucsTables } from './tables';

function lowestIntersection({ intersections }: UcsMapResult): number | undefined {
  return greatest(intersections, intersection => -intersection.speed)?.speed;
}

export const ucsPresenter: Presenter<UcsMapResult> = {
  title: 'Critical speed map',

  headline(result, display) {
    const lowest = lowestIntersection(result);
    if (lowest === undefined) return 'no intersection in range';
    return `first undamped critical ${quantityText(lowest, 'speed', display)} · ${counted(result.intersections.length, 'intersection')}`;
  },

  keyFigures: {
    lowest_intersection: { label: 'Lowest intersection', quantity: 'speed', value: lowestIntersection, absent: 'none in range' },
    stiffest_first_mode: { label: 'Mode 1, stiffest bearings', quantity: 'speed', value: ({ curves }) => curves.at(0)?.wn.at(-1) || null },
    stiffness_range: {
      label: 'Stiffness',
      text: ({ stiffness }, display) => rangeText(stiffness[0], stiffness[stiffness.length - 1], scaleOf('stiffness', display)),
    },
    spin: { label: 'Spin', text: result => (result.synchronous ? 'synchronous' : 'at rest') },
  },

  metrics: (result, display) =>
    result.intersections.map(({ bearing, coefficient, curve, speed }) => ({
      label: `Mode ${curve + 1} on ${bearing} ${coefficient}`,
      kind: 'Critical speed',
      value: speed,
      scale: scaleOf('speed', display),
    })),

  tables: ucsTables,
  csv: ucsCsv,
};
