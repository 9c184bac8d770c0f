import { distance } from 'fastest-levenshtein';
import type { SourceSpan } from '../../solver/model/machine';
import { LANGUAGE_LIMITS } from '../limits';
import { replacement, type Fix } from '../syntax/edits';
import { sourceSpan, type Span } from '../syntax/source-file';
import { CODES, type Code, type Severity } from './codes';

interface Finding {
  severity: Severity;
  code: Code;
  message: string;
}

export interface Problem extends Finding {
  span: Span;
  fixes: Fix[];
}

/** A problem as plain data. */
export type Diagnostic = Finding & SourceSpan;

export function toDiagnostic({ severity, code, message, span }: Problem): Diagnostic {
  return { severity, code, message, ...sourceSpan(span) };
}

/** The candidates that a word is most likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string[] {
  // Comparing takes the square of the length.
  if (word.length > 100) return [];
  const lower = word.toLowerCase();
  let least = Math.min(3, Math.ceil(word.length / 3)),
    found: string[] = [];
  for (const candidate of new Set(candidates)) {
    if (candidate === word || Math.abs(candidate.length - word.length) > 6) continue;
    const other = candidate.toLowerCase();
    const shortened = Math.min(lower.length, other.length) > 2 && (other.startsWith(lower) || lower.startsWith(other));
    const steps = isSwap(lower, other) ? 0.9 : Math.min(distance(lower, other), shortened ? 1 : Infinity);
    if (steps >= Math.max(word.length, candidate.length)) continue;
    if (steps < least) [least, found] = [steps, []];
    if (steps === least) found.push(candidate);
  }
  return found.slice(0, 3);
}

function isSwap(a: string, b: string): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i + 1 < a.length && a[i + 1] + a[i] + a.slice(i + 2) === b.slice(i);
}

/** "`a`, `b` or `c`" */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  return joined(
    words.map(word => `\`${word}\``),
    conjunction,
  );
}

export function joined(parts: readonly string[], conjunction: 'and' | 'or'): string {
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts[parts.length - 1]}`;
}

/**
 * Collects what is wrong with a model, each thing once. The methods return undefined, so that a check can report and give up in one line.
 */
export class Problems {
  readonly all: Problem[] = [];
  private readonly seen = new Set<string>();

  report(code: Code, span: Span, message: string, fixes: Fix[] = [], severity = CODES[code].severity): undefined {
    const key = `${code} ${span.start} ${span.file.path} ${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.all.push({ code, severity, message, span, fixes });
  }

  /** Reports an unknown word and offers the nearest candidates; with none near, `otherwise` ends the message. */
  misspelt(code: Code, span: Span, message: string, candidates: () => Iterable<string>, otherwise = ''): undefined {
    const shown = this.all.length < LANGUAGE_LIMITS.diagnostics;
    const near = shown ? nearest(span.file.text.slice(span.start, span.end), candidates()) : [];
    const ending = near.length > 0 ? `Did you mean ${listed(near, 'or')}?` : otherwise;
    return this.report(
      code,
      span,
      `${message} ${ending}`.trim(),
      near.map(word => replacement(span, word)),
    );
  }
}
