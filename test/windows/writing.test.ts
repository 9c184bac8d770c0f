import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { writeWhole } from '../../extension/node/write';
import { scratchFolder } from '../cli/rotor';

/** Opens a file and shares it with nobody, as a virus scanner may: 0x10000000 is libuv's UV_FS_O_EXLOCK. It lets go soon after a word. */
const SCANNER = `require('fs').openSync(process.argv[1], 0x10000000);
  console.log('held');
  process.stdin.on('data', () => setTimeout(() => process.exit(), 200));`;

describe('writing on Windows', () => {
  const { path, read, list } = scratchFolder({ 'a.txt': 'earlier', 'b.txt': '' });

  it('waits for a program that holds the file for a moment', async () => {
    const scanner = spawn(process.execPath, ['-e', SCANNER, path('a.txt')]),
      ended = once(scanner, 'exit');
    try {
      await once(scanner.stdout, 'data');
      assert.throws(() => renameSync(path('b.txt'), path('a.txt')), /EPERM|EBUSY/);
      await new Promise(resolve => scanner.stdin.write('go', resolve));
      writeWhole(path('a.txt'), 'later', { overwrite: true });
    } finally {
      scanner.kill();
      await ended;
    }
    assert.deepEqual([read('a.txt'), list()], ['later', ['a.txt', 'b.txt']]);
  });
});
