import type { WorkerMessage } from './serve';
import type { Spawn, Spawned, WorkerLimits } from './spawn';

export interface TaskOptions {
  signal?: AbortSignal;
  /** First called with 0, when a worker takes the task up. */
  onProgress?: (fraction: number) => void;
}

const CANCEL_GRACE_MS = 100;

/** One worker thread, which takes one task at a time. */
export class Thread<Request, Reply> {
  alive = true;
  private readonly cancelGrace: number;
  private readonly worker: Spawned;
  private task?: { receive(message: WorkerMessage<Reply>): void; fail(error: unknown): void };

  constructor(spawn: Spawn, bundle: string, limits: WorkerLimits) {
    this.cancelGrace = limits.cancelGrace ?? CANCEL_GRACE_MS;
    this.worker = spawn.start(
      bundle,
      { message: message => this.task?.receive(message as WorkerMessage<Reply>), ended: error => this.ended(error) },
      limits,
    );
  }

  /** Without a flag, a cancelled task that does not end by itself within the grace costs its worker. */
  get hasCancelFlag(): boolean {
    return this.worker.cancelFlag !== undefined;
  }

  /** Rejects when the task throws or the worker dies, and once a cancelled task has stopped. */
  async run(request: Request, { signal, onProgress }: TaskOptions): Promise<Reply> {
    const { cancelFlag } = this.worker;
    let grace: ReturnType<typeof setTimeout> | undefined;
    let started = false;
    // A worker that is still loading is spared if it has a flag, which it reads before it starts.
    const cancel = (): void => {
      if (cancelFlag) Atomics.store(cancelFlag, 0, 1);
      if (started || !cancelFlag) grace ??= setTimeout(() => this.terminate(), this.cancelGrace);
    };
    if (cancelFlag) Atomics.store(cancelFlag, 0, 0);
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise<Reply>((resolve, fail) => {
        const receive = (message: WorkerMessage<Reply>): void => {
          started = true;
          if (message.type === 'reply') resolve(message.reply);
          else if (message.type === 'failed') fail(message.error);
          else if (signal?.aborted) cancel();
          else onProgress?.(message.fraction);
        };
        this.task = { receive, fail };
        this.worker.post(request);
      });
    } finally {
      this.task = undefined;
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
    }
  }

  terminate(): void {
    this.alive = false;
    this.worker.terminate();
  }

  private ended(error: unknown): void {
    this.alive = false;
    this.task?.fail(error);
  }
}
