import type { Block } from '../generated/ast';
import { positionAt, type SourceFile, type Stretch } from '../syntax/source-file';
import { ENTRY_STARTS, indexAt, RESERVED_WORDS, VALUE_ENDS, type Token } from '../syntax/tokens';
import { enclosingBlock, nodeAt, tokenAt } from './places';

/** Where the cursor is, read from the tokens before it: the tree of a half-typed entry cannot be relied on. */
export interface Cursor {
  /** What a completion replaces: the word or unit being typed, if any. */
  word: Stretch;
  /** The block whose braces it is in. */
  block?: Block;
  /** The tokens of the current entry before the word; none at the start of an entry. */
  entry: Token[];
  /** The text in quotes that it is in. */
  text?: Token;
}

const isWord = ({ type }: Token): boolean => ['ID', 'KIND', 'KEY', 'UNIT', 'FUNCTION'].includes(type) || RESERVED_WORDS.has(type);

/** Undefined in a comment. */
export function cursorAt(file: SourceFile, offset: number): Cursor | undefined {
  const comment = file.comments[indexAt(file.comments, offset - 1)] as Token | undefined;
  if (comment && offset <= comment.end && (offset < comment.end || !comment.text.endsWith('*/'))) return undefined;
  const { line, character } = positionAt(file, offset);
  const before = file.tokens.slice(0, indexAt(file.tokens, offset - 1) + 1);
  // Brackets that were closed to repair the text are still open to one who goes on typing.
  while (before.length > 0 && before.at(-1)!.start === before.at(-1)!.end && (character > 0 || before.at(-1)!.line === line)) before.pop();
  const last = before.at(-1),
    inText = last?.type === 'TEXT' && (offset < last.end || (offset === last.end && !/^".*"$/.test(last.text)));
  const typed = last && offset <= last.end && (isWord(last) || inText) ? before.pop() : undefined;
  const unit = unitBeingTyped(before, typed?.start ?? offset);
  const word = { start: unit === undefined ? (typed?.start ?? offset) : before.splice(unit)[0].start, end: typed?.end ?? offset };
  const { header, entry, inBrackets } = enclosing(before),
    previous = entry.at(-1);
  const ended =
    previous && previous.line < line && !inBrackets && (VALUE_ENDS.has(previous.type) || ['KIND', ':', '='].includes(previous.type));
  const startsEntry = ended || ENTRY_STARTS.has((typed ?? tokenAt(file, offset))?.type);
  return {
    word,
    block: header && enclosingBlock(nodeAt(file, header.start)),
    entry: startsEntry ? [] : entry,
    text: inText ? typed : undefined,
  };
}

/** In `1 MN/` and `1 kg/m^`, the index of the token at which the unfinished unit starts. */
function unitBeingTyped(tokens: Token[], start: number): number | undefined {
  const [unit, sign] = tokens.slice(-2);
  return unit?.type === 'UNIT' && sign && ['*', '/', '^'].includes(sign.type) && unit.end === sign.start && sign.end === start
    ? tokens.length - 2
    : undefined;
}

function enclosing(tokens: Token[]): { header?: Token; entry: Token[]; inBrackets: boolean } {
  const headers: (Token | undefined)[] = [];
  let entry: Token[] = [],
    brackets = 0;
  for (const token of tokens) {
    if (token.type === '{') headers.push(entry[0]);
    if (token.type === '}') headers.pop();
    brackets += Number(token.type === '(' || token.type === '[') - Number(token.type === ')' || token.type === ']');
    if (token.type === '{' || token.type === '}' || (token.type === ',' && brackets === 0)) entry = [];
    else if (ENTRY_STARTS.has(token.type)) entry = [token];
    else entry.push(token);
  }
  return { header: headers.at(-1), entry, inBrackets: brackets > 0 };
}
