/** A result in words and tables, for the lens, the command, the panel and the report. */
import type { AnalysisResult } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import type { Display } from '../present/display';
import { shownFigures, type KeyFigure } from '../present/key-figures';
import { counted } from '../present/numbers';
import type { Table } from '../present/table';
import { conditionsTable, conditionsText, conditionTables } from './conditions';
import { studyTables } from './study';

/** "first critical 6,066 rpm · stable" */
export function headline(result: AnalysisResult, display: Display): string {
  const text = [presenterOf(result.kind).headline(result, display), conditionsText(result)].filter(Boolean).join(' · ');
  return result.study ? `${text} · ${counted(result.study.runs.length, 'run')} over ${result.study.parameter}` : text;
}

export function keyFigures(result: AnalysisResult, display: Display): KeyFigure[] {
  const figures = shownFigures(presenterOf(result.kind).keyFigures, result, display);
  const text = result.bearingClearance;
  return text ? [...figures, { name: 'bearing_clearance', label: 'Bearing clearance', text }] : figures;
}

/** A table without rows says that there is none of its kind. */
export function resultTables(result: AnalysisResult, display: Display): Table[] {
  return [
    ...(result.conditions ? [conditionsTable(result, display)] : []),
    ...presenterOf(result.kind).tables(result, display),
    ...conditionTables(result, display),
    ...(result.study ? studyTables(result, result.study, display) : []),
  ];
}
