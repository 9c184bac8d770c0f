/** Compiles the AssemblyScript kernels into a module that holds them as text, so that the solver reads no file. */
import asc from 'assemblyscript/asc';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
let binary: Uint8Array | undefined;
const { error, stderr } = await asc.main(
  [
    'index.ts',
    '--baseDir',
    here('wasm'),
    '--outFile',
    'kernels.wasm',
    '-O3',
    '--noAssert',
    '--runtime',
    'stub',
    '--enable',
    'simd,threads',
    '--importMemory',
    '--sharedMemory',
    '--initialMemory',
    '1',
    '--maximumMemory',
    '32767',
  ],
  {
    writeFile: (_name, contents) => {
      if (contents instanceof Uint8Array) binary = contents;
    },
  },
);
if (error || !binary) throw new Error(`The kernels did not compile:\n${stderr.toString()}`);
mkdirSync(here('generated'), { recursive: true });
writeFileSync(here('generated/binary.ts'), `export const KERNELS = '${Buffer.from(binary).toString('base64')}';\n`);
