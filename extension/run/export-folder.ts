/** Exports to a folder, so that no stale result of the model stays there and nothing else is removed. */
import { mkdirSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { errorCode, FileError, systemError } from '../../language/files/file-error';
import { identify } from '../../language/files/identity';
import { removeFile, writeWhole } from '../../language/files/write';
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

function regularFiles(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(entry => entry.isFile())
      .map(entry => entry.name)
      .sort();
  } catch {
    return [];
  }
}

function noteOn(names: string[], reason: string): string {
  const more = names.length - NAMES_IN_A_NOTE;
  return `${names.slice(0, NAMES_IN_A_NOTE).join(', ')}${more > 0 ? ` and ${more} more` : ''}: ${reason}`;
}

/** Changes nothing. Before `writeFolder`, the caller holds each of `writes` to the rules in replacing.ts. */
export function planFolder(folder: string, { format, files, file, model, inputs, leftOut = [] }: FolderExport): FolderPlan {
  const owner = relative(identify(folder), identify(file)).replaceAll('\\', '/'),
    isInput = amongInputs([file, ...inputs]);
  const keyOf = (name: string): string => identify(join(folder, name));
  const machine = digest(JSON.stringify(model.machine));
  const digests = new Map(model.analyses.map(entry => [entry.analysis.name, digest(machine + JSON.stringify(entry))]));
  const record = files.map(({ name, text, analysis = '' }): Recorded => ({
    name,
    model: owner,
    analysis,
    input: digests.get(analysis) ?? machine,
    content: digest(text),
  }));
  const written = new Set(files.map(({ name }) => keyOf(name))),
    solved = new Set(files.map(({ analysis }) => analysis));
  const earlier = new Map(readRecord(folder).map(entry => [keyOf(entry.name), entry]));
  const present = regularFiles(folder).map(name => {
    const key = keyOf(name),
      entry = earlier.get(key);
    return { name, entry, replaced: written.has(key), stem: entry || format !== 'csv' ? undefined : unrecordedAnalysis(folder, name) };
  });
  // Where no record names the model, an analysis's tables go together: those that are not replaced belong with those that are.
  const superseded = new Set(present.flatMap(({ replaced, stem }) => (replaced && stem ? [stem] : [])));

  function fateOf(path: string, entry?: Recorded, stem?: string): keyof typeof REASONS | 'stale' | undefined {
    if (isInput(path)) return undefined;
    if (!entry) return stem === undefined ? undefined : superseded.has(stem) ? 'stale' : 'unknown';
    if ((entry.analysis !== '') !== (format === 'csv')) return undefined;
    if (entry.model !== owner) return solved.has(entry.analysis) ? 'foreign' : undefined;
    if (leftOut.includes(entry.analysis)) return entry.input === digests.get(entry.analysis) ? undefined : 'older';
    return isUnchanged(path, entry) ? 'stale' : 'edited';
  }

  const others = present
    .filter(({ replaced }) => !replaced)
    .map(({ name, entry, stem }) => ({ name, entry, fate: fateOf(join(folder, name), entry, stem) }));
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
export function writeFolder(plan: FolderPlan, onDone?: (action: 'Wrote' | 'Removed', path: string) => void): void {
  const { folder, writes, stale, record } = plan;
  if (writes.length === 0 && stale.length === 0) return;
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw new FileError(folder, 'this is a file, and a folder is needed.');
    throw systemError(folder, 'write', error);
  }
  for (const path of stale) {
    removeFile(path);
    onDone?.('Removed', path);
  }
  // First, so that after a failure halfway every file that was written is on record.
  writeWhole(join(folder, RECORD_NAME), recordText(record), { overwrite: true });
  for (const { path, text } of writes) {
    writeWhole(path, text, { overwrite: true });
    onDone?.('Wrote', path);
  }
}
