/** The language server in this process, with a client of it. Documents are named by their path from `folder`, or by their URI. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { URI } from 'langium';
import { createConnection, createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { Disk } from '../../../extension/node/disk';
import { startServer } from '../../../language/server';
import { until } from '../../until';

export const at = (line, character) => ({ position: { line, character } });

async function served(folder, parameters = {}, disk = new Disk()) {
  const [up, down] = [new PassThrough(), new PassThrough()],
    published = new Map(),
    requests = [];
  const uri = name => (/^[a-z-]{2,}:/.test(name) ? name : URI.file(resolve(folder, name)).toString());
  let version = 0;
  startServer(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), disk ?? undefined);
  const client = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  client.onNotification('textDocument/publishDiagnostics', params => published.set(params.uri, params.diagnostics));
  client.onRequest((method, params) => requests.push({ method, params }) && null);
  client.listen();
  const { capabilities } = await client.sendRequest<{ capabilities }>('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {},
    workspaceFolders: [{ uri: uri('.'), name: 'models' }],
    ...parameters,
  });
  await client.sendNotification('initialized', {});
  return {
    client,
    capabilities,
    published,
    uri,
    /** Those that the server has made. */
    requests,
    open: (name, text) =>
      client.sendNotification('textDocument/didOpen', { textDocument: { uri: uri(name), languageId: 'rotor', version: ++version, text } }),
    close: name => client.sendNotification('textDocument/didClose', { textDocument: { uri: uri(name) } }),
    edit: (name, text) =>
      client.sendNotification('textDocument/didChange', {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ text }],
      }),
    ask: (method, name, params?) => client.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...params }),
    diagnosed: (name, codes) =>
      until(
        () =>
          published
            .get(uri(name))
            ?.map(({ code }) => code)
            .join() === codes.join() && published.get(uri(name)),
      ),
    async stop() {
      await client.sendRequest('shutdown');
      client.dispose();
    },
  };
}

/** Call it in a `describe`: each test gets a folder of its own, and may start a server on its `models`. */
export function scratchWorkspace() {
  let scratch, server;
  const path = name => resolve(scratch, 'models', name);
  beforeEach(() => {
    scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'rotor server é-')));
    mkdirSync(path('.'));
  });
  afterEach(async () => {
    await server?.stop();
    server = undefined;
    rmSync(scratch, { recursive: true });
  });
  return {
    path,
    write(name, text) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    },
    link: (name, target) => symlinkSync(target, path(name)),
    serve: async (parameters?, disk?) => (server = await served(path('.'), parameters, disk)),
  };
}
