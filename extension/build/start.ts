/** `npm start`: solves the compressor, and opens it in VS Code with the extension if `code` is on the PATH. */
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { findProgram } from './find-program';
import { OUT, ROOT } from './paths';

const EXAMPLE = 'examples/compressor.rotor';

const { status } = spawnSync(process.execPath, [join(OUT, 'cli.cjs'), 'run', EXAMPLE], { cwd: ROOT, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

const code = findProgram('code');
if (code) {
  console.log(`\nOpening ${EXAMPLE} in VS Code. Click Run above an analysis.`);
  const args = [`--extensionDevelopmentPath=${resolve(ROOT)}`, join(ROOT, 'examples'), join(ROOT, EXAMPLE)];
  // On Windows `code` is a batch file, which only a shell can start.
  if (process.platform === 'win32') spawnSync([code, ...args].map(part => `"${part}"`).join(' '), { shell: true, stdio: 'inherit' });
  else spawnSync(code, args, { stdio: 'inherit' });
} else {
  console.log('\nTo see the plots, put VS Code\'s `code` on the PATH and run this again, or install the .vsix that `npm run package` writes.');
}
