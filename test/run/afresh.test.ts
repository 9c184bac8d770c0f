import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { resultTitle } from '../../extension/run/lens-titles';
import { openerFor } from '../../extension/node/open-file';
import { assertClose, naturalFrequency } from '../jeffcott';
import { scratchWorkspace } from '../language/editor/served';
import { onTable, table, unwatched } from './unwatched';

describe('a session whose watcher never fires', () => {
  const { path, write, link } = scratchWorkspace();

  async function solved(open?) {
    write('tables/oil.csv', table(1));
    link('oil.csv', 'tables/oil.csv');
    write('a.rotor', onTable('oil.csv'));
    const live = unwatched(path('a.rotor'), open);
    await live.session.run();
    return live;
  }

  it('runs on the new table, and marks the other results stale in the panel and the lens', async () => {
    const { session, messages, wn } = await solved(),
      title = resultTitle(session, 'weight');
    write('tables/oil.csv', table(4));
    await session.run(['modes']);
    assertClose(wn(), naturalFrequency(4e6));
    assert.ok(messages.some(({ type, analyses }) => type === 'stale' && analyses.includes('weight')));
    assert.notEqual(resultTitle(session, 'weight'), title);
  });

  it('has no old result to export, and keeps those that hold', async () => {
    const { session, wn } = await solved();
    assert.equal(await session.refresh(), false);
    assertClose(wn(), naturalFrequency());
    write('tables/oil.csv', table(4));
    assert.equal(await session.refresh(), true);
    assert.deepEqual(Object.keys(session.document.analyses), []);
  });

  it('refuses to run when the table is gone', async () => {
    const { session, wn } = await solved();
    rmSync(path('tables/oil.csv'));
    assert.deepEqual([(await session.run())[0].code, wn()], ['table-file', undefined]);
  });

  it("knows a link's target, and takes its unsaved text", async () => {
    const { session, wn } = await solved(new Map([[path('tables/oil.csv'), table(9)]]));
    assertClose(wn(), naturalFrequency(9e6));
    assert.deepEqual([session.spellingOf(path('tables/oil.csv')), session.dependsOn(path('tables/other.csv'))], [path('oil.csv'), false]);
  });
});

describe('opening an export', () => {
  it('goes round the editor only for a Windows path beyond ASCII, which stays one unencoded argument', () => {
    assert.equal(openerFor('C:\\Jörg\\泵, 50% & a.html', 'win32').argument, '"C:\\Jörg\\泵, 50% & a.html"');
    assert.deepEqual([openerFor('C:\\a b.html', 'win32'), openerFor('/Jörg/a.html', 'linux')], [undefined, undefined]);
  });
});
