/** Runs that the user asked for: their progress, their Cancel button, and what kept them from starting. */
import * as vscode from 'vscode';
import { basename } from '../../language/files/paths';
import type { Diagnostic } from '../../solver/results';
import type { Session } from '../run/session';
import { reveal } from './documents';
import { plain, showError } from './messages';

/** A run that ends sooner gets no notification. */
const QUIET_MS = 700;
const PROGRESS_INTERVAL_MS = 200;

function showProgress(session: Session, names: string[] | undefined, run: Promise<unknown>): void {
  const title = plain(`Solving ${names?.length === 1 ? names[0] : 'the analyses'}`);
  void vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title, cancellable: true }, async (progress, token) => {
    token.onCancellationRequested(() => (names ?? [undefined]).forEach(name => session.cancel(name)));
    let reported = 0;
    const timer = setInterval(() => {
      const analyses = [...session.analyses.values()].filter(({ name }) => names?.includes(name) ?? true);
      const done = analyses.reduce((sum, analysis) => sum + (100 * (analysis.progress ?? 1)) / analyses.length, 0);
      if (done > reported) progress.report({ increment: done - reported, message: `${Math.floor(done)} %` });
      reported = Math.max(reported, done);
    }, PROGRESS_INTERVAL_MS);
    await run.finally(() => clearInterval(timer));
  });
}

/** Returns the errors in the text that kept an analysis from running. */
export async function runWithProgress(session: Session, names?: string[]): Promise<Diagnostic[]> {
  const run = session.run(names);
  const timer = setTimeout(() => showProgress(session, names, run), QUIET_MS);
  return run.finally(() => clearTimeout(timer));
}

export async function showObstacle(what: string, [first, ...others]: Diagnostic[]): Promise<void> {
  if (!first) return;
  const more = others.length > 0 ? ` (${others.length} more ${others.length === 1 ? 'error' : 'errors'})` : '';
  if (await showError(`${what} ${basename(first.file)}, line ${first.line}: ${first.message}${more}`, 'Go to Error')) await reveal(first);
}

export async function runAnalyses(session: Session, name?: string): Promise<void> {
  const errors = await runWithProgress(session, name === undefined ? undefined : [name]);
  const partly = name === undefined && [...session.analyses.values()].some(analysis => analysis.target);
  void showObstacle(partly ? 'Not every analysis could run.' : 'Nothing was run.', errors);
  if (errors.length === 0 && session.snapshot?.written.length === 0) {
    void vscode.window.showInformationMessage('This file has no analyses. Type "analysis" on a new line to add one.');
  }
}
