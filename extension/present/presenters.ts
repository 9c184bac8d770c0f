import type { AnalysisKind } from '../../solver/model/analyses';
import type { Result } from '../../solver/results';
import { api617Presenter } from './api617';
import { campbellPresenter } from './campbell';
import { criticalSpeedsPresenter } from './critical-speeds';
import { frequencyResponsePresenter } from './frequency-response';
import { modalPresenter } from './modal';
import type { Presenter } from './presenter';
import { stabilityPresenter } from './stability';
import { staticPresenter } from './static';
import { timeResponsePresenter } from './time-response';
import { ucsPresenter } from './ucs';
import { unbalanceResponsePresenter } from './unbalance-response';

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
};

export function presenterOf(kind: AnalysisKind): Presenter<Result> {
  return PRESENTERS[kind];
}
