/** Usage: tsx extension/build/build.ts [BUNDLE]...   Without a name it builds everything. It checks no types. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { cacheOf } from '../cli/code-cache';
import { bundle, BUNDLES } from './bundles';
import { generate } from './generate';
import { writeNotices } from './notices';
import { OUT } from './paths';
import { warmCodeCache } from './warm-cache';

const asked = process.argv.slice(2);
const names = asked.length > 0 ? asked : Object.keys(BUNDLES);
const unknown = names.find(name => !Object.hasOwn(BUNDLES, name));
if (unknown) throw new Error(`There is no bundle '${unknown}'. There are: ${Object.keys(BUNDLES).join(', ')}.`);

generate();
// V8 tells a stale cache from a good one by the source's length alone.
if (names.includes('cli')) rmSync(cacheOf(join(OUT, 'commands.cjs')), { force: true });
const bundled = await Promise.allSettled(names.map(bundle));
// esbuild has printed the errors.
if (bundled.some(({ status }) => status === 'rejected')) process.exit(1);
if (names.includes('cli')) warmCodeCache();
if (names.includes('library')) (await import('./declarations')).writeDeclarations();
if (asked.length === 0) writeNotices(bundled.flatMap(outcome => (outcome.status === 'fulfilled' ? outcome.value : [])));
