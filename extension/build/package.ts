/** `npm run package [-- FILE]` */
import { join } from 'node:path';
import { name, version } from '../../package.json';
import { ROOT } from './paths';
import { writeVsix } from './vsix';

await writeVsix(process.argv[2] ?? join(ROOT, `${name}-${version}.vsix`));
