/** The one way to users' files. Paths are as paths.ts has them. Node answers at once, and the editor's file system with promises. */
import { FileError } from './file-error';
import { isVirtual } from './paths';

export type Awaitable<T> = T | Promise<T>;

export interface FolderEntry {
  name: string;
  /** A link is `other`. */
  kind: 'file' | 'folder' | 'other';
}

export interface FileStatus {
  /** Of what a link leads to. */
  kind: FolderEntry['kind'];
  size: number;
  /** Shared by the names of one file that `identify` takes for two, such as hard links. */
  twin?: string;
}

export interface ReadableFiles {
  /** Where an untitled model lies while no folder is open. */
  readonly home: string;
  /** The same, reading nothing outside these folders. For an untrusted workspace. */
  confinedTo(folders: string[]): ReadableFiles;
  allows(path: string): boolean;
  /** Equal for two paths that lead to one file. It is for comparing, not for showing. Never throws. */
  identify(path: string): string;
  /** Fails with a `FileError`, also for a file past the size limit. */
  read(path: string): Awaitable<Uint8Array>;
  /** Empty if the folder cannot be read. */
  list(folder: string): Awaitable<FolderEntry[]>;
  /** The file need not exist yet. Returns what ends the watch. */
  watch(path: string, changed: () => void): () => void;
}

/** What changes a file fails with a `FileError`. */
export interface Files extends ReadableFiles {
  /** Undefined if nothing is there. */
  status(path: string): Awaitable<FileStatus | undefined>;
  /** Up to so many bytes from the start of a regular file, however large it is. */
  head(path: string, bytes: number): Awaitable<Uint8Array>;
  /** All of the content or none of it: after a failure, an earlier file is as it was. */
  write(path: string, content: string | Uint8Array): Awaitable<void>;
  remove(path: string): Awaitable<void>;
  /** With the folders above it. */
  makeFolder(path: string): Awaitable<void>;
}

export function untrustedError(path: string): FileError {
  const advice = 'Trust the workspace, or copy the file into it.';
  return new FileError(path, `cannot read the file: it is outside the workspace's folders, and the workspace is not trusted. ${advice}`);
}

/** This system's paths go to `disk`, and those of virtual workspaces to `virtual`. */
export function combined(disk: ReadableFiles, virtual: ReadableFiles): ReadableFiles {
  const at = (path: string): ReadableFiles => (isVirtual(path) ? virtual : disk);
  return {
    home: disk.home,
    confinedTo: folders => combined(disk.confinedTo(folders.filter(folder => !isVirtual(folder))), virtual.confinedTo(folders)),
    allows: path => at(path).allows(path),
    identify: path => at(path).identify(path),
    read: path => at(path).read(path),
    list: folder => at(folder).list(folder),
    watch: (path, changed) => at(path).watch(path, changed),
  };
}
