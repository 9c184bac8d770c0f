/** A real VS Code for the tests: code-server from npm, set up once in .cache/ and bound to 127.0.0.1. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../../extension/build/find-program';
import { CACHE } from '../../extension/build/paths';

const VERSION = '4.100.3';
const HOME = join(CACHE, `code-server-${VERSION}`);
const PACKAGE = join(HOME, 'package');
const VSCODE = join(PACKAGE, 'lib/vscode');
const READY = join(HOME, 'ready');

/** Why code-server cannot run on this machine, if it cannot. */
export function obstacle(): string | undefined {
  if (process.platform === 'win32') return 'code-server does not run on Windows. To enable it, run the tests in WSL.';
  if (existsSync(READY)) return undefined;
  if (!process.version.startsWith('v20.')) return `code-server ${VERSION} needs Node.js 20. To enable it, run the tests on that version.`;
  const missing = ['make', 'c++', 'python3'].filter(name => !findProgram(name));
  return missing.length ? `code-server's native modules need ${missing.join(', ')}. To enable it, install them.` : undefined;
}

function npm(cwd: string, args: string[], env = {}) {
  execFileSync('npm', [...args, '--no-audit', '--no-fund'], {
    cwd,
    stdio: 'pipe',
    env: { ...process.env, npm_config_local_prefix: cwd, ...env },
  });
}

/** The package's own postinstall downloads binaries, so its steps are done here, from source. */
export function setUp() {
  if (existsSync(READY)) return;
  console.log(`\n  Setting up code-server ${VERSION} in .cache/ (once; a minute or two).`);
  rmSync(HOME, { recursive: true, force: true });
  mkdirSync(HOME, { recursive: true });
  npm(HOME, ['pack', `code-server@${VERSION}`, '--pack-destination', HOME]);
  execFileSync('tar', ['-xzf', `code-server-${VERSION}.tgz`], { cwd: HOME });
  for (const folder of [PACKAGE, VSCODE, join(VSCODE, 'extensions')]) npm(folder, ['install', '--omit=dev', '--ignore-scripts']);
  npm(PACKAGE, ['rebuild', 'argon2'], { npm_config_build_from_source: 'true' });
  npm(VSCODE, ['rebuild', '@vscode/spdlog', 'native-watchdog']);
  symlinkSync('node_modules', join(VSCODE, 'node_modules.asar'));
  const ripgrep = findProgram('rg');
  if (ripgrep) {
    mkdirSync(join(VSCODE, 'node_modules/@vscode/ripgrep/bin'), { recursive: true });
    symlinkSync(ripgrep, join(VSCODE, 'node_modules/@vscode/ripgrep/bin/rg'));
  }
  writeFileSync(READY, '');
}

function invocation(scratch: string, args: string[]) {
  const xdg = Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map(name => [`XDG_${name}_HOME`, join(scratch, 'xdg', name)]));
  const folders = ['--user-data-dir', join(scratch, 'data'), '--extensions-dir', join(scratch, 'extensions')];
  const env = { ...process.env, ...xdg, EXTENSIONS_GALLERY: '{}', NODE_OPTIONS: '', VSCODE_IPC_HOOK_CLI: undefined };
  return { args: [join(PACKAGE, 'out/node/entry.js'), ...folders, ...args], env };
}

export function installExtension(scratch: string, vsix: string) {
  const { args, env } = invocation(scratch, ['--install-extension', vsix]);
  execFileSync(process.execPath, args, { env, stdio: 'pipe' });
}

export async function serve(scratch: string, asksForTrust = false): Promise<{ url: string; stop: () => Promise<void> }> {
  const { args, env } = invocation(scratch, [
    '--bind-addr',
    '127.0.0.1:0',
    '--auth',
    'none',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    '--disable-getting-started-override',
    ...(asksForTrust ? [] : ['--disable-workspace-trust']),
  ]);
  // Its own process group, so that the extension hosts end with it.
  const server = spawn(process.execPath, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');
  const kill = () => {
    try {
      process.kill(-server.pid!, 'SIGKILL');
    } catch {
      /* It has ended already. */
    }
  };
  const exit = () => process.exit(1);
  process.once('exit', kill).once('SIGINT', exit).once('SIGTERM', exit);
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', chunk => {
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec((log += chunk));
        if (address) resolve(address[1]);
      });
    exited.then(() => reject(new Error(`code-server ended:\n${log}`)), reject);
  });
  return {
    url,
    async stop() {
      kill();
      process.off('exit', kill).off('SIGINT', exit).off('SIGTERM', exit);
      await exited;
    },
  };
}
