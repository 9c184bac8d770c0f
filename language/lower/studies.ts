import type { Job, Study } from '../../solver/model/analyses';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import { describeExcess, resultCharacters } from '../../solver/model/result-size';
import { Problems } from '../diagnostics/problems';
import { dimensionName, sameDimension, type Dimension } from '../units/dimensions';
import type { Expression, Let } from '../generated/ast';
import { LANGUAGE_LIMITS } from '../limits';
import { describeDimension, formatIn, readableUnit } from '../units/quantities';
import { sourceSpan } from '../syntax/source-file';
import { tooMany } from '../syntax/tokens';
import { headSpan, nameSpan, unitsIn } from '../syntax/tree';
import { parseUnit, zeroOf } from '../units/symbols';
import { reportMissingUnit } from '../values/unit-mistakes';
import { describeValue, isBareZero, isPlain, type Scalar } from '../values/value';
import { firstErrors, lower, type Lowering } from './lowering';
import type { Reading } from './reading';

/** A `vary` block whose values suit its `let`. */
export interface Variation {
  vary: Reading<'vary'>;
  varied: Let;
  values: Scalar[];
  unit: string;
}

function listedValues(vary: Reading<'vary'>, { problems, evaluator }: Lowering): Scalar[] | undefined {
  const value = vary.get('values'),
    span = vary.valueSpan('values');
  if (value.kind === 'range') {
    if (!vary.require('points')) return undefined;
    const { from, to } = value,
      steps = vary.get('points') - 1,
      between = isBareZero(from) ? to : from;
    return Array.from({ length: steps + 1 }, (_, i) =>
      i === 0 ? from : i === steps ? to : { ...between, value: from.value + ((to.value - from.value) * i) / steps },
    );
  }
  const items = value.kind === 'list' ? value.items : [],
    odd = value.kind === 'list' ? items.find(item => item.kind !== 'scalar') : value;
  if (odd?.kind === 'word') return evaluator.reportUnknown(odd.name);
  if (odd || items.length === 0) {
    return problems.report('wrong-type', span, '`values` takes a list of numbers, such as `[1, 2, 5] MN/m`, or a range with `points`.');
  }
  if (items.length > SOLVER_LIMITS.studyRuns) {
    return problems.report('limit', span, tooMany('The number of values', SOLVER_LIMITS.studyRuns));
  }
  if (vary.has('points')) {
    problems.report('ignored', nameSpan(vary.setting('points')!.node), '`points` has no effect, since `values` is not a range.');
  }
  return items as Scalar[];
}

/** The unit that the values, or else the `let`, were written in. */
function unitOf(expressions: Expression[], dimension: Dimension, sample: number): string {
  const written = expressions.flatMap(unitsIn);
  return written.find(unit => parseUnit(unit) && sameDimension(parseUnit(unit)!.dimension, dimension)) ?? readableUnit(sample, dimension);
}

export function readVariation(vary: Reading<'vary'>, lowering: Lowering): Variation | undefined {
  const {
      problems,
      evaluator: { symbols, lets },
    } = lowering,
    { name } = vary.block;
  if (name === undefined) return undefined;
  const varied = symbols.lets.get(name),
    span = nameSpan(vary.block);
  if (!varied) {
    return problems.misspelt(
      'unknown-name',
      span,
      `No \`let\` is named \`${name}\`.`,
      () => symbols.lets.keys(),
      'A study varies a `let`.',
    );
  }
  const base = lets.get(varied),
    values = vary.isSound() ? listedValues(vary, lowering) : undefined;
  if (!base || !values) return undefined;
  if (base.kind !== 'scalar') {
    return problems.report('wrong-type', span, `Only a single number can be varied, but \`${name}\` is ${describeValue(base)}.`);
  }
  const [model = base, ...others] = [base, ...values].filter(value => !isBareZero(value)),
    written = vary.setting('values')!.node.value;
  const odd = others.find(value => !sameDimension(value.dimension, model.dimension) || isPlain(value) !== isPlain(model));
  if (!odd) {
    const unit = unitOf([written, varied.value], model.dimension, values[values.length - 1].value);
    return { vary, varied, unit, values: values.map(value => (isBareZero(value) ? { ...model, value: 0 } : value)) };
  }
  const expected = dimensionName(model.dimension);
  if (isPlain(odd) && expected && written.$type === 'ListLiteral') return reportMissingUnit(`\`${name}\``, written, expected, problems);
  const message = `\`${name}\` is ${describeDimension(model.dimension)}, but one of these values is ${describeDimension(odd.dimension)}.`;
  return problems.report(isPlain(odd) ? 'missing-unit' : 'wrong-dimension', vary.valueSpan('values'), message);
}

function sameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => key in b && sameData(value, Reflect.get(b, key)));
}

/** Lowers the whole model once for each value. */
export function lowerStudy({ vary, varied, values, unit }: Variation, base: Lowering): Study | undefined {
  const { declaration, block } = vary.parent!,
    jobs: Job[] = [];
  for (const value of values) {
    const run = lower(base.evaluator.symbols, base.tables, new Map([...base.substitutes, [varied, value]]), new Problems(), block);
    const errors = firstErrors(run),
      analysis = run.analyses.get(run.readings.get(declaration)!);
    // An analysis that is like another fails with that one's error.
    const error = errors.get(undefined) ?? errors.get(block) ?? (analysis ? undefined : errors.values().next().value);
    if (error) {
      const { file, line } = sourceSpan(error.span);
      const where = error.span.file === headSpan(block).file ? `line ${line}` : `${file}, line ${line}`;
      const message = `With ${varied.name} = ${formatIn(value.value, unit)} the model has an error (${where}): ${error.message}`;
      return base.problems.report('invalid-study', vary.valueSpan('values'), message);
    }
    jobs.push({ machine: run.machine, analysis: analysis!, runs: values.length + 1 });
  }
  const characters = resultCharacters(jobs[0], { jobs });
  if (characters > SOLVER_LIMITS.resultCharacters) {
    const message = `The results of these ${values.length} runs would take ${describeExcess(characters)}. Ask for fewer values, points or probes.`;
    return base.problems.report('too-large', vary.valueSpan('values'), message);
  }
  if (new Set(values.map(({ value }) => value)).size > 1 && jobs.every(job => sameData(job, jobs[0]))) {
    const message = `Nothing in this analysis or in the machine depends on \`${varied.name}\`, so all runs are the same.`;
    base.problems.report('ignored', nameSpan(vary.block), message);
  }
  return {
    parameter: varied.name,
    unit: { symbol: unit, factor: parseUnit(unit)?.factor ?? 1, ...(zeroOf(unit) !== 0 && { zero: zeroOf(unit) }) },
    values: values.map(({ value }) => value),
    jobs,
  };
}

/** Drops the variations from the first on that is past the limit of work for one model. */
export function withinLimit(variations: Variation[], size: number, problems: Problems): Variation[] {
  let work = 0;
  const past = variations.findIndex(({ values }) => (work += values.length * size) > LANGUAGE_LIMITS.studyWork);
  const message = `A model of this size may have ${Math.floor(LANGUAGE_LIMITS.studyWork / size)} runs in all its studies together.`;
  for (const { vary } of past < 0 ? [] : variations.slice(past)) problems.report('limit', vary.valueSpan('values'), message);
  return past < 0 ? variations : variations.slice(0, past);
}
