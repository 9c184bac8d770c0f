import { replacement } from '../diagnostics/problems';
import { LANGUAGE_LIMITS } from '../limits';
import { isUnitSymbol, unitFactorAt } from '../units/symbols';
import { NAME_PATTERN, RESERVED_WORDS, tooMany, type Scan, type SyntaxProblem, type Token } from './tokens';

const SPACE = /(?:[^\S\r\n]|[\u200b\u2060\u00ad\u200e\u200f])+/y;
const LINE_BREAK = /\r\n?|\n/y;
const LINE_BREAKS = /\r\n?|\n/g;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y;
const WORD = new RegExp(NAME_PATTERN, 'uy');
const REST_OF_LINE = /[^\r\n]*/y;
const TEXT = /"[^"\r\n]*"/y;
const OTHER_QUOTES = /['‘“„]([^'’”“"\r\n]*)['’”“]/y;
const OPEN_TEXT = /"[^}\r\n]*/y;
const NO_UNIT_BEFORE = /[ \t]*[:(]/y;
const SIGNS = new Set('{}[](),:=.+-*/^');
const PASTED_SIGNS = new Map([
  ['−', '-'],
  ['×', '*'],
  ['·', '*'],
  ['⋅', '*'],
  ['÷', '/'],
]);
/** Characters whose intent is plain, but that would be unsafe or untidy to accept: `1 m–2 m` may be a range or a difference. */
const SLIPS = new Map([
  [';', ','],
  ['–', '-'],
  ['—', '-'],
  ['，', ','],
  ['：', ':'],
]);

/** Cuts a text into words, numbers, units and signs. Every word that is not reserved is an ID so far. */
export function scan(text: string): Scan {
  return new Scanner(text).run();
}

class Scanner {
  private readonly result: Scan = { tokens: [], comments: [], problems: [] };
  private offset = 0;
  private line = 0;

  constructor(private readonly text: string) {}

  run(): Scan {
    if (this.text.length > LANGUAGE_LIMITS.characters) {
      return this.refuse(LANGUAGE_LIMITS.characters, tooMany('The number of characters in this file', LANGUAGE_LIMITS.characters));
    }
    const { tokens, comments, problems } = this.result;
    while (this.offset < this.text.length) {
      if (tokens.length + comments.length + problems.length >= LANGUAGE_LIMITS.tokens) {
        return this.refuse(this.offset, tooMany('The number of words, numbers and signs', LANGUAGE_LIMITS.tokens));
      }
      this.next();
    }
    return this.result;
  }

  private refuse(start: number, message: string): Scan {
    return { tokens: [], comments: [], problems: [{ code: 'limit', message, start, end: start + 1 }] };
  }

  /** The end of a match at the offset; 0 without one. */
  private match(pattern: RegExp, offset = this.offset): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  private add(type: Token['type'], end: number, text = this.text.slice(this.offset, end)): void {
    (type === 'COMMENT' ? this.result.comments : this.result.tokens).push({ type, text, start: this.offset, end, line: this.line });
    this.offset = end;
  }

  private complain(end: number, message: string, mended?: string, code: SyntaxProblem['code'] = 'syntax'): void {
    const stretch = { start: this.offset, end };
    this.result.problems.push({ code, message, ...stretch, fixes: mended === undefined ? [] : [replacement(stretch, mended)] });
  }

  private next(): void {
    const char = this.text[this.offset];
    let end: number;
    if ((end = this.match(SPACE))) this.offset = end;
    else if ((end = this.match(LINE_BREAK))) [this.offset, this.line] = [end, this.line + 1];
    else if ((end = this.unitEnd())) this.add('UNIT', end);
    else if ((end = this.match(NUMBER))) this.add('NUMBER', end, this.text.slice(this.offset, end).replace('−', '-'));
    else if (this.text.startsWith('//', this.offset)) this.add('COMMENT', this.match(REST_OF_LINE));
    else if (this.text.startsWith('/*', this.offset)) this.blockComment();
    else if (SIGNS.has(char)) this.add(char as Token['type'], this.offset + 1, char);
    else if ((end = this.match(WORD))) this.word(end);
    else if ((end = this.match(TEXT))) this.add('TEXT', end);
    else this.oddCharacter(String.fromCodePoint(this.text.codePointAt(this.offset)!));
  }

  private word(end: number): void {
    const word = this.text.slice(this.offset, end);
    this.add(RESERVED_WORDS.has(word) ? (word as Token['type']) : 'ID', end, word);
  }

  /** A unit follows a number or a list on its line. It runs on through known symbols only: in `1 MN/m*k` it is `MN/m`. */
  private unitEnd(): number {
    const last = this.result.tokens.at(-1);
    if (!last || (last.type !== 'NUMBER' && last.type !== ']') || last.line !== this.line) return 0;
    const reciprocal = this.text.startsWith('1/', this.offset);
    const first = unitFactorAt(this.text, this.offset + (reciprocal ? 1 : 0));
    if (!first || (reciprocal ? !isUnitSymbol(first.symbol) : first.joiner !== '' || RESERVED_WORDS.has(first.symbol))) return 0;
    if (this.match(NO_UNIT_BEFORE, first.end)) return 0;
    for (let end = first.end; ;) {
      const factor = unitFactorAt(this.text, end);
      if (!factor?.joiner || !isUnitSymbol(factor.symbol) || this.match(NO_UNIT_BEFORE, factor.end)) return end;
      end = factor.end;
    }
  }

  private blockComment(): void {
    const close = this.text.indexOf('*/', this.offset + 2);
    if (close < 0) this.complain(this.offset + 2, 'This comment is never closed: end it with `*/`.', undefined, 'unclosed');
    this.add('COMMENT', close < 0 ? this.text.length : close + 2);
    this.line += this.result.comments.at(-1)!.text.match(LINE_BREAKS)?.length ?? 0;
  }

  private oddCharacter(char: string): void {
    const end = this.offset + char.length,
      sign = PASTED_SIGNS.get(char) ?? SLIPS.get(char),
      quoted = this.match(OTHER_QUOTES);
    if (sign) {
      if (SLIPS.has(char)) this.complain(end, `Write \`${sign}\` in place of \`${char}\`.`, sign);
      this.add(sign as Token['type'], end, sign);
    } else if (char === '"') {
      const rest = this.match(OPEN_TEXT);
      this.complain(rest, 'This text is not closed: end it with `"` on the same line.', undefined, 'unclosed');
      this.add('TEXT', rest);
    } else if (quoted) {
      const mended = `"${this.text.slice(end, quoted - 1)}"`;
      this.complain(quoted, 'A text stands in straight double quotes.', mended);
      this.add('TEXT', quoted, mended);
    } else if (char === '#') {
      this.complain(end, 'A comment starts with `//`.', '//');
      this.add('COMMENT', this.match(REST_OF_LINE));
    } else this.strayCharacter(char, end);
  }

  private strayCharacter(char: string, end: number): void {
    const power = '²³⁴'.indexOf(char) + 2,
      last = this.result.problems.at(-1);
    const code = `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    if (last?.end === this.offset) last.end = end;
    else if (power >= 2) this.complain(end, `Outside a unit, write this power as \`^${power}\`.`, `^${power}`);
    else this.complain(end, `The character ${/\p{C}/u.test(char) ? code : `\`${char}\``} has no meaning here.`);
    this.offset = end;
  }
}
