import type { ListedRoot, StabilityResult, StabilitySource } from '../../../solver/results';
import { checksTable } from '../../present/checks';
import { oneRow, rowsOf, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { rootFields, rootMark } from '../../present/roots';
import { scaleOf } from '../../present/scales';
import { shapeColumns } from '../../present/shape-columns';
import { onlyIf, tabulate, type Field, type Table } from '../../present/table';

/** Where a mode's energy lies is news only if the machine has more than one body. */
function rootTable(id: string, title: string, roots: ListedRoot[], { stations }: StabilityResult, display: Display): Table {
  const several = new Set(stations.body).size > 1;
  const fields: Field<ListedRoot>[] = [
    ...rootFields(roots, display),
    { label: onlyIf(several, 'Mostly in'), csv: 'body', read: root => root.body },
    { label: onlyIf(several, 'Energy'), csv: 'energy share', read: root => root.share, scale: scaleOf('percent', display) },
    { label: 'Judged', csv: 'judged', read: root => root.judged, show: root => (root.judged ? 'yes' : '') },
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
    { label: 'Source', read: row => row.label },
    { label: 'Included', read: row => row.names.join(', ') || 'none' },
  ]);
}

function tablesOf(
  result: StabilityResult,
  display: Display,
): Record<'checks' | 'impellers' | 'applied' | 'levelOneRoots' | 'levelTwo' | 'levelOne', Table> {
  const stiffness = scaleOf('stiffness', display);
  const at = result.QA === null ? 'no cross-coupling' : 'QA';
  return {
    checks: checksTable(result.checks, display),
    impellers: tabulate(
      { id: 'impellers', title: 'Anticipated cross-coupling' },
      Object.entries(result.impellers),
      [
        { label: 'Impeller', csv: 'impeller', read: ([name]) => name },
        { label: 'Part of QA', csv: 'cross-coupling (N/m)', read: ([, value]) => value, scale: stiffness },
      ],
      ([name]) => ({ name }),
    ),
    applied: tabulate({ id: 'applied', title: 'Where Level I applies the cross-coupling' }, result.appliedAt, [
      { label: 'Shaft', csv: 'shaft', read: place => place.shaft },
      { label: 'z', csv: 'z (m)', read: place => place.z, scale: scaleOf('position', display) },
      { label: 'Share', csv: 'share', read: place => place.share, scale: scaleOf('percent', display) },
    ]),
    levelOneRoots: rootTable('level-one-roots', `Level I roots at ${at}`, result.levelOneRoots ?? [], result, display),
    levelTwo: rootTable('level-two', 'Level II roots', result.levelTwo?.roots ?? [], result, display),
    levelOne: tabulate({ id: 'level-one', title: 'Level I over the cross-coupling', series: true }, result.crossCoupling, [
      { label: 'Cross-coupling', csv: 'cross-coupling (N/m)', read: value => value, scale: stiffness },
      { label: 'Log decrement', csv: 'log decrement', read: (_, i) => result.logDec[i] },
      { label: 'Damped wd', csv: 'wd (rad/s)', read: (_, i) => result.wd[i], scale: scaleOf('frequency', display) },
    ]),
  };
}

export function stabilityTables(result: StabilityResult, display: Display): Table[] {
  const { checks, impellers, applied, levelOneRoots, levelTwo, levelOne } = tablesOf(result, display);
  return [checks, ...[impellers, applied, levelOneRoots, sourceTable(result), levelTwo].filter(table => table.rows.length > 0), levelOne];
}

export function stabilityCsv(result: StabilityResult, display: Display): CsvTable[] {
  const { checks, impellers, applied, levelOneRoots, levelTwo, levelOne } = tablesOf(result, display);
  const summary = oneRow({
    verdict: result.verdict,
    'speed (rad/s)': result.speed,
    'Q0 (N/m)': result.Q0,
    'QA (N/m)': result.QA,
    'log decrement at QA': result.deltaA,
    'level II needed': result.levelTwoNeeded,
    'level II log decrement': result.levelTwo?.logDec,
    'least log decrement allowed': result.minLogDec,
    'Q0 sought up to (N/m)': result.soughtUpTo,
    'searched up to (rad/s)': result.searchedUpTo,
  });
  return [
    { name: 'checks', columns: checks.csv() },
    { name: 'summary', columns: summary },
    { name: 'level-1', columns: levelOne.csv() },
    { name: 'applied-at', columns: applied.csv() },
    { name: 'impellers', columns: impellers.csv() },
    { name: 'level-2', columns: levelTwo.csv() },
    { name: 'level-1-roots', columns: levelOneRoots.csv() },
    { name: 'sources', columns: rowsOf(result.levelTwo?.sources ?? [], { kind: source => source.kind, name: source => source.name }) },
    { name: 'shape', columns: shapeColumns(result.stations, result.mode.shape), bulky: true },
  ];
}
