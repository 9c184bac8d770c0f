/** The entry of out/web/server.js. The server has no disk: every file comes through the host. */
import { BrowserMessageReader, BrowserMessageWriter, createConnection, ProposedFeatures } from 'vscode-languageserver/browser';
import { startServer } from '../../language/server';
import '../worker/web-port';

const port = self as unknown as Worker;

startServer(createConnection(ProposedFeatures.all, new BrowserMessageReader(port), new BrowserMessageWriter(port)));
