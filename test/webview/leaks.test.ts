import assert from 'node:assert/strict';
import { chromiumOrSkip } from '../chromium';
import { CAMPBELL, everyKind } from '../present/models';
import { solved } from '../present/solved';
import { until } from '../until';
import { PanelPage } from './page';

/** An hour of editing at one edit in five seconds is 720; set ROTOR_EDITS for so many. */
const EDITS = Number(process.env.ROTOR_EDITS ?? 40);

describe('the panel over many updates', () => {
  let browser, panel: PanelPage, devtools;

  before(async function () {
    browser = await chromiumOrSkip(this);
  });
  after(() => browser?.close());
  beforeEach(async () => {
    panel = await PanelPage.open(browser, { width: 900, height: 1300 });
    devtools = await panel.page.context().newCDPSession(panel.page);
  });
  afterEach(async () => {
    await panel.page.close();
    assert.deepEqual(panel.errors, []);
  });

  async function usage() {
    await panel.page.evaluate('sent.length = 0');
    // Until the last plots are drawn and the garbage is gone.
    let last;
    const { nodes, jsEventListeners } = await until(async () => {
      await devtools.send('HeapProfiler.collectGarbage');
      const [earlier, counts] = [last, (last = await devtools.send('Memory.getDOMCounters'))];
      return JSON.stringify(earlier) === JSON.stringify(counts) && counts;
    }, 300);
    return { nodes, listeners: jsEventListeners, heap: (await devtools.send('Runtime.getHeapUsage')).usedSize };
  }

  /** Warms up, then compares the page before and after `count` more steps. */
  async function assertSteady(count: number, step: (index: number) => Promise<unknown>) {
    for (let i = 0; i < 10; i++) await step(i);
    const before = await usage();
    for (let i = 0; i < count; i++) await step(i);
    const after = await usage();
    const report = JSON.stringify({ before, after });
    if (process.env.ROTOR_EDITS) console.log(report);
    assert.ok(after.nodes <= before.nodes + count / 2 && after.listeners <= before.listeners + count / 2, report);
    assert.ok(after.heap < before.heap + 4e6, report);
    assert.equal(await panel.liveContexts(), 1);
  }

  it('holds no more nodes, listeners, memory or WebGL contexts after many edits', async function () {
    this.timeout(0);
    const versions = [1, 2].map(k => solved(CAMPBELL.replace('k = 1 MN', `k = ${k} MN`)));
    const draws = () => panel.page.evaluate('document.querySelector("[data-figure=mode-3d]")?.dataset.drawn');
    await assertSteady(EDITS, async i => {
      const before = await draws();
      await panel.load(versions[i % 2], 'map');
      await until(async () => (await draws()) !== before);
    });
  });

  it("gives back the context of each 3D plot that it leaves, past the browser's cap of 16", async () => {
    await panel.load(everyKind());
    await assertSteady(10, async i => {
      await panel.send({ type: 'show', analysis: ['modes', 'twist'][i % 2] });
      await until(() => panel.page.evaluate('document.querySelector("[data-figure=mode-3d]").dataset.drawn'));
    });
  });
});
