import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { linkSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { findProgram } from '../../extension/build/find-program';
import { BEARING_SHEET, JEFFCOTT, MACHINE, MODES, SHAFT_SHEET } from '../jeffcott';
import { CLI, scratchFolder } from './rotor';

const posix = process.platform === 'win32' ? it.skip : it;
const ROSS = 'ross_version = "2.3.0"\n\n["ShaftElement_Shaft 0"]\nn = 0\n';

describe('what the command writes over', () => {
  const { rotor, write, read, list, path } = scratchFolder({ 'a.rotor': JEFFCOTT });
  const WRITERS = [
    ['report', 'a.rotor'],
    ['export', 'ross', 'a.rotor'],
    ['export', 'json', 'a.rotor'],
    ['export', 'schema'],
  ];

  const precious = {
    'b.rotor': '// Only begun.\n',
    'model.txt': JEFFCOTT,
    'wide.bak': Buffer.from(`\ufeff${JEFFCOTT}`, 'utf16le'),
    'b.toml': ROSS,
    'ross.dat': ROSS,
    'ross.json': '{"parameters": {}, "ShaftElement_0": {"n": 0}}',
    'b.xls': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  };
  Object.entries(precious).forEach(([name, content], i) =>
    it(`wants --force for ${name}`, () => {
      write(name, content);
      const command = [...WRITERS[i % WRITERS.length], '-o', name],
        { status, stderr } = rotor(...command);
      assert.deepEqual([status, readFileSync(path(name))], [2, Buffer.from(content)]);
      assert.match(stderr, /add --force/);
      assert.equal(rotor(...command, '--force').status, 0);
      // It is Rotor's own output from here on, whatever its name.
      assert.equal(rotor(...command).status, 0);
    }),
  );

  it('never replaces a file that the model reads, by any path', () => {
    write('b.rotor', JEFFCOTT.replace('kxx: k', 'coefficients: "oil.csv"'));
    write('oil.csv', BEARING_SHEET);
    linkSync(path('oil.csv'), path('linked'));
    for (const name of ['oil.csv', 'none/../oil.csv', path('b.rotor'), 'linked']) {
      assert.match(rotor('export', 'json', 'b.rotor', '-o', name, '--force').stderr, /is one of the inputs/);
    }
    assert.equal(read('oil.csv'), BEARING_SHEET);
  });

  posix('looks through a link, and into a folder', () => {
    write('b.rotor', JEFFCOTT);
    write('out/K.mtx', JEFFCOTT);
    symlinkSync('b.rotor', path('b.html'));
    assert.equal(rotor('report', 'a.rotor', '-o', 'b.html').status, 2);
    assert.deepEqual([rotor('export', 'matrices', 'a.rotor', '-o', 'out').status, list('out')], [2, ['K.mtx']]);
  });

  (process.platform === 'linux' && findProgram('script') ? it : it.skip)('asks on a terminal', () => {
    write('b.toml', ROSS);
    const command = `"${process.execPath}" "${CLI}" export ross a.rotor -o b.toml`;
    const answer = input => spawnSync('script', ['-qec', command, '/dev/null'], { cwd: path(), input, encoding: 'utf8' });
    const refused = answer('\n');
    assert.match(refused.stdout, /b\.toml exists, and is a ROSS file that Rotor did not write\. Replace it\? \[y\/N\]/);
    assert.deepEqual([refused.status, read('b.toml')], [2, ROSS]);
    assert.equal(answer('y\n').status, 0);
    assert.match(read('b.toml'), /^# Exported by Rotor/);
  });

  posix('leaves no temporary file on Ctrl-C, and still ends by it', () => {
    write('shaft.csv', SHAFT_SHEET);
    write('untidy.rotor', 'let   k=1');
    write(
      'interrupt.cjs',
      `const fs = require('fs'), { writeFileSync } = fs;
      fs.writeFileSync = (...args) => { writeFileSync(...args); process.kill(process.pid, 'SIGINT'); };`,
    );
    for (const command of ['report a.rotor -o a.html', 'export csv a.rotor -o .', 'import shaft.csv -o m.rotor', 'format untidy.rotor']) {
      const { signal } = spawnSync(process.execPath, ['-r', './interrupt.cjs', CLI, ...command.split(' ')], { cwd: path() });
      assert.deepEqual([signal, list().filter(name => name.endsWith('.tmp'))], ['SIGINT', []], command);
    }
  });

  posix('prints file names without their control characters', () => {
    const name = 'x\x1b[2J\x9b\u202e\nforged';
    write(`${name}.rotor`, `let   unused=1\n${JEFFCOTT}`);
    write(`${name}.csv`, SHAFT_SHEET);
    const model = `${name}.rotor`;
    for (const command of [
      ['format', '--check', model],
      ['format', model],
      ['check', name],
      ['run', name, '--json'],
      ['import', `${name}.csv`],
      ['import', `${name}.csv`, '-o', `${name}.new`],
      ['export', 'csv', model, '-o', name],
      ['report', 'a.rotor', '-o', model],
    ]) {
      const { stdout, stderr } = rotor(...command);
      assert.match(stdout + stderr, /forged/);
      assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n]|\u202e|^forged/mu, command[0]);
    }
  });

  describe('in an export folder', () => {
    const UNSTABLE = ['--set', 'q=0.1 MN/m'];
    const SEALED = `let q = 0 MN/m
${MACHINE.replace('kxx: k', 'kxx: k, cxx: 300 N*s/m')}
seal s at wheel { speed: [0, 6000] rpm, kxy: [0, 1] * q, kyx: [0, -1] * q }
analysis campbell map { speed: 0 rpm to 6000 rpm }
${MODES}`;
    const exported = (file, ...args) => rotor('export', 'csv', file, '-o', 'out', ...args);
    const has = name => list('out').includes(name);
    beforeEach(() => {
      write('a.rotor', SEALED);
      exported('a.rotor', ...UNSTABLE);
      assert.ok(has('map-instability.csv'));
    });

    it("removes a table that the result lacks, and nothing of the user's", () => {
      write('out/map-notes.csv', read('out/map-instability.csv'));
      assert.match(exported('a.rotor').stdout, /Removed out.map-instability\.csv/);
      rotor('export', 'csv', 'a.rotor', '-o', 'fresh');
      assert.deepEqual(list('out'), [...list('fresh'), 'map-notes.csv'].sort());
    });

    it('removes the tables of an analysis that is gone, but not the matrices', () => {
      rotor('export', 'matrices', 'a.rotor', '-o', 'out');
      write('a.rotor', SEALED.replace('campbell map', 'campbell chart'));
      exported('a.rotor');
      assert.deepEqual([list('out').filter(name => name.startsWith('map')), has('dofs.csv')], [[], true]);
    });

    it('keeps the analyses that --analysis leaves out, and says when their input differs', () => {
      assert.doesNotMatch(exported('a.rotor', '--analysis', 'modes', ...UNSTABLE).stderr, /kept/);
      assert.match(exported('a.rotor', '--analysis', 'modes').stderr, /map-curves\.csv.*solved from other input/);
      assert.ok(has('map-instability.csv'));
      exported('a.rotor', '--analysis', 'map');
      assert.deepEqual([has('map-instability.csv'), has('modes-modes.csv')], [false, true]);
    });

    it("keeps another model's tables", () => {
      write('b.rotor', SEALED.replace(MODES, ''));
      assert.match(exported('b.rotor').stderr, /map-instability\.csv: kept from an export of another model/);
      assert.deepEqual([has('map-instability.csv'), has('modes-modes.csv')], [true, true]);
    });

    it('keeps a stale table that the user has edited, and says so', () => {
      write('out/map-instability.csv', `${read('out/map-instability.csv')}checked\r\n`);
      assert.match(exported('a.rotor').stderr, /map-instability\.csv: stale, but changed/);
      assert.ok(has('map-instability.csv'));
    });

    it('tells its own tables by their form in a folder without a record', () => {
      renameSync(path('out/.rotor-export.json'), path('record'));
      write('out/map-peaks.csv', 'my,peaks\n');
      write('out/other-modes.csv', read('out/modes-modes.csv'));
      assert.match(exported('a.rotor').stderr, /other-modes\.csv: kept from an earlier export/);
      assert.deepEqual(['map-instability.csv', 'map-peaks.csv', 'other-modes.csv'].map(has), [false, true, true]);
    });

    it('removes nothing outside the folder, whatever its record says', () => {
      write('kept.csv', read('out/map-instability.csv'));
      write('out/.rotor-export.json', read('out/.rotor-export.json').replace('map-instability.csv', '../kept.csv'));
      assert.deepEqual([exported('a.rotor').status, list().includes('kept.csv')], [0, true]);
    });
  });
});
