/** What the editor needs to know of a model after an edit. */
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { readBytes } from '../../language/files/read';
import { analysisBlocks } from '../../language/outline';
import { loadFile, type Loaded } from './load';

export interface Snapshot extends Loaded {
  /** The names of the analyses in the text, those with errors too. */
  written: string[];
  /** For each analysis that can be solved. It changes with what is solved, and not with comments or layout. */
  fingerprints: Map<string, string>;
}

function fingerprint(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value, (key, part) => key === 'source' ? undefined : part)).digest('base64');
}

/** `open` holds the editor's texts by absolute path. They stand in for the files on disk. */
export function snapshot(file: string, open: Map<string, string>): Snapshot {
  const loaded = loadFile(file, { readFile: path => open.get(resolve(path)) ?? readBytes(path) });
  const machine = fingerprint(loaded.model?.machine ?? null);
  return {
    ...loaded,
    written: analysisBlocks(loaded.sources[0]?.text ?? '').map(block => block.name),
    fingerprints: new Map(loaded.model?.analyses.map(entry => [entry.analysis.name, machine + fingerprint(entry)])),
  };
}
