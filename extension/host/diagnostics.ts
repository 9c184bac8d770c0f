import * as vscode from 'vscode';
import type { Diagnostic } from '../../solver/results';
import { mergeDiagnostics } from '../run/diagnostics';
import { rangeOf, uriOf } from './documents';
import type { Sessions } from './sessions';

const SEVERITIES = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

type Publish = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;

/** The editor ends a range at the end of its line. */
const LINE_END = 1_000_000;

/** A block of several lines is underlined on its first only. */
function toEditor(diagnostic: Diagnostic): vscode.Diagnostic {
  const { message, severity, code, line, endLine } = diagnostic;
  const range = rangeOf(endLine > line ? { ...diagnostic, endLine: line, endColumn: LINE_END } : diagnostic);
  return Object.assign(new vscode.Diagnostic(range, message, SEVERITIES[severity]), { code, source: 'rotor' });
}

/** Shows the solver's diagnostics, and lets each replace the language server's warning on the same topic. */
export class SolverDiagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('rotor solver');
  private readonly fromServer = new Map<string, () => void>();
  private readonly subscription: vscode.Disposable;
  private shown?: string;

  constructor(private readonly sessions: Sessions) {
    this.subscription = sessions.onChange(() => this.update());
  }

  /** The language client's `handleDiagnostics`. */
  readonly filter = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[], publish: Publish): void => {
    const republish = (): void =>
      publish(
        uri,
        diagnostics.filter(diagnostic => !this.isReplaced(uri, diagnostic)),
      );
    if (diagnostics.length > 0) this.fromServer.set(uri.toString(), republish);
    else this.fromServer.delete(uri.toString());
    republish();
  };

  dispose(): void {
    this.subscription.dispose();
    this.collection.dispose();
  }

  private isReplaced(uri: vscode.Uri, { severity, code, range }: vscode.Diagnostic): boolean {
    const name = typeof code === 'object' ? code.value : code;
    const solved = this.collection.get(uri) ?? [];
    return severity !== SEVERITIES.error && solved.some(other => other.code === name && other.range.start.isEqual(range.start));
  }

  private update(): void {
    const diagnostics = mergeDiagnostics(
      [],
      this.sessions.all.flatMap(session => session.diagnostics),
    );
    const uris = new Map([...new Set(diagnostics.map(({ file }) => file))].map(file => [file, uriOf(file)]));
    const shown = JSON.stringify([diagnostics, [...uris.values()].map(String)]);
    if (shown === this.shown) return;
    this.shown = shown;
    this.collection.clear();
    this.collection.set(diagnostics.map(diagnostic => [uris.get(diagnostic.file)!, [toEditor(diagnostic)]]));
    for (const republish of this.fromServer.values()) republish();
  }
}
