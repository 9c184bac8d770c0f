/** Apart from the presenters, so that only the panel and the report load the plots. */
import type { AnalysisKind } from '../../solver/model/analyses';
import type { Result } from '../../solver/results';
import type { View } from '../views/view';
import { api617View } from './api617/view';
import { bearingView } from './bearing/view';
import { campbellView } from './campbell/view';
import { criticalSpeedsView } from './critical-speeds/view';
import { frequencyResponseView } from './frequency-response/view';
import { modalView } from './modal/view';
import { stabilityView } from './stability/view';
import { staticView } from './static/view';
import { timeResponseView } from './time-response/view';
import { ucsView } from './ucs/view';
import { unbalanceResponseView } from './unbalance-response/view';

const VIEWS: { [Kind in AnalysisKind]: View<Extract<Result, { kind: Kind }>> } = {
  static: staticView,
  modal: modalView,
  campbell: campbellView,
  critical_speeds: criticalSpeedsView,
  frequency_response: frequencyResponseView,
  unbalance_response: unbalanceResponseView,
  time_response: timeResponseView,
  ucs: ucsView,
  stability: stabilityView,
  api617: api617View,
  bearing: bearingView,
};

export function viewOf(kind: AnalysisKind): View<Result> {
  return VIEWS[kind];
}
