import { join } from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { SolverDiagnostics } from './diagnostics';
import { MODELS } from './documents';

export function languageClient(home: string, diagnostics: SolverDiagnostics, subscriptions: vscode.Disposable[]): LanguageClient {
  const fileEvents = vscode.workspace.createFileSystemWatcher('**/*.{rotor,csv,tsv,txt,xls,xlsx,CSV,TSV,TXT,XLS,XLSX}');
  subscriptions.push(fileEvents);
  return new LanguageClient('rotor', 'Rotor', { module: join(home, 'server.cjs'), transport: TransportKind.ipc }, {
    documentSelector: MODELS,
    synchronize: { fileEvents },
    middleware: { handleDiagnostics: diagnostics.filter },
  });
}
