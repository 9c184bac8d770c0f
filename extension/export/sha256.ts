/** SHA-256 by FIPS 180-4. An export is synchronous and runs in browsers too, where the platform's own digest is asynchronous. */

const PRIMES = Array.from({ length: 310 }, (_, i) => i + 2).filter((n, i, all) => all.slice(0, i).every(factor => n % factor !== 0));

/** The first 32 bits after the point. */
const fraction = (root: number): number => ((root % 1) * 2 ** 32) | 0;
const rotated = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

/** Of the text's UTF-8. */
export function sha256(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  const padded = new Uint8Array(64 * Math.ceil((bytes.length + 9) / 64));
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const message = new DataView(padded.buffer);
  message.setBigUint64(padded.length - 8, BigInt(8 * bytes.length));

  const constants = Int32Array.from(PRIMES, prime => fraction(Math.cbrt(prime)));
  const state = Int32Array.from(PRIMES.slice(0, 8), prime => fraction(Math.sqrt(prime)));
  const words = new Int32Array(64);
  for (let block = 0; block < padded.length; block += 64) {
    let [a, b, c, d, e, f, g, h] = state;
    for (let t = 0; t < 64; t++) {
      if (t < 16) words[t] = message.getInt32(block + 4 * t);
      else {
        const x = words[t - 15],
          y = words[t - 2];
        words[t] =
          words[t - 16] + (rotated(x, 7) ^ rotated(x, 18) ^ (x >>> 3)) + words[t - 7] + (rotated(y, 17) ^ rotated(y, 19) ^ (y >>> 10));
      }
      const first = h + (rotated(e, 6) ^ rotated(e, 11) ^ rotated(e, 25)) + ((e & f) ^ (~e & g)) + constants[t] + words[t];
      const second = (rotated(a, 2) ^ rotated(a, 13) ^ rotated(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      [h, g, f, e, d, c, b, a] = [g, f, e, (d + first) | 0, c, b, a, (first + second) | 0];
    }
    [a, b, c, d, e, f, g, h].forEach((word, i) => (state[i] += word));
  }
  return Uint8Array.from({ length: 32 }, (_, i) => state[i >> 2] >>> (24 - 8 * (i % 4)));
}
