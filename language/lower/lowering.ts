import type { Analysis } from '../../solver/model/analyses';
import type { Machine } from '../../solver/model/machine';
import { ANALYSIS_BLOCKS } from '../catalogue';
import type { Problem, Problems } from '../diagnostics/problems';
import type { Block } from '../generated/ast';
import { LANGUAGE_LIMITS } from '../limits';
import type { Symbols } from '../program/symbols';
import type { TableFiles } from '../program/table-files';
import { spanOf } from '../syntax/source-file';
import { indexAt, tooMany } from '../syntax/tokens';
import { headSpan } from '../syntax/tree';
import { Evaluator } from '../values/evaluator';
import { evaluateLets, type Substitutes } from '../values/lets';
import { References } from '../values/references';
import { lowerAnalysis } from './analyses';
import { AnalysisScope } from './analysis-scope';
import { lowerEach, ofKind, type Context } from './context';
import { lowerLoads, type Loads } from './loads';
import { Locator } from './locations';
import { assemble, lowerParts, type Parts } from './machine';
import type { Reading } from './reading';
import { readBlocks } from './block-values';

/** As much of the model as has no errors, for one set of `let` values. */
export interface Lowering extends Context {
  substitutes: Substitutes;
  parts: Parts;
  machine: Machine;
  loads: Loads;
  analyses: Map<Reading, Analysis>;
}

/** With `only`, no other analysis is lowered. */
export function lower(symbols: Symbols, tables: TableFiles, substitutes: Substitutes, problems: Problems, only?: Block): Lowering {
  const evaluator = new Evaluator(symbols, problems),
    references = new References(evaluator);
  evaluateLets(evaluator, substitutes);
  const readings = readBlocks(evaluator, references),
    blocks = symbols.declarations.map(declaration => readings.get(declaration)!);
  const context = {
    problems,
    evaluator,
    references,
    readings,
    blocks,
    tables,
    locator: new Locator(ofKind(blocks, 'shaft'), readings, problems),
  };
  const parts = lowerParts(context),
    machine = assemble(parts, context),
    loads = lowerLoads(machine, context);
  const wanted = ofKind(blocks, ...ANALYSIS_BLOCKS).filter(({ block }) => !only || block === only),
    excess = wanted.splice(LANGUAGE_LIMITS.analyses);
  if (excess.length > 0) {
    problems.report('limit', headSpan(excess[0].block), tooMany('From here on, the number of analyses', LANGUAGE_LIMITS.analyses));
  }
  const analyses = lowerEach(wanted, reading => lowerAnalysis(new AnalysisScope(reading, machine, loads, context)));
  return { ...context, substitutes, parts, machine, loads, analyses };
}

/** The first error of each analysis block, and under `undefined` the first of the machine. Only the main file has analyses. */
export function firstErrors({ problems, evaluator }: Context): Map<Block | undefined, Problem> {
  const stretches = evaluator.symbols.analysisBlocks.map(block => ({ ...spanOf(block), block }));
  const errors = new Map<Block | undefined, Problem>();
  for (const problem of problems.all) {
    if (problem.severity !== 'error') continue;
    const { file, start } = problem.span,
      holder = stretches[indexAt(stretches, start)];
    const owner =
      holder?.file === file && start < holder.end && problem.code !== 'no-shaft' && !evaluator.exhausted ? holder.block : undefined;
    if (!errors.has(owner)) errors.set(owner, problem);
  }
  return errors;
}
