import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';

const CALLS = ['access', 'exists', 'lstat', 'open', 'opendir', 'readdir', 'readFile', 'readlink', 'realpath', 'stat', 'watch', 'watchFile'];

/** Records the path of every call to the file system. Those that `exists` denies fail without reaching the system. */
export function recordedFs(exists: (path: string) => boolean) {
  const accesses = [],
    undo = [];
  const wrap = (owner, name) => {
    const original = owner[name];
    if (!original) return;
    undo.push(() => (owner[name] = original));
    owner[name] = Object.assign((path, ...rest) => {
      if (typeof path !== 'string') return original(path, ...rest);
      accesses.push({ call: name, path: resolve(path) });
      if (!exists(resolve(path))) throw Object.assign(new Error(path), { code: 'ENOENT' });
      return original(path, ...rest);
    }, original);
  };
  wrap(fs.realpathSync, 'native');
  for (const name of CALLS)
    for (const [owner, each] of [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ])
      wrap(owner, each);
  syncBuiltinESMExports();
  return {
    accesses,
    restore() {
      for (const step of undo) step();
      syncBuiltinESMExports();
    },
  };
}
