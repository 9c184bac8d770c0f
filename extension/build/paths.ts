import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Where the bundles go. ROTOR_OUT names another folder, so that two builds can stand side by side. */
export const OUT = resolve(ROOT, process.env.ROTOR_OUT ?? 'out');

export const CACHE = join(ROOT, '.cache');
