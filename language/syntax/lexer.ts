import type { LangiumCoreServices, LeafCstNode, Lexer, LexerResult, LexingReport, ValueConverter } from 'langium';
import { scan } from './scanner';
import { structure } from './structure';
import type { Scan } from './tokens';

type TokenTypes = Lexer['definition'];

export interface RotorLexingReport extends LexingReport, Scan {}

/** Hands the parser tokens whose types depend on their neighbours and on line breaks, which a table of patterns cannot express. */
export class RotorLexer implements Lexer {
  readonly definition: TokenTypes;

  constructor(services: LangiumCoreServices) {
    const types = services.parser.TokenBuilder.buildTokens(services.Grammar) as TokenTypes[string][];
    this.definition = Object.fromEntries(types.map(type => [type.name, type]));
  }

  tokenize(text: string): LexerResult {
    const report: RotorLexingReport = { ...structure(text, scan(text)), diagnostics: [] };
    // Places are kept as offsets: a source file turns them into lines and columns when they are shown.
    const tokens = report.tokens.map((token, index) => {
      const tokenType = this.definition[token.type];
      return {
        image: token.text,
        startOffset: token.start,
        endOffset: token.end - 1,
        tokenType,
        tokenTypeIdx: tokenType.tokenTypeIdx!,
        isInsertedInRecovery: token.start === token.end,
        payload: index,
      };
    });
    return { tokens, hidden: [], errors: [], report };
  }
}

export const VALUE_CONVERTER: ValueConverter = {
  convert(input, leaf) {
    const { name } = (leaf as LeafCstNode).tokenType;
    if (name === 'NUMBER') return Number(input);
    // A text has no escapes, so that a Windows path can be pasted.
    if (name === 'TEXT') return input.replaceAll('"', '');
    // An accented letter is one name whether it was typed as one character or as two.
    return name === 'ID' ? input.normalize('NFC') : input;
  },
};
