/** A small client of the built `rotor lsp --stdio`, with one open document. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type Diagnostic } from 'vscode-languageserver/node';
import { OUT } from '../extension/build/paths';

export async function startLanguageClient() {
  const server = spawn(process.execPath, [join(OUT, 'cli.cjs'), 'lsp', '--stdio']);
  const client = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL('unsaved.rotor').href;
  let version = 0;
  client.listen();
  await client.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
  await client.sendNotification('initialized', {});
  return {
    /** Gives the document a new text, and returns its next diagnostics. */
    diagnose(text: string) {
      return new Promise<Diagnostic[]>(resolve => {
        client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) => resolve(diagnostics));
        if (version++ === 0) client.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'rotor', version, text } });
        else client.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
      });
    },
    /** Returns the server's exit status. */
    async stop() {
      await client.sendRequest('shutdown');
      const [[status]] = await Promise.all([once(server, 'exit'), client.sendNotification('exit')]);
      client.dispose();
      return status;
    },
  };
}
