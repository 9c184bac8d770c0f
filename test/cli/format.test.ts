import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { scratchFolder } from './rotor';

describe('rotor format', () => {
  const { rotor, write, path } = scratchFolder();
  const raw = text => Buffer.from(text, 'latin1');
  const commented =
    (hex, end = '\n') =>
    line =>
      Buffer.concat([raw('// '), Buffer.from(hex, 'hex'), raw(`${end}${line}${end}`)]);

  // The code pages' bytes are from Python's codecs: "Ротор насоса", "ポンプの軸受の性能表" and "轉子軸承的功能".
  const forms = {
    'Windows-1251': commented('d0eef2eef020ede0f1eef1e0', '\r\n'),
    'Shift JIS, whose second bytes may be ASCII': commented('837c8393837682cc8eb28ef382cc90ab945c955c'),
    Big5: commented('c2e0a46cb662a9d3aabaa55cafe0'),
    'Windows-1252, with a unit beyond ASCII': line => raw(`// L\xe4ufer\n${line} \xb5m\n`),
    'UTF-8 with a mark and stray bytes': line => raw(`\xef\xbb\xbf// L\xe4ufer 20 \xb5m\n${line}\n`),
    'UTF-8 with a mark': line => Buffer.from(`\ufeff// Läufer\n${line}\n`),
    'UTF-16LE': line => Buffer.from(`\ufeff// Läufer\r\n${line}\r\n`, 'utf16le'),
    'UTF-16BE without a mark': line => Buffer.from(`// Läufer\n${line}\n`, 'utf16le').swap16(),
  };
  for (const [name, form] of Object.entries(forms)) {
    it(`keeps the bytes of ${name}`, () => {
      write('a.rotor', form('let    k=1'));
      assert.equal(rotor('format', 'a.rotor').status, 0);
      assert.deepEqual(readFileSync(path('a.rotor')), form('let k = 1'));
    });
  }

  it('refuses where it would trim a byte that may be a letter', () => {
    // 0xA0 is a space in Windows-1252, and "а" in code page 866.
    const bytes = raw('// 20 \xa0\nlet    k=1\n');
    write('a.rotor', bytes);
    const { status, stderr } = rotor('format', 'a.rotor');
    assert.deepEqual([status, readFileSync(path('a.rotor'))], [1, bytes]);
    assert.match(stderr, /Save it as UTF-8/);
  });
});
