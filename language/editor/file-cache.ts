import { FileError, systemError } from '../files/file-error';
import type { Awaitable, FolderEntry, ReadableFiles } from '../files/files';

/** Without `get`, it has not arrived yet. */
type Fetch<T> = { get?: () => T };

/**
 * Lets the compiler, which is synchronous, use files that come later. What has not arrived is fetched and counts as missing;
 * `settled` then does the work again. What comes at once is not kept.
 */
export class FileCache {
  /** How often something had not arrived. Work during which it grows is incomplete. */
  misses = 0;
  private readonly contents = new Map<string, Fetch<Uint8Array>>();
  private readonly listings = new Map<string, Fetch<FolderEntry[]>>();
  private readonly arrivals = new Set<Promise<unknown>>();
  private working = 0;

  /** A content outlasts the work that asked for it only while `isWatched`. */
  constructor(
    private readonly files: () => ReadableFiles,
    private readonly isWatched: (path: string) => boolean,
  ) {}

  allows = (path: string): boolean => this.files().allows(path);

  /** Throws `FileError`. */
  read(path: string): Uint8Array {
    const content = this.fetch(this.contents, path, () => this.files().read(path));
    if (!content) throw new FileError(path, 'the file is still being read.');
    return content;
  }

  /** The names of folders end in `/`. */
  listFolder = (path: string): string[] =>
    this.fetch(this.listings, path, () => this.files().list(path))?.map(({ name, kind }) => (kind === 'folder' ? `${name}/` : name)) ?? [];

  /** Without a path, everything. */
  forget(path?: string): void {
    if (path === undefined) this.contents.clear();
    else this.contents.delete(path);
  }

  /** The outcome of the first go at `work` that lacks no file. */
  async settled<T>(work: () => T | PromiseLike<T>): Promise<T> {
    this.working++;
    try {
      for (;;) {
        const before = this.misses;
        try {
          const result = await work();
          if (this.misses === before) return result;
        } catch (error) {
          if (this.misses === before) throw error;
        }
        await Promise.all(this.arrivals);
      }
    } finally {
      if (--this.working === 0) this.tidy();
    }
  }

  private tidy(): void {
    this.listings.clear();
    for (const path of this.contents.keys()) if (!this.isWatched(path)) this.contents.delete(path);
  }

  private fetch<T>(known: Map<string, Fetch<T>>, path: string, start: () => Awaitable<T>): T | undefined {
    const earlier = known.get(path);
    if (earlier?.get) return earlier.get();
    if (!earlier) {
      const coming = start(),
        fetch: Fetch<T> = {};
      if (!(coming instanceof Promise)) return coming;
      const failed = (error: unknown) => (): never => {
        throw systemError(path, 'read', error);
      };
      const arrival: Promise<unknown> = coming
        .then(value => () => value, failed)
        .then(get => {
          fetch.get = get;
          this.arrivals.delete(arrival);
        });
      this.arrivals.add(arrival);
      known.set(path, fetch);
    }
    this.misses++;
    return undefined;
  }
}
