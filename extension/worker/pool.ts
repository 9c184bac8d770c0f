import type { Spawn, WorkerLimits } from './spawn';
import { Thread, type TaskOptions } from './thread';

/** After this long without work, a pool keeps one warm worker and ends the rest. */
const IDLE_MS = 30_000;

/** Up to `size` worker threads, started when needed. A worker that dies fails its task, and the next task gets a new one. */
export class WorkerPool<Request, Reply> {
  private idle: Thread<Request, Reply>[] = [];
  private readonly busy = new Set<Thread<Request, Reply>>();
  private readonly waiting = new Set<() => void>();
  private shrinking?: ReturnType<typeof setTimeout>;
  private disposed = false;

  constructor(
    private readonly spawn: Spawn,
    private readonly bundle: string,
    readonly size: number,
    private readonly limits: WorkerLimits = {},
  ) {}

  get workers(): number {
    return [...this.idle, ...this.busy].filter(thread => thread.alive).length;
  }

  /** Starts a worker ahead of its first task. */
  warmUp(): void {
    if (this.workers === 0) this.idle.push(this.start());
  }

  async run(request: Request, options: TaskOptions = {}): Promise<Reply> {
    while (this.busy.size >= this.size && !options.signal?.aborted) await this.nextRelease(options.signal);
    options.signal?.throwIfAborted();
    if (this.disposed) throw new Error('the workers have been shut down');
    this.idle = this.idle.filter(thread => thread.alive);
    const thread = this.idle.pop() ?? this.start();
    this.busy.add(thread);
    // Cancelling may cost this worker, so its replacement loads meanwhile. The spare is taken last: a used worker is faster.
    if (options.signal && !thread.hasCancelFlag && this.idle.length === 0) this.idle.push(this.start());
    try {
      return await thread.run(request, options);
    } finally {
      this.release(thread);
    }
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.shrinking);
    for (const thread of [...this.idle.splice(0), ...this.busy]) thread.terminate();
  }

  private start(): Thread<Request, Reply> {
    return new Thread(this.spawn, this.bundle, this.limits);
  }

  private nextRelease(signal?: AbortSignal): Promise<void> {
    return new Promise(resolve => {
      const wake = (): void => {
        this.waiting.delete(wake);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      this.waiting.add(wake);
      signal?.addEventListener('abort', wake);
    });
  }

  private release(thread: Thread<Request, Reply>): void {
    this.busy.delete(thread);
    if (thread.alive) this.idle.push(thread);
    for (const wake of [...this.waiting]) wake();
    clearTimeout(this.shrinking);
    if (this.disposed) return;
    this.shrinking = setTimeout(() => this.idle.splice(0, this.idle.length - 1).forEach(spare => spare.terminate()), IDLE_MS);
  }
}
