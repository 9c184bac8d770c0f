import type { CampbellResult } from '../../../solver/results';
import { coefficientTables } from '../../present/bearings';
import { allCrossings, crossingsHeadline, crossingsKeyFigures, crossingsMetrics, crossingsTables } from '../../present/crossings';
import { largest, nearestIndex } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { scaleOf } from '../../present/scales';
import { tabulate, type Field } from '../../present/table';

/** Every crossing in range is listed, also those of modes that have no curve. */
function offCurveNote(result: CampbellResult): string | undefined {
  const above = allCrossings(result).some(({ speed, wd }) => {
    const near = nearestIndex(result.speeds, speed);
    return wd > 1.01 * largest(result.curves.flatMap(curve => curve.wd.slice(Math.max(0, near - 1), near + 2)));
  });
  return above ? 'A critical speed on no curve belongs to a higher mode: ask for more modes to draw it.' : undefined;
}

export const campbellPresenter: Presenter<CampbellResult> = {
  title: 'Campbell diagram',
  headline: crossingsHeadline,
  keyFigures: crossingsKeyFigures,
  metrics: crossingsMetrics,

  tables: (result, display) => [
    ...crossingsTables(result, display, offCurveNote(result)),
    tabulate({ id: 'curves', title: 'Modes over speed', series: true }, result.speeds, [
      ['Speed', speed => speed, scaleOf('speed', display)],
      ...result.curves.flatMap((curve, c): Field<number>[] => [
        [`Mode ${c + 1} wd`, (_, i) => curve.wd[i], scaleOf('frequency', display)],
        [`Mode ${c + 1} log decrement`, (_, i) => curve.logDec[i]],
        [`Mode ${c + 1} whirl`, (_, i) => curve.whirl[i]],
      ]),
    ]),
    ...coefficientTables(result.bearings, display),
  ],
};
