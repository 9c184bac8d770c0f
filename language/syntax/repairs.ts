import { insertion, replacement } from './edits';
import { BracketMatcher } from './brackets';
import { commaReadings } from './spellings';
import { ENTRY_STARTS, OPERATORS, RESERVED_WORDS, VALUE_ENDS, type Scan, type SyntaxProblem, type Token } from './tokens';

/** Repairs the slips whose intent is plain, reporting each. */
export function repair(text: string, scan: Scan): Scan {
  return new Repairer(text, scan).run();
}

class Repairer {
  private readonly input: Token[];
  private readonly problems: SyntaxProblem[];
  private readonly output: BracketMatcher;
  private index = 0;
  /** The column of the current line's first token. */
  private indent = 0;
  /** Between a block's kind and its `{`. */
  private inHeader = false;

  constructor(
    private readonly text: string,
    private readonly scan: Scan,
  ) {
    this.input = scan.tokens;
    this.problems = scan.problems;
    const surplus = scan.tokens.reduce((sum, { type }) => sum + Number(type === '{') - Number(type === '}'), 0);
    this.output = new BracketMatcher(this.problems, surplus);
  }

  run(): Scan {
    for (; this.index < this.input.length; this.index++) {
      this.take(this.input[this.index]);
      if (this.output.refusal) return { tokens: [], comments: [], problems: [this.output.refusal] };
    }
    this.output.finish();
    return { ...this.scan, tokens: this.output.tokens };
  }

  private get previous(): Token | undefined {
    return this.output.tokens.at(-1);
  }

  /** A later token, if it is on the current token's line. */
  private ahead(steps = 1): Token | undefined {
    const token = this.input.at(this.index + steps);
    return token?.line === this.input[this.index].line ? token : undefined;
  }

  private take(token: Token): void {
    const firstOnLine = this.index === 0 || this.input[this.index - 1].line !== token.line;
    if (firstOnLine) this.indent = token.column!;
    this.mendDefinition(token, firstOnLine);
    if (ENTRY_STARTS.has(token.type)) this.startEntry(token, firstOnLine);
    else if (token.type === 'NUMBER') this.joinCommaNumber(token);
    else if (token.type === ',') this.output.nextItem();
    else if (OPERATORS.has(token.type) || token.type === 'node') this.output.operator(token);

    if (token.type === '{' || token.type === '}') this.inHeader = false;
    if (token.type === '{' || token.type === '[' || token.type === '(') this.output.open(token, this.indent);
    else if (token.type === '}' || token.type === ']' || token.type === ')') this.output.close(token);
    else this.output.tokens.push(token);
  }

  /** `let k: 5`, `mass = 5` and `k = 5` */
  private mendDefinition(word: Token, firstOnLine: boolean): void {
    const next = this.ahead();
    if (word.type === 'KIND' && next?.type === '=') word.type = this.mendAssignment(word, next);
    else if (next?.type === ':' && this.previous?.type === 'let' && !firstOnLine && (word.type === 'ID' || RESERVED_WORDS.has(word.type))) {
      this.mendSign(next, '=', `A \`let\` takes \`=\`: write \`let ${word.text} = …\`.`);
    }
  }

  private startEntry(token: Token, firstOnLine: boolean): void {
    const previous = this.previous;
    if (!firstOnLine && !this.inHeader && !this.output.inValueBrackets && previous && VALUE_ENDS.has(previous.type)) {
      const message = `Put a comma or a line break before \`${token.text}\`.`;
      this.problems.push({ ...token, code: 'missing-comma', message, fixes: [insertion(previous.end, ',', 'Add a comma')] });
    }
    this.output.endValue();
    // A property can only stand in a block, however it is indented.
    if (firstOnLine && (token.type !== 'KEY' || this.output.depth > 1)) this.output.outdent(this.indent);
    this.inHeader = token.type === 'KIND' || token.type === 'analysis';
  }

  private mendSign(token: Token, sign: ':' | '=', message: string): void {
    const start = sign === ':' ? this.input[this.index].end : token.start;
    this.problems.push({
      ...token,
      code: 'syntax',
      message,
      fixes: [replacement({ start, end: token.end }, sign === ':' ? sign : ' =', `Change to ${sign}`)],
    });
    token.type = token.text = sign;
  }

  private mendAssignment(word: Token, sign: Token): Token['type'] {
    if (this.output.depth > 0) {
      this.mendSign(sign, ':', `A property takes a colon: write \`${word.text}: …\`.`);
      return 'KEY';
    }
    const message = `A value is named with \`let\`: write \`let ${word.text} = …\`.`;
    this.problems.push({ ...word, code: 'syntax', message, fixes: [insertion(word.start, 'let ', 'Add let')] });
    this.output.tokens.push({ type: 'let', text: 'let', start: word.start, end: word.start, line: word.line });
    this.output.endValue();
    return 'ID';
  }

  /** Reads `0,5` and `1,500,000` as one number where no list or call could explain the comma. */
  private joinCommaNumber(token: Token): void {
    if (this.output.takesCommas) return;
    const first = this.index;
    for (; ; this.index += 2) {
      const comma = this.ahead(),
        digits = this.ahead(2);
      if (comma?.text !== ',' || digits?.type !== 'NUMBER' || comma.start !== token.end || digits.start !== comma.end) break;
      token.end = digits.end;
    }
    if (this.index === first) return;
    const written = this.text.slice(token.start, token.end),
      readings = commaReadings(written);
    const offer = readings.length > 0 ? `: write ${readings.map(reading => `\`${reading}\``).join(' or ')}` : '';
    const message = `A number takes a decimal point and no thousands separators${offer}.`;
    this.problems.push({ ...token, code: 'decimal-comma', message, fixes: readings.map(reading => replacement(token, reading)) });
    token.text = readings[0] ?? token.text;
  }
}
