import assert from 'node:assert/strict';
import { assertClose, BEARING_SHEET, JEFFCOTT, MACHINE, naturalFrequency, SHAFT_SHEET } from '../jeffcott';
import { scratchFolder } from '../cli/rotor';

describe('the command on Windows', () => {
  const { rotor, path, write, read, list } = scratchFolder({ 'a.rotor': JEFFCOTT });

  it('solves a model, and a study in worker threads', () => {
    assert.equal(process.platform, 'win32');
    write('b.rotor', `${MACHINE}analysis modal { modes: 2, vary k { values: [2, 5] MN/m } }\n`);
    const { modal } = rotor('run', path('b.rotor'), '--json').json.analyses;
    assertClose(modal.modes[0].wn, naturalFrequency());
    assertClose(modal.study.runs[1].modes[0].wn, naturalFrequency(5e6));
  });

  it('expands wildcards, in any letter case', () => {
    write('B.ROTOR', JEFFCOTT);
    write('more/c.rotor', JEFFCOTT);
    write('shaft.csv', SHAFT_SHEET);
    assert.match(rotor('check', '*.rotor').stdout, /^Checked 2 files: no errors/);
    assert.match(rotor('check', path('*\\?.rotor')).stdout, /^Checked 1 file: no errors/);
    assert.match(rotor('import', '*.csv').stdout, /^shaft /m);
    assert.equal(rotor('check', '*.none').status, 2);
  });

  it('formats a file and keeps its CR LF', () => {
    write('a.rotor', '// Läufer\r\nlet   k=1\r\n');
    assert.deepEqual([rotor('format', '*.rotor').status, read('a.rotor'), list()], [0, '// Läufer\r\nlet k = 1\r\n', ['a.rotor']]);
  });

  it('exports to a path beyond ASCII, and again over that', () => {
    for (let i = 0; i < 2; i++) {
      assert.equal(rotor('export', 'csv', 'a.rotor', '-o', 'Расчёт 転子\\ü').status, 0);
      assert.equal(rotor('report', 'a.rotor', '-o', 'Расчёт 転子\\Läufer.html').stdout, 'Wrote Расчёт 転子\\Läufer.html.\n');
    }
    assert.deepEqual(list('Расчёт 転子'), ['Läufer.html', 'ü']);
    assert.match(read('Расчёт 転子/ü/modes-modes.csv'), /^\ufeffmode,wn/);
  });

  it('guards the inputs and other models under another spelling', () => {
    write('b.rotor', JEFFCOTT.replace('kxx: k', 'coefficients: "oil.csv"'));
    write('oil.csv', BEARING_SHEET);
    for (const name of ['B.ROTOR', 'Oil.CSV', path('oil.csv').toLowerCase().replaceAll('\\', '/'), `\\\\?\\${path('oil.csv')}`]) {
      assert.match(rotor('export', 'json', 'b.rotor', '-o', name, '--force').stderr, /is one of the inputs/, name);
    }
    assert.match(rotor('report', 'b.rotor', '-o', 'A.Rotor').stderr, /is a model/);
    assert.deepEqual([read('a.rotor'), read('oil.csv')], [JEFFCOTT, BEARING_SHEET]);
  });

  it('knows its export folder and its model under another spelling', () => {
    rotor('export', 'csv', 'a.rotor', '-o', 'out');
    write('a.rotor', `${MACHINE}analysis modal Modes { modes: 2 }\n`);
    assert.equal(rotor('export', 'csv', 'A.ROTOR', '-o', path('OUT')).status, 0);
    rotor('export', 'csv', 'a.rotor', '-o', 'fresh');
    const [kept, fresh] = ['out', 'fresh'].map(folder =>
      list(folder)
        .map(name => name.toLowerCase())
        .sort(),
    );
    assert.deepEqual(kept, fresh);
  });
});
