import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OUT, ROOT } from './paths';

const PACKAGE_FOLDER = /^(?!\(disabled\))(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'='.repeat(80)}\n`;

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<string, string>;
  const texts = readdirSync(folder)
    .filter(file => /^(licen[cs]e|notice|copying)/i.test(file))
    .map(file => readFileSync(join(folder, file), 'utf8'));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n').trim();
}

/** The licences of the packages that the bundles hold. `inputs` are the bundled files. */
export function writeNotices(inputs: string[]): void {
  const packages = new Set(inputs.flatMap(file => PACKAGE_FOLDER.exec(file) ?? []));
  const notices = [...packages].sort().map(folder => notice(join(ROOT, folder)));
  writeFileSync(join(OUT, 'third-party-notices.txt'), `${["Rotor's bundles hold these packages.", ...notices].join(RULE)}\n`);
}
