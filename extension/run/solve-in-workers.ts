import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Job } from '../../solver/model/analyses';
import type { Outcome } from '../../solver/results';
import { WorkerPool } from '../worker/pool';
import type { TaskOptions, WorkerLimits } from '../worker/thread';
import { messageOf } from './diagnostics';
import { failure } from './outcomes';

export type SolverPool = WorkerPool<Job, Outcome>;

const MAX_WORKERS = 8;

/** `home` is the folder of the bundles. Two workers at least, so that a quick solve need not wait for a long one. */
export function solverPool(home: string, limits?: WorkerLimits): SolverPool {
  return new WorkerPool(join(home, 'solver-worker.cjs'), Math.max(2, Math.min(availableParallelism(), MAX_WORKERS)), limits);
}

async function solveOne(pool: SolverPool, job: Job, options: TaskOptions): Promise<Outcome> {
  try {
    return await pool.run(job, options);
  } catch (error) {
    options.signal?.throwIfAborted();
    return failure('worker-died', `The solver stopped unexpectedly: ${messageOf(error)}. The next run starts a new one.`);
  }
}

/** Rejects only when cancelled, and then after every job has stopped. Jobs are fed in a few at a time, so that other work can get between. */
export async function solveInWorkers(pool: SolverPool, jobs: Job[], { signal, onProgress }: TaskOptions = {}): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const done = jobs.map(() => 0);
  const queue = jobs.entries();
  const advance = (index: number, fraction: number): void => {
    done[index] = fraction;
    onProgress?.(done.reduce((sum, part) => sum + part) / jobs.length);
  };
  await Promise.allSettled(
    Array.from({ length: pool.size }, async () => {
      for (const [index, job] of queue) {
        outcomes[index] = await solveOne(pool, job, { signal, onProgress: fraction => advance(index, fraction) });
        advance(index, 1);
      }
    }),
  );
  signal?.throwIfAborted();
  return outcomes;
}
