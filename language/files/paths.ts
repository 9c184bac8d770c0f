/**
 * A file is named by one string everywhere: its path on this system, or in a virtual workspace `scheme://authority/path`, with nothing
 * percent-encoded. These functions take either, and touch no file.
 */
import { URI } from 'langium';

/** A scheme has two letters at least, which tells it from a drive. */
const URI_ROOT = /^[a-z][a-z\d+.-]+:\/\/[^/]*\/?/i;
/** A share, a drive with or without its top folder, or the top of the current drive. */
const WINDOWS_ROOT = /^(?:[\\/]{2}[^\\/]+[\\/]+[^\\/]+[\\/]?|[a-z]:[\\/]?|[\\/])/i;

type UriParts = Pick<URI, 'scheme' | 'authority' | 'path' | 'fsPath'>;

interface Parts {
  /** Empty for a relative path. */
  root: string;
  names: string[];
  separator: string;
}

export const isVirtual = (path: string): boolean => URI_ROOT.test(path);

export function pathOfUri({ scheme, authority, path, fsPath }: UriParts): string {
  return scheme === 'file' ? fsPath : `${scheme}://${authority}${path.startsWith('/') ? '' : '/'}${path}`;
}

export function uriOfPath(path: string): URI {
  const [, scheme, authority, rest] = (isVirtual(path) && /^(.+?):\/\/([^/]*)(.*)$/s.exec(path)) || [];
  return scheme ? URI.from({ scheme, authority, path: rest || '/' }) : URI.file(path);
}

/** The rules of one kind of system. Each function does what its namesake in Node does. */
export class Paths {
  constructor(private readonly windows: boolean) {}

  isAbsolute = (path: string): boolean => /^[^:]*$|:[\\/]/.test(this.parts(path).root || ':');

  basename = (path: string): string => this.parts(path).names.findLast(name => name !== '') ?? '';

  dirname = (path: string): string => {
    const { root, separator } = this.parts(path);
    const last = separator === '/' ? /\/?[^/]+\/*$|^\/+$/ : /[\\/]?[^\\/]+[\\/]*$|^[\\/]+$/;
    return root + path.slice(root.length).replace(last, '') || '.';
  };

  /** With its dot. */
  extname = (path: string): string => /(?<!^)(?<!^\.(?=\.$))\.[^.]*$/.exec(this.basename(path))?.[0] ?? '';

  /** The name without its folder and its extension. */
  stem = (path: string): string => this.basename(path).slice(0, -this.extname(path).length || undefined);

  normalize = (path: string): string => this.spelt(this.parts(path));

  /** Only the first part can give the root. */
  join = (first: string, ...others: string[]): string => {
    const [start = '', ...rest] = [first, ...others].filter(part => part !== ''),
      parts = this.parts(start);
    const names = rest.flatMap(part => part.split(parts.separator === '/' ? '/' : /[\\/]/));
    return this.spelt({ ...parts, names: [...parts.names, ...names] });
  };

  /** Where a path that a user wrote leads from a folder. It is never taken for a URI, and never leaves a virtual file system. */
  within = (folder: string, written: string): string => {
    if (isVirtual(folder)) return this.join(written.startsWith('/') ? this.parts(folder).root : folder, written);
    return !isVirtual(written) && this.isAbsolute(written) ? this.normalize(written) : this.join(folder, written);
  };

  /** The way between two absolute paths, with `/` on every system. It is `to` itself if their roots differ. */
  relative = (from: string, to: string): string => {
    const [start, end] = [from, to].map(path => this.parts(this.normalize(path)));
    const same = (a: string, b = ''): boolean => (start.separator === '/' ? a === b : a.toLowerCase() === b.toLowerCase());
    if (!same(start.root, end.root)) return to;
    const [up, down] = [start, end].map(({ names }) => names.filter(name => name !== ''));
    while (up.length > 0 && same(up[0], down[0])) for (const names of [up, down]) names.shift();
    return [...up.map(() => '..'), ...down].join('/');
  };

  /** Whether a path is a folder or lies in it, as both are written. */
  holds = (folder: string, path: string): boolean => {
    const way = this.relative(folder, path);
    return way.split('/')[0] !== '..' && !this.isAbsolute(way);
  };

  private parts(path: string): Parts {
    const windows = this.windows && !isVirtual(path);
    const root = (URI_ROOT.exec(path) ?? (windows ? WINDOWS_ROOT : /^\//).exec(path))?.[0] ?? '';
    return { root, names: path.slice(root.length).split(windows ? /[\\/]/ : '/'), separator: windows ? '\\' : '/' };
  }

  private spelt({ root, names, separator }: Parts): string {
    const rooted = this.isAbsolute(root),
      kept: string[] = [];
    for (const name of names.filter(each => each !== '' && each !== '.')) {
      if (name === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
      else if (name !== '..' || !rooted) kept.push(name);
    }
    const closed = rooted && !/[\\/]$/.test(root) ? root + separator : root;
    const start = separator === '/' ? closed : closed.replace(/(?<!^)[\\/]+|^\//g, '\\');
    const way = kept.join(separator) || (rooted ? '' : '.');
    return start + way + (way !== '' && names.length > 1 && names.at(-1) === '' ? separator : '');
  }
}

export const { basename, dirname, extname, holds, isAbsolute, join, normalize, relative, stem, within } = new Paths(
  URI.file('/a').fsPath === '\\a',
);
