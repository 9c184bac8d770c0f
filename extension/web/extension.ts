/** The entry of out/web/extension.js. */
import { Uri, type ExtensionContext } from 'vscode';
import { LanguageClient, State } from 'vscode-languageclient/browser';
import { activateWith } from '../host/extension';
import { startWorker, webSpawn } from '../worker/web-spawn';

export { deactivate } from '../host/extension';

export function activate(context: ExtensionContext): void {
  const home = bundlesUrl(context);
  activateWith(context, {
    spawn: webSpawn(home),
    languageClient(id, name, options) {
      const server = startWorker(home, 'server');
      const client = new LanguageClient(id, name, options, server);
      // The client leaves its worker running, and a server that is stuck would not hear that it should exit.
      client.onDidChangeState(({ newState }) => newState === State.Stopped && server.terminate());
      return client;
    },
  });
}

function bundlesUrl(context: ExtensionContext): string {
  return Uri.joinPath(context.extensionUri, 'out/web').toString(true);
}
