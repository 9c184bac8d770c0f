/** The editor knows documents by URI, the compiler by path. */
import { homedir } from 'node:os';
import { basename, isAbsolute, join } from 'node:path';
import * as vscode from 'vscode';
import type { SourceSpan } from '../../solver/model/machine';

export const MODELS: { language: string; scheme: string }[] = ['file', 'untitled'].map(scheme => ({ language: 'rotor', scheme }));

export const isModel = (document: vscode.TextDocument): boolean => vscode.languages.match(MODELS, document) > 0;

export function defaultFolder(): string {
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
}

/** An untitled document counts as lying in the workspace's folder, where its imports are looked for. */
export function fileOf(uri: vscode.Uri): string | undefined {
  if (uri.scheme === 'untitled') return isAbsolute(uri.fsPath) ? uri.fsPath : join(defaultFolder(), basename(uri.path));
  return uri.scheme === 'file' ? uri.fsPath : undefined;
}

/** Tabs count too: after a reload, a tab in the background has no document yet. */
function openUris(): vscode.Uri[] {
  const inputs = vscode.window.tabGroups.all.flatMap(group => group.tabs.map(tab => tab.input));
  return [...vscode.workspace.textDocuments, ...inputs.filter(input => input instanceof vscode.TabInputText)].map(({ uri }) => uri);
}

export function uriOf(file: string): vscode.Uri {
  return openUris().find(uri => uri.scheme === 'untitled' && fileOf(uri) === file) ?? vscode.Uri.file(file);
}

/** The texts that may differ from the disk's. A saved table is read from the disk, in whatever encoding it has. */
export function openTexts(): Map<string, string> {
  const texts = new Map<string, string>();
  for (const document of vscode.workspace.textDocuments) {
    const file = fileOf(document.uri);
    if (file && (isModel(document) || document.isDirty)) texts.set(file, document.getText());
  }
  return texts;
}

export function rangeOf({ line, column, endLine, endColumn }: SourceSpan): vscode.Range {
  return new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
}

/** Shows a place in the text, beside the panel and not over it. */
export async function reveal(source: SourceSpan, panelColumn?: vscode.ViewColumn): Promise<void> {
  const uri = uriOf(source.file);
  const editors = vscode.window.visibleTextEditors;
  const editor = editors.find(({ document }) => document.uri.toString() === uri.toString()) ?? editors.find(({ document }) => isModel(document));
  const viewColumn = editor?.viewColumn ?? (panelColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One);
  const { start } = rangeOf(source);
  await vscode.window.showTextDocument(uri, { viewColumn, selection: new vscode.Range(start, start) });
}
