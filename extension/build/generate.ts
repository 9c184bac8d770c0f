/** Runs the code generators whose inputs have changed since their last run. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from './paths';

interface Generator {
  name: string;
  inputs: string[];
  output: string;
  nodeArguments: string[];
}

function sourcesUnder(folder: string, extension: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter(file => file.endsWith(extension) && !file.includes('generated'))
    .map(file => join(folder, file))
    .sort();
}

function generators(): Generator[] {
  return [
    {
      name: 'grammar',
      inputs: ['langium-config.json', ...sourcesUnder('language', '.langium')],
      output: 'language/generated',
      nodeArguments: ['node_modules/langium-cli/bin/langium.js', 'generate'],
    },
    {
      name: 'kernels',
      inputs: sourcesUnder('solver/kernels', '.ts'),
      output: 'solver/kernels/generated',
      nodeArguments: ['--import=tsx', 'solver/kernels/build.ts'],
    },
  ];
}

function fingerprint(files: string[]): string {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', ...files].map(file => join(ROOT, file)).filter(existsSync)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

export function generate(): void {
  mkdirSync(CACHE, { recursive: true });
  for (const { name, inputs, output, nodeArguments } of generators()) {
    const stamp = join(CACHE, `${name}.stamp`);
    const current = fingerprint(inputs);
    if (existsSync(join(ROOT, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
    execFileSync(process.execPath, nodeArguments, { cwd: ROOT, stdio: ['ignore', process.stderr, process.stderr] });
    writeFileSync(stamp, current);
  }
}
