import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FILE_LIMITS } from '../../../language/files/limits';
import { readBytes } from '../../../extension/node/read';
import { writeWhole } from '../../../extension/node/write';

describe('files on the disk', () => {
  const posix = process.platform === 'win32' ? it.skip : it;
  let folder, file;
  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'rotor-files-'));
    file = join(folder, 'a.txt');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('are written and read', () => {
    writeWhole(file, 'µ', { overwrite: false });
    assert.deepEqual([...readBytes(file)], [0xc2, 0xb5]);
    writeWhole(file, Uint8Array.of(1), { overwrite: true });
    assert.deepEqual([...readBytes(file)], [1]);
    assert.deepEqual(fs.readdirSync(folder), ['a.txt']);
  });

  it('are never overwritten unasked', () => {
    fs.writeFileSync(file, 'earlier');
    assert.throws(() => writeWhole(file, 'later', { overwrite: false }), {
      name: 'FileError',
      message: `${file}: cannot write the file: it exists already.`,
    });
    assert.equal(fs.readFileSync(file, 'utf8'), 'earlier');
    assert.deepEqual(fs.readdirSync(folder), ['a.txt']);
  });

  it('are renamed into place again if that is blocked for a moment, and stay whole if it is blocked for good', () => {
    const { renameSync } = fs;
    let refusals = 2;
    fs.renameSync = (...paths) => {
      if (refusals-- > 0) throw Object.assign(new Error('held'), { code: 'EPERM' });
      renameSync(...paths);
    };
    try {
      writeWhole(file, 'earlier', { overwrite: true });
      refusals = Infinity;
      assert.throws(() => writeWhole(file, 'later', { overwrite: true }), /another program has it open/);
    } finally {
      fs.renameSync = renameSync;
    }
    assert.deepEqual([fs.readFileSync(file, 'utf8'), fs.readdirSync(folder)], ['earlier', ['a.txt']]);
  });

  it('give plain reasons', () => {
    assert.throws(() => readBytes(file), /cannot read the file: there is no such file/);
    assert.throws(() => readBytes(folder), /it is a folder/);
    assert.throws(() => readBytes('a\0b'), /no valid file name/);
    assert.throws(() => writeWhole(folder, '', { overwrite: true }), /it is a folder/);
    assert.throws(() => writeWhole(join(file, 'b.txt'), '', { overwrite: true }), /no such file or folder/);
  });

  it('are refused past the size limit', () => {
    fs.writeFileSync(file, '');
    fs.truncateSync(file, FILE_LIMITS.fileBytes + 1);
    assert.throws(() => readBytes(file), /larger than the limit of 20 MB/);
  });

  posix('are refused when they are pipes, which would block', () => {
    spawnSync('mkfifo', [file]);
    assert.throws(() => readBytes(file), /not a regular file/);
    assert.throws(() => writeWhole(file, '', { overwrite: true }), /not a regular file/);
  });

  posix('keep their permissions and their links', () => {
    fs.writeFileSync(file, 'earlier', { mode: 0o600 });
    fs.symlinkSync(file, join(folder, 'link'));
    writeWhole(join(folder, 'link'), 'later', { overwrite: true });
    assert.equal(fs.readFileSync(file, 'utf8'), 'later');
    assert.equal(fs.statSync(file).mode & 0o777, 0o600);
  });

  posix('stay whole when a write fails halfway', () => {
    fs.writeFileSync(file, 'earlier');
    const module = fileURLToPath(new URL('../../../extension/node/write.ts', import.meta.url));
    const script = `require(${JSON.stringify(module)}).writeWhole(${JSON.stringify(file)}, 'x'.repeat(8e6), { overwrite: true })`;
    const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 2048; exec "$0" --import tsx -e "$1"', process.execPath, script], {
      encoding: 'utf8',
    });
    assert.match(stderr, /cannot write the file: it is larger than the system allows/);
    assert.equal(fs.readFileSync(file, 'utf8'), 'earlier');
    assert.deepEqual(fs.readdirSync(folder), ['a.txt']);
  });
});
