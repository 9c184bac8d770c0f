import { siUnit } from '../../language/units/quantities';
import { parseUnit } from '../../language/units/symbols';
import type { AnalysisResult, Result, StudyResult } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import { rowCount, stacked, type CsvTable } from '../present/csv-columns';
import { SI_DISPLAY } from '../present/display';
import { csvText, type TextFile } from './csv-text';
import { sha256 } from './sha256';

/** A result's tables in SI units, the main one first. Any other is left out when it has no rows. */
export function csvFiles(analysis: string, result: AnalysisResult): TextFile[] {
  const tables = [...tablesOf(result), ...conditionTables(result), ...(result.study ? studyTables(result.study) : [])];
  return tables
    .filter((table, i) => i === 0 || rowCount(table.columns) > 0)
    .map(table => ({ name: `${fileStem(analysis)}-${table.name}.csv`, text: csvText(table.columns) }));
}

function tablesOf(result: Result): CsvTable[] {
  return presenterOf(result.kind)
    .csv(result, SI_DISPLAY)
    .map(table =>
      table.part === undefined ? table : { ...table, name: `${table.name}-${table.part.split(' ').map(fileStem).join('-')}` },
    );
}

/** Each table again, for each condition. */
function conditionTables({ conditions = {} }: AnalysisResult): CsvTable[] {
  return Object.entries(conditions).flatMap(([condition, result]) =>
    (result ? tablesOf(result) : []).map(table => ({ ...table, name: `${fileStem(condition)}-${table.name}` })),
  );
}

/** Each table again, with the runs one under the other. */
function studyTables({ parameter, unit, values, runs }: StudyResult): CsvTable[] {
  const dimension = parseUnit(unit.symbol)?.dimension,
    symbol = dimension ? siUnit(dimension) : '';
  // "vary" keeps a parameter named "speed" apart from the tables' own columns.
  const heading = `vary ${parameter}${symbol && ` (${symbol})`}`;
  const perRun = runs.map(run => (run ? tablesOf(run).filter(table => !table.bulky) : []));
  const names = new Set(perRun.flat().map(table => table.name));
  return [
    {
      name: 'study',
      columns: [
        [heading, values],
        ['solved', runs.map(Boolean)],
      ],
    },
    ...[...names].map(name => ({
      name: `study-${name}`,
      columns: stacked(perRun.map((tables, i) => [{ [heading]: values[i] }, tables.find(table => table.name === name)?.columns ?? []])),
    })),
  ];
}

/** A long name is cut to fit any file system, and a digest keeps it apart from others. */
function fileStem(analysis: string): string {
  const letters = [...analysis.replace(/[^\p{L}\p{M}\p{Nd}_]/gu, '_')];
  if (letters.length <= 50) return letters.join('');
  const digest = [...sha256(analysis).subarray(0, 4)].map(byte => byte.toString(16).padStart(2, '0')).join('');
  return `${letters.slice(0, 40).join('')}_${digest}`;
}
