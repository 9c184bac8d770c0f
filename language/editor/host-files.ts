/** The files that the server gets through the host: those of a virtual workspace, and in a browser all. */
import { fromBase64 } from '../files/bytes';
import { FileError } from '../files/file-error';
import { untrustedError, type ReadableFiles } from '../files/files';
import { holds, normalize } from '../files/paths';
import { answer, ask, NO_HOME, tell, type Peer } from './host-contract';

export function hostFiles(host: Peer): ReadableFiles {
  const watchers = new Map<string, () => void>();
  answer(host, 'rotor/fileChanged', ({ path }) => watchers.get(path)?.());

  function confinedTo(folders?: string[]): ReadableFiles {
    const allows = (path: string): boolean => folders?.some(folder => holds(folder, path)) ?? true;
    return {
      home: NO_HOME,
      confinedTo,
      allows,
      identify: normalize,
      async read(path) {
        if (!allows(path)) throw untrustedError(path);
        const reply = await ask(host, 'rotor/readFile', { path });
        if ('reason' in reply) throw new FileError(path, reply.reason);
        return fromBase64(reply.base64);
      },
      list: path => (allows(path) ? ask(host, 'rotor/listFolder', { path }).catch(() => []) : []),
      watch(path, changed) {
        watchers.set(path, changed);
        tell(host, 'rotor/watchFile', { path, watched: true });
        return () => {
          watchers.delete(path);
          tell(host, 'rotor/watchFile', { path, watched: false });
        };
      },
    };
  }
  return confinedTo();
}
