import type { SourceSpan } from './model/machine';
import type { Notice } from './results';

/** A reason, in the user's words, why an analysis has no result. */
export class SolveError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly source?: SourceSpan,
  ) {
    super(message);
  }
}

/** What one solve says while it runs: its progress and its notices. */
export class Run {
  private fraction = 0;

  constructor(
    private readonly monitor?: (fraction: number) => void,
    readonly notices: Notice[] = [],
  ) {}

  /** The same run, for a stage whose own progress from 0 to 1 is this share of the whole. */
  part(from: number, to: number): Run {
    return new Run(fraction => this.progress(from + fraction * (to - from)), this.notices);
  }

  /** Reports progress, which never moves back, and lets the caller cancel. Without a fraction, only the latter. */
  progress(fraction = 0): void {
    this.fraction = Math.min(1, Math.max(this.fraction, fraction));
    this.monitor?.(this.fraction);
  }

  report(severity: Notice['severity'], code: string, message: string, source?: SourceSpan): void {
    if (!this.notices.some(notice => notice.message === message)) this.notices.push({ severity, code, message, ...(source && { source }) });
  }
}

/** A number to four digits, for a message. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** A speed or frequency, for a message. */
export function speedText(speed: number): string {
  return `${figure((speed * 30) / Math.PI)} rpm (${figure(speed)} rad/s)`;
}
