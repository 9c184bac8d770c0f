import type { Model, WrittenUnits } from '../solver/model/analyses';
import { clearanceConditions } from '../solver/model/clearance';
import { ADVICE_CHECKS } from './advice';
import { checkEntries, checkNode, type NodeChecks } from './diagnostics/node-checks';
import { Problems, type Problem } from './diagnostics/problems';
import { LANGUAGE_LIMITS } from './limits';
import { firstErrors, lower, type Lowering } from './lower/lowering';
import { lowerStudy, readVariation, withinLimit } from './lower/studies';
import { writtenUnits } from './lower/written-units';
import { Overrides } from './values/overrides';
import { Sources, type FileAccess } from './program/sources';
import { Declarations } from './program/declarations';
import { STRUCTURE_CHECKS } from './program/structure-checks';
import { Symbols } from './program/symbols';
import { TableFiles } from './program/table-files';
import { isDamaged, type SourceFile } from './syntax/source-file';

/** The steps from a text to a model. Each meets errors that cannot be found without doing its work. */
type Step = 'syntax' | 'names' | 'values' | 'studies';

/** All that is known of a file and what it imports, errors or not. */
export interface Checked extends Omit<Lowering, 'problems'> {
  sources: Sources;
  declarations: Declarations;
  symbols: Symbols;
  units: WrittenUnits;
  /** What is shown, in its order. */
  problems: Problem[];
  metIn: Record<Step, Problem[]>;
  /** Absent when the machine has errors. */
  model?: Model;
}

export type CheckContext = Omit<Checked, 'problems'> & { problems: Problems };

const reportsOf = (step: Step): NodeChecks<CheckContext> => ({
  ModelFile(_, { metIn, problems }) {
    for (const { code, span, message, fixes, severity } of metIn[step]) problems.report(code, span, message, fixes, severity);
  },
});

/** Every check, by topic. The language server registers them with Langium, whose validator is asynchronous; `check` runs them at once. */
export const CHECKS: Record<string, NodeChecks<CheckContext>> = {
  syntax: reportsOf('syntax'),
  structure: STRUCTURE_CHECKS,
  names: reportsOf('names'),
  values: reportsOf('values'),
  studies: reportsOf('studies'),
  ...ADVICE_CHECKS,
};

export function check(main: SourceFile, access: FileAccess, given: Record<string, string> = {}): Checked {
  const problems = new Problems(),
    metIn: Checked['metIn'] = { syntax: [], names: [], values: [], studies: [] };
  const step = <T>(name: Step, work: () => T): T => {
    const known = problems.all.length,
      result = work();
    metIn[name] = metIn[name].concat(problems.all.slice(known));
    return result;
  };
  const sources = step('syntax', () => new Sources(main, access, problems)),
    declarations = new Declarations(sources.entries);
  // An error of structure keeps its analysis, or the machine, out of the model, so these checks come before it is made.
  checkEntries(STRUCTURE_CHECKS, sources.entries, { declarations, problems });
  const symbols = step('names', () => new Symbols(sources.entries, declarations.topLevel, problems));
  const overrides = step('values', () => new Overrides(given, main, symbols, problems));
  const lowering = step('values', () => lower(symbols, new TableFiles(sources), overrides.expressions, problems));
  step('values', () => overrides.checkDimensions(lowering.evaluator));
  const units = writtenUnits(sources.files, lowering.blocks),
    model = step('studies', () => completeModel(lowering, units, sources));
  const context = { ...lowering, sources, declarations, symbols, units, model, metIn };
  for (const checks of Object.values(CHECKS).filter(checks => checks !== STRUCTURE_CHECKS)) {
    checkNode(checks, main.root, context);
    checkEntries(checks, sources.entries, context);
  }
  // After a syntax error or a failed import, what else seems wrong nearby may only follow from it.
  const follows = ({ code, span }: Problem): boolean =>
    isDamaged(span) || (sources.incomplete && ['unknown-name', 'no-shaft', 'no-load'].includes(code));
  const shown = problems.all
    .filter((problem, i) => i < metIn.syntax.length || !follows(problem))
    .map(problem => overrides.relocate(problem));
  return { ...context, problems: inOrder(shown, sources.files) };
}

function completeModel(lowering: Lowering, units: WrittenUnits, { files, tokens }: Sources): Model | undefined {
  const variations = lowering.blocks.flatMap(reading =>
    reading.childrenOfKind('vary').flatMap(vary => readVariation(vary, lowering) ?? []),
  );
  const errors = firstErrors(lowering),
    unnamed = lowering.problems.all.some(({ code }) => code === 'unknown-override');
  if (errors.has(undefined) || unnamed || files.some(file => file.problems.length > 0)) return undefined;
  const sound = new Map([...lowering.analyses].filter(([{ block }]) => !errors.has(block)));
  const runnable = withinLimit(
    variations.filter(({ vary }) => sound.has(vary.parent!)),
    tokens + lowering.evaluator.operations,
    lowering.problems,
  );
  const studies = new Map(runnable.map(variation => [variation.vary.parent, lowerStudy(variation, lowering)]));
  const analyses = [...sound].flatMap(([reading, analysis]): Model['analyses'] => {
    const study = studies.get(reading);
    if (!study && reading.childrenOfKind('vary').length > 0) return [];
    const conditions = clearanceConditions({ machine: lowering.machine, analysis });
    return [{ analysis, ...(study && { study }), ...(conditions.length > 0 && { conditions }) }];
  });
  return { machine: lowering.machine, analyses, units };
}

/** By file and place. Past the limit, warnings are dropped before errors. */
function inOrder(problems: Problem[], files: SourceFile[]): Problem[] {
  const byPlace = (a: Problem, b: Problem): number =>
    files.indexOf(a.span.file) - files.indexOf(b.span.file) || a.span.start - b.span.start;
  const errorsFirst = problems.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error') || byPlace(a, b));
  const kept = errorsFirst.slice(0, LANGUAGE_LIMITS.diagnostics).sort(byPlace),
    next = errorsFirst[kept.length];
  return next
    ? [...kept, { ...next, code: 'too-many', severity: 'info', message: `${problems.length - kept.length} more are not shown.`, fixes: [] }]
    : kept;
}
