import assert from 'node:assert/strict';
import { existsSync, renameSync } from 'node:fs';
import { basename } from 'node:path';
import { URI } from 'langium';
import { loadText } from '../../../extension/node/load';
import { untitledPath } from '../../../language/editor/host-contract';
import { identify, isSameFile } from '../../../extension/node/identity';
import { ROTOR } from '../models';
import { at, scratchWorkspace } from './served';
import { snapshot } from '../../run/snapshot';

describe('a file under several spellings', () => {
  const { path, write, link, serve } = scratchWorkspace();
  const codes = text => loadText(path('a.rotor'), text).diagnostics.map(({ code }) => code);

  beforeEach(() => {
    write('parts/base.rotor', ROTOR);
    link('linked', 'parts');
    link('alias.rotor', 'parts/base.rotor');
  });

  it('has one identity before it exists, through a dangling link, and after a save that replaces it', () => {
    link('dangling.csv', 'linked/new/oil.csv');
    link('loop', 'loop');
    const identities = () => ['dangling.csv', 'linked/new/oil.csv', 'parts/new/oil.csv'].map(name => identify(path(name))),
      before = identities();
    write('parts/new/draft', '1');
    renameSync(path('parts/new/draft'), path('parts/new/oil.csv'));
    assert.equal(new Set([...before, ...identities()]).size, 1);
    for (const other of ['loop', 'a\0b', 'parts/base.rotor/x']) assert.notEqual(identify(path(other)), before[0]);
  });

  it('is two files in another case or Unicode form exactly where the file system says so', () => {
    for (const [one, other] of [
      ['oil.csv', 'Oil.CSV'],
      ['\u00e9.csv', 'e\u0301.csv'],
    ]) {
      write(one, '');
      const same = existsSync(path(other));
      write(other, '');
      assert.equal(isSameFile(path(one), path(other)), same);
    }
  });

  it('is imported once, and a circle through a link is seen', () => {
    assert.deepEqual(codes('import "parts/base.rotor"\nimport "linked/base.rotor"\nimport "alias.rotor"'), []);
    link('here', '.');
    write('a.rotor', '');
    assert.deepEqual(codes(`import "here/a.rotor"\n${ROTOR}`), ['import-cycle']);
  });

  it('is read from the editor, which gets its diagnostics', async () => {
    const { open, edit, diagnosed, uri } = await serve({
      capabilities: { textDocument: { publishDiagnostics: { relatedInformation: true } } },
    });
    await open('a.rotor', 'import "alias.rotor"');
    await open('linked/base.rotor', ROTOR);
    await diagnosed('a.rotor', []);
    await edit('linked/base.rotor', ROTOR.replace('50 mm', '50'));
    await open('parts/base.rotor', ROTOR);
    await edit('a.rotor', 'import "alias.rotor"\nlet');
    const [{ relatedInformation }] = await diagnosed('a.rotor', ['missing-unit', 'syntax']);
    assert.equal(relatedInformation[0].location.uri, uri('linked/base.rotor'));
  });

  it('is renamed once, with every file that imports it', async () => {
    const { open, ask } = await serve();
    write('LOUD.ROTOR', 'import "linked/base.rotor"\nprobe at b {}');
    write('../far.rotor', 'import "alias.rotor"\nprobe at b {}');
    link('near.rotor', '../far.rotor');
    await open('parts/base.rotor', ROTOR);
    const { changes } = await ask('rename', 'parts/base.rotor', { ...at(5, 8), newName: 'outboard' });
    assert.deepEqual(
      Object.entries(changes)
        .map(([file, edits]) => [basename(file), edits.length])
        .sort(),
      [
        ['LOUD.ROTOR', 1],
        ['base.rotor', 1],
        ['near.rotor', 1],
      ],
    );
  });

  it("gets its diagnostics under the client's own URI", async () => {
    const { open, close, diagnosed, uri } = await serve(),
      own = uri('a.rotor').replace('a.rotor', '%61.rotor');
    await open(own, `${ROTOR}let`);
    await diagnosed(own, ['syntax']);
    await close(own);
    await diagnosed(own, []);
  });

  it('has one base folder while it is untitled, in the server and in the preview', async () => {
    const { open, diagnosed } = await serve({ workspaceFolders: null, rootUri: URI.file(path('.')).toString() });
    const placed = URI.file(path('parts/new.rotor')).with({ scheme: 'untitled' });
    for (const [uri, text] of [
      [placed, 'import "base.rotor"'],
      [URI.parse('untitled:Untitled-1'), 'import "parts/base.rotor"'],
    ]) {
      const file = untitledPath(uri, path('.'));
      await open(uri.toString(), text);
      await diagnosed(uri.toString(), []);
      assert.deepEqual((await snapshot(file, new Map([[file, text]]))).diagnostics, []);
    }
  });
});
