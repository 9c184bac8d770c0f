import type { Job } from '../../solver/model/analyses';
import type { Outcome } from '../../solver/results';
import { WorkerPool } from '../worker/pool';
import type { Spawn, WorkerLimits } from '../worker/spawn';
import type { TaskOptions } from '../worker/thread';
import { messageOf } from './diagnostics';
import { failure } from './outcomes';

export type SolverPool = WorkerPool<Job, Outcome>;

const MAX_WORKERS = 8;

/** Two workers at least, so that a quick solve need not wait for a long one. */
export function solverPool(spawn: Spawn, limits?: WorkerLimits): SolverPool {
  return new WorkerPool(spawn, 'solver-worker', Math.max(2, Math.min(spawn.cores, MAX_WORKERS)), limits);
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
