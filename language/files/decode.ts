import { CODE_PAGES, oddInWestern, westernCost } from './code-pages';
import { quote } from './file-error';
import { systemError, type FileError } from './file-error';

export interface Decoded {
  /** Without a byte-order mark. Line ends stay as they are. */
  text: string;
  /** As `TextDecoder` names it, or `mixed` for UTF-8 with some bytes of Windows-1252. */
  encoding: string;
  /** Why some letters may be wrong, and what to do: whole sentences, the first in lower case, as the reason of a `FileError`. */
  doubt?: string;
}

/** Windows-1252's characters 0x80 to 0x9F. Some Node releases decode that code page as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Enough to tell a code page by, in bytes. */
const SAMPLE = 20_000;
/** Windows-1252 stands unless another code page is likelier by this much, as a logarithm. */
const WESTERN_LEAD = 2;
const ADVICE = 'Save the file as UTF-8.';

export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text;
}

/** Text from UTF-8 or UTF-16, each with or without a byte-order mark, or else from the likeliest code page. */
export function decode(bytes: Uint8Array): Decoded {
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const encoding = utf16Encoding(bytes) ?? 'utf-8',
    exact = strictly(encoding, bytes);
  if (exact !== undefined) return { text: exact, encoding };
  if (encoding === 'utf-8' && !marked) return decodeLegacy(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const doubt = `the file is marked as ${encoding.toUpperCase()}, but some bytes are not, as in ${example(text, /\ufffd/)}. ${ADVICE}`;
  return { text, encoding, doubt };
}

/** Absent where the bytes do not fit the encoding, or the runtime lacks it. */
function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The words from the first such character on. */
function example(text: string, letter = /[\u0080-\uffff]/): string {
  const at = text.search(letter),
    before = /\p{L}*$/u.exec(text.slice(Math.max(at - 20, 0), at))![0];
  return quote(before + text.slice(at, at + 24).split(/[\r\n\t,;"{]/)[0]);
}

function decodeLegacy(bytes: Uint8Array): Decoded {
  const western = decodeWestern(bytes),
    sample = sampleOf(bytes);
  const limit = westernCost(decodeWestern(sample).text) - WESTERN_LEAD;
  const ranked = CODE_PAGES.flatMap(page => {
    const text = strictly(page.encoding, sample);
    return text === undefined ? [] : [{ ...page, value: page.cost(text) }];
  })
    .filter(({ value }) => value < limit)
    .sort((a, b) => a.value - b.value);
  for (const { encoding, script } of ranked) {
    const text = strictly(encoding, bytes);
    if (text === undefined) continue;
    const doubt = `the file does not say its encoding. It is read as ${script} (${encoding}), which gives ${example(text)}. ${ADVICE}`;
    return { text, encoding, doubt };
  }
  const odd = oddInWestern(western.text);
  if (odd === undefined) return western;
  const doubt = `the file's encoding is in doubt. It is read as Western (windows-1252), which gives ${quote(odd)}. ${ADVICE}`;
  return { ...western, doubt };
}

/** The bytes above ASCII, each with its neighbours. No code page has a byte below 0x30 inside a character, so the cuts are made there. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let start = 0, end = 0; end <= bytes.length && sample.length < SAMPLE; end++) {
    if (bytes[end] >= 0x30) continue;
    const word = bytes.subarray(start, Math.min(end, start + SAMPLE));
    if (word.some(byte => byte > 0x7f)) sample.push(...word, 0x20);
    start = end + 1;
  }
  return Uint8Array.from(sample);
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** A file that two editors have saved may be UTF-8 but for a few bytes. */
function decodeWestern(bytes: Uint8Array): Decoded {
  let raw = '';
  for (let at = 0; at < bytes.length; at += SAMPLE) raw += String.fromCharCode(...bytes.subarray(at, at + SAMPLE));
  const windows1252 = (text: string): string => text.replace(/[\x80-\x9f]/g, letter => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
  const sample = raw.slice(0, 100_000);
  const sequences = sample.match(UTF8_SEQUENCE)?.length ?? 0,
    strays = sample.replace(UTF8_SEQUENCE, '').match(/[\x80-\xff]/g)?.length ?? 0;
  if (sequences === 0 || sequences < strays) return { text: windows1252(raw), encoding: 'windows-1252' };
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const text = raw.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9f]`, 'g'), run =>
    run.length > 1 ? utf8.decode(Uint8Array.from(run, letter => letter.charCodeAt(0))) : windows1252(run),
  );
  return { text, encoding: 'mixed' };
}

/** Without a mark, UTF-16 shows in the zero bytes of its digits and Latin letters, which all fall on one side. */
function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (even + odd < sample.length / 8) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

export const isWorkbook = (path: string): boolean => /\.xls[xm]?$/i.test(path);

export const asText = (content: Uint8Array | string): string => (typeof content === 'string' ? content : decodeText(content));

/** A file's text, or the reason why it cannot be read. */
export function readText(path: string, read: (path: string) => Uint8Array | string): { text: string; doubt?: string } | FileError {
  try {
    const content = read(path);
    return typeof content === 'string' ? { text: content } : decode(content);
  } catch (error) {
    return systemError(path, 'read', error);
  }
}
