import assert from 'node:assert/strict';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import fc from 'fast-check';
import { Disk } from '../../../extension/node/disk';
import { TRUST_GRANTED } from '../../../language/editor/host-contract';
import { attempt } from '../../../extension/node/identity';
import { until } from '../../until';
import { ROTOR, SHAFT } from '../models';
import { recordedFs } from './recorded-fs';
import { at, scratchWorkspace } from './served';
import { snapshot } from '../../run/snapshot';

const TABLE = 'speed (rpm),kxx (MN/m)\n0,10\n1000,20\n';
const UNTRUSTED = { initializationOptions: { trusted: false } };

describe('an untrusted workspace', () => {
  const { path, write, link, serve } = scratchWorkspace();
  const within = (folder, file) => (file + sep).startsWith(path(folder) + sep);
  const ways = () => [
    '//made-up.invalid/share',
    '\\\\made-up.invalid\\share',
    '/made-up',
    path('../outside'),
    '../outside',
    '../models-2',
    'away',
    'chain',
    'Back',
  ];
  let recorder;

  /** A link may be looked at, but nothing through it. */
  const strays = () =>
    recorder.accesses.filter(
      ({ call, path: file }) =>
        !within('.', file) ||
        ['away', 'chain', 'Back', 'linked.rotor'].some(name => within(name, file) && !(file === path(name) && call === 'readlinkSync')),
    );

  beforeEach(() => {
    for (const folder of ['../outside', '../models-2', 'parts']) {
      write(`${folder}/base.rotor`, ROTOR);
      write(`${folder}/oil.csv`, TABLE);
    }
    link('away', '../outside');
    link('chain', 'away');
    link('Back', 'away/../outside');
    link('linked.rotor', '../outside/base.rotor');
    link('near', 'parts');
    link('loop', 'loop');
    recorder = recordedFs(file => within('..', file));
  });
  afterEach(() => recorder.restore());

  it('has the server read, poll, list and offer nothing outside its folders, and say why', async () => {
    const { open, ask, diagnosed } = await serve(UNTRUSTED);
    for (const [i, way] of ways().entries()) {
      const name = `${i}.rotor`,
        text = `import "${way}/base.rotor"\n${SHAFT}bearing at 0 { coefficients: "${way}/oil.csv" }`;
      await open(name, text);
      for (const { message } of await diagnosed(name, ['import-failed', 'table-file'])) assert.match(message, /workspace is not trusted/);
      assert.deepEqual((await ask('completion', name, at(0, way.length + 9))).items, []);
      assert.deepEqual(await ask('definition', name, at(0, 9)), []);
      assert.equal((await ask('references', name, { ...at(1, 7), context: { includeDeclaration: true } })).length, 1);
    }
    assert.ok(recorder.accesses.length > 0);
    assert.deepEqual(strays(), []);
  });

  it('has the preview read and watch nothing there', async () => {
    for (const way of ways()) {
      const text = `import "${way}/base.rotor"\n${SHAFT}bearing at 0 { coefficients: "${way}/oil.csv" }`;
      const { diagnostics, model } = await snapshot(path('a.rotor'), new Map([[path('a.rotor'), text]]), [path('.')]);
      assert.deepEqual([diagnostics.map(({ message }) => /not trusted/.test(message)), model], [[true, true], undefined]);
    }
    assert.match((await snapshot(path('linked.rotor'), new Map(), [path('.')])).diagnostics[0].message, /not trusted/);
    assert.deepEqual(strays(), []);
  });

  it('reads what is inside, by any way that stays inside', async () => {
    const { open, diagnosed } = await serve(UNTRUSTED);
    await open(
      'a.rotor',
      'import "near/base.rotor"\nimport "../models/parts/base.rotor"\nbearing at 0.5 m { coefficients: "parts/oil.csv" }',
    );
    await diagnosed('a.rotor', []);
    assert.deepEqual(strays(), []);
  });

  it('is lifted by trust, and by adding the folder', async () => {
    const { open, diagnosed, client, uri } = await serve({ ...UNTRUSTED, capabilities: { workspace: { workspaceFolders: true } } });
    await open('a.rotor', 'import "../outside/base.rotor"');
    await open('b.rotor', 'import "../models-2/base.rotor"');
    await diagnosed('b.rotor', ['import-failed']);
    await client.sendNotification('workspace/didChangeWorkspaceFolders', { event: { added: [{ uri: uri('../models-2') }], removed: [] } });
    await diagnosed('b.rotor', []);
    await diagnosed('a.rotor', ['import-failed']);
    await client.sendNotification(TRUST_GRANTED);
    await diagnosed('a.rotor', []);
    await until(() => recorder.accesses.some(access => access.call === 'watchFile' && access.path === path('../outside/base.rotor')));
  });

  it('allows only what the system finds inside, also where the folder is itself a link', () => {
    link('../alias', 'models');
    const names = fc.array(
      fc.constantFrom('..', 'models', 'alias', 'outside', 'away', 'chain', 'Back', 'near', 'loop', 'parts', 'oil.csv'),
      { maxLength: 4 },
    );
    for (const folder of ['.', '../alias']) {
      const disk = new Disk([path(folder)]);
      assert.ok(disk.allows(path(`${folder}/near/oil.csv`)));
      fc.assert(
        fc.property(names, parts => {
          const file = path([folder, ...parts].join('/')),
            real = attempt(() => realpathSync.native(file));
          return !disk.allows(file) || real === undefined || within('.', real);
        }),
        { seed: 1, numRuns: 500 },
      );
    }
  });
});
