import * as vscode from 'vscode';
import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { EXPORT_FORMATS, type ExportFormat } from '../protocol';
import { fileOf, isModel, uriOf } from './documents';
import { exportModel } from './exports';
import { importModel } from './import';
import { reportingErrors } from './messages';
import { newModel } from './new-model';
import type { Panel } from './panel';
import type { Host } from './platform';
import { runAnalyses } from './running';
import type { Sessions } from './sessions';

interface Parts {
  host: Host;
  sessions: Sessions;
  panel: Panel;
}

/** The model that a command means: its argument, the active editor's, the panel's, or any that is open. */
async function modelFor(uri: unknown, panel: Panel): Promise<{ file: string; document: vscode.TextDocument }> {
  const active = vscode.window.activeTextEditor?.document;
  const chosen =
    (uri instanceof vscode.Uri && fileOf(uri) ? uri : undefined) ??
    (active && isModel(active) ? active.uri : undefined) ??
    (panel.session && uriOf(panel.session.file)) ??
    vscode.workspace.textDocuments.find(isModel)?.uri;
  if (!chosen) throw new Error('Open a .rotor file first, or start one with "Rotor: New Model".');
  // The document may be open under another spelling, which is the one that its lenses ask for.
  const document = await vscode.workspace.openTextDocument(chosen);
  return { file: fileOf(document.uri)!, document };
}

/** The analysis that the cursor is in or last passed; above them all, the first. */
function analysisAtCursor(document: vscode.TextDocument): string | undefined {
  const cursor = vscode.window.visibleTextEditors.find(editor => editor.document === document)?.selection.active.line ?? 0;
  const blocks = analysisBlocks(document.getText());
  return (blocks.findLast(({ line }) => line - 1 <= cursor) ?? blocks.at(0))?.name;
}

async function askFormat(): Promise<ExportFormat | undefined> {
  const items = Object.entries(EXPORT_FORMATS).map(([format, { title }]) => ({ label: title, format: format as ExportFormat }));
  return (await vscode.window.showQuickPick(items, { title: 'Export' }))?.format;
}

export function registerCommands({ host, sessions, panel }: Parts): vscode.Disposable[] {
  // Menus pass their own second argument, so only a string names an analysis.
  const named = (name: unknown): string | undefined => (typeof name === 'string' ? name : undefined);
  const preview = (editor?: vscode.TextEditor): unknown => editor && commands.preview(editor.document.uri);

  const commands = {
    async preview(uri?: unknown, name?: unknown) {
      const analysis = named(name);
      panel.show((await modelFor(uri, panel)).file, analysis === undefined ? undefined : { analysis });
    },
    async run(uri?: unknown, name?: unknown) {
      const { file, document } = await modelFor(uri, panel);
      const analysis = named(name) ?? analysisAtCursor(document);
      await runAnalyses(panel.show(file, { analysis }), analysis);
    },
    async runAll(uri?: unknown) {
      const { file, document } = await modelFor(uri, panel);
      const analysis = panel.analysisOnShow(file) ?? analysisBlocks(document.getText()).at(0)?.name;
      await runAnalyses(panel.show(file, { analysis }));
    },
    cancel(uri?: unknown, name?: unknown) {
      for (const session of uri instanceof vscode.Uri ? [sessions.find(uri)] : sessions.all) session?.cancel(named(name));
    },
    async export(uri?: unknown) {
      const { file } = await modelFor(uri, panel);
      const format = await askFormat();
      if (format) await exportModel(host, panel.show(file), format);
    },
    newModel: async () => preview(await newModel(host.root)),
    /** The explorer passes the clicked file, then all that are selected. */
    async import(clicked?: unknown, selected?: unknown) {
      const uris = (Array.isArray(selected) ? selected : [clicked]).filter(uri => uri instanceof vscode.Uri);
      await preview(await importModel(host, uris));
    },
  };

  return Object.entries(commands).map(([name, command]) =>
    vscode.commands.registerCommand(`rotor.${name}`, (first?: unknown, second?: unknown) => reportingErrors(() => command(first, second))),
  );
}
