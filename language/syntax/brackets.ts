import { insertion, replacement } from './edits';
import { LANGUAGE_LIMITS } from '../limits';
import { tooMany, VALUE_ENDS, type SyntaxProblem, type Token } from './tokens';

const CLOSERS = { '{': '}', '[': ']', '(': ')' } as const;
type Opener = keyof typeof CLOSERS;

interface Open {
  token: Token;
  /** A list or a call, whose commas part values. */
  takesCommas: boolean;
  items: number;
  /** The column at which its line starts. */
  indent: number;
  /** Of the expression before it. */
  operators: number;
  nesting: number;
}

/** Writes tokens with all their brackets matched, so that one slip gives one error and the rest of the file still parses. */
export class BracketMatcher {
  readonly tokens: Token[] = [];
  /** Set once a limit is passed: such a text must not reach the parser. */
  refusal?: SyntaxProblem;
  private readonly stack: Open[] = [];
  private operators = 0;
  /** The brackets, signs and powers that the parser is inside of. */
  private nesting = 0;
  /** All that follows a `node` is inside it. */
  private inNode = false;

  /** `unclosedBraces` is the surplus of `{` in the whole text. */
  constructor(
    private readonly problems: SyntaxProblem[],
    private unclosedBraces: number,
  ) {}

  get depth(): number {
    return this.stack.length;
  }

  get inValueBrackets(): boolean {
    return this.stack.length > 0 && this.stack.at(-1)!.token.type !== '{';
  }

  get takesCommas(): boolean {
    return this.stack.at(-1)?.takesCommas ?? false;
  }

  open(token: Token, indent: number): void {
    if (token.type === '{') this.endValue();
    const takesCommas = token.type === '[' || this.tokens.at(-1)?.type === 'FUNCTION';
    this.stack.push({ token, takesCommas, items: 1, indent, operators: this.operators, nesting: this.nesting });
    this.tokens.push(token);
    this.descend(token);
  }

  close(token: Token): void {
    if (token.type === '}') this.endValue();
    if (token.type === '}' ? this.stack.length === 0 : !this.inValueBrackets) {
      this.problems.push({
        ...token,
        code: 'syntax',
        message: `This \`${token.text}\` closes nothing.`,
        fixes: [replacement(token, '', 'Remove it')],
      });
      return;
    }
    const opener = this.stack.at(-1)!.token.type as Opener,
      closer = CLOSERS[opener];
    if (closer !== token.type) {
      this.problems.push({
        ...token,
        code: 'syntax',
        message: `A \`${opener}\` is closed by \`${closer}\`.`,
        fixes: [replacement(token, closer)],
      });
    }
    this.pop({ ...token, type: closer, text: closer });
  }

  /** Counts the operators on a path from an expression's root, which bounds the depth of its tree. */
  operator(token: Token): void {
    this.inNode ||= token.type === 'node';
    if (token.type === '^' || !VALUE_ENDS.has(this.tokens.at(-1)?.type)) this.descend(token);
    else this.surface();
    if (++this.operators > LANGUAGE_LIMITS.operators) {
      this.refuse(token, `${tooMany('The number of operators in this expression', LANGUAGE_LIMITS.operators)} Split it with \`let\`.`);
    }
  }

  nextItem(): void {
    const open = this.stack.at(-1);
    if (open?.takesCommas && ++open.items > LANGUAGE_LIMITS.listItems) {
      this.refuse(open.token, tooMany('The length of this list', LANGUAGE_LIMITS.listItems));
    }
    this.operators = this.inValueBrackets ? this.stack.at(-1)!.operators : 0;
    this.surface();
  }

  endValue(): void {
    while (this.inValueBrackets) this.closeUnclosed();
    this.inNode = false;
    this.nextItem();
  }

  /** In a text that lacks a `}`, an entry that is indented no deeper than a block's first line is taken to follow that block. */
  outdent(column: number): void {
    while (this.unclosedBraces > 0 && this.stack.length > 0 && column <= this.stack.at(-1)!.indent) {
      this.closeUnclosed();
      this.unclosedBraces--;
    }
  }

  finish(): void {
    while (this.stack.length > 0) this.closeUnclosed();
  }

  private closeUnclosed(): void {
    const { token, indent } = this.stack.at(-1)!,
      closer = CLOSERS[token.type as Opener],
      { end, line } = this.tokens.at(-1)!;
    const gap = closer !== '}' ? '' : line === token.line ? ' ' : `\n${' '.repeat(indent)}`;
    const fixes = [insertion(end, gap + closer, `Add ${closer}`)];
    this.problems.push({ ...token, code: 'unclosed', message: `This \`${token.text}\` is never closed: add a \`${closer}\`.`, fixes });
    this.pop({ type: closer, text: closer, start: end, end, line });
  }

  private pop(closer: Token): void {
    const trailingComma = this.tokens.at(-1)!.type === ',' && this.tokens.at(-2) !== this.stack.at(-1)!.token;
    const { takesCommas, nesting } = this.stack.pop()!;
    if (takesCommas && trailingComma) this.tokens.pop();
    this.tokens.push(closer);
    this.nesting = nesting;
  }

  private descend(token: Token): void {
    if (++this.nesting > LANGUAGE_LIMITS.nesting) this.refuse(token, tooMany('The depth of nesting', LANGUAGE_LIMITS.nesting));
  }

  /** Back to just inside the innermost bracket. */
  private surface(): void {
    if (!this.inNode) this.nesting = (this.stack.at(-1)?.nesting ?? -1) + 1;
  }

  private refuse({ start, end }: Token, message: string): void {
    this.refusal ??= { code: 'limit', message, start, end };
  }
}
