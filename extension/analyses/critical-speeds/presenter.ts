import type { CriticalSpeedsResult } from '../../../solver/results';
import { coefficientTables } from '../../present/bearings';
import { crossingsHeadline, crossingsKeyFigures, crossingsMetrics, crossingsTables } from '../../present/crossings';
import type { Presenter } from '../../present/presenter';
import { rangeText, scaleOf } from '../../present/scales';

export const criticalSpeedsPresenter: Presenter<CriticalSpeedsResult> = {
  title: 'Critical speeds',
  headline: crossingsHeadline,
  metrics: crossingsMetrics,
  keyFigures: (result, display) => [
    ...crossingsKeyFigures(result, display),
    { label: 'Searched', text: rangeText(...result.range, scaleOf('speed', display)) },
  ],
  tables: (result, display) => [...crossingsTables(result, display), ...coefficientTables(result.bearings, display)],
};
