import { insertion, replacement, type Fix } from '../syntax/edits';
import type { Block } from '../generated/ast';
import { positionAt, spanOf } from '../syntax/source-file';
import { indexAt } from '../syntax/tokens';

/** A fix that adds entries at the end of a block, on its line or on lines of their own as the block is laid out. */
export function addProperties(block: Block, entries: string[], title: string): Fix {
  const { file, start, end } = spanOf(block),
    { tokens, lines, text } = file;
  const closing = Math.max(1, indexAt(tokens, end - 1)),
    last = tokens[closing - 1];
  if (!tokens[closing] || !block.braced) return insertion(end, ` { ${entries.join(', ')} }`, title);
  if (tokens[closing].line === last.line) {
    const gap = { start: last.end, end: tokens[closing].start },
      comma = last.type === '{' || last.type === ',' ? '' : ',';
    return replacement(gap, `${comma} ${entries.join(', ')} ${text.slice(gap.start, gap.end).trimStart()}`, title);
  }
  const indentOf = (line: number): string => /^[ \t]*/.exec(text.slice(lines[line].start, lines[line].end))![0];
  const head = positionAt(file, start).line,
    lastEntry = block.entries.at(-1);
  const entryLine = lastEntry ? positionAt(file, spanOf(lastEntry).start).line : head;
  const indent = entryLine === head ? `${indentOf(head)}  ` : indentOf(entryLine),
    lineBreak = text.slice(lines[0].end, lines[1].start);
  // Past any comment that follows the last entry.
  const offset = last.end + text.slice(last.end, tokens[closing].start).trimEnd().length;
  return insertion(offset, entries.map(entry => lineBreak + indent + entry).join(''), title);
}
