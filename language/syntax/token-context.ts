import type { LexerResult } from 'langium';
import { isUnitSymbol, unitFactorAt } from '../units/symbols';
import { OTHER_QUOTES, SPELLINGS } from './spellings';
import { ENTRY_STARTS, NAME_PATTERN, RESERVED_WORDS, SEPARATORS, VALUE_ENDS } from './tokens';

export type LexedToken = LexerResult['tokens'][number];

/** What a terminal's pattern in the grammar matches at an offset. */
type Match = (text: string, offset: number) => string | undefined;
type Role = 'KEY' | 'KIND' | 'FUNCTION';

const LINE_END = /[\r\n]|$/g;
const NO_UNIT_BEFORE = /[ \t]*[:(]/y;
const TOKEN_START = String.raw`\p{L}\d_{}[\](),:=.+\-*/^"#${[...SPELLINGS.values()].join('')}`;
/** Passes over spaces, comments and stray characters on a line, and captures the word or character that follows. */
const NEXT_ON_LINE = new RegExp(
  String.raw`(?:(?!${OTHER_QUOTES})[^\r\n${TOKEN_START}]|/\*[^\r\n]*?\*/)*(?:(${NAME_PATTERN})|([^\r\n]))?`,
  'uy',
);

/** What the tokens so far say of the next one. It serves one run of the lexer, whose list of tokens it follows. */
export class TokenContext {
  private followed = 0;
  /** The type of the last token, leaving out brackets that close nothing. */
  private previous?: string;
  /** Of the last token's line. */
  private lineEnd = -1;
  private braces = 0;
  /** The `(` and `[` that are open in the current value. */
  private brackets = 0;
  /** Between a block's kind and its `{`. */
  private inHeader = false;
  /** Three terminals ask about each word. */
  private readonly word: { offset: number; image?: string; role?: Role } = { offset: -1 };

  constructor(
    private readonly text: string,
    readonly tokens: LexedToken[],
    /** The symbols that are names after the start of a unit. */
    private readonly yielded: readonly string[] = [],
  ) {}

  /** The word at an offset, if it has the role. */
  wordAt(offset: number, match: Match, role: Role): string | undefined {
    const { word } = this;
    if (word.offset !== offset) {
      word.offset = offset;
      word.image = match(this.text, offset);
      word.role = word.image === undefined ? undefined : this.roleOf(word.image, offset);
    }
    return word.role === role ? word.image : undefined;
  }

  /** A unit follows a number or a list on its line. It runs on through known symbols only: in `1 MN/m*k` it is `MN/m`. */
  unitAt(offset: number, match: Match): string | undefined {
    const { text } = this,
      last = this.tokens.at(-1)?.tokenType.name;
    if ((last !== 'NUMBER' && last !== ']') || this.startsLine(offset)) return undefined;
    const reciprocal = text.startsWith('1/', offset),
      endsUnit = (end: number): boolean => ((NO_UNIT_BEFORE.lastIndex = end), !NO_UNIT_BEFORE.test(text));
    const first = unitFactorAt(text, offset + Number(reciprocal));
    if (!first || !endsUnit(first.end)) return undefined;
    if (reciprocal ? !isUnitSymbol(first.symbol) : first.joiner !== '' || RESERVED_WORDS.has(first.symbol)) return undefined;
    for (let end = first.end; ;) {
      const factor = unitFactorAt(text, end);
      const runsOn = factor?.joiner && isUnitSymbol(factor.symbol) && !this.yielded.includes(factor.symbol);
      if (!runsOn || !endsUnit(factor.end)) return match(text.slice(offset, end), 0);
      end = factor.end;
    }
  }

  /** Undefined for an ID or a keyword. */
  private roleOf(word: string, offset: number): Role | undefined {
    const firstOnLine = this.startsLine(offset);
    if (this.previous === 'let' && !firstOnLine) return undefined;
    NEXT_ON_LINE.lastIndex = offset + word.length;
    const [, nextWord, sign]: (string | undefined)[] = NEXT_ON_LINE.exec(this.text)!;
    if (sign === ':' || sign === SPELLINGS.get(':')) return 'KEY';
    if (RESERVED_WORDS.has(word)) return undefined;
    const next = nextWord && !RESERVED_WORDS.has(nextWord) ? 'ID' : (nextWord ?? sign);
    return this.startsEntry(firstOnLine, next) ? 'KIND' : next === '(' ? 'FUNCTION' : undefined;
  }

  private startsEntry(firstOnLine: boolean, next?: string): boolean {
    const { previous, inHeader } = this,
      looksLikeHeader = next === 'ID' || next === 'at' || (next === '{' && !inHeader);
    if (this.brackets > 0) return firstOnLine && looksLikeHeader;
    if (previous === undefined || SEPARATORS.has(previous)) return true;
    if (firstOnLine) return looksLikeHeader || VALUE_ENDS.has(previous) || previous === 'KIND';
    return VALUE_ENDS.has(previous) && !inHeader && next === '{';
  }

  /** Whether no token stands before an offset on its line. It first catches up with the lexer. */
  private startsLine(offset: number): boolean {
    while (this.followed < this.tokens.length) this.follow(this.tokens[this.followed++]);
    return offset > this.lineEnd;
  }

  private follow({ tokenType: { name }, startOffset }: LexedToken): void {
    if (startOffset > this.lineEnd) {
      LINE_END.lastIndex = startOffset;
      this.lineEnd = LINE_END.exec(this.text)!.index;
    }
    if (name === '{' || name === '}' || ENTRY_STARTS.has(name) || (name === '=' && this.previous === 'KIND')) {
      this.brackets = 0;
      this.inHeader = name === 'KIND' || name === 'analysis';
    }
    const closesValue = name === ')' || name === ']';
    if (closesValue ? this.brackets === 0 : name === '}' && this.braces === 0) return;
    this.braces += Number(name === '{') - Number(name === '}');
    this.brackets += Number(name === '(' || name === '[') - Number(closesValue);
    this.previous = name;
  }
}
