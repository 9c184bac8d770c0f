/** `npm start`: solves the compressor, and opens it in VS Code with the extension. Without `code` it writes the report. */
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { findProgram } from './find-program';
import { OUT, ROOT } from './paths';

const EXAMPLE = 'examples/compressor.rotor';
const REPORT = join(OUT, 'compressor.html');

function rotor(args: string[], stdio: 'inherit' | 'pipe'): void {
  const { status, stderr } = spawnSync(process.execPath, [join(OUT, 'cli.cjs'), ...args], { cwd: ROOT, stdio });
  if (status === 0) return;
  if (stderr) process.stderr.write(stderr);
  process.exit(status ?? 1);
}

rotor(['run', EXAMPLE], 'inherit');

const code = findProgram('code');
if (code) {
  console.log(`\nOpening ${EXAMPLE} in VS Code. Click Run above an analysis.`);
  const args = [`--extensionDevelopmentPath=${resolve(ROOT)}`, join(ROOT, 'examples'), join(ROOT, EXAMPLE)];
  // On Windows `code` is a batch file, which only a shell can start.
  if (process.platform === 'win32') spawnSync([code, ...args].map(part => `"${part}"`).join(' '), { shell: true, stdio: 'inherit' });
  else spawnSync(code, args, { stdio: 'inherit' });
} else {
  // Its warnings have just been printed.
  rotor(['report', EXAMPLE, '-o', REPORT], 'pipe');
  console.log(`\nTo see the plots, open this report in a browser:\n  ${REPORT}`);
  console.log("To edit with live plots, put VS Code's `code` on the PATH and run this again, or install the .vsix of `npm run package`.");
}
