import type { Model, WrittenUnits } from '../solver/model/analyses';
import { advise } from './advice';
import { Problems, type Problem } from './diagnostics/problems';
import { LANGUAGE_LIMITS } from './limits';
import { firstErrors, lower, type Lowering } from './lower/lowering';
import { lowerStudy, readVariation, withinLimit } from './lower/studies';
import { writtenUnits } from './lower/written-units';
import { Overrides } from './values/overrides';
import { Sources, type FileAccess } from './program/sources';
import { declare } from './program/structure-checks';
import { Symbols } from './program/symbols';
import { TableFiles } from './program/table-files';
import { isDamaged, type SourceFile } from './syntax/source-file';

/** All that is known of a file and what it imports, errors or not. */
export interface Checked extends Omit<Lowering, 'problems'> {
  sources: Sources;
  symbols: Symbols;
  units: WrittenUnits;
  problems: Problem[];
  /** Absent when the machine has errors. */
  model?: Model;
}

export function check(main: SourceFile, access: FileAccess, given: Record<string, string> = {}): Checked {
  const problems = new Problems(),
    sources = new Sources(main, access, problems),
    readingProblems = problems.all.length;
  const symbols = new Symbols(sources.entries, declare(sources.entries, problems), problems);
  const overrides = new Overrides(given, main, symbols, problems);
  const lowering = lower(symbols, new TableFiles(sources), overrides.expressions, problems);
  const units = writtenUnits(sources.files, lowering.blocks);
  overrides.checkDimensions(lowering.evaluator);
  const model = completeModel(lowering, units, sources);
  advise(lowering, model);
  // After a syntax error or a failed import, what else seems wrong nearby may only follow from it.
  const follows = ({ code, span }: Problem): boolean =>
    isDamaged(span) || (sources.incomplete && ['unknown-name', 'no-shaft', 'no-load'].includes(code));
  const shown = problems.all.filter((problem, i) => i < readingProblems || !follows(problem)).map(problem => overrides.relocate(problem));
  return { ...lowering, sources, symbols, units, model, problems: inOrder(shown, sources.files) };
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
    return study ? [{ analysis, study }] : reading.childrenOfKind('vary').length > 0 ? [] : [{ analysis }];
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
