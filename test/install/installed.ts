/** `npm run test:install`: installs Rotor as users do, from a copy of the sources with nothing built, and uses it far from them. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../extension/build/paths';
import { assertClose, MACHINE, naturalFrequency } from '../jeffcott';
import { copySources, OUTSIDE_ENV } from './sources';

const MODEL = `${MACHINE}analysis modal { modes: 2, vary k { values: [2, 5] MN/m } }\n`;

const SCRIPT = `import { readFileSync } from 'node:fs';
import { run, type ResultDocument } from 'rotor';
const document: ResultDocument = run(readFileSync('model.rotor', 'utf8'), { set: { k: '3 MN/m' } });
const modal = document.analyses.modal;
// @ts-expect-error A result's keys depend on its kind.
void modal.modes;
if (modal.kind === 'modal') console.log(modal.modes[0].wn);
`;

describe('an installed Rotor', function () {
  this.timeout(1_200_000);
  const scratch = mkdtempSync(join(tmpdir(), 'rotor-install-'));
  const source = join(scratch, 'source'),
    url = `git+${pathToFileURL(source)}`;
  const exec = (cwd, program, ...args) => execFileSync(program, args, { cwd, env: OUTSIDE_ENV, encoding: 'utf8', stdio: 'pipe' });
  const npm = (cwd, ...args) =>
    exec(cwd, process.execPath, process.env.npm_execpath, ...args, '--prefer-offline', '--no-audit', '--no-fund');

  function project(name) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'model.rotor'), MODEL);
    return folder;
  }

  function assertWorks(rotor, folder) {
    const { modal } = JSON.parse(rotor('run', 'model.rotor', '--json')).analyses;
    assertClose(modal.modes[0].wn, naturalFrequency());
    assertClose(modal.study.runs[1].modes[0].wn, naturalFrequency(5e6));
    rotor('report', 'model.rotor', '-o', 'report.html');
    assert.match(readFileSync(join(folder, 'report.html'), 'utf8'), /disk wheel at main\.mid/);
  }

  before(() => {
    copySources(source);
    for (const args of [['init'], ['add', '.'], ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Sources']]) {
      exec(source, 'git', ...args);
    }
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  it('works from a git URL, in a project', () => {
    const folder = project('from-git');
    npm(folder, 'install', url);
    assertWorks((...args) => exec(folder, join(folder, 'node_modules/.bin/rotor'), ...args), folder);
  });

  it('works from a git URL, globally', () => {
    const folder = project('global');
    npm(folder, 'install', '--global', '--install-links', '--prefix', join(folder, 'prefix'), url);
    assertWorks((...args) => exec(folder, join(folder, 'prefix/bin/rotor'), ...args), folder);
  });

  it('works from the tarball, as a command and as a typed library, once the sources are gone', () => {
    const folder = project('from-tarball');
    npm(source, 'pack', '--pack-destination', folder);
    rmSync(source, { recursive: true });
    npm(folder, 'install', `./${readdirSync(folder).find(name => name.endsWith('.tgz'))}`);
    assertWorks((...args) => exec(folder, join(folder, 'node_modules/.bin/rotor'), ...args), folder);

    writeFileSync(join(folder, 'script.ts'), SCRIPT);
    exec(
      folder,
      process.execPath,
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      'script.ts',
      '--strict',
      '--module',
      'nodenext',
      '--types',
      'node',
      '--typeRoots',
      join(ROOT, 'node_modules/@types'),
    );
    assertClose(Number(exec(folder, process.execPath, 'script.js')), naturalFrequency(3e6));
  });
});
