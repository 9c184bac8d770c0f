import { DefaultTokenBuilder, GrammarUtils, type Grammar, type GrammarAST } from 'langium';
import { LANGUAGE_LIMITS } from '../limits';
import { SPELLINGS, TERMINAL_SLIPS } from './spellings';
import { TokenContext, type LexedToken } from './token-context';
import { RESERVED_WORDS } from './tokens';

type TokenType = LexedToken['tokenType'];

/** The terminals that are tried before the keywords, since one may begin like a keyword: `//`, `.5`, `to:`. */
const BEFORE_KEYWORDS = ['SPACE', 'COMMENT', 'UNIT', 'NUMBER', 'KEY', 'KIND', 'FUNCTION'];

/** Takes the rest of a text that is past the limit of tokens, so that no more of them are made. */
const EXCESS: TokenType = {
  name: 'EXCESS',
  LINE_BREAKS: true,
  PATTERN: (text, offset, tokens, { hidden }) => (tokens.length + hidden.length > LANGUAGE_LIMITS.tokens ? [text.slice(offset)] : null),
};

/** Adds to the grammar's terminals the conditions on their context, and the other spellings of signs, texts and comments. */
export class RotorTokenBuilder extends DefaultTokenBuilder {
  private context = new TokenContext('', []);
  private yielded: readonly string[] = [];

  /** While `work` runs, a unit ends before these symbols. */
  yielding<T>(symbols: readonly string[], work: () => T): T {
    this.yielded = symbols;
    try {
      return work();
    } finally {
      this.yielded = [];
    }
  }

  override buildTokens(grammar: Grammar): TokenType[] {
    const types = super.buildTokens(grammar) as TokenType[],
      first = BEFORE_KEYWORDS.map(name => types.find(type => type.name === name)!);
    return [{ ...EXCESS }, ...first, ...types.filter(type => !first.includes(type))];
  }

  override flushLexingReport(text: string): ReturnType<DefaultTokenBuilder['flushLexingReport']> {
    this.context = new TokenContext('', []);
    return super.flushLexingReport(text);
  }

  protected override buildTerminalToken(terminal: GrammarAST.TerminalRule): TokenType {
    const type = super.buildTerminalToken(terminal),
      { name } = terminal,
      shape = GrammarUtils.terminalRegex(terminal);
    if (name === 'COMMENT' || name === 'TEXT') {
      return { ...type, LINE_BREAKS: name === 'COMMENT', PATTERN: new RegExp(`${shape.source}|${TERMINAL_SLIPS[name]}`) };
    }
    const sticky = new RegExp(shape, `${shape.flags}y`);
    const match = (text: string, offset: number): string | undefined => ((sticky.lastIndex = offset), sticky.exec(text)?.[0]);
    if (name === 'UNIT') {
      return this.contextual(name, (context, offset) => context.unitAt(offset, match));
    }
    if (name === 'KEY' || name === 'KIND' || name === 'FUNCTION') {
      return this.contextual(name, (context, offset) => context.wordAt(offset, match, name));
    }
    return { ...type, LINE_BREAKS: name === 'SPACE' };
  }

  protected override buildKeywordToken({ value }: GrammarAST.Keyword, terminals: TokenType[]): TokenType {
    const others = SPELLINGS.get(value);
    return {
      name: value,
      PATTERN: others ? new RegExp(`[${value}${others}]`) : value,
      LINE_BREAKS: false,
      LONGER_ALT: RESERVED_WORDS.has(value) ? terminals.filter(({ name }) => name === 'ID') : [],
    };
  }

  private contextual(name: string, imageAt: (context: TokenContext, offset: number) => string | undefined): TokenType {
    return {
      name,
      LINE_BREAKS: false,
      PATTERN: (text, offset, tokens) => {
        if (this.context.tokens !== tokens) this.context = new TokenContext(text, tokens, this.yielded);
        const image = imageAt(this.context, offset);
        return image ? [image] : null;
      },
    };
  }
}
