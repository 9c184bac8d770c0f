import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { solveInWorkers } from '../../extension/run/solve-in-workers';
import { WorkerPool } from '../../extension/worker/pool';
import { until } from '../until';
import { nodeSpawn } from '../../extension/worker/node-spawn';

const spawn = nodeSpawn(fileURLToPath(new URL('.', import.meta.url)));

describe('the worker pool', () => {
  let pool;
  afterEach(() => pool.dispose());

  function cancelOnceStarted(request) {
    const abort = new AbortController();
    return pool.run(request, { signal: abort.signal, onProgress: () => abort.abort() });
  }

  it('starts no more workers than its size, and reuses them', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 2);
    const threads = await Promise.all(Array.from({ length: 12 }, () => pool.run('id')));
    assert.equal(new Set(threads).size, 2);
  });

  it('stops a task through the shared flag, and keeps its worker', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1, { cancelGrace: 60_000 });
    const thread = await pool.run('id');
    await assert.rejects(cancelOnceStarted('spin'), /Cancelled/);
    assert.equal(await pool.run('id'), thread);
  });

  it('terminates a worker that ignores the flag, and replaces it', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1);
    const thread = await pool.run('id');
    await assert.rejects(cancelOnceStarted('deaf'));
    assert.notEqual(await pool.run('id'), thread);
    assert.equal(pool.workers, 1);
  });

  it('does not start a task that was cancelled while its worker was loading', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1, { cancelGrace: 0 });
    const abort = new AbortController();
    const task = pool.run('deaf', { signal: abort.signal });
    abort.abort();
    await assert.rejects(task, /Cancelled/);
    assert.equal(pool.workers, 1);
  });

  it('drops a cancelled task from the queue while the workers are still busy', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1);
    const [first, second] = [new AbortController(), new AbortController()];
    const [busy, queued] = [first, second].map(({ signal }) => pool.run('spin', { signal }));
    second.abort();
    await assert.rejects(queued);
    first.abort();
    await assert.rejects(busy);
  });

  it("passes on a task's error, and keeps the worker", async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1);
    const thread = await pool.run('id');
    await assert.rejects(pool.run('throw'), /bad request/);
    assert.equal(await pool.run('id'), thread);
  });

  it('fails only the job whose worker died, with a message, and solves the next on a new one', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1);
    const [before, died, after] = await solveInWorkers(pool, ['id', 'exit', 'id']);
    assert.equal(died.notices[0].code, 'worker-died');
    assert.match(died.notices[0].message, /stopped unexpectedly: its thread ended with status 7/);
    assert.equal(typeof after, 'number');
    assert.notEqual(after, before);
  });

  it('reports the progress of many jobs as one rising share', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 2);
    const shares = [];
    await solveInWorkers(pool, Array(8).fill('id'), { onProgress: share => shares.push(share) });
    assert.deepEqual(
      shares,
      shares.toSorted((a, b) => a - b),
    );
    assert.deepEqual([shares[0], shares.at(-1)], [0, 1]);
  });

  it('ends running tasks when it is disposed', async () => {
    pool = new WorkerPool(spawn, 'mock-worker', 1);
    await assert.rejects(pool.run('deaf', { onProgress: () => pool.dispose() }));
    await until(() => pool.workers === 0);
    await assert.rejects(pool.run('id'), /shut down/);
  });
});
