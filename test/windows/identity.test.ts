import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exportFiles } from '../../extension/run/exports';
import { loadText } from '../../extension/node/load';
import { identify } from '../../extension/node/identity';
import { assertClose, MACHINE, naturalFrequency } from '../jeffcott';
import { recordedFs } from '../language/editor/recorded-fs';
import { at, scratchWorkspace } from '../language/editor/served';
import { onTable, table, unwatched } from '../run/unwatched';
import { snapshot } from '../run/snapshot';

describe("a file's identity on Windows", () => {
  const { path, write, serve } = scratchWorkspace();
  /** The editor's paths have a small drive letter. */
  const inEditor = name => path(name).replace(/^\w:/, drive => drive.toLowerCase());
  const codes = text => loadText(inEditor('a.rotor'), text).diagnostics.map(({ code }) => code);

  it('is one for every spelling, before the file exists and after', () => {
    const file = path('Öl Tables/oil.csv');
    const spellings = [file, file.toUpperCase(), file.toLowerCase(), file.replaceAll('\\', '/'), `${path('x')}\\..\\öl tables\\Oil.CSV`];
    const before = spellings.map(identify);
    write(file, '');
    assert.equal(new Set([...before, ...spellings.map(identify), identify(`\\\\?\\${file}`)]).size, 1);
    assert.notEqual(identify(path('Ol Tables/oil.csv')), before[0]);
  });

  it('is the same under a short name', function () {
    write('a long table name.csv', '');
    const short = /\S+~\S*\.CSV/i.exec(execSync('dir /x', { cwd: path('.'), encoding: 'latin1' }))?.[0];
    // A volume may have short names turned off.
    if (!short) this.skip();
    assert.equal(identify(path(short)), identify(path('a long table name.csv')));
  });

  it('makes two spellings of an import one, and shows a circle', () => {
    write('base.rotor', MACHINE);
    write('a.rotor', '');
    assert.deepEqual(codes(`import "base.rotor"\nimport "Base.ROTOR"\nimport "${path('base.rotor')}"`), []);
    assert.deepEqual(codes(`import "A.rotor"\n${MACHINE}`), ['import-cycle']);
  });

  for (const [title, written] of [
    ['an absolute path', () => path('oil.csv')],
    ['another case', () => 'Oil.CSV'],
  ]) {
    it(`runs and exports the changed table, named by ${title}`, async () => {
      write('oil.csv', table(1));
      write('a.rotor', onTable(written()));
      const open = new Map(),
        { session, wn } = unwatched(inEditor('a.rotor'), open);
      await session.run();
      assert.ok(session.dependsOn(inEditor('oil.csv')));
      write('oil.csv', table(4));
      await session.run();
      assertClose(wn(), naturalFrequency(4e6));
      open.set(inEditor('oil.csv'), table(9));
      await session.refresh();
      assert.equal(wn(), undefined);
      await session.run();
      const [{ text }] = exportFiles('json', { ...session.snapshot, document: session.document }).files;
      assertClose(JSON.parse(text).analyses.modes.modes[0].wn, naturalFrequency(9e6));
    });
  }

  it('lets the server follow and rename a file under every spelling', async () => {
    const { open, edit, ask, diagnosed } = await serve(),
      base = pathToFileURL(path('base.rotor')).href;
    write('base.rotor', MACHINE);
    write('absolute.rotor', `import "${path('base.rotor')}"\nprobe at wheel {}`);
    await open('loud.rotor', 'import "BASE.rotor"\nprobe at wheel {}');
    await open(base, MACHINE);
    await diagnosed(base, []);
    const { changes } = await ask('rename', 'loud.rotor', { ...at(1, 10), newName: 'impeller' });
    assert.deepEqual(
      Object.keys(changes)
        .map(uri => basename(uri))
        .sort(),
      ['absolute.rotor', 'base.rotor', 'loud.rotor'],
    );
    assert.equal(changes[base].length, 1);
    await edit(base, MACHINE.replace('50 kg', '50'));
    await diagnosed('loud.rotor', ['missing-unit']);
  });

  it('keeps an untrusted workspace off the network and other drives', async () => {
    write('oil.csv', table(1));
    const inside = file => file.toLowerCase().startsWith(path('.').toLowerCase()),
      { accesses, restore } = recordedFs(inside);
    const refused = async written =>
      (await snapshot(inEditor('a.rotor'), new Map([[inEditor('a.rotor'), onTable(written)]]), [inEditor('.')])).diagnostics.some(
        ({ message }) => message.includes('not trusted'),
      );
    try {
      const outside = [
        '\\\\made-up.invalid\\share',
        '//made-up.invalid/share',
        '\\\\?\\UNC\\made-up.invalid\\share',
        'Q:\\made-up',
        '\\made-up',
        '..',
      ];
      for (const folder of outside) assert.ok(await refused(`${folder}\\oil.csv`), folder);
      assert.equal(await refused('..\\MODELS\\Oil.csv'), false);
    } finally {
      restore();
    }
    assert.deepEqual(
      accesses.filter(access => !inside(access.path)),
      [],
    );
  });
});
