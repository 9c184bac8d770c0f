import type { CampbellResult } from '../../solver/results';
import { coefficientTables } from './bearings';
import { crossingsHeadline, crossingsKeyFigures, crossingsMetrics, crossingsTables } from './crossings';
import type { Presenter } from './presenter';
import { denoised } from './roots';
import { scaleOf } from './scales';
import { tabulate, type Field } from './table';

export const campbellPresenter: Presenter<CampbellResult> = {
  title: 'Campbell diagram',
  headline: crossingsHeadline,
  keyFigures: crossingsKeyFigures,
  metrics: crossingsMetrics,

  tables: (result, display) => [
    ...crossingsTables(result, display),
    tabulate({ id: 'curves', title: 'Modes over speed', series: true }, result.speeds, [
      ['Speed', speed => speed, scaleOf('speed', display)],
      ...result.curves.flatMap((curve, c): Field<number>[] => [
        [`Mode ${c + 1} wd`, (_, i) => curve.wd[i], scaleOf('frequency', display)],
        [`Mode ${c + 1} log decrement`, (_, i) => denoised(curve.logDec[i])],
        [`Mode ${c + 1} whirl`, (_, i) => curve.whirl[i]],
      ]),
    ]),
    ...coefficientTables(result.bearings, display),
  ],
};
