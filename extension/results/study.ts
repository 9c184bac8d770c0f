import type { Result, StudyResult } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import type { Display } from '../present/display';
import { shownFigures, type Metric } from '../present/key-figures';
import type { Scale } from '../present/scales';
import { tabulate, type Field, type Table } from '../present/table';
import { renamed, studyNumbers } from './mode-numbers';

/** One metric over a study's runs; null where a run failed or lacks it. */
export type Trend = Omit<Metric, 'value'> & { values: (number | null)[] };

export function parameterScale(study: StudyResult): Scale {
  return { unit: study.unit.symbol, size: study.unit.factor, zero: study.unit.zero };
}

/** A mode's metrics follow its shape from run to run, under the number that it has in the model as `written`. */
export function trends(written: Result, study: StudyResult, display: Display): Trend[] {
  const numberings = studyNumbers(written, study);
  const metrics = (result: Result): Metric[] => presenterOf(result.kind).metrics(result, display);
  const byLabel = new Map<string, Trend>();
  const trendOf = (label: string, { kind, scale }: Metric): Trend => {
    if (!byLabel.has(label)) byLabel.set(label, { label, kind, scale, values: study.runs.map(() => null) });
    return byLabel.get(label) as Trend;
  };
  for (const metric of metrics(written)) trendOf(metric.label, metric);
  study.runs.forEach((run, index) => {
    for (const metric of run ? metrics(run) : []) trendOf(renamed(metric.label, numberings[index]), metric).values[index] ??= metric.value;
  });
  return [...byLabel.values()].filter(trend => trend.values.some(value => value !== null));
}

/** Each run's headline, which never hides an instability or a failed check, and then its figures. */
export function studyTables(written: Result, study: StudyResult, display: Display): Table[] {
  const parameter: Field<number> = { label: study.parameter, read: value => value, scale: parameterScale(study) };
  const outcome = (index: number): string => {
    const run = study.runs[index];
    return run ? presenterOf(run.kind).headline(run, display) : 'failed';
  };
  return [
    tabulate(
      { id: 'study', title: `Study of ${study.parameter}` },
      study.values,
      [parameter, { label: 'Result', read: (_, i) => outcome(i) }],
      (_, i) => {
        const run = study.runs[i];
        const failed = !run || shownFigures(presenterOf(run.kind).keyFigures, run, display).some(figure => figure.tone === 'bad');
        return failed ? { tone: 'bad' } : {};
      },
    ),
    tabulate({ id: 'study-figures', title: `Key figures over ${study.parameter}`, series: true }, study.values, [
      parameter,
      ...trends(written, study, display).map(({ label, values, scale }): Field<number> => ({ label, read: (_, i) => values[i], scale })),
    ]),
  ];
}
