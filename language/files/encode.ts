import { fromLatin1, toLatin1 } from './bytes';
import { decode } from './decode';

const UTF8_MARK = '\xef\xbb\xbf';
const FOREIGN_LETTERS = /[\u0080-\uffff]+/g;

/** The bytes of a run of such letters: all above ASCII, or in pairs whose second byte may lie within it, as in Shift JIS and Big5. */
const FOREIGN_BYTES = [
  /[\x80-\xff]+/g,
  /(?:[\x81-\xfe][\x40-\x7e\x80-\xfe])+/g,
  /(?:[\xa1-\xdf]|[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc])+/g,
];

function inUtf16(text: string, original: Uint8Array, encoding: string): Uint8Array {
  const marked = new TextDecoder(encoding, { ignoreBOM: true }).decode(original.subarray(0, 2)) === '\ufeff';
  const units = marked ? `\ufeff${text}` : text,
    view = new DataView(new ArrayBuffer(2 * units.length));
  for (let at = 0; at < units.length; at++) view.setUint16(2 * at, units.charCodeAt(at), encoding !== 'utf-16be');
  return new Uint8Array(view.buffer);
}

/** `text` with the original's own bytes for each run of letters beyond ASCII, in their order. */
function inOwnBytes(text: string, original: Uint8Array, pattern: RegExp): Uint8Array {
  const raw = toLatin1(original),
    mark = raw.startsWith(UTF8_MARK) ? UTF8_MARK : '';
  const runs = raw.slice(mark.length).match(pattern) ?? [];
  let next = 0;
  return fromLatin1(mark + text.replace(FOREIGN_LETTERS, () => runs[next++] ?? ''));
}

/**
 * A file's text, laid out anew, in the file's own encoding. No letter is encoded from a guess: even where the code page was misread,
 * or a byte fits none, its bytes are kept. Undefined if they cannot be.
 */
export function encodeLike(original: Uint8Array, text: string): Uint8Array | undefined {
  const { text: before, encoding, doubt } = decode(original);
  if (encoding === 'utf-8' && !doubt) {
    return new TextEncoder().encode(toLatin1(original.subarray(0, 3)) === UTF8_MARK ? `\ufeff${text}` : text);
  }
  if (encoding.startsWith('utf-16')) return doubt ? undefined : inUtf16(text, original, encoding);
  if (String(before.match(FOREIGN_LETTERS)) !== String(text.match(FOREIGN_LETTERS))) return undefined;
  // A pattern cuts the bytes where the decoder does if it gives the original back.
  const pattern = FOREIGN_BYTES.find(each => toLatin1(inOwnBytes(before, original, each)) === toLatin1(original));
  const bytes = pattern && inOwnBytes(text, original, pattern);
  return bytes && decode(bytes).text === text ? bytes : undefined;
}
