import type { ListedRoot, StabilityResult, StabilitySource } from '../../../solver/results';
import { checksTable, verdictFigure } from '../../present/checks';
import type { Display } from '../../present/display';
import { formatNumber } from '../../present/numbers';
import type { KeyFigure, Presenter } from '../../present/presenter';
import { rootFields, rootMark } from '../../present/roots';
import { quantityText, scaleOf } from '../../present/scales';
import { tabulate, type Field, type Table } from '../../present/table';

function thresholdText({ Q0, soughtUpTo }: StabilityResult, display: Display): string {
  if (Q0 === null) return soughtUpTo ? `above ${quantityText(soughtUpTo, 'stiffness', display)}` : 'not reached';
  return Q0 === 0 ? '0 (no margin)' : quantityText(Q0, 'stiffness', display);
}

function levelTwoText({ levelTwoNeeded }: StabilityResult): string {
  return levelTwoNeeded === null ? 'not decided' : levelTwoNeeded ? 'needed' : 'not needed';
}

/** Where a mode's energy lies is news only if the machine has more than one body. */
function rootTable(id: string, title: string, roots: ListedRoot[], { stations }: StabilityResult, display: Display): Table {
  const bodies: Field<ListedRoot>[] = [
    ['Mostly in', root => root.body ?? null],
    ['Energy', root => root.share ?? null, scaleOf('percent', display)],
  ];
  const fields: Field<ListedRoot>[] = [
    ...rootFields(roots, display),
    ...(new Set(stations.body).size > 1 ? bodies : []),
    ['Judged', root => (root.judged ? 'yes' : '')],
  ];
  return tabulate({ id, title }, roots, fields, rootMark);
}

const SOURCES: Record<StabilitySource['kind'], string> = {
  bearing: 'Bearings',
  seal: 'Seals',
  impeller: 'Impellers',
  given: 'QA as written',
};

function sourceTable({ levelTwo }: StabilityResult): Table {
  const sources = levelTwo?.sources ?? [];
  const rows = Object.entries(SOURCES)
    .map(([kind, label]) => ({ kind, label, names: sources.filter(source => source.kind === kind).map(({ name }) => name) }))
    .filter(({ kind, names }) => names.length > 0 || (kind === 'seal' && sources.length > 0));
  return tabulate({ id: 'sources', title: 'What Level II includes' }, rows, [
    ['Source', row => row.label],
    ['Included', row => row.names.join(', ') || 'none'],
  ]);
}

export const stabilityPresenter: Presenter<StabilityResult> = {
  title: 'Stability',

  headline: (result, display) =>
    [
      result.verdict,
      `Q0 ${thresholdText(result, display)}`,
      ...(result.deltaA === null ? [] : [`δA ${formatNumber(result.deltaA, 3)}`]),
      ...(result.levelTwoNeeded === null ? [] : [`Level II ${levelTwoText(result)}`]),
    ].join(' · '),

  keyFigures(result, display) {
    const logDec = (label: string, value: number | null = null): KeyFigure[] =>
      value === null ? [] : [{ label, text: formatNumber(value), ...(value < result.minLogDec && { tone: 'bad' }) }];
    return [
      verdictFigure(result.verdict),
      { label: 'Threshold Q0', text: thresholdText(result, display) },
      { label: 'Anticipated QA', text: result.QA === null ? 'not given' : quantityText(result.QA, 'stiffness', display) },
      ...(result.Q0 !== null && result.QA ? [{ label: 'Q0/QA', text: formatNumber(result.Q0 / result.QA) }] : []),
      ...logDec('Log decrement δA', result.deltaA),
      { label: 'Level II', text: levelTwoText(result) },
      ...logDec('Final log decrement', result.levelTwo?.logDec),
      ...(result.searchedUpTo ? [{ label: 'Stability checked up to', text: quantityText(result.searchedUpTo, 'frequency', display) }] : []),
    ];
  },

  tables(result, display) {
    const stiffness = scaleOf('stiffness', display);
    const details = [
      tabulate(
        { id: 'impellers', title: 'Anticipated cross-coupling' },
        Object.entries(result.impellers),
        [
          ['Impeller', ([name]) => name],
          ['Part of QA', ([, value]) => value, stiffness],
        ],
        ([name]) => ({ name }),
      ),
      tabulate({ id: 'applied', title: 'Where Level I applies the cross-coupling' }, result.appliedAt, [
        ['Shaft', place => place.shaft],
        ['z', place => place.z, scaleOf('position', display)],
        ['Share', place => place.share, scaleOf('percent', display)],
      ]),
      rootTable(
        'level-one-roots',
        `Level I roots at ${result.QA === null ? 'no cross-coupling' : 'QA'}`,
        result.levelOneRoots ?? [],
        result,
        display,
      ),
      sourceTable(result),
      rootTable('level-two', 'Level II roots', result.levelTwo?.roots ?? [], result, display),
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
