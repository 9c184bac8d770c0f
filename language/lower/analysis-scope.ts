import type { AnalysisKind, Grid, Range } from '../../solver/model/analyses';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import type { Machine } from '../../solver/model/machine';
import type { PropertyName } from '../catalogue';
import type { Code } from '../diagnostics/codes';
import { replacement, type Fix } from '../syntax/edits';
import { spanOf, textOf, type Span } from '../syntax/source-file';
import { tooMany } from '../syntax/tokens';
import { nameSpan } from '../syntax/tree';
import { checkRising } from './coefficients';
import { ofKind, present, type Context } from './context';
import type { Loads, ScopedKind, ScopedTypes } from './loads';
import type { Giving, Reading } from './reading';

type SettingName = PropertyName<`analysis ${AnalysisKind}`>;

/** An analysis whose property of this name has a value of this type. */
type With<Name, T> = { reading: Giving<Name, T> } & AnalysisScope;

/** One analysis with all that it can see. A method that meets an error still answers, and sets `failed`. */
export class AnalysisScope<out Of extends AnalysisKind = AnalysisKind> {
  failed = false;

  constructor(
    readonly reading: Reading<`analysis ${Of}`>,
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
  blocks<Kind extends ScopedKind>(kind: Kind): Reading<Kind>[] {
    const own = ofKind(this.reading.children, kind);
    return own.length > 0 ? own : ofKind(this.context.blocks, kind);
  }

  all<Kind extends ScopedKind>(kind: Kind, blocks = this.blocks(kind)): ScopedTypes[Kind][] {
    const lowered = blocks.map(reading => this.loads[kind].get(reading));
    if (lowered.includes(undefined)) this.fail();
    return lowered.filter(each => each !== undefined);
  }

  /** One value is a range with equal ends. */
  span<Name extends SettingName>(this: With<NoInfer<Name>, number | Range>, name: Name): Range {
    const value = this.reading.get(name);
    return typeof value === 'number' ? { from: value, to: value } : value;
  }

  rising<Name extends SettingName>(this: With<NoInfer<Name>, number | Range>, name: Name, mayBeEmpty = false): Range {
    return this.checkRange(name, this.span(name), mayBeEmpty);
  }

  private checkRange(this: AnalysisScope, name: SettingName, range: Range, mayBeEmpty = false): Range {
    const written = this.reading.setting(name)!.node.value;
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

  grid<Name extends SettingName>(this: With<NoInfer<Name>, number | number[] | Range>, name: Name): Grid {
    const { reading, context } = this,
      value = reading.get(name);
    if (typeof value === 'object' && 'from' in value) return present({ ...this.checkRange(name, value), points: reading.find('points') });
    if (reading.isOwn('points')) {
      const message = `\`points\` has no effect, since \`${name}\` is not a range.`;
      context.problems.report('ignored', nameSpan(reading.setting('points')!.node), message);
    }
    if (Array.isArray(value) && !checkRising(reading, name, value, context)) this.fail();
    return { values: [value].flat() };
  }

  harmonics(this: AnalysisScope<'campbell' | 'critical_speeds'>): number[] {
    const harmonics = [...new Set([this.reading.get('harmonics')].flat())];
    if (harmonics.length > SOLVER_LIMITS.harmonics) {
      this.refuse('limit', this.reading.valueSpan('harmonics'), tooMany('The number of harmonics', SOLVER_LIMITS.harmonics));
    }
    return harmonics;
  }
}
