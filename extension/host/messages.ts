import * as vscode from 'vscode';
import { messageOf } from '../run/diagnostics';

/** A notification turns `[label](command:…)` into a link, so that form is broken up in words that may hold users' text. */
export function plain(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function showError(message: string, ...actions: string[]): Thenable<string | undefined> {
  return vscode.window.showErrorMessage(plain(message), ...actions);
}

/** For work that the user started: a failure is shown, not lost in a log. */
export async function reportingErrors(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    void showError(messageOf(error));
  }
}

/** One note fits in a notification; more open as a page of text. */
export async function showNotes(summary: string, notes: string[]): Promise<void> {
  if (notes.length <= 1) return void vscode.window.showInformationMessage(plain([summary, ...notes].join(' ')));
  if (!(await vscode.window.showWarningMessage(plain(`${summary} There are ${notes.length} notes on it.`), 'Show Notes'))) return;
  const content = `${summary}\n\n${notes.map(note => `- ${note}\n`).join('')}`;
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
}
