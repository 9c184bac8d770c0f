import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { loadText } from '../../extension/node/load';
import { compile } from '../../language/compile';
import { access, assertNear, checked, marks, model, ROTOR, RPM, SHAFT, withoutSources } from './models';

describe('imports', () => {
  it("bring in everything but analyses, from the importing file's folder", () => {
    const files = {
      'parts/rotor.rotor': `import "..\\values.rotor"\n${ROTOR}analysis modal { speed: wrong }`,
      'values.rotor': 'let m = 2 kg',
    };
    const {
      model: { machine, analyses },
      files: read,
      diagnostics,
    } = compile('import "./parts/rotor.rotor"\ndisk at a { mass: m }', access(files));
    assert.deepEqual([diagnostics, analyses, machine.disks[0].mass, read], [[], [], 2, Object.keys(files).map(path => normalize(path))]);
    assert.deepEqual([machine.shafts[0].source.file, machine.shafts[0].source.line], [normalize('parts/rotor.rotor'), 2]);
  });

  it('bring a file in once, by however many ways', () => {
    const files = { 'a.rotor': 'import "base.rotor"', 'b.rotor': 'import "./x/../base.rotor"', 'base.rotor': ROTOR };
    assert.equal(model('import "a.rotor"\nimport "b.rotor"\nimport "a.rotor"', files).machine.bearings.length, 2);
  });

  it('refuse a circle', () => {
    const {
      problems: [{ code, message, span }],
      model: none,
    } = checked('import "a.rotor"', { 'a.rotor': 'import "model.rotor"' });
    assert.deepEqual([code, span.file.path, none], ['import-cycle', 'a.rotor', undefined]);
    assert.match(message, /model\.rotor → a\.rotor → model\.rotor/);
  });

  it('give one error for a file that is missing, and list it', () => {
    const { diagnostics, files } = compile('import "gone.rotor"\ndisk at a { mass: m }\nanalysis static {}', access());
    assert.deepEqual([diagnostics.map(({ code, line }) => [code, line]), files], [[['import-failed', 1]], ['gone.rotor']]);
    assert.match(diagnostics[0].message, /no such file/);
  });

  it('place an error in the file that has it, and name the other file of a duplicate', () => {
    const { diagnostics } = compile('import "a.rotor"\nlet k = 2', access({ 'a.rotor': '\nlet k = 1 qq' }));
    assert.deepEqual(
      diagnostics.map(({ code, file, line }) => [code, file, line]),
      [
        ['duplicate-name', 'model.rotor', 2],
        ['unknown-unit', 'a.rotor', 2],
      ],
    );
    assert.match(diagnostics[0].message, /in a\.rotor, line 2/);
  });

  it('read any encoding', () => {
    const text = `${ROTOR}probe Öl at 20 µm { angle: 45° }\nanalysis api617 { speed: 1 Hz }`.replaceAll('\n', '\r\n');
    const read = bytes => withoutSources(model('import "a.rotor"\nanalysis api617 { speed: 1 Hz }', { 'a.rotor': bytes }));
    for (const bytes of [Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le'), Buffer.from(text, 'latin1')]) {
      assert.deepEqual(read(bytes), withoutSources(model(text)));
    }
  });

  it('read the disk by default, and refuse a folder or a spreadsheet', () => {
    const folder = mkdtempSync(join(tmpdir(), 'rotor-imports-')),
      file = join(folder, 'main.rotor');
    try {
      writeFileSync(join(folder, 'a.rotor'), ROTOR);
      assert.equal(loadText(file, 'import "a.rotor"').model.machine.shafts.length, 1);
      assert.match(loadText(file, 'import "."').diagnostics[0].message, /a folder/);
      assert.match(loadText(file, 'import "a.xls"').diagnostics[0].message, /rotor import/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

describe('coefficient files', () => {
  const CSV = 'speed (rpm),kxx (MN/m),cxx (kN*s/m)\n1000,10,1\n2000,20,2\n',
    files = { 'oil.csv': CSV };
  const coefficients = (text, given = files) => withoutSources(model(SHAFT + text, given).machine.bearings.at(-1).coefficients);
  const written = coefficients('bearing at 0 { speed: [1000, 2000] rpm, kxx: [10, 20] MN/m, cxx: [1, 2] kN*s/m }');

  it('give what the same table gives when it is written out', () =>
    assertNear(coefficients('bearing at 0 { coefficients: "oil.csv" }'), written));

  it("are read from a workbook's sheet", () => {
    const book = utils.book_new(),
      rows = CSV.trim()
        .split('\n')
        .map(line => line.split(','));
    utils.book_append_sheet(book, utils.aoa_to_sheet([rows[0], [1, 1, 1], [2, 2, 2]]), 'Other');
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Drive end');
    const given = { 'oil.xlsx': write(book, { type: 'buffer', bookType: 'xlsx' }) };
    assertNear(coefficients('bearing at 0 { coefficients: "oil.xlsx", sheet: "Drive end" }', given), written);
    assert.deepEqual(marks(`${SHAFT}bearing at 0 { coefficients: "oil.xlsx" }`, given), ['table-file: "oil.xlsx"']);
  });

  it('give way to a coefficient beside them, but not to a copied one', () => {
    const { values, table } = coefficients(`bearing p at 0 { speed: [1, 2, 3] Hz, kxx: [1, 2, 3] N/m, kzz: 7 N/m }
      bearing at 0 { like: p, coefficients: "oil.csv", cxx: 5 N*s/m }`);
    assertNear([values, table.speeds], [{ kxx: [1e7, 2e7], kyy: [1e7, 2e7], cxx: 5, cyy: 5, kzz: 7 }, [1000 * RPM, 2000 * RPM]]);
  });

  it('are constants when they have one row', () => {
    assertNear(coefficients('bearing at 0 { coefficients: "oil.csv" }', { 'oil.csv': 'speed (rpm),kxx (N/m)\n1000,10\n' }), {
      values: { kxx: 10, kyy: 10 },
    });
  });

  it('are found from the file that names them, and read once', () => {
    const reads = [],
      { readFile } = access({ 'parts/a.rotor': `${SHAFT}bearing a at 0 { coefficients: "oil.csv" }`, 'parts/oil.csv': CSV });
    const result = compile('import "parts/a.rotor"\nbearing at 1 m { like: a }', { readFile: path => reads.push(path) && readFile(path) });
    assert.deepEqual(
      [result.diagnostics, result.files, reads],
      [[], reads, ['parts/a.rotor', 'parts/oil.csv'].map(path => normalize(path))],
    );
  });

  it('are refused with their file, row and cause', () => {
    const [{ code, message }] = checked(`${SHAFT}bearing at 0 { coefficients: "oil.csv" }`, {
      'oil.csv': CSV.replace('20,', 'x,'),
    }).problems;
    assert.equal(code, 'table-file');
    assert.match(message, /oil\.csv, row 3: .*"x"/);
    assert.deepEqual(marks(`${SHAFT}bearing at 0 { coefficients: "gone.csv" }`), ['table-file: "gone.csv"']);
    assert.deepEqual(marks(`${SHAFT}bearing at 0 { speed: [1, 2] Hz, coefficients: "oil.csv" }`, files), [
      'conflicting-properties: coefficients',
    ]);
  });
});
