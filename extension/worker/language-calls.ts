import { join } from 'node:path';
import type { LanguageRequest, LanguageTasks } from './language';
import { WorkerPool } from './pool';
import type { WorkerLimits } from './thread';

type Reply<Task extends keyof LanguageTasks> = Promise<Awaited<ReturnType<LanguageTasks[Task]>>>;

/** Typed calls to one language worker. `home` is the folder of the bundles. */
export class LanguageWorker extends WorkerPool<LanguageRequest, unknown> {
  constructor(home: string, limits?: WorkerLimits) {
    super(join(home, 'language-worker.cjs'), 1, limits);
  }

  call<Task extends keyof LanguageTasks>(task: Task, ...args: Parameters<LanguageTasks[Task]>): Reply<Task> {
    return this.run({ task, args }) as Reply<Task>;
  }
}

/** For an import or an export: a worker of its own, so that the preview's is not kept waiting. */
export async function withLanguageWorker<T>(home: string, work: (worker: LanguageWorker) => Promise<T>): Promise<T> {
  const worker = new LanguageWorker(home);
  return work(worker).finally(() => worker.dispose());
}
