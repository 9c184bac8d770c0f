/** Loads the commands' bundle with the bytecode that the build saved beside it. V8 ignores a cache from another version of itself. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type * as Commands from './main';

export const cacheOf = (bundle: string): string => `${bundle}.cache`;

export function loadCommands(bundle: string): { commands: typeof Commands; script: Script } {
  // A short run gains from optimising the kernels early, and loses by optimising briefly hot JavaScript. These are Node.js 20's flags.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=400000 --wasm-tiering-budget=100000');
  const cachedData = existsSync(cacheOf(bundle)) ? readFileSync(cacheOf(bundle)) : undefined;
  const script = new Script(readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, createRequire(bundle));
  return { commands: loaded.exports as typeof Commands, script };
}
