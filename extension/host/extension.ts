/** The extension on any platform. */
import * as vscode from 'vscode';
import { LanguageServer } from './client';
import { registerCommands } from './commands';
import { SolverDiagnostics } from './diagnostics';
import { MODELS } from './documents';
import { useDisk } from './files';
import { hoverProvider } from './hovers';
import { lensProvider } from './lenses';
import { Panel } from './panel';
import type { Host, Platform } from './platform';
import { Sessions } from './sessions';

let server: LanguageServer | undefined;

export function activateWith(context: vscode.ExtensionContext, platform: Platform): void {
  const host: Host = { ...platform, root: context.extensionUri };
  useDisk(platform.disk);
  server = new LanguageServer(platform, (...report) => diagnostics.filter(...report));
  const sessions = new Sessions(platform.spawn, server);
  const panel = new Panel(host, sessions);
  const diagnostics = new SolverDiagnostics(sessions);
  context.subscriptions.push(
    server,
    sessions,
    panel,
    diagnostics,
    vscode.languages.registerCodeLensProvider(MODELS, lensProvider(sessions)),
    vscode.languages.registerHoverProvider(MODELS, hoverProvider(sessions)),
    ...registerCommands({ host, sessions, panel }),
  );
  server.start();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
