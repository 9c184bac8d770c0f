import type { Job } from '../../solver/model/analyses';
import type { Diagnostic, Outcome } from '../../solver/results';
import type { ToPanel } from '../protocol';
import type { TaskOptions } from '../worker/thread';
import { moveDiagnostics } from './move-diagnostics';
import { gather, type Entry, type Solved } from './outcomes';

/** An analysis as the text now has it. */
export interface Target {
  file: string;
  entry: Entry;
  jobs: Job[];
  fingerprint: string;
}

export interface SolveServices {
  /** Rejects only when cancelled. */
  solve(jobs: Job[], options: TaskOptions): Promise<Outcome[]>;
  /** A solve that takes more milliseconds than this is not repeated after each edit. */
  slowAfter: number;
}

type StaleReason = Extract<ToPanel, { type: 'stale' }>['reason'];

interface Solve {
  target: Target;
  abort: AbortController;
  done?: Promise<void>;
  startedAt?: number;
  fraction: number;
}

/** One analysis across edits: its last result, whether that still holds, and the solve under way. */
export class LiveAnalysis {
  /** Absent while the analysis or its machine has errors. */
  target?: Target;
  /** The last solve, with the text that it was for. */
  last?: Solved & { target: Target };
  lastGood?: Solved['result'];
  slow = false;
  /** The user has cancelled the solve of this very text. */
  declined = false;
  private solving?: Solve;
  /** What the panel last heard of this analysis. */
  private told?: 'fresh' | 'running' | StaleReason;

  constructor(
    readonly name: string,
    private readonly services: SolveServices,
    private readonly post: (message: ToPanel) => void,
  ) {}

  get current(): boolean {
    return this.target !== undefined && this.last?.target.fingerprint === this.target.fingerprint;
  }

  /** The share that is done, while a solve is under way. */
  get progress(): number | undefined {
    return this.solving?.fraction;
  }

  get diagnostics(): Diagnostic[] {
    return this.current ? (this.last?.diagnostics ?? []) : [];
  }

  /** Follows an edit. A solve goes on through errors in the text, which the next keystroke may mend. */
  retarget(target: Target | undefined): void {
    this.declined &&= target?.fingerprint === this.target?.fingerprint;
    this.target = target;
    if (!target) return;
    if (this.solving?.target.fingerprint !== target.fingerprint) this.stop();
    if (!this.last || !this.current) return;
    const before = this.last.diagnostics;
    this.last = this.movedTo(target, this.last);
    if (!this.solving && (this.told !== 'fresh' || JSON.stringify(before) !== JSON.stringify(this.last.diagnostics))) this.postResult();
  }

  /** Resolves when the solve has ended, or has stopped after being cancelled. */
  solve(): Promise<void> {
    if (!this.solving && this.target) {
      this.solving = { target: this.target, abort: new AbortController(), fraction: 0 };
      this.declined = false;
      this.told = 'running';
      this.post({ type: 'progress', analysis: this.name, fraction: 0 });
      this.solving.done = this.carryOut(this.solving);
    }
    return this.solving?.done ?? Promise.resolve();
  }

  cancel(): void {
    if (!this.solving) return;
    this.stop();
    this.declined = true;
    if (this.current) this.postResult();
    else this.postStale('cancelled');
  }

  /** Tells the panel, once, that nothing is being done about an edit. */
  markStale(reason: StaleReason): void {
    if (!this.solving && !this.current && this.told && this.told !== reason && !this.declined) this.postStale(reason);
  }

  /** Tells a new or reloaded panel all there is. */
  replay(): void {
    if (this.lastGood && !this.last?.result) this.post({ type: 'result', analysis: this.name, result: this.lastGood, diagnostics: [] });
    if (this.last) this.post({ type: 'result', analysis: this.name, result: this.last.result, diagnostics: this.last.diagnostics });
    if (this.solving) this.post({ type: 'progress', analysis: this.name, fraction: this.solving.fraction });
    else if (this.last && !this.current) this.postStale(this.told === 'slow' || this.told === 'cancelled' ? this.told : 'edited');
  }

  stop(): void {
    if (!this.solving) return;
    this.slow ||= this.provedSlow(this.solving);
    this.solving.abort.abort();
    this.solving = undefined;
  }

  private async carryOut(solve: Solve): Promise<void> {
    const {
      target,
      abort: { signal },
    } = solve;
    const onProgress = (fraction: number): void => {
      solve.startedAt ??= performance.now();
      solve.fraction = fraction;
      if (!signal.aborted && fraction > 0 && fraction < 1) this.post({ type: 'progress', analysis: this.name, fraction });
    };
    const outcomes = await this.services.solve(target.jobs, { signal, onProgress }).catch(() => undefined);
    if (!outcomes || signal.aborted) return;
    this.solving = undefined;
    this.slow = this.provedSlow(solve);
    this.last = this.movedTo(this.target ?? target, { ...gather(target.file, target.entry, outcomes), target });
    this.lastGood = this.last.result ?? this.lastGood;
    this.postResult();
    this.markStale('edited');
  }

  private provedSlow({ startedAt }: Solve): boolean {
    return startedAt !== undefined && performance.now() - startedAt > this.services.slowAfter;
  }

  private movedTo(target: Target, solved: Solved & { target: Target }): Solved & { target: Target } {
    return { ...solved, target, diagnostics: moveDiagnostics(solved.diagnostics, solved.target.jobs, target.jobs) };
  }

  private postResult(): void {
    this.told = 'fresh';
    this.post({ type: 'result', analysis: this.name, result: this.last?.result, diagnostics: this.last?.diagnostics ?? [] });
  }

  private postStale(reason: StaleReason): void {
    this.told = reason;
    this.post({ type: 'stale', analyses: [this.name], reason });
  }
}
