/**
 * Serves the files of the .vsix over HTTP, as the Marketplace does for vscode.dev. VS Code starts no web worker for an extension that is
 * installed on its server. Its page may fetch from its own origin alone, so all other requests are passed on to code-server.
 */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { extname } from 'node:path';
import { pipeline } from 'node:stream';
import { unzipSync } from 'fflate';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export async function webSite(vsix: string, codeServer: string) {
  const files = unzipSync(readFileSync(vsix));
  const { hostname, port } = new URL(codeServer);
  const server = createServer((asked, response) => {
    const { url: path = '', method, headers } = asked;
    if (path.startsWith('/extension/')) {
      const content = files[path.slice(1)];
      return response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(content);
    }
    const passed = request({ hostname, port, path, method, headers }, reply =>
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
    );
    asked.pipe(passed.on('error', () => response.destroy()));
  });
  server.on('upgrade', ({ url, headers }, socket) => {
    const behind = connect(Number(port), hostname);
    behind.write([`GET ${url} HTTP/1.1`, ...Object.entries(headers).map(pair => pair.join(': ')), '', ''].join('\r\n'));
    pipeline(socket, behind, socket, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, extension: `${url}/extension`, stop: () => void server.close() };
}
