/** The entry of out/extension.cjs. */
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { activateWith } from '../host/extension';
import { nodeSpawn } from '../worker/node-spawn';
import { Disk } from './disk';
import { openFile } from './open-file';

export { deactivate } from '../host/extension';

export function activate(context: vscode.ExtensionContext): void {
  const server = { module: context.asAbsolutePath('out/server.cjs'), transport: TransportKind.ipc };
  activateWith(context, {
    languageClient: (id, name, options) => new LanguageClient(id, name, server, options),
    spawn: nodeSpawn(context.asAbsolutePath('out')),
    disk: new Disk(),
    openOutside: vscode.env.remoteName ? undefined : path => openFile(path, () => vscode.env.openExternal(vscode.Uri.file(path))),
  });
}
