import type { CriticalSpeedsResult } from '../../../solver/results';
import { coefficientTables } from '../../present/bearings';
import { crossingsCsv, crossingsTables } from '../../present/crossing-tables';
import { CROSSING_FIGURES, crossingsHeadline, crossingsMetrics } from '../../present/crossings';
import type { Presenter } from '../../present/presenter';
import { rangeText, scaleOf } from '../../present/scales';

export const criticalSpeedsPresenter: Presenter<CriticalSpeedsResult> = {
  title: 'Critical speeds',
  headline: crossingsHeadline,
  keyFigures: {
    ...CROSSING_FIGURES,
    searched_range: { label: 'Searched', text: (result, display) => rangeText(...result.range, scaleOf('speed', display)) },
  },
  metrics: crossingsMetrics,
  tables: (result, display) => [...crossingsTables(result, display), ...coefficientTables(result.bearings, display)],
  csv: crossingsCsv,
};
