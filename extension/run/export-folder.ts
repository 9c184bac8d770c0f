/** Exports to a folder, so that no stale result of the model stays there and nothing else is removed. */
import type { Files } from '../../language/files/files';
import { join, relative } from '../../language/files/paths';
import type { Model } from '../../solver/model/analyses';
import { digest, isUnchanged, readRecord, RECORD_NAME, recordText, unrecordedAnalysis, type Recorded } from './export-record';
import type { ExportedFile } from './exports';
import { amongInputs } from './replacing';

export interface FolderExport {
  format: string;
  files: ExportedFile[];
  /** The model's file. */
  file: string;
  model: Model;
  /** Every other file that the model reads. */
  inputs: string[];
  /** The model's analyses that were not asked for. Their files stay. */
  leftOut?: string[];
}

export interface FolderPlan {
  folder: string;
  writes: { path: string; text: string }[];
  /** The paths to remove. */
  stale: string[];
  /** About files that stay, and could be taken for results of this export. */
  notes: string[];
  record: Recorded[];
}

const NAMES_IN_A_NOTE = 5;

const REASONS = {
  edited: 'stale, but changed since Rotor wrote it, and so kept.',
  older: 'solved from other input, and kept, as this export leaves that analysis out.',
  foreign: 'kept from an export of another model, with an analysis of the same name.',
  unknown: 'kept from an earlier export that does not say which model it is of. It may be stale.',
};

function noteOn(names: string[], reason: string): string {
  const more = names.length - NAMES_IN_A_NOTE;
  return `${names.slice(0, NAMES_IN_A_NOTE).join(', ')}${more > 0 ? ` and ${more} more` : ''}: ${reason}`;
}

/** Changes nothing. Before `writeFolder`, the caller holds each of `writes` to the rules in replacing.ts. */
export async function planFolder(
  disk: Files,
  folder: string,
  { format, files, file, model, inputs, leftOut = [] }: FolderExport,
): Promise<FolderPlan> {
  const owner = relative(disk.identify(folder), disk.identify(file)).replaceAll('\\', '/');
  const keyOf = (name: string): string => disk.identify(join(folder, name));
  const machine = await digest(JSON.stringify(model.machine));
  const digests = new Map(
    await Promise.all(model.analyses.map(async entry => [entry.analysis.name, await digest(machine + JSON.stringify(entry))] as const)),
  );
  const record = await Promise.all(
    files.map(async ({ name, text, analysis = '' }): Promise<Recorded> => ({
      name,
      model: owner,
      analysis,
      input: digests.get(analysis) ?? machine,
      content: await digest(text),
    })),
  );
  const written = new Set(files.map(({ name }) => keyOf(name))),
    solved = new Set(files.map(({ analysis }) => analysis));
  const earlier = new Map((await readRecord(disk, folder)).map(entry => [keyOf(entry.name), entry]));
  const names = (await disk.list(folder)).flatMap(({ name, kind }) => (kind === 'file' ? [name] : [])).sort();
  const present = await Promise.all(
    names.map(async name => {
      const key = keyOf(name),
        entry = earlier.get(key);
      return {
        name,
        entry,
        replaced: written.has(key),
        stem: entry || format !== 'csv' ? undefined : await unrecordedAnalysis(disk, folder, name),
      };
    }),
  );
  const kept = await amongInputs(
    disk,
    names.map(name => join(folder, name)),
    [file, ...inputs],
  );
  // Where no record names the model, an analysis's tables go together: those that are not replaced belong with those that are.
  const superseded = new Set(present.flatMap(({ replaced, stem }) => (replaced && stem ? [stem] : [])));

  async function fateOf(path: string, entry?: Recorded, stem?: string): Promise<keyof typeof REASONS | 'stale' | undefined> {
    if (kept.includes(path)) return undefined;
    if (!entry) return stem === undefined ? undefined : superseded.has(stem) ? 'stale' : 'unknown';
    if ((entry.analysis !== '') !== (format === 'csv')) return undefined;
    if (entry.model !== owner) return solved.has(entry.analysis) ? 'foreign' : undefined;
    if (leftOut.includes(entry.analysis)) return entry.input === digests.get(entry.analysis) ? undefined : 'older';
    return (await isUnchanged(disk, path, entry)) ? 'stale' : 'edited';
  }

  const others = await Promise.all(
    present
      .filter(({ replaced }) => !replaced)
      .map(async ({ name, entry, stem }) => ({ name, entry, fate: await fateOf(join(folder, name), entry, stem) })),
  );
  const having = (wanted: string): string[] => others.filter(({ fate }) => fate === wanted).map(({ name }) => name);
  return {
    folder,
    writes: files.map(({ name, text }) => ({ path: join(folder, name), text })),
    stale: having('stale').map(name => join(folder, name)),
    notes: Object.entries(REASONS).flatMap(([fate, reason]) => (having(fate).length > 0 ? [noteOn(having(fate), reason)] : [])),
    record: [...record, ...others.flatMap(({ entry, fate }) => (entry && fate !== 'stale' ? [entry] : []))],
  };
}

/** Throws `FileError`. */
export async function writeFolder(
  disk: Files,
  plan: FolderPlan,
  onDone?: (action: 'Wrote' | 'Removed', path: string) => void,
): Promise<void> {
  const { folder, writes, stale, record } = plan;
  if (writes.length === 0 && stale.length === 0) return;
  await disk.makeFolder(folder);
  for (const path of stale) {
    await disk.remove(path);
    onDone?.('Removed', path);
  }
  // First, so that after a failure halfway every file that was written is on record.
  await disk.write(join(folder, RECORD_NAME), recordText(record));
  for (const { path, text } of writes) {
    await disk.write(path, text);
    onDone?.('Wrote', path);
  }
}
