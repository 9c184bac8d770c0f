/** The editor's file system. It does not say where a link leads or whether letter case counts, so a file goes by its spelling. */
import * as vscode from 'vscode';
import { NO_HOME } from '../../language/editor/host-contract';
import { errorCode, FileError, systemError } from '../../language/files/file-error';
import { untrustedError, type Files, type FileStatus, type FolderEntry } from '../../language/files/files';
import { checkSize } from '../../language/files/limits';
import { basename, dirname, holds, join, normalize, relative, uriOfPath } from '../../language/files/paths';

const { fs } = vscode.workspace;

/** A file system that has not answered by then is given up on, as every check waits for it. */
const PATIENCE_MS = 30_000;

export const editorUri = (path: string): vscode.Uri => vscode.Uri.from(uriOfPath(path));

const kindOf = (type: vscode.FileType): FolderEntry['kind'] =>
  type === vscode.FileType.File ? 'file' : type === vscode.FileType.Directory ? 'folder' : 'other';

function checkRegular(path: string, action: string, { type }: vscode.FileStat): void {
  if (type & vscode.FileType.File) return;
  throw new FileError(path, `cannot ${action} the file: it is ${type & vscode.FileType.Directory ? 'a folder' : 'not a regular file'}.`);
}

async function statOf(path: string): Promise<vscode.FileStat | undefined> {
  try {
    return await fs.stat(editorUri(path));
  } catch (error) {
    if (errorCode(error) === 'FileNotFound') return undefined;
    throw error;
  }
}

export function inTime<T>(work: PromiseLike<T>, milliseconds: number, late: () => Error): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  const deadline = new Promise<never>((_, fail) => (timer = setTimeout(() => fail(late()), milliseconds)));
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}

export class WorkspaceFiles implements Files {
  readonly home = NO_HOME;

  constructor(private readonly folders?: string[]) {}

  confinedTo = (folders: string[]): Files => new WorkspaceFiles(folders);

  allows = (path: string): boolean => this.folders?.some(folder => holds(folder, path)) ?? true;

  identify = normalize;

  read(path: string): Promise<Uint8Array> {
    return this.reading(path, async uri => {
      const stat = await fs.stat(uri);
      checkRegular(path, 'read', stat);
      checkSize(path, stat.size);
      const content = await fs.readFile(uri);
      checkSize(path, content.length);
      return content;
    });
  }

  head(path: string, bytes: number): Promise<Uint8Array> {
    return this.reading(path, async uri => (await fs.readFile(uri)).subarray(0, bytes));
  }

  async list(folder: string): Promise<FolderEntry[]> {
    const entries = await this.reading(folder, uri => fs.readDirectory(uri)).catch(() => []);
    return entries.map(([name, type]) => ({ name, kind: kindOf(type) }));
  }

  async status(path: string): Promise<FileStatus | undefined> {
    const stat = await statOf(path).catch(() => undefined);
    if (!stat) return undefined;
    const { type, size, ctime, mtime } = stat;
    return { kind: kindOf(type & ~vscode.FileType.SymbolicLink), size, twin: `${normalize(path).toLowerCase()} ${size} ${ctime} ${mtime}` };
  }

  /** It is the folder that is watched, since a file's name is no pattern. */
  watch(path: string, changed: () => void): () => void {
    if (!this.allows(path)) return () => {};
    const name = basename(path).toLowerCase();
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(editorUri(dirname(path)), '*'));
    for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) {
      on(uri => basename(uri.path).toLowerCase() === name && changed());
    }
    return () => void watcher.dispose();
  }

  async write(path: string, content: string | Uint8Array): Promise<void> {
    const draft = editorUri(join(dirname(path), `.rotor-${crypto.randomUUID()}.tmp`));
    try {
      const earlier = await statOf(path);
      if (earlier) checkRegular(path, 'write', earlier);
      if (earlier?.permissions === vscode.FilePermission.Readonly) throw vscode.FileSystemError.NoPermissions();
      await fs.writeFile(draft, typeof content === 'string' ? new TextEncoder().encode(content) : content);
      await fs.rename(draft, editorUri(path), { overwrite: true });
    } catch (error) {
      await fs.delete(draft).then(undefined, () => {});
      throw systemError(path, 'write', error);
    }
  }

  async remove(path: string): Promise<void> {
    try {
      await fs.delete(editorUri(path));
    } catch (error) {
      if (errorCode(error) !== 'FileNotFound') throw systemError(path, 'remove', error);
    }
  }

  async makeFolder(path: string): Promise<void> {
    if ((await this.status(path))?.kind === 'file') throw new FileError(path, 'this is a file, and a folder is needed.');
    try {
      await fs.createDirectory(editorUri(path));
    } catch (error) {
      throw systemError(path, 'write', error);
    }
  }

  private async reading<T>(path: string, read: (uri: vscode.Uri) => PromiseLike<T>): Promise<T> {
    try {
      const work = this.checkConfined(path).then(() => read(editorUri(path)));
      return await inTime(work, PATIENCE_MS, () => new Error('its file system does not answer'));
    } catch (error) {
      throw systemError(path, 'read', error);
    }
  }

  /** A link might lead out of the folders, so none is followed. */
  private async checkConfined(path: string): Promise<void> {
    if (!this.folders) return;
    let place = this.folders.find(folder => holds(folder, path));
    if (place === undefined) throw untrustedError(path);
    for (const name of relative(place, path).split('/').filter(Boolean)) {
      place = join(place, name);
      if (!((await fs.stat(editorUri(place))).type & vscode.FileType.SymbolicLink)) continue;
      throw new FileError(path, 'cannot read the file: its path holds a link, and the workspace is not trusted.');
    }
  }
}
