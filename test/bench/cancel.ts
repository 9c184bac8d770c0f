/* global rotor, spawn */
/** From Cancel to a stopped worker, at several moments of long solves. */
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { OUT } from '../../extension/build/paths';
import { jobsOf } from '../../extension/run/outcomes';
import { solveInWorkers, solverPool } from '../../extension/run/solve-in-workers';
import { compile } from '../../language/compile';
import { findChromium, launchChromium } from '../chromium';
import { JEFFCOTT, LONG_SOLVE } from '../jeffcott';
import { workerPage } from '../worker/browser';
import { printLatency } from './figures';
import { nodeSpawn } from '../../extension/worker/node-spawn';

const MODEL = `${LONG_SOLVE}let spin = 0 rpm
unbalance at main.mid { magnitude: 1 kg*mm }
probe middle at main.mid {}
analysis modal { speed: 1000 rpm, modes: 100 }
analysis unbalance_response { speed: 100 rpm to 60000 rpm, points: 20000 }
analysis time_response { speed: 0 rpm to 30000 rpm, duration: 20 s }
analysis ucs { stiffness: 1e4 N/m to 1e12 N/m, points: 500, modes: 20 }
analysis modal study { speed: spin, modes: 40, vary spin { values: 0 rpm to 9000 rpm, points: 100 } }`;

const MOMENTS_MS = [10, 50, 150, 400];

export async function cancelBenchmark() {
  const { model, diagnostics } = compile(MODEL);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  const pool = solverPool(nodeSpawn(OUT));
  try {
    // Every worker is started first, as in an editor that has solved before.
    await solveInWorkers(pool, Array(pool.size).fill({ machine: model.machine, analysis: { kind: 'static', name: 'static' } }));
    for (const entry of model.analyses) {
      const samples = [];
      for (const moment of MOMENTS_MS) {
        const abort = new AbortController();
        let solve;
        await new Promise(onProgress => (solve = solveInWorkers(pool, jobsOf(model.machine, entry), { signal: abort.signal, onProgress })));
        if (await Promise.race([solve, sleep(moment)])) continue;
        const start = performance.now();
        abort.abort();
        await assert.rejects(solve);
        samples.push(performance.now() - start);
      }
      printLatency(`Cancel, ${entry.study ? 'a study' : entry.analysis.kind}`, samples, 200, Math.max(...samples));
    }
  } finally {
    pool.dispose();
  }
  if (findChromium()) await inBrowser();
}

/** Without shared memory, each cancel costs a worker. As in typing, a quick solve follows at once. */
async function inBrowser() {
  const jobs = [LONG_SOLVE, JEFFCOTT].map(text => compile(text).model).map(model => jobsOf(model.machine, model.analyses[0]));
  const browser = await launchChromium();
  try {
    const { page } = await workerPage(browser);
    const { stopped, solved } = await page.evaluate(
      async ([[long, quick], moments]) => {
        const pool = rotor.solverPool(spawn);
        const times = { stopped: [], solved: [] };
        await rotor.solveInWorkers(pool, quick);
        for (const moment of moments) {
          const abort = new AbortController();
          const cancelled = rotor
            .solveInWorkers(pool, long, { signal: abort.signal })
            .catch(() => times.stopped.push(performance.now() - start));
          await new Promise(resolve => setTimeout(resolve, moment));
          const start = performance.now();
          abort.abort();
          await cancelled;
          await rotor.solveInWorkers(pool, quick);
          times.solved.push(performance.now() - start);
        }
        return times;
      },
      [jobs, [...MOMENTS_MS, ...MOMENTS_MS, ...MOMENTS_MS]],
    );
    printLatency('Cancel in a browser', stopped, 200, Math.max(...stopped));
    printLatency('Cancel in a browser, to the next result', solved, 300);
  } finally {
    await browser.close();
  }
}
