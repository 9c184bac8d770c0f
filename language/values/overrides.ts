import { listed, nearest, Problems, type Problem } from '../diagnostics/problems';
import { sameDimension } from '../units/dimensions';
import type { Expression, Let } from '../generated/ast';
import { besideLets, parseFile } from '../syntax/parse';
import type { SourceFile } from '../syntax/source-file';
import { nameSpan } from '../syntax/tree';
import { Evaluator } from './evaluator';
import { describeValue, isBareZero, isPlain, type Value } from './value';
import type { Symbols } from '../program/symbols';

/** The values of `--set`. Each is parsed as a `let` of its own, and its faults are shown at the `let` that it replaces. */
export class Overrides {
  readonly expressions = new Map<Let, Expression>();
  private readonly origins = new Map<SourceFile, { declared: Let; text: string }>();

  constructor(
    given: Record<string, string>,
    main: SourceFile,
    symbols: Symbols,
    private readonly problems: Problems,
  ) {
    for (const [name, text] of Object.entries(given)) {
      const declared = symbols.lets.get(name.normalize('NFC'));
      if (declared) this.add(declared, text, symbols);
      else {
        const names = [...symbols.lets.keys()],
          near = nearest(name, names);
        const advice =
          near.length > 0 ? `Did you mean ${listed(near, 'or')}?` : `The model has ${listed(names.slice(0, 20), 'and') || 'none'}.`;
        problems.report('unknown-override', { file: main, start: 0, end: 0 }, `There is no \`let\` named \`${name}\` to set. ${advice}`);
      }
    }
  }

  /** An override keeps the dimension of its `let`, so that a forgotten unit is caught even where a plain number would do. */
  checkDimensions({ lets, symbols }: Evaluator): void {
    const scratch = new Evaluator(symbols, new Problems(), lets);
    for (const { declared, text } of this.origins.values()) {
      const written = scratch.evaluate(declared.value),
        given = lets.get(declared);
      if (written && given && differ(written, given)) {
        this.report(declared, text, `The \`let\` is ${describeValue(written)}, but this is ${describeValue(given)}.`);
      }
    }
  }

  /** Moves a fault in an override's text to its `let`. */
  relocate(problem: Problem): Problem {
    const origin = this.origins.get(problem.span.file);
    if (!origin) return problem;
    const code = problem.severity === 'error' ? 'invalid-override' : problem.code;
    return {
      ...problem,
      code,
      span: nameSpan(origin.declared),
      message: describe(origin.declared, origin.text, problem.message),
      fixes: [],
    };
  }

  private add(declared: Let, text: string, { lets }: Symbols): void {
    const file = besideLets(parseFile(`let ${declared.name} = ${text}`, `--set ${declared.name}`), name => lets.has(name)),
      [entry, extra] = file.root.entries;
    if (file.problems.length > 0 || extra || entry?.$type !== 'Let') {
      return this.report(declared, text, file.problems[0]?.message ?? 'Give one value.');
    }
    this.expressions.set(declared, entry.value);
    this.origins.set(file, { declared, text });
  }

  private report(declared: Let, text: string, cause: string): undefined {
    return this.problems.report('invalid-override', nameSpan(declared), describe(declared, text, cause));
  }
}

const describe = (declared: Let, text: string, cause: string): string => `Setting \`${declared.name}\` to \`${text}\`: ${cause}`;

function differ(a: Value, b: Value): boolean {
  if (a.kind !== 'scalar' || b.kind !== 'scalar' || isBareZero(a) || isBareZero(b)) return false;
  return !sameDimension(a.dimension, b.dimension) || isPlain(a) !== isPlain(b);
}
