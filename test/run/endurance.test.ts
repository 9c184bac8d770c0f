import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { URI } from 'langium';
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node';
import { OUT } from '../../extension/build/paths';
import { Session } from '../../extension/run/session';
import { solveInWorkers, solverPool } from '../../extension/run/solve-in-workers';
import { ask, unpackSnapshot } from '../../language/editor/host-contract';
import { assertClose, JEFFCOTT, naturalFrequency } from '../jeffcott';
import { until } from '../until';
import { nodeSpawn } from '../../extension/worker/node-spawn';

/** One compiled edit each second for an hour. */
const EDITS = 3600;
const FILE = resolve('unsaved.rotor');

function heapAfterCollecting() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

describe('an hour of edits, on the built server and workers', () => {
  it('leaks neither memory nor workers, and ends on the right answer', async function () {
    this.timeout(900_000);
    // A server or a worker ends at this heap, so one that kept its syntax trees or results would die on the way.
    const limits = { heapMegabytes: 32 };
    const solvers = solverPool(nodeSpawn(OUT), limits);
    const child = fork(join(OUT, 'server.cjs'), ['--node-ipc'], { execArgv: [`--max-old-space-size=${limits.heapMegabytes}`] });
    const server = createMessageConnection(new IPCMessageReader(child), new IPCMessageWriter(child)),
      uri = URI.file(FILE).toString();
    child.on('exit', () => server.dispose());
    server.listen();
    await server.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    await server.sendNotification('initialized', {});
    await server.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'rotor', version: 0, text: JEFFCOTT } });
    const padding = `// ${'Twenty kilobytes of remarks. '.repeat(700)}\n`;
    let heapAtStart = 0,
      mostWorkers = 0,
      deaths = 0;
    const threads = new Set();
    const count = worker => threads.add(worker.once('exit', () => threads.delete(worker)));
    process.on('worker', count);
    const session = new Session(
      FILE,
      {
        snapshot: async (file, afresh) => unpackSnapshot(await ask(server, 'rotor/snapshot', { file, afresh, documents: [] })),
        solve: (jobs, options) => solveInWorkers(solvers, jobs, options),
        identify: path => path,
        solvesLive: () => true,
        debounce: 0,
        slowAfter: Infinity,
      },
      message => (deaths += message.diagnostics?.filter(({ code }) => code === 'worker-died').length ?? 0),
    );
    try {
      for (let edit = 1; edit <= EDITS; edit++) {
        const name = `modes${Math.floor(edit / 10)}`;
        const text =
          padding + JEFFCOTT.replace('k = 1 MN/m', `k = ${edit} ${edit % 7 === 0 ? '' : 'kN/m'}`).replace('modal modes', `modal ${name}`);
        await server.sendNotification('textDocument/didChange', { textDocument: { uri, version: edit }, contentChanges: [{ text }] });
        session.edited();
        session.watch(name);
        // Some solves finish; the others are overtaken.
        await (edit % 3 === 0 ? session.run() : session.compile());
        mostWorkers = Math.max(mostWorkers, threads.size);
        if (edit === 300) heapAtStart = heapAfterCollecting();
      }
      const { modes } = await until(() => session.document.analyses[`modes${EDITS / 10}`]);
      assertClose(modes[0].wn, naturalFrequency(EDITS * 1e3));
      const growth = heapAfterCollecting() - heapAtStart;
      assert.ok(growth < 2e6, `the heap grew by ${growth} bytes`);
      // A worker that is being terminated may overlap with its replacement.
      assert.ok(mostWorkers >= 1 && mostWorkers <= 2 * solvers.size, `${mostWorkers} workers at once`);
      assert.deepEqual([deaths, session.analyses.size], [0, 2]);
    } finally {
      for (const part of [session, solvers]) part.dispose();
      child.kill();
      process.off('worker', count);
    }
    await until(() => threads.size === 0);
  });
});
