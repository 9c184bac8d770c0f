/** The worker's side of a pool: it answers one request at a time. */
import type { Port } from './spawn';

export type WorkerMessage<Reply> =
  { type: 'progress'; fraction: number } | { type: 'reply'; reply: Reply } | { type: 'failed'; error: Error };

const PROGRESS_INTERVAL_MS = 100;

/** The `monitor` handed to `answer` reports progress, and throws once the pool has raised the shared cancel flag. */
export function serve<Request, Reply>(
  port: Port,
  answer: (request: Request, monitor: (fraction: number) => void) => Reply | Promise<Reply>,
): void {
  const { cancelFlag } = port;
  const post = (message: WorkerMessage<Reply>): void => port.post(message);
  let reportedAt = 0;

  function monitor(fraction: number): void {
    if (cancelFlag && Atomics.load(cancelFlag, 0) !== 0) throw new Error('Cancelled');
    const now = performance.now();
    if (now - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = now;
    post({ type: 'progress', fraction });
  }

  port.listen(async request => {
    try {
      reportedAt = -Infinity;
      monitor(0);
      const reply = await answer(request as Request, monitor);
      monitor(1);
      post({ type: 'reply', reply });
    } catch (error) {
      post({ type: 'failed', error: error instanceof Error ? error : new Error(String(error)) });
    }
  });
}
