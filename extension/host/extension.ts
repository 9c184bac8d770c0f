/** The entry of out/extension.cjs. */
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { languageClient } from './client';
import { registerCommands } from './commands';
import { SolverDiagnostics } from './diagnostics';
import { MODELS } from './documents';
import { lensProvider } from './lenses';
import { Panel } from './panel';
import { Sessions } from './sessions';

let client: LanguageClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const home = context.asAbsolutePath('out');
  const sessions = new Sessions(home);
  const panel = new Panel(home, sessions);
  const diagnostics = new SolverDiagnostics(sessions);
  context.subscriptions.push(
    sessions,
    panel,
    diagnostics,
    vscode.languages.registerCodeLensProvider(MODELS, lensProvider(sessions)),
    ...registerCommands({ home, templates: context.asAbsolutePath('extension/media/templates'), sessions, panel }),
  );
  client = languageClient(home, diagnostics, context.subscriptions);
  // The client shows its own message if the server fails to start. Running does not need the server.
  client.start().catch(() => (client = undefined));
}

export function deactivate(): Promise<void> | undefined {
  return client?.isRunning() ? client.stop() : undefined;
}
