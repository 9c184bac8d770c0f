import type { AnalysisKind } from '../../solver/model/analyses';
import type { Result } from '../../solver/results';
import type { Presenter } from '../present/presenter';
import { api617Presenter } from './api617/presenter';
import { bearingPresenter } from './bearing/presenter';
import { campbellPresenter } from './campbell/presenter';
import { criticalSpeedsPresenter } from './critical-speeds/presenter';
import { frequencyResponsePresenter } from './frequency-response/presenter';
import { modalPresenter } from './modal/presenter';
import { stabilityPresenter } from './stability/presenter';
import { staticPresenter } from './static/presenter';
import { timeResponsePresenter } from './time-response/presenter';
import { ucsPresenter } from './ucs/presenter';
import { unbalanceResponsePresenter } from './unbalance-response/presenter';

const PRESENTERS: { [Kind in AnalysisKind]: Presenter<Extract<Result, { kind: Kind }>> } = {
  static: staticPresenter,
  modal: modalPresenter,
  campbell: campbellPresenter,
  critical_speeds: criticalSpeedsPresenter,
  frequency_response: frequencyResponsePresenter,
  unbalance_response: unbalanceResponsePresenter,
  time_response: timeResponsePresenter,
  ucs: ucsPresenter,
  stability: stabilityPresenter,
  api617: api617Presenter,
  bearing: bearingPresenter,
};

export function presenterOf(kind: AnalysisKind): Presenter<Result> {
  return PRESENTERS[kind] as Presenter<Result>;
}
