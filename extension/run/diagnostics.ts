import type { SourceSpan } from '../../solver/model/machine';
import type { Diagnostic } from '../../solver/results';

export const CHECK_FAILED = 'check-failed';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const isError = (diagnostic: Pick<Diagnostic, 'severity'>): boolean => diagnostic.severity === 'error';

export function startOf(file: string): SourceSpan {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

/** An error that belongs to a file as a whole. */
export function errorIn(file: string, code: string, message: string): Diagnostic {
  return { severity: 'error', code, message, ...startOf(file) };
}

export function spanKey({ file, line, column, endLine, endColumn }: SourceSpan): string {
  return `${line}:${column}:${endLine}:${endColumn}:${file}`;
}

/** Equal for two diagnostics that speak of the same thing at the same place. */
export function topicOf(diagnostic: SourceSpan & { code: string }): string {
  return `${diagnostic.code}:${spanKey(diagnostic)}`;
}

/** Each diagnostic once. The solver knows more than the compiler, so its word replaces a warning on the same topic. */
export function mergeDiagnostics(compiled: Diagnostic[], solved: Diagnostic[]): Diagnostic[] {
  const solvedTopics = new Set(solved.map(topicOf));
  const all = [...compiled.filter(diagnostic => isError(diagnostic) || !solvedTopics.has(topicOf(diagnostic))), ...solved];
  return [...new Map(all.map(diagnostic => [`${topicOf(diagnostic)}\n${diagnostic.message}`, diagnostic])).values()];
}
