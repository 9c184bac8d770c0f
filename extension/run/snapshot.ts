/** What the editor needs to know of a model after an edit. */
import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import { Disk } from '../../language/editor/disk';
import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { loadFile, loadText, type Loaded } from './load';

export interface Snapshot extends Loaded {
  /** The names of the analyses in the text, those with errors too. */
  written: string[];
  /** For each analysis that can be solved. It changes with what is solved, and not with comments or layout. */
  fingerprints: Map<string, string>;
  /** By its identity, the model's own spelling of each file that it reads, itself included. */
  spellings: Map<string, string>;
  /** Where a change to any of these would show: a link's own folder, and its target's. */
  folders: string[];
}

function fingerprint(value: unknown): string {
  return createHash('sha256')
    .update(JSON.stringify(value, (key, part) => (key === 'source' ? undefined : part)))
    .digest('base64');
}

/** `open` holds the editor's texts by path. They stand in for the files on disk, under any spelling. `confinedTo` is as for `Disk`. */
export function snapshot(file: string, open: Map<string, string>, confinedTo?: string[]): Snapshot {
  const disk = new Disk(confinedTo),
    identities = new Map<string, string>();
  const identify = (path: string): string => identities.get(path) ?? identities.set(path, disk.identify(path)).get(path)!;
  const unsaved = (identity: string): string | undefined => [...open].find(([path]) => identify(path) === identity)?.[1];
  const access = { identify, readFile: (path: string) => disk.readFile(path, unsaved) };
  const loaded = open.has(file) ? loadText(file, open.get(file)!, access) : loadFile(file, access);
  const paths = [file, ...loaded.files],
    folders = paths.filter(disk.allows).flatMap(path => [dirname(path), dirname(identify(path))]);
  const machine = fingerprint(loaded.model?.machine ?? null);
  return {
    ...loaded,
    spellings: new Map(paths.toReversed().map(path => [identify(path), path])),
    folders: [
      ...new Map(
        [...new Set(folders)]
          .reverse()
          .filter(disk.allows)
          .map(folder => [identify(folder), folder]),
      ).values(),
    ],
    written: analysisBlocks(loaded.sources[0]?.text ?? '').map(block => block.name),
    fingerprints: new Map(loaded.model?.analyses.map(entry => [entry.analysis.name, machine + fingerprint(entry)])),
  };
}
