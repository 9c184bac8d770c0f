import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { ROOT } from '../../extension/build/paths';

const NOT_SOURCE = /^(node_modules|out|out-.*|generated|\.cache|\.git)$/;

/** What a fresh clone holds, with the changes that are not yet committed. */
export function copySources(folder: string) {
  cpSync(ROOT, folder, { recursive: true, filter: path => path === ROOT || !NOT_SOURCE.test(basename(path)) });
}

/** The environment without what the npm that runs a test says of this checkout. */
export const OUTSIDE_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_package|npm_config_local_prefix|ROTOR_OUT)/i.test(name)),
);
