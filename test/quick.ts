/** `npm run test:quick [-- MOCHA_OPTION...]`: every test file but those that need a browser or Windows, and the slowest. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../extension/build/paths';

const ELSEWHERE = /^test\/(editor|windows)\//;
const STARTS_BROWSER = /\b(chromiumOrSkip|launchChromium|editorOrSkip)\b|from '(\.|\.\.\/webview)\/page'/;
const SLOW = [
  'language/fuzz',
  'language/exchange/importers/fuzz',
  'language/limits',
  'present/probes',
  'run/endurance',
  'solver/audit-properties',
  'solver/properties',
  'solver/stability-properties',
].map(name => `test/${name}.test.ts`);
const MOST_JOBS = 4;

const files = readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' })
  .map(file => `test/${file.replaceAll('\\', '/')}`)
  .filter(file => file.endsWith('.test.ts') && !ELSEWHERE.test(file) && !SLOW.includes(file))
  .filter(file => !STARTS_BROWSER.test(readFileSync(join(ROOT, file), 'utf8')))
  .sort();

const mocha = ['node_modules/mocha/bin/mocha.js', '--parallel', '--jobs', String(Math.min(availableParallelism(), MOST_JOBS))];
process.exitCode = spawnSync(process.execPath, [...mocha, ...process.argv.slice(2), ...files], { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
