import type { CampbellResult } from '../../../solver/results';
import { CROSSING_FIGURES, crossingsHeadline, crossingsMetrics } from '../../present/crossings';
import type { Presenter } from '../../present/presenter';
import { campbellCsv, campbellTables } from './tables';

export const campbellPresenter: Presenter<CampbellResult> = {
  title: 'Campbell diagram',
  headline: crossingsHeadline,
  keyFigures: CROSSING_FIGURES,
  metrics: crossingsMetrics,
  tables: campbellTables,
  csv: campbellCsv,
};
