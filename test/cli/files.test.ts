import assert from 'node:assert/strict';
import { utils, write as writeWorkbook } from '@e965/xlsx';
import { withDistinctNames } from '../../extension/run/exports';
import { assertClose, BEARING_SHEET, FAILING_AUDIT, JEFFCOTT, naturalFrequency, SHAFT_SHEET } from '../jeffcott';
import { scratchFolder } from './rotor';

describe('rotor import', () => {
  const { rotor, write, read, list } = scratchFolder({ 'shaft.csv': SHAFT_SHEET, 'oil.csv': BEARING_SHEET });

  it('puts a bearing sheet at the nodes given', () => {
    assert.equal(rotor('import', 'shaft.csv', 'oil.csv', '--nodes', '0,2', '-o', 'm.rotor').status, 0);
    assert.deepEqual(read('m.rotor').match(/(?<=^bearing .* at node )\d+/gm), ['0', '2']);
    assert.equal(rotor('format', '--check', 'm.rotor').status, 0);
  });

  it('asks for the nodes, and for the sheet when there are two', () => {
    assert.match(rotor('import', 'shaft.csv', 'oil.csv', '-o', 'm.rotor').stderr, /--nodes oil\.csv=7,48/);
    write('seal.csv', BEARING_SHEET);
    assert.match(rotor('import', 'shaft.csv', 'oil.csv', 'seal.csv', '--nodes', '0').stderr, /several bearing sheets/);
    assert.equal(rotor('import', 'shaft.csv', 'oil.csv', 'seal.csv', '--nodes', 'oil.csv=0,2', '--nodes', 'seal.csv=1').status, 0);
    assert.ok(!list().includes('m.rotor'));
  });

  it('replaces a file only with --force, and never an input', () => {
    write('m.rotor', 'mine');
    assert.deepEqual([rotor('import', 'shaft.csv', '-o', 'm.rotor').status, read('m.rotor')], [2, 'mine']);
    assert.equal(rotor('import', 'shaft.csv', '-o', 'm.rotor', '--force').status, 0);
    assert.deepEqual([rotor('import', 'shaft.csv', '-o', './shaft.csv', '--force').status, read('shaft.csv')], [2, SHAFT_SHEET]);
  });

  it('names a file that it cannot make sense of, and writes nothing', () => {
    write('junk.toml', '[[[');
    const { status, stderr } = rotor('import', 'junk.toml', '-o', 'm.rotor');
    assert.deepEqual([status, list().includes('m.rotor')], [1, false]);
    assert.match(stderr, /junk\.toml/);
  });

  it('reads a workbook, through the reader that is loaded late', () => {
    const sheet = utils.aoa_to_sheet([
      ['speed (rpm)', 'kxx (MN/m)'],
      [0, 3],
      [1000, 3],
    ]);
    write('oil.xlsx', writeWorkbook(utils.book_new(sheet, 'oil'), { type: 'buffer', bookType: 'xlsx' }));
    write('a.rotor', JEFFCOTT.replace('kxx: k', 'coefficients: "oil.xlsx"'));
    assertClose(rotor('run', 'a.rotor', '--json').json.analyses.modes.modes[0].wn, naturalFrequency(3e6));
  });
});

describe('rotor report and rotor export', () => {
  const { rotor, write, read, list } = scratchFolder({ 'a.rotor': JEFFCOTT });

  it("writes one file with the model's text and what overrode it", () => {
    assert.equal(rotor('report', 'a.rotor', '-o', 'a.html', '--set', 'k=7.25 MN/m').status, 0);
    assert.deepEqual(list(), ['a.html', 'a.rotor']);
    for (const part of ['<!doctype html>', 'disk wheel at main.mid', 'k=7.25 mn/m'])
      assert.ok(read('a.html').toLowerCase().includes(part), part);
  });

  it('reports on a failed check too, and exits with 3', () => {
    write('b.rotor', FAILING_AUDIT);
    assert.deepEqual([rotor('report', 'b.rotor', '-o', 'b.html').status, list().includes('b.html')], [3, true]);
  });

  it('leaves an earlier file whole when the model has errors, and never writes over the model', () => {
    write('a.html', 'earlier');
    write('b.rotor', 'shaft {');
    assert.deepEqual([rotor('report', 'b.rotor', '-o', 'a.html').status, read('a.html')], [1, 'earlier']);
    assert.deepEqual([rotor('report', 'a.rotor', '-o', 'a.rotor').status, read('a.rotor')], [2, JEFFCOTT]);
  });

  it('writes every result as CSV, into a folder that it makes', () => {
    assert.equal(rotor('export', 'csv', 'a.rotor', '-o', 'out/csv').status, 0);
    for (const name of ['modes', 'weight']) assert.ok(list('out/csv').some(file => file.startsWith(name) && file.endsWith('.csv')));
    assert.match(rotor('export', 'csv', 'a.rotor', '-o', 'a.rotor').stderr, /a folder is needed/);
  });

  it('writes the same JSON as run', () => {
    assert.equal(rotor('export', 'json', 'a.rotor').stdout, rotor('run', 'a.rotor', '--json').stdout);
  });

  it('writes the matrices at a speed, which needs its unit', () => {
    assert.equal(rotor('export', 'matrices', 'a.rotor', '-o', 'm', '--speed', '3000 rpm').status, 0);
    assert.equal(list('m').filter(file => read(`m/${file}`).startsWith('%%MatrixMarket')).length, 4);
    for (const speed of ['3000', '3 mm', 'fast'])
      assert.equal(rotor('export', 'matrices', 'a.rotor', '-o', 'm', '--speed', speed).status, 2);
  });

  it('writes a ROSS model that imports to the same frequency', () => {
    assert.equal(rotor('export', 'ross', 'a.rotor', '-o', 'a.toml').status, 0);
    write('b.rotor', `${rotor('import', 'a.toml').stdout}\nanalysis modal again { modes: 2 }\n`);
    assertClose(rotor('run', 'b.rotor', '--json', '--analysis', 'again').json.analyses.again.modes[0].wn, naturalFrequency());
  });

  it('prints the schema', () => {
    assert.match(rotor('export', 'schema').json.$schema, /json-schema\.org/);
    assert.equal(rotor('export', 'a.rotor').status, 2);
  });

  it('keeps apart files whose names differ in case alone', () => {
    const files = withDistinctNames(['Map.csv', 'map.csv', 'MAP.csv'].map(name => ({ name, text: '' })));
    assert.deepEqual(
      files.map(({ name }) => name),
      ['Map.csv', 'map-2.csv', 'MAP-3.csv'],
    );
  });
});
