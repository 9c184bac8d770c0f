/** Windows-1252's characters 0x80 to 0x9F. Some Node releases decode that code page as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Text from UTF-8 or UTF-16, each with or without a byte-order mark, or else from Windows-1252. Line ends stay as they are. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    return decodeLegacy(Buffer.from(bytes).toString('latin1'));
  }
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** A file that two editors have saved may be UTF-8 but for a few bytes. `raw` has one character for each byte. */
function decodeLegacy(raw: string): string {
  const windows1252 = (text: string): string => text.replace(/[\x80-\x9f]/g, letter => WINDOWS_1252[letter.charCodeAt(0) - 0x80]);
  const sample = raw.slice(0, 100_000);
  const sequences = sample.match(UTF8_SEQUENCE)?.length ?? 0,
    strays = sample.replace(UTF8_SEQUENCE, '').match(/[\x80-\xff]/g)?.length ?? 0;
  if (sequences === 0 || sequences < strays) return windows1252(raw);
  return raw.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\x9f]`, 'g'), run =>
    run.length > 1 ? Buffer.from(run, 'latin1').toString() : windows1252(run),
  );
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
