import type { StudyResult } from '../../solver/results';
import type { Display } from './display';
import type { Metric } from './presenter';
import { presenterOf } from './presenters';
import type { Scale } from './scales';
import { tabulate, type Field, type Table } from './table';

/** One metric over a study's runs; null where a run failed or lacks it. */
export type Trend = Omit<Metric, 'value'> & { values: (number | null)[] };

export function parameterScale(study: StudyResult): Scale {
  return { unit: study.unit.symbol, size: study.unit.factor };
}

export function trends(study: StudyResult, display: Display): Trend[] {
  const byLabel = new Map<string, Trend>();
  study.runs.forEach((run, index) => {
    for (const { value, ...metric } of run ? presenterOf(run.kind).metrics(run, display) : []) {
      const trend = byLabel.get(metric.label) ?? { ...metric, values: study.runs.map(() => null) };
      trend.values[index] ??= value;
      byLabel.set(metric.label, trend);
    }
  });
  return [...byLabel.values()].filter(trend => trend.values.some(value => value !== null));
}

/** Each run's headline, which never hides an instability or a failed check, and then its figures. */
export function studyTables(study: StudyResult, display: Display): Table[] {
  const parameter: Field<number> = [study.parameter, value => value, parameterScale(study)];
  const outcome = (index: number): string => {
    const run = study.runs[index];
    return run ? presenterOf(run.kind).headline(run, display) : 'failed';
  };
  return [
    tabulate({ id: 'study', title: `Study of ${study.parameter}` }, study.values, [parameter, ['Result', (_, i) => outcome(i)]], (_, i) => {
      const run = study.runs[i];
      return !run || presenterOf(run.kind).keyFigures(run, display).some(figure => figure.tone === 'bad') ? { tone: 'bad' } : {};
    }),
    tabulate({ id: 'study-figures', title: `Key figures over ${study.parameter}`, series: true }, study.values, [
      parameter, ...trends(study, display).map(({ label, values, scale }): Field<number> => [label, (_, i) => values[i], scale]),
    ]),
  ];
}
