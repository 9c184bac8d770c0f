/** From an analysis to its jobs, and from their outcomes back to one result with located diagnostics. */
import type { Job, Model, Study } from '../../solver/model/analyses';
import type { Machine, SourceSpan } from '../../solver/model/machine';
import { massProperties } from '../../solver/model/mass';
import type { AnalysisResult, Diagnostic, Notice, Outcome, ResultDocument } from '../../solver/results';
import { conditionDiagnostics, withConditions } from './conditions';
import { CHECK_FAILED, mergeDiagnostics, startOf, topicOf } from './diagnostics';

/** An analysis with its conditions and its study, if it has any. */
export type Entry = Model['analyses'][number];

export interface Solved {
  result?: AnalysisResult;
  diagnostics: Diagnostic[];
}

export function failure(code: string, message: string): Outcome {
  return { notices: [{ severity: 'error', code, message }] };
}

/** The model as written, then its conditions, then the runs of its study. */
export function jobsOf(machine: Machine, { analysis, study, conditions = [] }: Entry): Job[] {
  return [{ machine, analysis }, ...conditions.map(({ job }) => job), ...(study?.jobs ?? [])];
}

function locate({ severity, code, message, source }: Notice, block: SourceSpan): Diagnostic {
  return { severity, code, message, ...(source ?? block) };
}

function runLabel({ parameter, unit, values }: Study, run: number): string {
  return `${parameter} = ${Number(((values[run] - (unit.zero ?? 0)) / unit.factor).toPrecision(6))} ${unit.symbol}`.trimEnd();
}

/** What the runs add to the diagnostics of the model as written, each topic once. A failed check is a study's finding, not an error. */
function studyDiagnostics(study: Study, runs: Diagnostic[][], written: Diagnostic[]): Diagnostic[] {
  const topics = new Map<string, { first: Diagnostic; runs: Set<number> }>();
  runs.forEach((diagnostics, run) => {
    for (const diagnostic of diagnostics) {
      const topic = topicOf(diagnostic);
      if (diagnostic.code === CHECK_FAILED || written.some(said => topicOf(said) === topic && said.message === diagnostic.message))
        continue;
      const seen = topics.get(topic) ?? { first: diagnostic, runs: new Set() };
      seen.runs.add(run);
      topics.set(topic, seen);
    }
  });
  return [...topics.values()].map(({ first, runs: [run, ...others] }) => {
    const more = others.length === 0 ? '' : ` (and in ${others.length} more ${others.length === 1 ? 'run' : 'runs'})`;
    return { ...first, message: `With ${runLabel(study, run)}${more}: ${first.message}` };
  });
}

/** `outcomes` are those of `jobsOf`, in its order. */
export function gather(file: string, { analysis, study, conditions = [] }: Entry, outcomes: Outcome[]): Solved {
  const block = analysis.source ?? startOf(file);
  const [written, ...others] = outcomes.map(({ result, notices }) => ({
    result,
    diagnostics: notices.map(notice => locate(notice, block)),
  }));
  const states = conditions.map(({ name }, i) => ({ name, ...others[i] }));
  const result = written.result && states.length > 0 ? withConditions(written.result, states) : written.result;
  const diagnostics = [...written.diagnostics, ...conditionDiagnostics(states, written.diagnostics)];
  if (!study) return { result, diagnostics };
  const { parameter, unit, values } = study;
  const runs = others.slice(conditions.length);
  const message = `The runs of the study are not solved in ${conditions.map(({ name }) => name).join(' or ')}.`;
  if (conditions.length > 0) diagnostics.push(locate({ severity: 'warning', code: 'not-checked', message }, block));
  return {
    result: result && { ...result, study: { parameter, unit, values, runs: runs.map(run => run.result ?? null) } },
    diagnostics: [
      ...diagnostics,
      ...studyDiagnostics(
        study,
        runs.map(run => run.diagnostics),
        written.diagnostics,
      ),
    ],
  };
}

export function resultDocument(
  compiled: { diagnostics: Diagnostic[]; model?: Model },
  solved: Map<string, Solved> = new Map(),
): ResultDocument {
  return {
    format: 1,
    diagnostics: mergeDiagnostics(
      compiled.diagnostics,
      [...solved.values()].flatMap(({ diagnostics }) => diagnostics),
    ),
    ...(compiled.model && { model: massProperties(compiled.model.machine) }),
    analyses: Object.fromEntries([...solved].flatMap(([name, { result }]) => (result ? [[name, result]] : []))),
  };
}
