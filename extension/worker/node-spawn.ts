import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Spawn } from './spawn';

/** Worker threads. `home` is the folder of the bundles. */
export function nodeSpawn(home: string): Spawn {
  return {
    cores: availableParallelism(),
    start(bundle, events, { heapMegabytes = 3072 }) {
      const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
      const worker = new Worker(join(home, `${bundle}.cjs`), {
        workerData: cancelFlag,
        resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
      });
      worker.on('message', events.message);
      worker.on('error', events.ended);
      worker.on('exit', code => events.ended(new Error(`its thread ended with status ${code}`)));
      return { cancelFlag, post: message => worker.postMessage(message), terminate: () => void worker.terminate() };
    },
  };
}
