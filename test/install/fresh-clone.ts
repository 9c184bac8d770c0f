/** `npm run test:versions [-- 20|24 [MOCHA_OPTION...]]`: builds a fresh clone and runs the quick tests, on each Node.js. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fetchPackage } from '../../extension/build/fetch-package';
import { ROOT } from '../../extension/build/paths';
import { copySources, OUTSIDE_ENV } from './sources';

const NPM_OF_NODE = { 20: 10, 24: 11 };

if (process.platform !== 'linux') throw new Error('This needs Linux. Elsewhere, run `npm run test:quick` on each version of Node.js.');
const [asked, ...options] = process.argv.slice(2);

for (const major of asked ? [asked] : Object.keys(NPM_OF_NODE)) {
  assert.ok(Object.hasOwn(NPM_OF_NODE, major), `Name one of these versions of Node.js: ${Object.keys(NPM_OF_NODE).join(', ')}.`);
  const scratch = mkdtempSync(join(tmpdir(), 'rotor-clone-')),
    clone = join(scratch, 'rotor'),
    bin = join(scratch, 'bin');
  try {
    copySources(clone);
    mkdirSync(bin);
    symlinkSync(join(fetchPackage(`node-linux-${process.arch}`, Number(major)), 'bin/node'), join(bin, 'node'));
    symlinkSync(join(fetchPackage('npm', NPM_OF_NODE[major]), 'bin/npm-cli.js'), join(bin, 'npm'));
    if (existsSync(join(ROOT, '../shared'))) symlinkSync(join(ROOT, '../shared'), join(scratch, 'shared'));
    // This checkout's tools are on the PATH too, and would hide any that the clone failed to install.
    const PATH = [bin, ...process.env.PATH.split(delimiter).filter(folder => !folder.includes('node_modules'))].join(delimiter);
    const run = (program, ...args) =>
      execFileSync(join(bin, program), args, { cwd: clone, env: { ...OUTSIDE_ENV, PATH }, stdio: 'inherit' });
    run('node', '--version');
    run('npm', 'run', 'test:quick', '--', ...options);
    for (const file of ['package.json', 'package-lock.json']) {
      assert.ok(readFileSync(join(clone, file)).equals(readFileSync(join(ROOT, file))), `The build changed ${file}.`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
