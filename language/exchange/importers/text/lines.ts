import { excerpt } from '../../../files/file-error';
import type { Origin } from '../notes';

/** A line of the model, and the part of the source that it stands for. */
export interface Line {
  text: string;
  origin?: Origin;
}

export type Property = [name: string, value: string];

const BLOCK_WIDTH = 140;
const COMMENT_WIDTH = 114;

export const BLANK: Line = { text: '' };

/** Line comments are the one place where any text is harmless, once it has no line break. */
export function comment(text: string, indent = ''): Line[] {
  const rows = excerpt(text, 2000).match(new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?= |$)|\\S+`, 'gu')) ?? [];
  return rows.map((row, i) => ({ text: `// ${i > 0 ? indent : ''}${row}` }));
}

export function propertyText([name, value]: Property): string {
  return `${name}: ${value}`;
}

export function inline(head: string, entries: string[]): string {
  return entries.length > 0 ? `${head} { ${entries.join(', ')} }` : `${head} {}`;
}

export function indented(lines: Line[]): Line[] {
  return lines.map(line => ({ ...line, text: line.text && `  ${line.text}` }));
}

/** On one line where that fits and holds no list. */
export function block(head: string, entries: string[], origin?: Origin): Line[] {
  const text = inline(head, entries);
  if (text.length <= BLOCK_WIDTH && !text.includes('[')) return [{ text, origin }];
  return [{ text: `${head} {`, origin }, ...indented(entries.map(entry => ({ text: entry, origin }))), { text: '}', origin }];
}

/** Blank lines part the groups, and set off each block of several lines. */
export function spaced(groups: Line[][][]): Line[] {
  return groups.flatMap(blocks =>
    blocks.flatMap((lines, i) => (i === 0 || lines.length > 1 || blocks[i - 1].length > 1 ? [BLANK, ...lines] : lines)),
  );
}
