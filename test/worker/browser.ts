/** A page that is not cross-origin isolated, with the built web workers under /web and the pool's code in the global `rotor`. */
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { OUT, ROOT } from '../../extension/build/paths';

const EXPORTS = `export * from './extension/run/language-worker';
  export * from './extension/run/solve-in-workers';
  export * from './extension/worker/pool';
  export * from './extension/worker/web-spawn';`;

export const pageScript = () =>
  buildSync({ stdin: { contents: EXPORTS, resolveDir: ROOT }, bundle: true, globalName: 'rotor', write: false }).outputFiles[0].text;

export async function workerPage(browser: Browser) {
  const requested: string[] = [];
  const server = createServer(async ({ url = '' }, response) => {
    if (url === '/') return response.writeHead(200, { 'content-type': 'text/html' }).end();
    requested.push(basename(url));
    const script = await readFile(join(OUT, 'web', basename(url))).catch(() => undefined);
    response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script);
  }).listen(0, '127.0.0.1');
  await once(server.unref(), 'listening');
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  // tsx wraps each named function in `__name`, also those that a test sends to the page.
  await page.addScriptTag({ content: `${pageScript()}; var __name = f => f, spawn = rotor.webSpawn(location.origin + '/web');` });
  return { page, requested, close: () => page.close().then(() => server.close()) };
}
