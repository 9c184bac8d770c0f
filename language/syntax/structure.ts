import { insertion, replacement } from '../diagnostics/problems';
import { BracketMatcher } from './brackets';
import { ENTRY_STARTS, OPERATORS, RESERVED_WORDS, SEPARATORS, VALUE_ENDS, type Scan, type SyntaxProblem, type Token } from './tokens';

/** Gives each word its role, finds where entries start, and repairs the slips whose intent is plain, reporting each. */
export function structure(text: string, scan: Scan): Scan {
  return new Structurer(text, scan).run();
}

class Structurer {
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
    if (firstOnLine) this.indent = this.columnOf(token);
    if (token.type === 'ID' || RESERVED_WORDS.has(token.type)) token.type = this.roleOf(token, firstOnLine);
    if (ENTRY_STARTS.has(token.type)) this.startEntry(token, firstOnLine);
    else if (token.type === 'NUMBER') this.joinCommaNumber(token);
    else if (token.type === ',') this.output.nextItem();
    else if (OPERATORS.has(token.type) || token.type === 'node') this.output.operator(token);

    if (token.type === '{' || token.type === '}') this.inHeader = false;
    if (token.type === '{' || token.type === '[' || token.type === '(') this.output.open(token, this.indent);
    else if (token.type === '}' || token.type === ']' || token.type === ')') this.output.close(token);
    else this.output.tokens.push(token);
  }

  private columnOf({ start }: Token): number {
    let lineStart = start;
    while (lineStart > 0 && this.text[lineStart - 1] !== '\n' && this.text[lineStart - 1] !== '\r') lineStart--;
    return start - lineStart;
  }

  private roleOf(word: Token, firstOnLine: boolean): Token['type'] {
    const next = this.ahead();
    if (this.previous?.type === 'let' && !firstOnLine) {
      if (next?.type === ':') this.mendSign(next, '=', `A \`let\` takes \`=\`: write \`let ${word.text} = …\`.`);
      return word.type;
    }
    if (next?.type === ':') return 'KEY';
    if (word.type !== 'ID') return word.type;
    if (!this.startsEntry(firstOnLine)) return next?.type === '(' ? 'FUNCTION' : 'ID';
    return next?.type === '=' ? this.mendAssignment(word, next) : 'KIND';
  }

  private startsEntry(firstOnLine: boolean): boolean {
    const previous = this.previous?.type,
      next = this.ahead()?.type;
    const looksLikeHeader = next === 'ID' || next === 'at' || (next === '{' && !this.inHeader);
    if (this.output.inValueBrackets) return firstOnLine && looksLikeHeader;
    if (previous === undefined || SEPARATORS.has(previous)) return true;
    if (firstOnLine) return looksLikeHeader || VALUE_ENDS.has(previous) || previous === 'KIND';
    return VALUE_ENDS.has(previous) && !this.inHeader && next === '{';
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
      readings = new Set<string>();
    if (/^(\d+|\d{1,3}(\.\d{3})+),\d+([eE].*)?$/.test(written)) readings.add(written.replaceAll('.', '').replace(',', '.'));
    if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(written)) readings.add(written.replaceAll(',', ''));
    const offer = readings.size > 0 ? `: write ${[...readings].map(reading => `\`${reading}\``).join(' or ')}` : '';
    const message = `A number takes a decimal point and no thousands separators${offer}.`;
    this.problems.push({ ...token, code: 'decimal-comma', message, fixes: [...readings].map(reading => replacement(token, reading)) });
    token.text = [...readings][0] ?? token.text;
  }
}
