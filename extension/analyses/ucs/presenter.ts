import type { UcsMapResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import { counted, greatest } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { quantityText, rangeText, scaleOf } from '../../present/scales';
import { tabulate, type Field } from '../../present/table';

function lowestIntersection(result: UcsMapResult, display: Display): string | undefined {
  const lowest = greatest(result.intersections, intersection => -intersection.speed);
  return lowest && quantityText(lowest.speed, 'speed', display);
}

export const ucsPresenter: Presenter<UcsMapResult> = {
  title: 'Critical speed map',

  headline(result, display) {
    const lowest = lowestIntersection(result, display);
    return lowest
      ? `first undamped critical ${lowest} · ${counted(result.intersections.length, 'intersection')}`
      : 'no intersection in range';
  },

  keyFigures(result, display) {
    const stiffest = result.curves.at(0)?.wn.at(-1);
    return [
      { label: 'Lowest intersection', text: lowestIntersection(result, display) ?? 'none in range' },
      ...(stiffest ? [{ label: 'Mode 1, stiffest bearings', text: quantityText(stiffest, 'speed', display) }] : []),
      {
        label: 'Stiffness',
        text: rangeText(result.stiffness[0], result.stiffness[result.stiffness.length - 1], scaleOf('stiffness', display)),
      },
      { label: 'Spin', text: result.synchronous ? 'synchronous' : 'at rest' },
    ];
  },

  tables(result, display) {
    const [speed, stiffness] = [scaleOf('speed', display), scaleOf('stiffness', display)];
    // Without intersections, the map's own numbers are the result.
    const series = result.intersections.length > 0 || undefined;
    const note = result.notes?.join(' ');
    const columns = (curves: UcsMapResult['curves'], suffix: string): Field<number>[] =>
      curves.map((curve, c) => [`Mode ${c + 1}${suffix}`, (_, i) => curve.wn[i], speed]);
    return [
      tabulate(
        { id: 'intersections', title: 'Intersections', note: series && note },
        result.intersections,
        [
          ['Bearing', point => point.bearing],
          ['Coefficient', point => point.coefficient],
          ['Mode', point => point.curve + 1],
          ['Stiffness', point => point.stiffness, stiffness],
          ['Speed', point => point.speed, speed],
        ],
        (point, mode) => ({ name: point.bearing, select: { mode } }),
      ),
      tabulate({ id: 'map', title: 'Undamped critical speeds over stiffness', series, note: series ? undefined : note }, result.stiffness, [
        ['Stiffness', value => value, stiffness],
        ...columns(result.curves, result.horizontalCurves ? ', y' : ''),
        ...columns(result.horizontalCurves ?? [], ', x'),
      ]),
    ];
  },

  metrics: (result, display) =>
    result.intersections.map(({ bearing, coefficient, curve, speed }) => ({
      label: `Mode ${curve + 1} on ${bearing} ${coefficient}`,
      kind: 'Critical speed',
      value: speed,
      scale: scaleOf('speed', display),
    })),
};
