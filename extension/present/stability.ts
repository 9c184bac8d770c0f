import type { StabilityResult } from '../../solver/results';
import { checksTable, verdictFigure } from './checks';
import type { Display } from './display';
import { formatNumber } from './numbers';
import type { KeyFigure, Presenter } from './presenter';
import { rootFields, rootMark } from './roots';
import { quantityText, scaleOf } from './scales';
import { tabulate } from './table';

function thresholdText({ Q0 }: StabilityResult, display: Display): string {
  if (Q0 === null) return 'not reached';
  return Q0 === 0 ? '0 (no margin)' : quantityText(Q0, 'stiffness', display);
}

function levelTwoText({ levelTwoNeeded }: StabilityResult): string {
  return levelTwoNeeded === null ? 'not decided' : levelTwoNeeded ? 'needed' : 'not needed';
}

export const stabilityPresenter: Presenter<StabilityResult> = {
  title: 'Stability',

  headline: (result, display) => [
    result.verdict,
    `Q0 ${thresholdText(result, display)}`,
    ...result.deltaA === null ? [] : [`δA ${formatNumber(result.deltaA, 3)}`],
    ...result.levelTwoNeeded === null ? [] : [`Level II ${levelTwoText(result)}`],
  ].join(' · '),

  keyFigures(result, display) {
    const logDec = (label: string, value: number | null = null): KeyFigure[] =>
      value === null ? [] : [{ label, text: formatNumber(value), ...value < result.minLogDec && { tone: 'bad' } }];
    return [
      verdictFigure(result.verdict),
      { label: 'Threshold Q0', text: thresholdText(result, display) },
      { label: 'Anticipated QA', text: result.QA === null ? 'not given' : quantityText(result.QA, 'stiffness', display) },
      ...result.Q0 !== null && result.QA ? [{ label: 'Q0/QA', text: formatNumber(result.Q0 / result.QA) }] : [],
      ...logDec('Log decrement δA', result.deltaA),
      { label: 'Level II', text: levelTwoText(result) },
      ...logDec('Final log decrement', result.levelTwo?.logDec),
    ];
  },

  tables(result, display) {
    const stiffness = scaleOf('stiffness', display);
    const roots = result.levelTwo?.roots ?? [];
    const details = [
      tabulate({ id: 'impellers', title: 'Anticipated cross-coupling' }, Object.entries(result.impellers),
        [['Impeller', ([name]) => name], ['Part of QA', ([, value]) => value, stiffness]], ([name]) => ({ name })),
      tabulate({ id: 'applied', title: 'Where Level I applies the cross-coupling' }, result.appliedAt, [
        ['Shaft', place => place.shaft], ['z', place => place.z, scaleOf('position', display)],
        ['Share', place => place.share, scaleOf('percent', display)],
      ]),
      tabulate({ id: 'level-two', title: 'Level II roots' }, roots, rootFields(roots, display), rootMark),
    ];
    return [
      checksTable(result.checks, display),
      ...details.filter(table => table.rows.length > 0),
      tabulate({ id: 'level-one', title: 'Level I over the cross-coupling', series: true }, result.crossCoupling, [
        ['Cross-coupling', value => value, stiffness],
        ['Log decrement', (_, i) => result.logDec[i]],
        ['Damped wd', (_, i) => result.wd[i], scaleOf('frequency', display)],
      ]),
    ];
  },

  metrics(result, display) {
    const [stiffness, number] = [scaleOf('stiffness', display), scaleOf('number', display)];
    return [
      { label: 'Q0', kind: 'Cross-coupling', value: result.Q0, scale: stiffness },
      { label: 'QA', kind: 'Cross-coupling', value: result.QA, scale: stiffness },
      { label: 'δ0', kind: 'Log decrement', value: result.mode.logDec, scale: number },
      { label: 'δA', kind: 'Log decrement', value: result.deltaA, scale: number },
      { label: 'Final log decrement', kind: 'Log decrement', value: result.levelTwo?.logDec ?? null, scale: number },
    ];
  },
};
