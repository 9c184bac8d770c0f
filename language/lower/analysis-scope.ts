import type { Grid, Range } from '../../solver/model/analyses';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import type { Machine } from '../../solver/model/machine';
import type { Code } from '../diagnostics/codes';
import { replacement, type Fix } from '../diagnostics/problems';
import { spanOf, textOf, type Span } from '../syntax/source-file';
import { tooMany } from '../syntax/tokens';
import { nameSpan } from '../syntax/tree';
import { checkRising } from './coefficients';
import { ofKind, present, type Context } from './context';
import type { Loads, ScopedKind } from './loads';
import type { Reading } from './reading';

type Lowered<Kind extends ScopedKind> = Loads[Kind] extends Map<Reading, infer T> ? T : never;

/** One analysis with all that it can see. A method that meets an error still answers, and sets `failed`. */
export class AnalysisScope {
  failed = false;

  constructor(
    readonly reading: Reading,
    readonly machine: Machine,
    private readonly loads: Loads,
    readonly context: Context,
  ) {}

  /** For an error that has been reported already. */
  fail(): void {
    this.failed = true;
  }

  refuse(code: Code, span: Span, message: string, fixes?: Fix[]): void {
    this.context.problems.report(code, span, message, fixes);
    this.fail();
  }

  /** The analysis's own blocks of a kind; with none, those of the top level. */
  blocks(kind: ScopedKind): Reading[] {
    const own = this.reading.childrenOfKind(kind);
    return own.length > 0 ? own : ofKind(this.context.blocks, kind);
  }

  all<Kind extends ScopedKind>(kind: Kind, blocks = this.blocks(kind)): Lowered<Kind>[] {
    const lowered = blocks.map(reading => this.loads[kind].get(reading) as Lowered<Kind> | undefined);
    if (lowered.includes(undefined)) this.fail();
    return lowered.filter(each => each !== undefined);
  }

  /** One value is a range with equal ends. */
  span(name: string): Range {
    const value = this.reading.get<number | Range>(name);
    return typeof value === 'number' ? { from: value, to: value } : value;
  }

  rising(name: string, mayBeEmpty = false): Range {
    const range = this.span(name),
      written = this.reading.setting(name)!.node.value;
    if (range.from < range.to || (mayBeEmpty && range.from === range.to)) return range;
    const swapped =
      written.$type === 'Interval' && range.from > range.to
        ? [written.to, written.from].map(end => textOf(spanOf(end))).join(' to ')
        : undefined;
    const span = spanOf(written),
      message = `The range of \`${name}\` must run from a lower to a higher value.`;
    this.refuse('invalid-range', span, message, swapped ? [replacement(span, swapped)] : []);
    return range;
  }

  grid(name: string): Grid {
    const { reading, context } = this,
      value = reading.get<number | number[] | Range>(name);
    if (typeof value === 'object' && 'from' in value) return present({ ...this.rising(name), points: reading.find('points') });
    if (reading.isOwn('points')) {
      const message = `\`points\` has no effect, since \`${name}\` is not a range.`;
      context.problems.report('ignored', nameSpan(reading.setting('points')!.node), message);
    }
    if (Array.isArray(value) && !checkRising(reading, name, context)) this.fail();
    return { values: [value].flat() };
  }

  harmonics(): number[] {
    const harmonics = [...new Set([this.reading.get<number | number[]>('harmonics')].flat())];
    if (harmonics.length > SOLVER_LIMITS.harmonics) {
      this.refuse('limit', this.reading.valueSpan('harmonics'), tooMany('The number of harmonics', SOLVER_LIMITS.harmonics));
    }
    return harmonics;
  }
}
