import type { Checked } from '../check';
import { compilationOf, compilationOfFile } from '../compile';
import { sha256 } from '../files/digest';
import type { FileError } from '../files/file-error';
import { analysisBlocks } from '../syntax/analysis-blocks';
import type { Snapshot } from './host-contract';

/** A model as the panel gets it: checked, with any doubt about its file's encoding, or the reason why its file cannot be read. */
export type Previewed = { checked: Checked; doubt?: string } | FileError;

const fingerprint = (value: unknown): Promise<string> =>
  sha256(JSON.stringify(value, (key, part) => (key === 'source' ? undefined : part)));

export async function snapshotOf(file: string, previewed: Previewed, identify: (path: string) => string): Promise<Snapshot> {
  const compiled = compilationOfFile(
    file,
    previewed instanceof Error ? previewed : { compiled: compilationOf(previewed.checked), doubt: previewed.doubt },
  );
  const { model, files, sources } = compiled,
    analyses = model?.analyses ?? [];
  const [machine, ...own] = await Promise.all([model?.machine ?? null, ...analyses].map(fingerprint));
  return {
    ...compiled,
    spellings: new Map([file, ...files].reverse().map(path => [identify(path), path])),
    written: analysisBlocks(sources[0]?.text ?? '').map(block => block.name),
    fingerprints: new Map(analyses.map(({ analysis }, i) => [analysis.name, machine + own[i]])),
  };
}
