import { createVSIX } from '@vscode/vsce';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../package.json';
import { OUT, ROOT } from './paths';

const BUNDLES = [
  'extension.cjs',
  'server.cjs',
  'solver-worker.cjs',
  'language-worker.cjs',
  'workbook.cjs',
  'webview.js',
  'webview.css',
  'web',
];
const RESOURCES = ['syntaxes', 'language-configuration.json', 'extension/media'];
/** With `type`, VS Code would take the browser's entry for an ES module, and refuse it. */
const NPM_ONLY = ['type', 'bin', 'types', 'exports', 'imports', 'files', 'scripts', 'devDependencies', 'overrides'];

/** From VS Code 1.103 an extension's page shows images from the web alone, and ours are not hosted (microsoft/vscode-vsce#1196). */
function marketplacePage(): string {
  return readFileSync(join(ROOT, 'docs/marketplace.md'), 'utf8').replace(/^!\[.*\]\(images\/.*\)\s*\n/gm, '');
}

/** Packs what has been built. It packs a copy that holds only what runs, as vsce would otherwise follow npm's list of files. */
export async function writeVsix(packagePath: string): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), 'rotor-vsix-'));
  try {
    const notices = ['third-party-notices.txt'].filter(file => existsSync(join(OUT, file)));
    for (const file of [...BUNDLES, ...notices]) cpSync(join(OUT, file), join(stage, 'out', file), { recursive: true });
    for (const path of RESOURCES) cpSync(join(ROOT, path), join(stage, path), { recursive: true });
    // The extension runs on VS Code's own Node.js.
    const engines = { vscode: manifest.engines.vscode };
    const kept = Object.entries(manifest).filter(([key]) => !NPM_ONLY.includes(key));
    writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...Object.fromEntries(kept), engines }, null, 2));
    writeFileSync(join(stage, 'README.md'), marketplacePage());
    writeFileSync(join(stage, '.vscodeignore'), 'extension/media/icon.svg\n');
    await createVSIX({
      cwd: stage,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
      skipLicense: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
