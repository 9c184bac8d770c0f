/** Joins the results of an analysis's conditions to that of the model as written. The worst decides. */
import type { AnalysisResult, Check, Diagnostic, Result, Verdict } from '../../solver/results';
import { topicOf } from './diagnostics';

export interface SolvedCondition {
  name: string;
  result?: Result;
  diagnostics: Diagnostic[];
}

/** Each names its condition. What the model as written says in the same words is not said again, unless it is an error. */
export function conditionDiagnostics(conditions: SolvedCondition[], written: Diagnostic[]): Diagnostic[] {
  const isKnown = (diagnostic: Diagnostic): boolean =>
    diagnostic.severity !== 'error' && written.some(said => topicOf(said) === topicOf(diagnostic) && said.message === diagnostic.message);
  return conditions.flatMap(({ name, diagnostics }) =>
    diagnostics
      .filter(diagnostic => !isKnown(diagnostic))
      .map(diagnostic => ({ ...diagnostic, message: `In ${name}: ${diagnostic.message}` })),
  );
}

/** A condition that could not be solved was not checked. */
function worstVerdict(results: (Result | undefined)[]): Verdict {
  const verdicts = results.map(result => (result && 'verdict' in result ? result.verdict : 'not checked'));
  return (['fail', 'not checked'] as const).find(verdict => verdicts.includes(verdict)) ?? 'pass';
}

function openChecks({ name, result }: SolvedCondition): Check[] {
  const checks = result && 'checks' in result ? result.checks : [];
  return checks.filter(({ status }) => status !== 'pass').map(check => ({ ...check, subject: `${check.subject}, in ${name}` }));
}

export function withConditions(written: Result, solved: SolvedCondition[]): AnalysisResult {
  const conditions = Object.fromEntries(solved.map(({ name, result }) => [name, result ?? null]));
  if (!('verdict' in written)) return { ...written, conditions };
  const verdict = worstVerdict([written, ...solved.map(({ result }) => result)]);
  return { ...written, verdict, ownVerdict: written.verdict, checks: [...written.checks, ...solved.flatMap(openChecks)], conditions };
}
