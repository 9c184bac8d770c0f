/** Loads the commands' bundle with the bytecode that the build saved beside it. V8 ignores a cache from another version of itself. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type * as Commands from './main';

export const cacheOf = (bundle: string): string => `${bundle}.cache`;

export function loadCommands(bundle: string): { commands: typeof Commands; script: Script } {
  // Node.js 20 would spend more on optimising briefly hot code than a short run wins back. Later versions have a cheaper tier, and not this flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=600000');
  const cachedData = existsSync(cacheOf(bundle)) ? readFileSync(cacheOf(bundle)) : undefined;
  const script = new Script(`(function (module, require) {${readFileSync(bundle, 'utf8')}\n})`, { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, createRequire(bundle));
  return { commands: loaded.exports as typeof Commands, script };
}
