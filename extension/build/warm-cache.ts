/** Runs the command on an example, and saves the bytecode of all that ran. It has a process of its own: V8's flags must be the defaults. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { OUT, ROOT } from './paths';

const EXAMPLE = 'examples/compressor-tutorial.rotor';

const WARM_UP = `
  import { writeFileSync } from 'node:fs';
  import { cacheOf, loadCommands } from './extension/cli/code-cache';
  const bundle = ${JSON.stringify(join(OUT, 'commands.cjs'))};
  const { commands, script } = loadCommands(bundle);
  commands.main(['run', '${EXAMPLE}'], { home: '', out() {}, err() {}, interactive: false })
    .then(() => writeFileSync(cacheOf(bundle), script.createCachedData()));`;

/** The bundle as the ASCII text of one function, which is read several times faster. esbuild escapes all but regular expressions. */
function wrapBundle(): void {
  const bundle = join(OUT, 'commands.cjs');
  const ascii = readFileSync(bundle, 'utf8').replace(/[\u0080-\uffff]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(bundle, `(function (module, require) {${ascii}\n})`);
}

export function warmCodeCache(): void {
  wrapBundle();
  const [program] = buildSync({ stdin: { contents: WARM_UP, resolveDir: ROOT }, bundle: true, platform: 'node', write: false }).outputFiles;
  execFileSync(process.execPath, ['--input-type=commonjs'], { cwd: ROOT, input: program.text, env: { ...process.env, NODE_OPTIONS: '' } });
}
