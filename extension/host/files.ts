/** Which file system a path belongs to, and what may be read of it. */
import * as vscode from 'vscode';
import { combined, type Files, type ReadableFiles } from '../../language/files/files';
import { isVirtual, pathOfUri } from '../../language/files/paths';
import { WorkspaceFiles } from './workspace-files';

const workspaceFiles = new WorkspaceFiles();
let disk: Files = workspaceFiles;

export function useDisk(files: Files | undefined): void {
  disk = files ?? workspaceFiles;
}

const folders = (): string[] => vscode.workspace.workspaceFolders?.map(({ uri }) => pathOfUri(uri)) ?? [];

export const defaultFolder = (): string => folders().at(0) ?? disk.home;

/** For a path that the user has chosen, whatever the trust. */
export const filesAt = (path: string): Files => (isVirtual(path) ? workspaceFiles : disk);

/** For a path that a model names: while the workspace is not trusted, only its folders may be read. */
export function readable(): ReadableFiles {
  const all = combined(disk, workspaceFiles);
  return vscode.workspace.isTrusted ? all : all.confinedTo(folders());
}
