/** The entry of out/server.cjs. The connection follows the process's arguments: --node-ipc from the extension, --stdio from `rotor lsp`. */
import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { startServer } from '../language/server';
import { Disk } from './node/disk';

startServer(createConnection(ProposedFeatures.all), new Disk());
