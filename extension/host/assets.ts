import * as vscode from 'vscode';

/** A text file of the extension's own, which may lie on a web server. */
export async function readAsset(root: vscode.Uri, path: string): Promise<string> {
  return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(root, path)));
}
