import type { CriticalSpeedsResult } from '../../solver/results';
import { coefficientTables } from './bearings';
import { crossingsHeadline, crossingsKeyFigures, crossingsMetrics, crossingsTables } from './crossings';
import type { Presenter } from './presenter';
import { rangeText, scaleOf } from './scales';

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
