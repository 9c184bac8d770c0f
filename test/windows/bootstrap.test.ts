import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchPackage } from '../../extension/build/fetch-package';
import { ROOT } from '../../extension/build/paths';
import { scratchFolder } from '../cli/rotor';
import { OUTSIDE_ENV } from '../install/sources';

describe("the build's first step, on Windows with npm 10", () => {
  const manifest = JSON.stringify({ name: 'rotor', version: '1.0.0', type: 'module', devDependencies: { tool: 'file:../tool-1.0.0.tgz' } });
  const { path, read, list } = scratchFolder({
    'tool/package.json': '{ "name": "tool", "version": "1.0.0" }',
    'clone/package.json': manifest,
    'clone/extension/build/install.js': readFileSync(join(ROOT, 'extension/build/install.js')),
  });

  for (const [when, global] of [
    ['alone', false],
    ['within a global install', true],
  ]) {
    it(`installs the tools, and not the project into itself, ${when}`, () => {
      const npm = join(fetchPackage('npm', 10), 'bin/npm-cli.js');
      const env = { ...OUTSIDE_ENV, npm_execpath: npm, npm_config_offline: 'true', npm_config_cache: path('cache') };
      const outer = global ? { npm_config_global: 'true', npm_config_prefix: path('prefix') } : {};
      execFileSync(process.execPath, [npm, 'pack', './tool'], { cwd: path(), env, stdio: 'pipe' });
      execFileSync(process.execPath, ['extension/build/install.js'], { cwd: path('clone'), env: { ...env, ...outer }, stdio: 'pipe' });
      assert.deepEqual(
        list('clone/node_modules').filter(name => !name.startsWith('.')),
        ['tool'],
      );
      assert.equal(read('clone/package.json'), manifest);
    });
  }
});
