import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { OUT, ROOT } from './paths';

const WORKBOOK_READER = 'language/exchange/tables/workbook-library.ts';

/** The workbook reader is as large as all the rest, so the bundles share one file of it, which few runs ever load. */
const sharedWorkbookReader: Plugin = {
  name: 'shared-workbook-reader',
  setup: bundler => bundler.onResolve({ filter: /\/workbook-library$/ }, () => ({ path: './workbook.cjs', external: true })),
};

/**
 * Langium's core imports the whole language server protocol, with Node's networking and cryptography, for two error codes that
 * only a server raises. The command is spared loading all that.
 */
const slimProtocol: Plugin = {
  name: 'slim-protocol',
  setup(bundler) {
    const contents = `export { ResponseError } from 'vscode-jsonrpc/lib/common/messages.js';
      export const LSPErrorCodes = { RequestFailed: -32803, ServerCancelled: -32802 };`;
    bundler.onResolve({ filter: /^vscode-languageserver-protocol$/ }, ({ path }) => ({ path, namespace: 'slim' }));
    bundler.onLoad({ filter: /./, namespace: 'slim' }, () => ({ contents, resolveDir: ROOT }));
  },
};

/** Plotly asks for the style sheet of its maps, which are not bundled. */
const noMapStyles: Plugin = {
  name: 'no-map-styles',
  setup: bundler => bundler.onLoad({ filter: /maplibre-gl\.css$/ }, () => ({ contents: '', loader: 'js' })),
};

const common: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: OUT,
  bundle: true,
  minify: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

function forNode(entryPoints: Record<string, string>, options: BuildOptions = {}): BuildOptions {
  return {
    ...common,
    entryPoints,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    outExtension: { '.js': '.cjs' },
    external: ['vscode'],
    supported: { 'dynamic-import': false },
    plugins: [sharedWorkbookReader],
    ...options,
  };
}

/** Into out/web/. Classic scripts, as VS Code starts no other kind of worker. An import of anything of Node fails the build. */
function forWeb(entryPoints: Record<string, string>, options: BuildOptions = {}): BuildOptions {
  return { ...common, entryPoints, outdir: join(OUT, 'web'), platform: 'browser', target: 'es2022', format: 'iife', ...options };
}

export const BUNDLES: Record<string, BuildOptions> = {
  cli: forNode({ cli: 'extension/cli/launch.ts', commands: 'extension/cli/main.ts' }, { plugins: [sharedWorkbookReader, slimProtocol] }),
  library: forNode({ library: 'extension/library.ts' }),
  extension: forNode({ extension: 'extension/node/extension.ts' }),
  server: forNode({ server: 'extension/server.ts' }),
  workers: forNode({ 'solver-worker': 'extension/node/solver-worker.ts', 'language-worker': 'extension/node/language-worker.ts' }),
  workbook: forNode({ workbook: WORKBOOK_READER }, { plugins: [] }),
  'web-extension': forWeb({ extension: 'extension/web/extension.ts' }, { format: 'cjs', external: ['vscode'] }),
  'web-server': forWeb({ server: 'extension/web/server.ts' }),
  'web-workers': forWeb({ 'solver-worker': 'extension/web/solver-worker.ts', 'language-worker': 'extension/web/language-worker.ts' }),
  'web-workbook': forWeb({ workbook: WORKBOOK_READER }, { globalName: 'rotorWorkbook' }),
  webview: {
    ...common,
    entryPoints: ['ts', 'css'].map(extension => ({ in: `extension/webview/main.${extension}`, out: 'webview' })),
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
    define: { global: 'globalThis' },
    plugins: [noMapStyles],
  },
};

/** Returns the files that went into the bundle. */
export async function bundle(name: string): Promise<string[]> {
  const { metafile } = await build(BUNDLES[name]);
  return Object.keys(metafile?.inputs ?? {});
}
