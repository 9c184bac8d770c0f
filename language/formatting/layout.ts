import type { SourceFile } from '../syntax/source-file';
import { ENTRY_STARTS, VALUE_ENDS, type Token } from '../syntax/tokens';

/** A line of the formatted text; an empty one has no tokens. */
export interface Line {
  depth: number;
  tokens: Token[];
}

const OPENERS = new Set(['{', '[', '(']),
  CLOSERS = new Set(['}', ']', ')']);

const lastLineOf = (token: Token): number => token.line + (token.type === 'COMMENT' ? (token.text.match(/\r\n?|\n/g)?.length ?? 0) : 0);

/** Leaves out each comma between entries that a line break, a brace or another comma makes needless. */
function withoutSpareCommas(tokens: Token[]): Token[] {
  const open: string[] = [];
  let kept: Token | undefined;
  return tokens.filter((token, i) => {
    if (OPENERS.has(token.type)) open.push(token.type);
    if (CLOSERS.has(token.type)) open.pop();
    const next = tokens.at(i + 1),
      partsEntries = token.type === ',' && (open.at(-1) ?? '{') === '{';
    const spare = partsEntries && (!kept || kept.type === '{' || !next || !ENTRY_STARTS.has(next.type) || next.line !== kept.line);
    if (!spare) kept = token;
    return !spare;
  });
}

/** The braces of the blocks that span several lines. */
function spreadBraces(tokens: Token[]): Set<Token> {
  const open: Token[] = [],
    spread = new Set<Token>();
  for (const token of tokens) {
    if (token.type === '{') open.push(token);
    const opener = token.type === '}' ? open.pop()! : undefined;
    if (opener && opener.line !== token.line) spread.add(opener).add(token);
  }
  return spread;
}

/**
 * Deals a file's tokens and comments out to lines. The author's line breaks stay, since they part entries; only the braces of a
 * block move, to the end of its head and to a line of their own.
 */
export function layOut(file: SourceFile): Line[] {
  const tokens = withoutSpareCommas(file.tokens),
    spread = spreadBraces(tokens),
    lines: Line[] = [],
    open: Token[] = [];
  let previous: Token | undefined,
    breakDue = false;
  for (const token of [...tokens, ...file.comments].sort((a, b) => a.start - b.start)) {
    if (CLOSERS.has(token.type)) open.pop();
    const gap = previous ? token.line - lastLineOf(previous) : 1,
      isComment = token.type === 'COMMENT';
    const joins = token.type === '{' && previous?.type !== 'COMMENT';
    if ((gap > 0 && !joins) || (breakDue && !isComment) || (token.type === '}' && spread.has(token))) {
      if (gap > 1 && !OPENERS.has(previous!.type) && !CLOSERS.has(token.type)) lines.push({ depth: 0, tokens: [] });
      const continues =
        (open.at(-1)?.type ?? '{') === '{' && !isComment && !ENTRY_STARTS.has(token.type) && token.type !== '{' && token.type !== '}';
      lines.push({ depth: open.length + Number(continues && !CLOSERS.has(token.type)), tokens: [] });
      breakDue = false;
    }
    lines[lines.length - 1].tokens.push(token);
    if (OPENERS.has(token.type)) open.push(token);
    breakDue ||= token.type === '{' && spread.has(token);
    previous = token;
  }
  return lines;
}

/** The signs that stand before a value, not between two. */
export function unarySigns(tokens: Token[]): Set<Token> {
  return new Set(tokens.filter(({ type }, i) => (type === '-' || type === '+') && !VALUE_ENDS.has(tokens[i - 1].type)));
}
