import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { expandWildcards } from '../../extension/cli/wildcards';
import { scratchFolder } from './rotor';

describe('wildcards', () => {
  const names = ['a.rotor', 'ab.rotor', 'a.rotor.bak', '.hidden.rotor', '~$lock.rotor', 'folder.rotor/c.rotor', '(1)+/𠮷.rotor'];
  const { path, rotor } = scratchFolder(Object.fromEntries(names.map(name => [name, 'let   k=1\n'])));
  const expanded = pattern => expandWildcards([path(pattern)]).map(file => relative(path(), file).replaceAll('\\', '/'));

  it('match whole names of visible files, in order', () => {
    assert.deepEqual(expanded('*.rotor'), ['a.rotor', 'ab.rotor']);
    assert.deepEqual(expanded('*/?.rotor'), ['(1)+/𠮷.rotor', 'folder.rotor/c.rotor']);
    assert.deepEqual(expanded('*/c.rotor'), ['folder.rotor/c.rotor']);
    assert.deepEqual(expanded('.*r*'), ['.hidden.rotor']);
  });

  it('reach the command, which names a pattern that fits nothing', () => {
    assert.equal(rotor('format', '*.rotor').stdout, 'Formatted a.rotor.\nFormatted ab.rotor.\n');
    const { status, stderr } = rotor('check', '*.none');
    assert.equal(status, 2);
    assert.match(stderr, /^\*\.none:.*no such file/);
  });
});
