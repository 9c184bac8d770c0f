/** Runs the built command in a scratch folder. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { OUT } from '../../extension/build/paths';

export const CLI = join(OUT, 'cli.cjs');

/** Call it in a `describe`: each test gets a new folder with these files. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}) {
  let folder = '';
  const path = (name = '') => join(folder, name);
  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  function rotor(...args: string[]) {
    const start = () => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 });
    // Wine fails, rarely, to start a process at all. Nothing has run then, so a second try hides no fault of the command.
    const first = start(),
      { status, stdout, stderr, error } = first.error && !first.pid ? start() : first;
    if (error) throw error;
    return {
      status,
      stdout,
      stderr,
      get json() {
        return JSON.parse(stdout);
      },
    };
  }
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'rotor-cli-'));
    for (const [name, content] of Object.entries(files)) write(name, content);
  });
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  return {
    path,
    write,
    rotor,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    list: (name = '') => readdirSync(path(name)).sort(),
  };
}
