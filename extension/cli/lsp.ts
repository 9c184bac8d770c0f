import { createRequire } from 'node:module';
import { join } from 'node:path';
import { EXIT, UsageError, type Arguments, type Terminal } from './command';

/** The server reads --stdio from the process's arguments, and ends the process when its client leaves. */
export function lsp({ positionals, values }: Arguments, { home }: Terminal): number {
  if (!values.stdio || positionals.length > 0) throw new UsageError('The language server is started with --stdio, and takes no file.');
  const server = join(home, 'server.cjs');
  createRequire(server)(server);
  return EXIT.done;
}
