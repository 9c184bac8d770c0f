import type { UnbalanceResponseResult } from '../../../solver/results';
import { sweepFigures, sweepHeadline, sweepMetrics } from '../../present/peaks';
import type { Presenter } from '../../present/presenter';
import { unbalanceSweep } from './sweep';
import { unbalanceCsv, unbalanceTables } from './tables';

export const unbalanceResponsePresenter: Presenter<UnbalanceResponseResult> = {
  title: 'Unbalance response',
  headline: (result, display) => sweepHeadline(unbalanceSweep(result, display)),
  keyFigures: sweepFigures(unbalanceSweep, 'speed', 'Probe', 'displacement'),
  metrics: (result, display) => sweepMetrics(unbalanceSweep(result, display), display),
  tables: unbalanceTables,
  csv: unbalanceCsv,
};
