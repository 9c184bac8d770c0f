/**
 * `npm run test:windows [-- NAME...]`: runs this folder's tests, or those named, on Windows's Node.js, against what is built.
 * They are bundled first, as tsx does not run under Wine. In a test, `process.execPath` is node.exe, and `OUT` holds the bundles.
 */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { fetchPackage } from '../../extension/build/fetch-package';
import { CACHE, ROOT } from '../../extension/build/paths';
import { obstacle, windowsNode } from './wine';

const TESTS = join(ROOT, 'test/windows'),
  BUNDLED = join(CACHE, 'windows-tests');

/** Gives each source file the `import.meta.url` that it would have unbundled. */
const sourceUrls: Plugin = {
  name: 'source-urls',
  setup: bundler =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = `require('node:path').resolve(__dirname, ${JSON.stringify(relative(BUNDLED, path))})`;
      const contents = readFileSync(path, 'utf8').replaceAll('import.meta.url', `require('node:url').pathToFileURL(${source}).href`);
      return { contents, loader: 'ts' };
    }),
};

const reason = obstacle();
if (reason) {
  const required = Boolean(process.env.ROTOR_NO_SKIP || process.env.CI);
  console.log(`Skipped the tests on Windows's Node.js: ${reason}${required ? ' CI or ROTOR_NO_SKIP is set, so this is a failure.' : ''}`);
  process.exit(required ? 1 : 0);
}

const asked = process.argv.slice(2),
  files = asked.length > 0 ? asked : readdirSync(TESTS).filter(name => name.endsWith('.test.ts'));
const names = files.map(file => `${basename(file, '.test.ts')}.test`);
rmSync(BUNDLED, { recursive: true, force: true });
await build({
  entryPoints: names.map(name => join(TESTS, `${name}.ts`)),
  outdir: BUNDLED,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  plugins: [sourceUrls],
  logLevel: 'warning',
});
// The bootstrap's test needs it, and cannot fetch it from within Wine.
if (names.includes('bootstrap.test')) fetchPackage('npm', 10);
const mocha = ['node_modules/mocha/bin/mocha.js', '--no-config', '--no-package', '--timeout', '120000', '--fail-zero', '--exit'];
process.exitCode = windowsNode([...mocha, ...names.map(name => relative(ROOT, join(BUNDLED, `${name}.cjs`)))]);
