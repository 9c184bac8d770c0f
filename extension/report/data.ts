import type { Machine } from '../../solver/model/machine';
import type { AnalysisResult } from '../../solver/results';
import type { Display } from '../present/display';

export const REPORT_DATA_ID = 'rotor-report';

/** What the report's script draws from. The element with `data-plots="N"` takes the plots of the N-th result. */
export interface ReportData {
  machine: Machine;
  display: Display;
  results: AnalysisResult[];
}
