import assert from 'node:assert/strict';
import { decodeText } from '../../../language/files/decode';
import { ENCODINGS, utf8 } from './forms';

describe('decodeText', () => {
  const text = 'disk läufer at 5 mm {} // 40 °C – Müller’s, 3 µm\n';

  for (const [name, encode] of Object.entries(ENCODINGS).filter(([name]) => /UTF|Windows/.test(name))) {
    it(`reads ${name}`, () => assert.equal(decodeText(encode(text)), text));
  }

  it('reads UTF-8 beyond Latin letters, and keeps line ends', () => assert.equal(decodeText(utf8('轴\r\nвал\r')), '轴\r\nвал\r'));

  it('reads UTF-8 with a stray byte of Windows-1252', () => {
    assert.equal(decodeText(Buffer.concat([utf8('N·s/m µm '), Buffer.of(0xe9, 0x96)])), 'N·s/m µm é–');
  });

  it('reads an empty file', () => assert.equal(decodeText(new Uint8Array()), ''));

  it('stays with UTF-8 where a marked file has a bad byte', () => {
    assert.equal(decodeText(Buffer.concat([utf8('\ufeffµ'), Buffer.of(0xff)])), 'µ\ufffd');
  });
});
