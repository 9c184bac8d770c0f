import type { SourceSpan } from '../../solver/model/machine';
import type { Diagnostic } from '../../solver/results';
import { spanKey } from './diagnostics';

function spansIn(value: unknown, spans: SourceSpan[] = []): SourceSpan[] {
  if (typeof value !== 'object' || value === null) return spans;
  for (const [key, part] of Object.entries(value)) {
    if (key === 'source' && part) spans.push(part as SourceSpan);
    else spansIn(part, spans);
  }
  return spans;
}

/** Carries diagnostics to where their blocks now stand. `before` and `after` are the same jobs but for their spans. */
export function moveDiagnostics(diagnostics: Diagnostic[], before: unknown, after: unknown): Diagnostic[] {
  if (diagnostics.length === 0 || before === after) return diagnostics;
  const now = spansIn(after);
  const moved = new Map(spansIn(before).map((span, i) => [spanKey(span), now[i]]));
  return diagnostics.map(diagnostic => ({ ...diagnostic, ...moved.get(spanKey(diagnostic)) }));
}
