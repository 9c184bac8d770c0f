/* global rotor, spawn */
import assert from 'node:assert/strict';
import { jobsOf } from '../../extension/run/outcomes';
import { compile } from '../../language/compile';
import { importFiles } from '../../language/exchange/importers/import';
import { chromiumOrSkip } from '../chromium';
import { assertClose, JEFFCOTT, LONG_SOLVE, naturalFrequency, SHAFT_SHEET } from '../jeffcott';
import { workbook } from '../language/exchange/tables/forms';
import { workerPage } from './browser';

function firstJob(text) {
  const { model } = compile(text);
  return jobsOf(model.machine, model.analyses[0])[0];
}

describe('web workers, without shared memory', () => {
  let browser, tab;
  before(async function () {
    browser = await chromiumOrSkip(this);
  });
  beforeEach(async () => {
    tab = await workerPage(browser);
    assert.deepEqual(await tab.page.evaluate(() => [crossOriginIsolated, typeof SharedArrayBuffer]), [false, 'undefined']);
  });
  afterEach(() => tab?.close());
  after(() => browser?.close());

  const solve = job => tab.page.evaluate(async job => (await rotor.solveInWorkers(rotor.solverPool(spawn), [job]))[0], job);

  it("find a Jeffcott rotor's natural frequency", async () => {
    assertClose((await solve(firstJob(JEFFCOTT))).result.modes[0].wn, naturalFrequency());
  });

  it("grow the kernels' memory, for a pinned Euler-Bernoulli beam of 1,000 elements", async () => {
    const { result } = await solve(
      firstJob(`material m { density: 7800 kg/m^3, E: 200 GPa, poisson: 0.3 }
shaft main { material: m, segment { length: 10 m, od: 20 mm, elements: 1000, shear: none } }
bearing left at main.start { kxx: 1e12 N/m }
bearing right at main.end { like: left }
analysis modal modes { modes: 40 }`),
    );
    assertClose(result.modes[0].wn, (Math.PI / 10) ** 2 * (0.02 / 4) * Math.sqrt(200e9 / 7800), 1e-4);
  });

  it('end a cancelled solve with its worker, and give the next to a spare that was started before', async () => {
    const seen = await tab.page.evaluate(async ([long, short]) => {
      let started = 0;
      const pool = rotor.solverPool({ cores: 1, start: (...args) => (started++, spawn.start(...args)) });
      const abort = new AbortController();
      const cancelled = await rotor
        .solveInWorkers(pool, [long], { signal: abort.signal, onProgress: () => abort.abort() })
        .catch(error => error.name);
      const after = { started, alive: pool.workers };
      const [{ result }] = await rotor.solveInWorkers(pool, [short]);
      return { cancelled, after, started, wn: result.modes[0].wn };
    }, [LONG_SOLVE, JEFFCOTT].map(firstJob));
    assert.deepEqual([seen.cancelled, seen.after, seen.started], ['AbortError', { started: 2, alive: 1 }, 2]);
    assertClose(seen.wn, naturalFrequency());
  });

  it('load the workbook library for a workbook only, and read its letters and numbers as Node does', async () => {
    const imported = (name, bytes) =>
      tab.page.evaluate(
        ([name, bytes]) => new rotor.LanguageWorker(spawn).call('importFiles', [{ name, bytes: Uint8Array.from(bytes) }]),
        [name, [...bytes]],
      );
    await imported('shaft.csv', Buffer.from(SHAFT_SHEET));
    assert.ok(!tab.requested.includes('workbook.js'));
    const rows = [
      ['length (mm)', 'od (µm)', 'density (kg/m³)', 'E (N/mm²)', 'G (GPa)', 'Примечание 轴 €'],
      [500.25, 50_000, 7810, 211_000, 81.2, 1],
    ];
    for (const kind of ['xlsx', 'xls']) {
      const input = { name: `shaft.${kind}`, bytes: workbook({ 'Вал ü': rows }, kind) };
      const model = await imported(input.name, input.bytes);
      assert.match(model.text, /length: 500.25 mm/);
      assert.deepEqual(model, importFiles([input]));
    }
    assert.ok(tab.requested.includes('workbook.js'));
  });

  it('fail a job whose worker cannot be loaded, with a message', async () => {
    const [{ notices }] = await tab.page.evaluate(() => rotor.solveInWorkers(new rotor.WorkerPool(spawn, 'absent', 1), [{}]));
    assert.match(notices[0].message, /stopped unexpectedly: its worker could not be loaded/);
  });
});
