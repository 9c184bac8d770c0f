import assert from 'node:assert/strict';
import { posix, win32 } from 'node:path';
import { URI } from 'langium';
import { pathOfUri, Paths, uriOfPath } from '../../../language/files/paths';

const NAMES = ['a', 'B.rotor', '..', '.', '.hidden', 'x.y.csv', 'ü #%', 'a\\b', 'end.'];
const WAYS = NAMES.flatMap(a => [a, `${a}/`, ...NAMES.flatMap(b => [`${a}/${b}`, `${a}//${b}/../c`])]);

describe('paths', () => {
  for (const [system, node, roots] of [
    ['POSIX', posix, ['', '/']],
    ['Windows', win32, ['', '\\', '/', 'C:\\', 'c:/', 'C:', '\\\\host\\share\\', '//host/share/']],
  ] as const) {
    it(`agrees with Node on ${system}`, () => {
      const paths = new Paths(node === win32);
      for (const path of roots.flatMap(root => WAYS.map(way => root + way))) {
        for (const name of ['basename', 'dirname', 'extname', 'normalize', 'isAbsolute'] as const)
          assert.equal(paths[name](path), node[name](path), `${name} ${path}`);
        assert.equal(paths.join(path, '../t/k.csv'), node.join(path, '../t/k.csv'));
      }
      const top = roots.at(-1)!;
      for (const from of WAYS.slice(0, 40))
        for (const to of WAYS)
          assert.equal(paths.relative(top + from, top + to), node.relative(top + from, top + to).replaceAll(node.sep, '/'));
    });

    it(`keeps to a virtual file system on ${system}`, () => {
      const { dirname, within, holds, stem } = new Paths(node === win32),
        folder = dirname('vscode-vfs://github/o/r/a.rotor');
      assert.equal(within(folder, '../s/b.rotor'), 'vscode-vfs://github/o/s/b.rotor');
      assert.equal(within(folder, '../../../../b.rotor'), 'vscode-vfs://github/b.rotor');
      assert.equal(within(folder, '/b.rotor'), 'vscode-vfs://github/b.rotor');
      assert.equal(within(folder, 'other://host/b.rotor'), `${folder}/other:/host/b.rotor`);
      assert.equal(within('.', 'other://host/b.rotor'), node.join('other:', 'host', 'b.rotor').replace(/^\.\\/, ''));
      assert.equal(dirname('memfs:///a.rotor'), 'memfs:///');
      assert.equal(stem('memfs:///a.b.rotor'), 'a.b');
      assert.deepEqual(
        [`${folder}/x`, `${folder}x`, 'vscode-vfs://other/o/r/x', '/o/r/x'].map(path => holds(folder, path)),
        [true, false, false, false],
      );
    });
  }

  it('names a URI and finds it again', () => {
    for (const uri of ['file:///a/b%20%23.rotor', 'vscode-remote://ssh-remote%2Bbox/a%25/%3F.rotor', 'memfs:/a.rotor'])
      assert.equal(uriOfPath(pathOfUri(URI.parse(uri))).toString(), uri);
  });
});
