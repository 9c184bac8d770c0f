import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import type { Checked } from '../check';
import type { Stretch } from '../syntax/source-file';
import { toLspDiagnostic } from './diagnostics';
import { rangeOf, touches } from './places';

/** Each check makes the fixes for what it finds. One is preferred, and so applied by Auto Fix, only where it has no rival. */
export function quickFixes({ problems, sources: { main: file } }: Checked, selection: Stretch, uri: string): CodeAction[] {
  const here = problems.filter(({ span }) => span.file === file && touches(span, selection));
  return here.flatMap(problem =>
    problem.fixes.map(({ title, edits }) => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toLspDiagnostic(problem, problem.span)],
      isPreferred: problem.fixes.length === 1,
      edit: { changes: { [uri]: edits.map(edit => ({ range: rangeOf({ ...edit, file }), newText: edit.text })) } },
    })),
  );
}
