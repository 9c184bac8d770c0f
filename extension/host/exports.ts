/** Saving from the panel. Every file is written whole or not at all. */
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, parse } from 'node:path';
import * as vscode from 'vscode';
import { writeWhole } from '../../language/files/write';
import type { ExportFormat } from '../protocol';
import { isError } from '../run/diagnostics';
import { planFolder, writeFolder, type FolderExport } from '../run/export-folder';
import { EXPORT_FORMATS } from '../run/export-formats';
import { openFile } from '../run/open-file';
import { amongInputs, worthAsking } from '../run/replacing';
import type { Session } from '../run/session';
import { parseSpeed } from '../run/speed';
import { withLanguageWorker } from '../run/language-worker';
import { disk } from './documents';
import { plain, showNotes } from './messages';
import { runWithProgress, showObstacle } from './running';
import { nodeSpawn } from '../worker/node-spawn';

interface Saved {
  path: string;
  /** On the files that stay beside it. */
  notes: string[];
}

const inputsOf = ({ file, snapshot }: Session): string[] => [file, ...(snapshot?.files ?? []).filter(disk().allows)];

async function confirm(question: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(plain(question), { modal: true }, 'Replace')) !== undefined;
}

/** False if the user would rather keep one of them. */
async function clearToWrite(session: Session, paths: string[]): Promise<boolean> {
  const input = paths.find(amongInputs(inputsOf(session)));
  if (input !== undefined) throw new Error(`${basename(input)} is part of the model. Save to another file.`);
  for (const path of paths) {
    const what = worthAsking(path);
    if (what !== undefined && !(await confirm(`${basename(path)} is ${what}. Replace it?`))) return false;
  }
  return true;
}

/** The dialog asks before it replaces a file, but cannot tell an earlier export from the user's own work. */
async function saveFile(session: Session, name: string, content: string | Uint8Array): Promise<Saved | undefined> {
  const extension = extname(name).slice(1);
  const uri = await vscode.window.showSaveDialog({
    title: `Save as ${extension.toUpperCase()}`,
    defaultUri: vscode.Uri.file(join(dirname(session.file), basename(name))),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  if (!uri || !(await clearToWrite(session, [uri.fsPath]))) return undefined;
  writeWhole(uri.fsPath, content, { overwrite: true });
  return { path: uri.fsPath, notes: [] };
}

/** A plot or a table as the panel has drawn it. */
export async function saveShown(session: Session, name: string, content: Uint8Array): Promise<void> {
  if (await session.refresh()) throw new Error('Nothing was saved: a file of the model has changed since this was drawn.');
  await saveFile(session, name, content);
}

async function saveFolder(session: Session, exported: Omit<FolderExport, 'inputs'> & { format: ExportFormat }): Promise<Saved | undefined> {
  if (exported.files.length === 0) throw new Error('There are no results to export.');
  const [parent] =
    (await vscode.window.showOpenDialog({
      title: `Where to put the folder of ${EXPORT_FORMATS[exported.format].title}`,
      defaultUri: vscode.Uri.file(dirname(session.file)),
      canSelectFiles: false,
      canSelectFolders: true,
      openLabel: 'Export',
    })) ?? [];
  if (!parent) return undefined;
  const folder = join(parent.fsPath, `${parse(session.file).name}-${exported.format}`);
  const plan = planFolder(folder, { ...exported, inputs: inputsOf(session) }),
    paths = plan.writes.map(({ path }) => path);
  const taken = plan.stale.length > 0 || paths.some(path => existsSync(path));
  if (!(await clearToWrite(session, paths)) || (taken && !(await confirm(`Replace the files of an earlier export in ${folder}?`))))
    return undefined;
  writeFolder(plan);
  return { path: folder, notes: plan.notes };
}

async function askSpeed(): Promise<number | undefined> {
  const text = await vscode.window.showInputBox({
    title: 'Export the matrices',
    prompt: "The speed at which the bearings' coefficients are taken",
    value: '0 rpm',
    validateInput: value => (parseSpeed(value) === undefined ? 'Give a speed with its unit, such as 3000 rpm.' : undefined),
  });
  return text === undefined ? undefined : parseSpeed(text);
}

/** Solves what is missing or stale. False if that was cancelled, or overtaken by an edit. */
async function completeResults(session: Session): Promise<boolean> {
  const missing = (): string[] =>
    [...session.analyses.values()].filter(({ target, current }) => target && !current).map(({ name }) => name);
  await runWithProgress(session, missing());
  await session.refresh();
  return missing().length === 0;
}

export async function exportModel(home: string, session: Session, format: ExportFormat): Promise<void> {
  const { title, needsResults, extension } = EXPORT_FORMATS[format];
  const speed = format === 'matrices' ? await askSpeed() : 0;
  if (speed === undefined) return;
  await session.refresh();
  if (needsResults && !(await completeResults(session))) {
    return void vscode.window.showWarningMessage('Nothing was exported, as the analyses did not finish.');
  }
  const { file, snapshot, document } = session;
  if (!snapshot?.model) return showObstacle('Nothing was exported.', document.diagnostics.filter(isError));
  const input = { home, file, model: snapshot.model, sources: snapshot.sources, document, speed };
  const { files, notes } = await withLanguageWorker(nodeSpawn(home), worker => worker.call('exportFiles', format, input));
  const saved = await (extension ? saveFile(session, files[0].name, files[0].text) : saveFolder(session, { ...input, format, files }));
  if (!saved) return;
  const { path } = saved;
  const unsolved = needsResults ? snapshot.written.filter(name => !Object.hasOwn(document.analyses, name)) : [];
  const remarks = [...unsolved.map(name => `The analysis ${name} has an error, and so no result.`), ...notes, ...saved.notes];
  if (remarks.length > 0) return showNotes(`Wrote the ${title} to ${basename(path)}.`, remarks);
  const actions = format === 'report' && !vscode.env.remoteName ? ['Open'] : [];
  if (await vscode.window.showInformationMessage(plain(`Wrote the ${title} to ${path}.`), ...actions)) {
    await openFile(path, () => vscode.env.openExternal(vscode.Uri.file(path)));
  }
}
