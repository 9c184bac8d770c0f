import { DefaultLexer, type LexerResult, type LexingReport } from 'langium';
import { LANGUAGE_LIMITS } from '../limits';
import { repair } from './repairs';
import { respelt, slipIn, strayCharacters } from './spellings';
import type { LexedToken } from './token-context';
import { tooMany, type Scan, type Token } from './tokens';

export interface RotorLexingReport extends LexingReport, Scan {}

/**
 * The most comments that get a node in the concrete syntax tree. Langium's time grows with the square of their number, and it passes
 * a run of them as the arguments of one call. Of a file with more, only the documentation comments get one.
 */
const COMMENT_NODES = 20_000;

/** Repairs the slips whose intent is plain before the parser sees them, so that each gives one error. Its report lists them. */
export class RotorLexer extends DefaultLexer {
  override tokenize(text: string): LexerResult & { report: RotorLexingReport } {
    const report = { ...repair(text, this.scan(text)), diagnostics: [] },
      { tokens, comments } = report;
    const hidden = comments.length > COMMENT_NODES ? comments.filter(comment => comment.text.startsWith('/**')) : comments;
    return {
      tokens: tokens.map((token, index) => this.forParser(token, text, index)),
      hidden: hidden.slice(0, COMMENT_NODES).map(comment => this.forParser(comment, text)),
      errors: [],
      report,
    };
  }

  /** The tokens as they are written, before any repair. */
  scan(text: string): Scan {
    const { characters, tokens: limit } = LANGUAGE_LIMITS;
    if (text.length > characters) return refusal(characters, tooMany('The number of characters in this file', characters));
    const lexed = super.tokenize(text),
      { tokens, comments, problems }: Scan = { tokens: [], comments: [], problems: [] };
    for (let offset = 0, strays = 0; offset < text.length;) {
      if (tokens.length + comments.length + problems.length >= limit) {
        return refusal(offset, tooMany('The number of words, numbers and signs', limit));
      }
      const next = earlier(lexed.tokens.at(tokens.length), lexed.hidden.at(comments.length)),
        stray = lexed.errors.at(strays);
      if (stray && !(next && next.startOffset < stray.offset)) {
        const last = problems.at(-1);
        offset = stray.offset + stray.length;
        if (last?.end === stray.offset) last.end = offset;
        else problems.push(strayCharacters(text, stray.offset, stray.length));
        strays++;
      } else if (next) {
        const token = toToken(next),
          slip = slipIn(token, next.image);
        (token.type === 'COMMENT' ? comments : tokens).push(token);
        if (slip) problems.push(slip);
        offset = token.end;
      } else break;
    }
    return { tokens, comments, problems };
  }

  /** Langium takes a leaf's length from the image, so a repaired number keeps its written one. The payload is the token's index. */
  private forParser({ type, text, start, end, line, column = 0 }: Token, source: string, payload?: number): LexedToken {
    const tokenType = this.definition[type],
      lines = type === 'COMMENT' ? text.split(/\r\n?|\n/) : undefined;
    return {
      image: type === 'NUMBER' ? source.slice(start, end) : text,
      startOffset: start,
      endOffset: end - 1,
      startLine: line + 1,
      endLine: line + (lines?.length ?? 1),
      startColumn: column + 1,
      endColumn: lines && lines.length > 1 ? lines.at(-1)!.length : column + end - start,
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx!,
      isInsertedInRecovery: start === end,
      payload,
    };
  }
}

const earlier = (a?: LexedToken, b?: LexedToken): LexedToken | undefined => (a && b && b.startOffset < a.startOffset ? b : (a ?? b));

function toToken({ tokenType, image, startOffset: start, startLine, startColumn }: LexedToken): Token {
  const type = tokenType.name as Token['type'];
  return { type, text: respelt(type, image), start, end: start + image.length, line: startLine! - 1, column: startColumn! - 1 };
}

function refusal(start: number, message: string): Scan {
  return { tokens: [], comments: [], problems: [{ code: 'limit', message, start, end: start + 1 }] };
}
