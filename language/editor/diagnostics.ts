import { basename } from '../files/paths';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { Checked } from '../check';
import type { Problem } from '../diagnostics/problems';
import type { Import } from '../generated/ast';
import { sourceSpan, type Span } from '../syntax/source-file';
import { propertySpan } from '../syntax/tree';
import { rangeOf } from './places';

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning, info: DiagnosticSeverity.Information };

export function toLspDiagnostic({ code, severity, message }: Problem, span: Span): Diagnostic {
  return { source: 'rotor', code, severity: SEVERITIES[severity], message, range: rangeOf(span) };
}

/** The problems of an imported file are shown at its import, as one diagnostic that links to each. */
export function diagnosticsOf(problems: Problem[], { sources }: Checked, uriOf: (path: string) => string): Diagnostic[] {
  const imported = new Map<Import, Problem[]>();
  for (const problem of problems) {
    const entry = sources.broughtBy.get(problem.span.file);
    if (entry) imported.set(entry, [...(imported.get(entry) ?? []), problem]);
  }
  const summaries = [...imported].map(([entry, all]): Diagnostic => {
    const first = all.find(problem => problem.severity === 'error') ?? all[0],
      { file, line } = sourceSpan(first.span);
    const message = `${basename(file)}, line ${line}: ${first.message}${all.length > 1 ? ` (And ${all.length - 1} more.)` : ''}`;
    const relatedInformation = all.map(({ span, message: text }) => ({
      location: { uri: uriOf(span.file.path), range: rangeOf(span) },
      message: text,
    }));
    return { ...toLspDiagnostic({ ...first, message }, propertySpan(entry, 'path')), relatedInformation };
  });
  return [
    ...summaries,
    ...problems.filter(({ span }) => span.file === sources.main).map(problem => toLspDiagnostic(problem, problem.span)),
  ];
}
