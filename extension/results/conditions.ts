/** A result in each of its conditions. */
import type { AnalysisResult, Result } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import type { Display } from '../present/display';
import { shownFigures } from '../present/key-figures';
import { tabulate, type Table } from '../present/table';

export interface State {
  name: string;
  /** Null if it could not be solved. */
  result: Result | null;
}

/** The model as written, with its own verdict, and then its conditions. None if it has no conditions. */
export function statesOf(result: AnalysisResult): State[] {
  if (!result.conditions) return [];
  const own = 'verdict' in result && result.ownVerdict ? { ...result, verdict: result.ownVerdict } : result;
  const conditions = Object.entries(result.conditions).map(([name, each]) => ({ name, result: each }));
  return [{ name: result.bearingClearance ?? 'as written', result: own }, ...conditions];
}

/** "in 3 conditions", or which clearance the figures are for. */
export function conditionsText(result: AnalysisResult): string | undefined {
  const states = statesOf(result);
  if (states.length === 0) return result.bearingClearance && `${result.bearingClearance} clearance`;
  const failing = states.filter(({ result: own }) => !own || ('verdict' in own && own.verdict === 'fail')).map(({ name }) => name);
  return failing.length > 0 ? `fails in ${failing.join(', ')}` : `in ${states.length} conditions`;
}

export function conditionsTable(result: AnalysisResult, display: Display): Table {
  const note = 'The verdict is the worst of these. The other figures are those of the first.';
  return tabulate(
    { id: 'conditions', title: 'Conditions', note },
    statesOf(result),
    [
      { label: 'Condition', read: ({ name }) => name },
      { label: 'Result', read: ({ result: own }) => (own ? presenterOf(own.kind).headline(own, display) : 'could not be solved') },
    ],
    ({ result: own }) => {
      const failed = !own || shownFigures(presenterOf(own.kind).keyFigures, own, display).some(({ tone }) => tone === 'bad');
      return failed ? { tone: 'bad' } : {};
    },
  );
}

/** Each condition's main table, for where all are shown at once. */
export function conditionTables(result: AnalysisResult, display: Display): Table[] {
  return statesOf(result)
    .slice(1)
    .flatMap(({ name, result: own }) =>
      (own ? presenterOf(own.kind).tables(own, display).slice(0, 1) : []).map(table => ({
        ...table,
        id: `${name}-${table.id}`,
        title: `${table.title} in ${name}`,
      })),
    );
}
