/** The editor knows documents by URI, the compiler by path. */
import * as vscode from 'vscode';
import { Disk } from '../../language/editor/disk';
import { baseFolder, untitledPath } from '../../language/editor/host-contract';
import type { SourceSpan } from '../../solver/model/machine';

export const MODELS: { language: string; scheme: string }[] = ['file', 'untitled'].map(scheme => ({ language: 'rotor', scheme }));

export const isModel = (document: vscode.TextDocument): boolean => vscode.languages.match(MODELS, document) > 0;

const folders = (): string[] =>
  vscode.workspace.workspaceFolders?.filter(({ uri }) => uri.scheme === 'file').map(({ uri }) => uri.fsPath) ?? [];

export const defaultFolder = (): string => baseFolder(folders());

/** The only folders that may be read, while the workspace is not trusted. */
export const confinement = (): string[] | undefined => (vscode.workspace.isTrusted ? undefined : folders());

export const disk = (): Disk => new Disk(confinement());

export function fileOf(uri: vscode.Uri): string | undefined {
  if (uri.scheme === 'untitled') return untitledPath(uri, folders());
  return uri.scheme === 'file' ? uri.fsPath : undefined;
}

/** Tabs count too: after a reload, a tab in the background has no document yet. */
function openUris(): vscode.Uri[] {
  const inputs = vscode.window.tabGroups.all.flatMap(group => group.tabs.map(tab => tab.input));
  return [...vscode.workspace.textDocuments, ...inputs.filter(input => input instanceof vscode.TabInputText)].map(({ uri }) => uri);
}

/** The document that shows a file, under whatever spelling it is open. */
export function openUriOf(file: string): vscode.Uri | undefined {
  const open = openUris().filter(fileOf),
    exact = open.find(uri => fileOf(uri) === file);
  if (exact) return exact;
  const { identify } = disk(),
    identity = identify(file);
  return open.find(uri => identify(fileOf(uri)!) === identity);
}

export const uriOf = (file: string): vscode.Uri => openUriOf(file) ?? vscode.Uri.file(file);

/**
 * The text of a model, and all that are unsaved. Any other file is read from the disk, in whatever encoding it has: the editor may
 * hold an old copy of it.
 */
export function openTexts(model: string): Map<string, string> {
  const texts = new Map<string, string>();
  for (const document of vscode.workspace.textDocuments) {
    const file = fileOf(document.uri);
    if (file && (file === model || document.isDirty || document.isUntitled)) texts.set(file, document.getText());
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
  const editor =
    editors.find(({ document }) => document.uri.toString() === uri.toString()) ?? editors.find(({ document }) => isModel(document));
  const viewColumn = editor?.viewColumn ?? (panelColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One);
  const { start } = rangeOf(source);
  await vscode.window.showTextDocument(uri, { viewColumn, selection: new vscode.Range(start, start) });
}
