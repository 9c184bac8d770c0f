/** The editor knows documents by URI, the compiler by path. */
import * as vscode from 'vscode';
import { filePath, untitledPath, type HostDocument } from '../../language/editor/host-contract';
import type { SourceSpan } from '../../solver/model/machine';
import { defaultFolder, readable } from './files';
import { editorUri } from './workspace-files';

/** Of any scheme, since a file system may be registered at any time. */
export const MODELS = [{ language: 'rotor' }];

export const isModel = ({ languageId, uri }: vscode.TextDocument): boolean => languageId === 'rotor' && fileOf(uri) !== undefined;

const hasFileSystem = (scheme: string): boolean => scheme === 'file' || vscode.workspace.fs.isWritableFileSystem(scheme) !== undefined;

/** Undefined for a document that is no file and will be none, such as an old revision. */
export function fileOf(uri: vscode.Uri): string | undefined {
  if (uri.scheme === 'untitled') return untitledPath(uri, defaultFolder());
  return hasFileSystem(uri.scheme) ? filePath(uri) : undefined;
}

/** Where a file dialog starts. */
export function dialogUri(path: string): vscode.Uri | undefined {
  const uri = editorUri(path);
  return hasFileSystem(uri.scheme) ? uri : undefined;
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
  const { identify } = readable(),
    identity = identify(file);
  return open.find(uri => identify(fileOf(uri)!) === identity);
}

export const uriOf = (file: string): vscode.Uri => openUriOf(file) ?? editorUri(file);

/** What the server must know of the open documents to check a model as the editor shows it. */
export function hostDocuments(model: string): HostDocument[] {
  return vscode.workspace.textDocuments.flatMap((document): HostDocument[] => {
    const { uri, version, isDirty, isUntitled } = document;
    const path = fileOf(uri),
      saved = !isDirty && !isUntitled;
    if (path === undefined) return [];
    if (isModel(document)) return [{ uri: uri.toString(), version, saved }];
    return path === model || !saved ? [{ path, text: document.getText() }] : [];
  });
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
