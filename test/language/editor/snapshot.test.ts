import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Disk } from '../../../extension/node/disk';
import { loadText } from '../../../extension/node/load';
import { answer, ask, packSnapshot, unpackSnapshot } from '../../../language/editor/host-contract';
import { onTable, table } from '../../run/unwatched';
import { until } from '../../until';
import { ROTOR } from '../models';
import { at, scratchWorkspace } from './served';

const snapshot = async (client, file, documents = [], afresh = false) =>
  unpackSnapshot(await ask(client, 'rotor/snapshot', { file, documents, afresh }));
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe("the server's snapshots", () => {
  const { path, write, link, serve } = scratchWorkspace();
  const MODEL = onTable('oil.csv');
  const textOf = ({ sources }, name) => sources.find(({ file }) => file === path(name)).text;

  beforeEach(() => write('oil.csv', table(1)));

  it('compiles an edit once for the diagnostics and the panel, whichever is asked for first', async () => {
    // Each check reads the table once.
    let checks = 0;
    const counting = Object.assign(new Disk(), { read: file => ++checks && new Disk().read(file) });
    const { client, open, edit, diagnosed, uri } = await serve({}, counting);
    const ofVersion = version => snapshot(client, path('a.rotor'), [{ uri: uri('a.rotor'), version, saved: false }]);
    await open('a.rotor', MODEL);
    await diagnosed('a.rotor', []);
    assert.deepEqual((await ofVersion(1)).model, JSON.parse(JSON.stringify(loadText(path('a.rotor'), MODEL).model)));
    assert.equal(checks, 1);
    const early = ofVersion(2);
    await edit('a.rotor', `${MODEL}\nlet x = 1 qq`);
    assert.deepEqual(codes(await early), ['unknown-unit']);
    await diagnosed('a.rotor', ['unknown-unit']);
    assert.equal(checks, 2);
  });

  it("follows a model that is not open, and a link's target, until it is released", async () => {
    const { client } = await serve(),
      changed = [];
    answer(client, 'rotor/modelChanged', ({ file }) => void changed.push(file));
    assert.deepEqual(codes(await snapshot(client, path('a.rotor'))), ['unreadable-file']);
    write('tables/far.csv', table(2));
    link('far.csv', 'tables/far.csv');
    write('a.rotor', onTable('far.csv'));
    await until(async () => (await snapshot(client, path('a.rotor'))).model);
    changed.length = 0;
    await until(() => (write('tables/far.csv', table(3)), changed.includes(path('a.rotor'))), 300);
    assert.equal(textOf(await snapshot(client, path('a.rotor')), 'far.csv'), table(3));
    await ask(client, 'rotor/release', { file: path('a.rotor') });
    changed.length = 0;
    write('tables/far.csv', table(4));
    await sleep(600);
    assert.deepEqual(changed, []);
  });

  it('reads afresh what no watcher reported, and not from an old copy in the editor', async () => {
    const { client, open, diagnosed, uri } = await serve({}, Object.assign(new Disk(), { watch: () => () => {} }));
    const documents = [{ uri: uri('base.rotor'), version: 1, saved: true }];
    write('base.rotor', MODEL);
    await open('base.rotor', MODEL);
    await open('a.rotor', 'import "base.rotor"');
    await snapshot(client, path('a.rotor'), documents);
    write('base.rotor', `${MODEL}\nlet x = 1 qq`);
    write('oil.csv', table(4));
    const fresh = await snapshot(client, path('a.rotor'), documents, true);
    assert.deepEqual([codes(fresh), textOf(fresh, 'oil.csv')], [['unknown-unit'], table(4)]);
    await diagnosed('a.rotor', ['unknown-unit']);
  });

  it('takes an unsaved table for as long as the host has it', async () => {
    const { client, open, diagnosed } = await serve();
    const withTable = text => snapshot(client, path('a.rotor'), text ? [{ path: path('oil.csv'), text }] : []);
    await open('a.rotor', MODEL);
    assert.equal(textOf(await withTable(table(9)), 'oil.csv'), table(9));
    assert.equal(textOf(await withTable(undefined), 'oil.csv'), table(1));
    await withTable('nonsense');
    await diagnosed('a.rotor', ['table-file']);
    await ask(client, 'rotor/release', { file: path('a.rotor') });
    await diagnosed('a.rotor', []);
  });

  it('carries the numbers that JSON would change', () => {
    const sent = { model: [Infinity, -Infinity, -0, 0.1, null], fingerprints: new Map([['a', 'b']]), spellings: new Map() };
    assert.deepEqual(unpackSnapshot(packSnapshot(sent)), sent);
  });
});

for (const [where, disk] of [
  ['beside a disk', undefined],
  ['in a browser', null],
]) {
  describe(`a virtual workspace, ${where}`, () => {
    const { serve } = scratchWorkspace();
    const ROOT = 'vscode-vfs://github/o/r';

    async function hosted(files, trusted = true) {
      const parameters = { workspaceFolders: [{ uri: ROOT, name: 'r' }], initializationOptions: { servesFiles: true, trusted } };
      const server = await serve(parameters, disk),
        touched = new Set();
      const nameOf = path => touched.add(path) && path.slice(ROOT.length + 1);
      answer(server.client, 'rotor/readFile', ({ path }) =>
        nameOf(path) in files ? { base64: btoa(files[nameOf(path)]) } : { reason: 'gone.' },
      );
      answer(server.client, 'rotor/listFolder', () => Object.keys(files).map(name => ({ name, kind: 'file' })));
      answer(server.client, 'rotor/watchFile', ({ path }) => void nameOf(path));
      return { ...server, touched };
    }

    it('gets imports of imports and tables before the first diagnostics, and follows them', async () => {
      const files = { 'b c.rotor': 'import "d.rotor"', 'd.rotor': onTable('oil.csv'), 'oil.csv': table(1) };
      const { client, open, published, diagnosed } = await hosted(files),
        model = `${ROOT}/a.rotor`;
      await open(model, 'import "b c.rotor"');
      assert.deepEqual(await until(() => published.get(model), 0), []);
      assert.ok((await snapshot(client, `${ROOT}/d.rotor`)).model);
      files['oil.csv'] = table(2);
      assert.equal((await snapshot(client, model, [], true)).sources.at(-1).text, table(2));
      delete files['oil.csv'];
      await ask(client, 'rotor/fileChanged', { path: `${ROOT}/oil.csv` });
      await diagnosed(model, ['table-file']);
    });

    it('completes file names, and renames in files that are not open, but not in an old revision', async () => {
      const user = 'import "base.rotor"\nprobe at b {}';
      const { open, ask, diagnosed } = await hosted({ 'base.rotor': ROTOR, 'u v.rotor': user });
      await open(`git:/o/r/u.rotor?HEAD`, user);
      await open(`${ROOT}/base.rotor`, ROTOR);
      await diagnosed(`${ROOT}/base.rotor`, []);
      const { changes } = await ask('rename', `${ROOT}/base.rotor`, { ...at(5, 8), newName: 'outboard' });
      assert.deepEqual(Object.keys(changes).sort(), [`${ROOT}/base.rotor`, `${ROOT}/u%20v.rotor`]);
      await open(`${ROOT}/new.rotor`, 'import ""');
      const { items } = await ask('completion', `${ROOT}/new.rotor`, at(0, 8));
      assert.deepEqual(items.map(({ label }) => label).sort(), ['base.rotor', 'u v.rotor']);
    });

    it('asks for nothing outside its folders while it is untrusted', async () => {
      const { open, diagnosed, touched } = await hosted({ 'base.rotor': ROTOR }, false);
      await open(`${ROOT}/a.rotor`, 'import "base.rotor"\nimport "../other/base.rotor"');
      assert.match((await diagnosed(`${ROOT}/a.rotor`, ['import-failed']))[0].message, /not trusted/);
      assert.deepEqual([...touched], [`${ROOT}/base.rotor`]);
    });
  });
}
