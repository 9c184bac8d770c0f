/** Installs the development dependencies unless they are there. It is plain JavaScript, as it runs before tsx exists. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

function manifestIn(folder) {
  const file = join(root, folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

const { devDependencies, overrides = {} } = manifestIn('.');

// jsonschema is held at 1.4.1, since langium-cli's own choice, 1.5.0, throws "Invalid URL" from Node.js 24.20 on.
const overridden = Object.entries(overrides).every(([name, version]) =>
  [version, undefined].includes(manifestIn(`node_modules/${name}`)?.version),
);
const installed =
  overridden && Object.entries(devDependencies).every(([name, version]) => manifestIn(`node_modules/${name}`)?.version === version);

if (!installed) {
  // An outer `npm install -g` or `npm pack --dry-run` hands its flags down through the environment, so they are turned off here.
  // The folder is not given by --prefix: on Windows, npm 10 takes that for the global folder, and installs the project into itself.
  const local = ['--global=false', '--location=project', '--dry-run=false', '--include=dev'];
  const quick = ['--ignore-scripts', '--no-save', '--prefer-offline', '--no-audit', '--no-fund'];
  const npm = [process.env.npm_execpath, 'install', ...local, ...quick];
  const { status } = spawnSync(process.execPath, npm, { cwd: root, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
