/** A web extension that shows the workspace's folder under the scheme `virtual:`, as a repository on the web is shown under its own. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';

const MANIFEST = {
  name: 'virtual-files',
  publisher: 'test',
  version: '1.0.0',
  engines: { vscode: '^1.91.0' },
  browser: './main.js',
  extensionKind: ['web'],
  activationEvents: ['onFileSystem:virtual'],
};

const MAIN = `const { workspace, EventEmitter, FileChangeType, RelativePattern } = require('vscode');
const { fs } = workspace, changes = new EventEmitter();
const real = uri => uri.with({ scheme: 'vscode-remote', authority: 'remote' });
// A watcher goes by the path alone, and so also hears the events that are fired here.
const tell = type => uri => uri.scheme !== 'virtual' && changes.fire([{ type, uri: uri.with({ scheme: 'virtual', authority: '' }) }]);
const forwarded = ['stat', 'readDirectory', 'createDirectory', 'readFile', 'writeFile', 'delete'];
exports.activate = () => workspace.registerFileSystemProvider('virtual', {
  ...Object.fromEntries(forwarded.map(name => [name, (uri, argument) => fs[name](real(uri), argument)])),
  rename: (from, to, options) => fs.rename(real(from), real(to), options),
  onDidChangeFile: changes.event,
  watch(uri) {
    const watcher = workspace.createFileSystemWatcher(new RelativePattern(real(uri), '*'));
    watcher.onDidCreate(tell(FileChangeType.Created));
    watcher.onDidChange(tell(FileChangeType.Changed));
    watcher.onDidDelete(tell(FileChangeType.Deleted));
    return watcher;
  },
}, { isCaseSensitive: true });`;

/** Returns the path of the .vsix. */
export function packVirtualFiles(folder: string) {
  const vsix = join(folder, 'virtual-files.vsix');
  writeFileSync(vsix, zipSync({ extension: { 'package.json': strToU8(JSON.stringify(MANIFEST)), 'main.js': strToU8(MAIN) } }));
  return vsix;
}
