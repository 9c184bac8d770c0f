import { URI } from 'langium';
import { Disk } from '../../extension/node/disk';
import { packSnapshot, unpackSnapshot } from '../../language/editor/host-contract';
import { snapshotOf } from '../../language/editor/snapshot';
import { Workspace } from '../../language/editor/workspace';

/** What a new server gives the host, without the connection. `open` holds the editor's texts by path. */
export async function snapshot(file, open, confinedTo?) {
  const workspace = new Workspace(new Disk());
  workspace.initialize({
    workspaceFolders: confinedTo?.map(folder => ({ uri: URI.file(folder).toString() })),
    initializationOptions: { trusted: !confinedTo },
  });
  workspace.hold(
    file,
    [...open].map(([path, text]) => ({ path, text })),
    false,
  );
  const previewed = workspace.preview(file);
  workspace.stopWatching();
  return unpackSnapshot(packSnapshot(await snapshotOf(file, previewed, workspace.identify)));
}
