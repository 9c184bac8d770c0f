import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { constants, deflateRawSync } from 'node:zlib';
import { CFB } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { withinSeconds } from '#workbook-platform';
import { FILE_LIMITS } from '../../../../language/files/limits';
import { workbook } from './forms';

const HEADER = 'speed (rpm),kxx (N/m)\n';
const ROWS = [
  ['speed (rpm)', 'kxx (N/m)'],
  [1, 2],
  [3, 4],
];
const SHEET = '/xl/worksheets/sheet1.xml';

function withSheetXml(change) {
  const archive = CFB.read(workbook({ Data: ROWS }), { type: 'buffer' });
  CFB.utils.cfb_add(archive, SHEET, Buffer.from(change(Buffer.from(CFB.find(archive, SHEET).content).toString())));
  return CFB.write(archive, { fileType: 'zip', type: 'buffer', compression: true });
}

/** A zip file of one part that says it has 100 bytes, and unpacks to 2 GB. */
function zipThatLies() {
  const block = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
  const data = Buffer.concat(new Array(2048).fill(block)),
    name = Buffer.from('xl/workbook.xml');
  const record = (signature, length, fields) => {
    const bytes = Buffer.alloc(length);
    bytes.write(signature, 'latin1');
    for (const [offset, value] of Object.entries(fields)) bytes.writeUInt32LE(value, Number(offset));
    return bytes;
  };
  const local = Buffer.concat([record('PK\x03\x04', 30, { 8: 8, 18: data.length, 22: 100, 26: name.length }), name, data]);
  const directory = Buffer.concat([record('PK\x01\x02', 46, { 10: 8, 20: data.length, 24: 100, 28: name.length }), name]);
  return Buffer.concat([local, directory, record('PK\x05\x06', 22, { 8: 0x10001, 12: directory.length, 16: local.length })]);
}

const withParts = parts => zipSync({ ...unzipSync(workbook({ Data: ROWS })), ...parts });

/** The directory says that the sheet ends after its first row of numbers. */
function sheetCutShort() {
  const bytes = Buffer.from(withParts({})),
    name = SHEET.slice(1);
  bytes.writeUInt32LE(Buffer.from(unzipSync(bytes)[name]).indexOf('<row r="3"'), bytes.lastIndexOf(name) - 46 + 24);
  return bytes;
}

/** An .xls file whose allocation table leads from every sector back to itself. */
function xlsThatLoops() {
  const bytes = workbook({ Data: ROWS }, 'xls'),
    table = 512 * (1 + bytes.readInt32LE(76));
  for (let sector = 0; sector < 128; sector++) bytes.writeInt32LE(sector, table + 4 * sector);
  return bytes;
}

/** In a process with a heap of 128 MB, which is stopped if it takes long. */
function readCapped(contents) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'rotor-limits-'));
  try {
    const paths = contents.map((content, i) => {
      fs.writeFileSync(join(folder, String(i)), content);
      return join(folder, String(i));
    });
    const script = fileURLToPath(new URL('read-capped.ts', import.meta.url));
    return JSON.parse(
      execFileSync(process.execPath, ['--max-old-space-size=128', '--import', 'tsx', script, ...paths], {
        encoding: 'utf8',
        timeout: 60_000,
      }),
    );
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

describe('the limits of a table', () => {
  const cases = [
    ['too many rows', () => HEADER + '1,2\n'.repeat(4e6), /row 20001: a table may have at most 20000 rows/],
    ['too many speeds', () => HEADER + '1,2\n'.repeat(FILE_LIMITS.tableSpeeds + 1), /row 2002: .* at most 2000 speeds/],
    ['too many bearings', () => HEADER + '1,2\n3,4\n'.repeat(9000), /row 1002: .* at most 500 bearings/],
    ['too many columns', () => HEADER + '1,'.repeat(300), /row 2: .* at most 256 columns/],
    ['too many cells', () => HEADER + `${'a,'.repeat(200)}\n`.repeat(15_000), /at most 500000 cells/],
    ['a million line ends', () => `${HEADER}${'\r'.repeat(1e6)}1,2`, /at most 20000 rows/],
    ['an endless row', () => HEADER + '1,'.repeat(8e6), /row 2: a row may have at most/],
    ['a million empty rows at the end', () => `${HEADER}1,2\n${',\r\n'.repeat(1e6)}`, /^1 speeds$/],
    ['a workbook that lies about its unpacked size', zipThatLies, /unpacks to more than the limit of 20 MB/],
    ['a sheet that is longer than it declares', sheetCutShort, /the workbook is damaged/],
    [
      'a workbook that unpacks to too much',
      () => withParts({ 'xl/a.xml': new Uint8Array(FILE_LIMITS.unpackedBytes) }),
      /the workbook unpacks to more than the limit of 20 MB/,
    ],
    [
      'a large picture, which does not count',
      () => withParts({ 'xl/media/a.bmp': new Uint8Array(FILE_LIMITS.unpackedBytes) }),
      /^2 speeds$/,
    ],
    [
      'too many parts',
      () => withParts(Object.fromEntries(Array.from({ length: FILE_LIMITS.workbookParts }, (_, i) => [i, new Uint8Array()]))),
      /at most 2000 parts/,
    ],
    ['an .xls file whose sectors go round in a circle', xlsThatLoops, /the workbook is damaged/],
    [
      "a cell in a sheet's far corner",
      () => withSheetXml(xml => xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&')),
      /row 1048576: /,
    ],
    [
      'a small sheet that declares the largest range',
      () => withSheetXml(xml => xml.replace(/ref="A1:B3"/, 'ref="A1:XFD1048576"')),
      /^2 speeds$/,
    ],
    [
      'a link over the largest range',
      () => withSheetXml(xml => xml.replace('</sheetData>', '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>')),
      /^2 speeds$/,
    ],
  ];
  let run;
  before(() => (run = readCapped(cases.map(([, content]) => content()))));

  cases.forEach(([name, , outcome], i) => it(`meet ${name}`, () => assert.match(run.outcomes[i], outcome)));

  it('keep the memory outside the heap small too', () => assert.ok(run.megabytes < 500, `${run.megabytes} MB`));

  it('stop a reader that goes round in circles, on Node', () => {
    assert.throws(
      () =>
        withinSeconds(0.01, () => {
          for (;;);
        }),
      /timed out/,
    );
  });

  it('load the workbook library for a workbook only', () => {
    assert.equal(run.workbookLibrary, true);
    assert.equal(readCapped([`${HEADER}1,2`]).workbookLibrary, false);
  });
});
