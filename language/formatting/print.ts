import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokens';
import { layOut, unarySigns, type Line } from './layout';

const INDENT = '  ';
/** A longer head or location does not push its neighbours out. */
const WIDEST_COLUMN = 48;
const NO_SPACE_BEFORE = new Set([',', ':', '.', ')', ']']),
  NO_SPACE_AFTER = new Set(['.', '(', '[', 'FUNCTION']);

function isTight(tokens: Token[], i: number, unary: Set<Token>): boolean {
  const previous = tokens[i - 1],
    token = tokens[i];
  if (previous.type === 'COMMENT' || token.type === 'COMMENT') return false;
  // `2 m ^ 2` is (2 m)², and would become 2 m² without its spaces.
  if (token.type === '^') return previous.type !== 'UNIT';
  if (previous.type === '^') return tokens[i - 2]?.type !== 'UNIT';
  return (
    NO_SPACE_BEFORE.has(token.type) ||
    NO_SPACE_AFTER.has(previous.type) ||
    unary.has(previous) ||
    token.text === '°' ||
    (previous.type === '{' && token.type === '}')
  );
}

/** The starred lines of a block comment follow its indentation; its other lines stay as they are. */
function commentText({ text }: Token, indent: string, lineBreak: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line, i) => (i > 0 ? line.replace(/^\s*\*/, `${indent} *`) : line).trimEnd())
    .join(lineBreak);
}

/** A line's text, cut before `at` and `{` if it is a whole located block, so that such lines can be aligned. */
function cellsOf({ depth, tokens }: Line, unary: Set<Token>, lineBreak: string): string[] {
  const indent = INDENT.repeat(depth),
    types = tokens.map(token => token.type),
    [at, brace] = [types.indexOf('at'), types.indexOf('{')];
  const whole = types[0] === 'KIND' && at > 0 && at < brace && types.includes('}') && !types.slice(0, brace).includes('COMMENT');
  const cells = [indent];
  tokens.forEach((token, i) => {
    if (whole && (i === at || i === brace)) cells.push('');
    cells[cells.length - 1] +=
      (i === 0 || isTight(tokens, i, unary) ? '' : ' ') + (token.type === 'COMMENT' ? commentText(token, indent, lineBreak) : token.text);
  });
  return cells;
}

/** Neighbouring blocks of one kind, each on one line, get their locations and braces in columns. */
function align(lines: Line[], rows: string[][]): void {
  const continues = (i: number): boolean =>
    rows[i]?.length > 1 && rows[i - 1].length > 1 && lines[i].tokens[0].text === lines[i - 1].tokens[0].text;
  for (let first = 0, end = 1; first < rows.length; first = end++) {
    while (continues(end)) end++;
    const run = end - first > 1 ? rows.slice(first, end) : [];
    for (const column of [0, 1]) {
      const width = run.reduce((widest, row) => (row[column].length > WIDEST_COLUMN ? widest : Math.max(widest, row[column].length)), 0);
      for (const row of run) row[column] = row[column].padEnd(width);
    }
  }
}

/** The text of a file that has no syntax errors, in the standard layout. It keeps the file's kind of line end. */
export function print(file: SourceFile): string {
  const lineBreak = file.text.includes('\r\n') ? '\r\n' : '\n',
    unary = unarySigns(file.tokens);
  const lines = layOut(file),
    rows = lines.map(line => cellsOf(line, unary, lineBreak));
  align(lines, rows);
  return rows.map(cells => cells.join('') + lineBreak).join('');
}
