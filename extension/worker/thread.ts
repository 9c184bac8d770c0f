import { Worker } from 'node:worker_threads';
import type { WorkerMessage } from './serve';

export interface TaskOptions {
  signal?: AbortSignal;
  /** First called with 0, when a worker takes the task up. */
  onProgress?: (fraction: number) => void;
}

export interface WorkerLimits {
  /** Past this heap a worker ends with an error, where the whole process would otherwise crash. */
  heapMegabytes?: number;
  /** A worker that has not noticed the cancel flag within these milliseconds is terminated. */
  cancelGrace?: number;
}

/** One worker thread, which takes one task at a time. */
export class Thread<Request, Reply> {
  alive = true;
  private readonly cancelFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly cancelGrace: number;
  private readonly worker: Worker;
  private task?: { receive(message: WorkerMessage<Reply>): void; fail(error: unknown): void };

  constructor(script: string, { heapMegabytes = 3072, cancelGrace = 100 }: WorkerLimits) {
    this.cancelGrace = cancelGrace;
    this.worker = new Worker(script, { workerData: this.cancelFlag, resourceLimits: { maxOldGenerationSizeMb: heapMegabytes } });
    this.worker.on('message', message => this.task?.receive(message));
    this.worker.on('error', error => this.ended(error));
    this.worker.on('exit', code => this.ended(new Error(`its thread ended with status ${code}`)));
  }

  /** Rejects when the task throws or the worker dies, and once a cancelled task has stopped. */
  async run(request: Request, { signal, onProgress }: TaskOptions): Promise<Reply> {
    let grace: NodeJS.Timeout | undefined;
    let started = false;
    // A worker that is still loading is spared: it reads the flag before it starts.
    const cancel = (): void => {
      Atomics.store(this.cancelFlag, 0, 1);
      if (started) grace ??= setTimeout(() => this.terminate(), this.cancelGrace);
    };
    Atomics.store(this.cancelFlag, 0, 0);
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
        this.worker.postMessage(request);
      });
    } finally {
      this.task = undefined;
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
    }
  }

  terminate(): void {
    this.alive = false;
    void this.worker.terminate();
  }

  private ended(error: unknown): void {
    this.alive = false;
    this.task?.fail(error);
  }
}
