import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { SUGGEST_COMMAND, TRUST_GRANTED, type ServerOptions } from '../../language/editor/host-contract';
import type { SolverDiagnostics } from './diagnostics';
import { MODELS } from './documents';

/** An edit moves the hint of every later segment. Repainting those waits for a pause in the typing, and so for the live result. */
const HINTS_AFTER_MS = 400;

export function languageClient(home: string, diagnostics: SolverDiagnostics, subscriptions: vscode.Disposable[]): LanguageClient {
  const fileEvents = vscode.workspace.createFileSystemWatcher('**/*.{rotor,csv,tsv,txt,xls,xlsx,CSV,TSV,TXT,XLS,XLSX}');
  let editedAt = -Infinity;
  subscriptions.push(
    fileEvents,
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (vscode.languages.match(MODELS, document)) editedAt = performance.now();
    }),
  );
  const client = new LanguageClient(
    'rotor',
    'Rotor',
    { module: join(home, 'server.cjs'), transport: TransportKind.ipc },
    {
      documentSelector: MODELS,
      initializationOptions: (): ServerOptions => ({ trusted: vscode.workspace.isTrusted, commands: [SUGGEST_COMMAND] }),
      synchronize: { fileEvents },
      middleware: {
        handleDiagnostics: diagnostics.filter,
        async provideInlayHints(document, range, token, next) {
          await sleep(Math.max(0, editedAt + HINTS_AFTER_MS - performance.now()));
          return token.isCancellationRequested ? undefined : next(document, range, token);
        },
      },
    },
  );
  // A server that is down hears of the trust when it starts.
  subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => client.sendNotification(TRUST_GRANTED).catch(() => {})));
  return client;
}
