/** What the lexer takes besides the grammar's own spellings: pasted signs, which are accepted, and slips, which are reported. */
import { replacement } from './edits';
import type { SyntaxProblem, Token } from './tokens';

/** The other characters that are read as a sign. */
export const SPELLINGS: ReadonlyMap<string, string> = new Map(Object.entries({ '-': '−–—', '*': '×·⋅', '/': '÷', ',': ';，', ':': '：' }));

/** Their intent is plain, but they would be unsafe or untidy to accept: `1 m–2 m` may be a range or a difference. */
const SIGN_SLIPS = new Set(';–—，：');

export const OTHER_QUOTES = String.raw`['‘“„][^'’”“"\r\n]*['’”“]`;

/** Patterns of a comment or a text that is not closed, or is written as in another language. */
export const TERMINAL_SLIPS = { COMMENT: String.raw`/\*[\s\S]*|#[^\r\n]*`, TEXT: String.raw`"[^}\r\n]*|${OTHER_QUOTES}` };

function slip(start: number, length: number, message: string, mended?: string, code: SyntaxProblem['code'] = 'syntax'): SyntaxProblem {
  const stretch = { start, end: start + length };
  return { code, message, ...stretch, fixes: mended === undefined ? [] : [replacement(stretch, mended)] };
}

/** A token's text in the grammar's spelling. */
export function respelt(type: Token['type'], image: string): string {
  if (type === 'NUMBER') return image.replace('−', '-');
  if (type === 'TEXT' && !image.startsWith('"')) return `"${image.slice(1, -1)}"`;
  return SPELLINGS.has(type) ? type : image;
}

export function slipIn({ type, text, start }: Token, image: string): SyntaxProblem | undefined {
  if (type === 'COMMENT') {
    if (image.startsWith('#')) return slip(start, 1, 'A comment starts with `//`.', '//');
    const open = image.startsWith('/*') && !image.includes('*/', 2);
    return open ? slip(start, 2, 'This comment is never closed: end it with `*/`.', undefined, 'unclosed') : undefined;
  }
  if (type === 'TEXT') {
    if (text !== image) return slip(start, image.length, 'A text stands in straight double quotes.', text);
    if (image.includes('"', 1)) return undefined;
    return slip(start, image.length, 'This text is not closed: end it with `"` on the same line.', undefined, 'unclosed');
  }
  return text !== image && SIGN_SLIPS.has(image) ? slip(start, 1, `Write \`${text}\` in place of \`${image}\`.`, text) : undefined;
}

/** A run of characters that no terminal takes. */
export function strayCharacters(text: string, start: number, length: number): SyntaxProblem {
  const point = text.codePointAt(start)!,
    char = String.fromCodePoint(point),
    power = '²³⁴'.indexOf(char) + 2;
  const name = /\p{C}/u.test(char) ? `U+${point.toString(16).toUpperCase().padStart(4, '0')}` : `\`${char}\``;
  if (power < 2) return slip(start, length, `The character ${name} has no meaning here.`);
  return { ...slip(start, 1, `Outside a unit, write this power as \`^${power}\`.`, `^${power}`), end: start + length };
}

/** What `0,5` or `1,500,000` may mean. */
export function commaReadings(written: string): string[] {
  const readings = new Set<string>();
  if (/^(\d+|\d{1,3}(\.\d{3})+),\d+([eE].*)?$/.test(written)) readings.add(written.replaceAll('.', '').replace(',', '.'));
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(written)) readings.add(written.replaceAll(',', ''));
  return [...readings];
}
