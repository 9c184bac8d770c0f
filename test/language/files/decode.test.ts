import assert from 'node:assert/strict';
import { loadFile } from '../../../extension/node/load';
import { readCoefficientTable } from '../../../language/exchange/tables/coefficient-table';
import { decode, decodeText } from '../../../language/files/decode';
import { ROTOR } from '../models';
import { ENCODINGS, utf8 } from '../exchange/tables/forms';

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

describe('code pages', () => {
  // The bytes are from Python's codecs.
  const NAMES = [
    ['windows-1251', 'Ротор насоса', 'd0eef2eef020ede0f1eef1e0'],
    ['windows-1251', 'ПОДШИПНИК', 'cfcec4d8c8cfcdc8ca'],
    ['koi8-r', 'подшипник', 'd0cfc4dbc9d0cec9cb'],
    ['ibm866', 'подшипник', 'afaea4e8a8afada8aa'],
    ['gb18030', '轴承', 'd6e1b3d0'],
    ['gb18030', '平衡鼓', 'c6bdbae2b9c4'],
    ['big5', '軸承', 'b662a9d3'],
    ['shift_jis', '軸受', '8eb28ef3'],
    ['shift_jis', 'ベアリング', '83788341838a8393834f'],
    ['euc-jp', 'ベアリング', 'a5d9a5a2a5eaa5f3a5b0'],
    ['euc-kr', '베어링', 'baa3beeeb8b5'],
  ];
  const within = (before, hex, after) => Buffer.concat([utf8(before), Buffer.from(hex, 'hex'), utf8(after)]);

  for (const [encoding, name, hex] of NAMES) {
    it(`reads ${name} in ${encoding}, and says so`, () => {
      const decoded = decode(within('name,x\n', hex, ',1\n'));
      assert.deepEqual([decoded.text, decoded.encoding], [`name,x\n${name},1\n`, encoding]);
      assert.ok(decoded.doubt.includes(`(${encoding}), which gives "${name}"`), decoded.doubt);
    });
  }

  it('has no doubt of Western text', () => {
    for (const text of ['Größe', 'N·s/m', 'µm', '40 °C', 'kg·m²', 'Ø50', 'à côté', 'pressão ação', 'Jäähdytys', '×10³', 'nº 3', 'ÄÖÜ']) {
      assert.deepEqual(decode(ENCODINGS['Windows-1252'](text)), { text, encoding: 'windows-1252' });
    }
  });

  it('doubts a code page that it does not know, and a stray byte', () => {
    assert.match(decode(Buffer.from('a36fbf79736b6f', 'hex')).doubt, /in doubt.* "£o¿ysko"/);
    assert.match(decode(within('\ufeffL', 'e4', 'ufer')).doubt, /marked as UTF-8, but some bytes are not/);
  });

  it('warns in a model, in what it imports and in a table', () => {
    const files = {
      'a.rotor': within('import "b.rotor"\ndisk ', 'e2e0eb', ' at 0 { mass: 1 kg }'),
      'b.rotor': within('// ', 'd6e1b3d0', `\n${ROTOR}`),
    };
    const { model, diagnostics } = loadFile('a.rotor', { readFile: path => files[path] });
    assert.equal(model.machine.disks[0].name, 'вал');
    assert.deepEqual(
      diagnostics.map(({ severity, code }) => `${severity} ${code}`),
      Array(2).fill('warning encoding-in-doubt'),
    );
    assert.match(readCoefficientTable(within('', 'd6e1b3d0', '\nrpm,kxx (N/m)\n1,2'), 'b.csv').warnings[0], /Chinese .* "轴承"/);
  });
});
