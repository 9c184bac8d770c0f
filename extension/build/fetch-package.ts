/** Packages that the tests need and the build does not, such as other builds of Node.js. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from './paths';

/** The folder of the newest release in a major version, as it was when first asked for. It is unpacked once, in .cache/. */
export function fetchPackage(name: string, major: number): string {
  const home = join(CACHE, `${name}-${major}`);
  if (existsSync(home)) return home;
  console.error(`Fetching ${name}@${major} into .cache/ (once).`);
  mkdirSync(CACHE, { recursive: true });
  const stage = mkdtempSync(`${home}-`);
  try {
    const [npm, ...first] = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
    const pack = [...first, 'pack', `${name}@${major}`, '--loglevel=error', '--pack-destination', stage];
    const tarball = execFileSync(npm, pack, { cwd: stage, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
    execFileSync('tar', ['-xzf', tarball], { cwd: stage });
    renameSync(join(stage, 'package'), home);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  return home;
}
