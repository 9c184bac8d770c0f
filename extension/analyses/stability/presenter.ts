import type { StabilityResult } from '../../../solver/results';
import { VERDICT } from '../../present/checks';
import type { Display } from '../../present/display';
import { figureMetrics, type KeyFigureDefinition, type KeyFigures } from '../../present/key-figures';
import { formatNumber } from '../../present/numbers';
import type { Presenter } from '../../present/presenter';
import { quantityText } from '../../present/scales';
import { stabilityCsv, stabilityTables } from './tables';

function thresholdText({ Q0, soughtUpTo }: StabilityResult, display: Display): string {
  if (Q0 === null) return soughtUpTo ? `above ${quantityText(soughtUpTo, 'stiffness', display)}` : 'not reached';
  return Q0 === 0 ? '0 (no margin)' : quantityText(Q0, 'stiffness', display);
}

function levelTwoText({ levelTwoNeeded }: StabilityResult): string {
  return levelTwoNeeded === null ? 'not decided' : levelTwoNeeded ? 'needed' : 'not needed';
}

function logDecFigure(
  label: string,
  metric: string,
  value: (result: StabilityResult) => number | null | undefined,
): KeyFigureDefinition<StabilityResult> {
  return {
    label,
    quantity: 'number',
    value,
    tone: result => ((value(result) ?? Infinity) < result.minLogDec ? 'bad' : undefined),
    metric: { label: metric, kind: 'Log decrement' },
  };
}

const FIGURES: KeyFigures<StabilityResult> = {
  verdict: VERDICT,
  q0: {
    label: 'Threshold Q0',
    quantity: 'stiffness',
    value: ({ Q0 }) => Q0,
    text: thresholdText,
    metric: { label: 'Q0', kind: 'Cross-coupling' },
  },
  qa: {
    label: 'Anticipated QA',
    quantity: 'stiffness',
    value: ({ QA }) => QA,
    absent: 'not given',
    metric: { label: 'QA', kind: 'Cross-coupling' },
  },
  q0_over_qa: { label: 'Q0/QA', quantity: 'number', value: ({ Q0, QA }) => (Q0 !== null && QA ? Q0 / QA : null) },
  basic_log_decrement: { quantity: 'number', value: ({ mode }) => mode.logDec, metric: { label: 'δ0', kind: 'Log decrement' } },
  log_decrement_at_qa: logDecFigure('Log decrement δA', 'δA', ({ deltaA }) => deltaA),
  level_two: { label: 'Level II', text: levelTwoText },
  final_log_decrement: logDecFigure('Final log decrement', 'Final log decrement', ({ levelTwo }) => levelTwo?.logDec),
  stability_checked_up_to: { label: 'Stability checked up to', quantity: 'frequency', value: result => result.searchedUpTo || null },
};

export const stabilityPresenter: Presenter<StabilityResult> = {
  title: 'Stability',

  headline: (result, display) =>
    [
      result.verdict,
      `Q0 ${thresholdText(result, display)}`,
      ...(result.deltaA === null ? [] : [`δA ${formatNumber(result.deltaA, 3)}`]),
      ...(result.levelTwoNeeded === null ? [] : [`Level II ${levelTwoText(result)}`]),
    ].join(' · '),

  keyFigures: FIGURES,
  metrics: (result, display) => figureMetrics(FIGURES, result, display),
  tables: stabilityTables,
  csv: stabilityCsv,
};
