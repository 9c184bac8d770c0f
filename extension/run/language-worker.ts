import type { LanguageRequest, LanguageTasks } from './language-tasks';
import { WorkerPool } from '../worker/pool';
import type { Spawn, WorkerLimits } from '../worker/spawn';

type Reply<Task extends keyof LanguageTasks> = Promise<Awaited<ReturnType<LanguageTasks[Task]>>>;

/** Typed calls to one language worker. */
export class LanguageWorker extends WorkerPool<LanguageRequest, unknown> {
  constructor(spawn: Spawn, limits?: WorkerLimits) {
    super(spawn, 'language-worker', 1, limits);
  }

  call<Task extends keyof LanguageTasks>(task: Task, ...args: Parameters<LanguageTasks[Task]>): Reply<Task> {
    return this.run({ task, args }) as Reply<Task>;
  }
}

/** For an import or an export: a worker of its own, which ends with the work. */
export async function withLanguageWorker<T>(spawn: Spawn, work: (worker: LanguageWorker) => Promise<T>): Promise<T> {
  const worker = new LanguageWorker(spawn);
  return work(worker).finally(() => worker.dispose());
}
