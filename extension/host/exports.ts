/** Saving from the panel. Every file is written whole or not at all. */
import * as vscode from 'vscode';
import type { Files } from '../../language/files/files';
import { basename, dirname, extname, isVirtual, join, pathOfUri, stem } from '../../language/files/paths';
import { EXPORT_FORMATS, type ExportFormat } from '../protocol';
import { isError } from '../run/diagnostics';
import { planFolder, writeFolder, type FolderExport } from '../run/export-folder';
import type { ExportInput } from '../run/exports';
import { withLanguageWorker } from '../run/language-worker';
import { amongInputs, worthAsking } from '../run/replacing';
import type { Session } from '../run/session';
import { parseSpeed } from '../run/speed';
import { readAsset } from './assets';
import { dialogUri } from './documents';
import { filesAt, readable } from './files';
import { plain, showNotes } from './messages';
import type { Host } from './platform';
import { runWithProgress, showObstacle } from './running';

interface Saved {
  path: string;
  /** On the files that stay beside it. */
  notes: string[];
}

const inputsOf = ({ file, snapshot }: Session): string[] => [file, ...(snapshot?.files ?? []).filter(readable().allows)];

async function confirm(question: string): Promise<boolean> {
  return (await vscode.window.showWarningMessage(plain(question), { modal: true }, 'Replace')) !== undefined;
}

/** False if the user would rather keep one of them. */
async function clearToWrite(session: Session, files: Files, paths: string[]): Promise<boolean> {
  const [input] = await amongInputs(files, paths, inputsOf(session));
  if (input !== undefined) throw new Error(`${basename(input)} is part of the model. Save to another file.`);
  for (const path of paths) {
    const what = await worthAsking(files, path);
    if (what !== undefined && !(await confirm(`${basename(path)} is ${what}. Replace it?`))) return false;
  }
  return true;
}

/** The dialog asks before it replaces a file, but cannot tell an earlier export from the user's own work. */
async function saveFile(session: Session, name: string, content: string | Uint8Array): Promise<Saved | undefined> {
  const extension = extname(name).slice(1);
  const uri = await vscode.window.showSaveDialog({
    title: `Save as ${extension.toUpperCase()}`,
    defaultUri: dialogUri(join(dirname(session.file), basename(name))),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  const path = uri && pathOfUri(uri);
  if (!path || !(await clearToWrite(session, filesAt(path), [path]))) return undefined;
  await filesAt(path).write(path, content);
  return { path, notes: [] };
}

/** A plot or a table as the panel has drawn it. */
export async function saveShown(session: Session, name: string, content: string | Uint8Array): Promise<void> {
  if (await session.refresh()) throw new Error('Nothing was saved: a file of the model has changed since this was drawn.');
  await saveFile(session, name, content);
}

async function saveFolder(session: Session, exported: Omit<FolderExport, 'inputs'> & { format: ExportFormat }): Promise<Saved | undefined> {
  if (exported.files.length === 0) throw new Error('There are no results to export.');
  const [parent] =
    (await vscode.window.showOpenDialog({
      title: `Where to put the folder of ${EXPORT_FORMATS[exported.format].title}`,
      defaultUri: dialogUri(dirname(session.file)),
      canSelectFiles: false,
      canSelectFolders: true,
      openLabel: 'Export',
    })) ?? [];
  if (!parent) return undefined;
  const folder = join(pathOfUri(parent), `${stem(session.file)}-${exported.format}`),
    files = filesAt(folder);
  const plan = await planFolder(files, folder, { ...exported, inputs: inputsOf(session) }),
    paths = plan.writes.map(({ path }) => path);
  const taken = plan.stale.length > 0 || (await Promise.all(paths.map(async path => files.status(path)))).some(Boolean);
  if (!(await clearToWrite(session, files, paths)) || (taken && !(await confirm(`Replace the files of an earlier export in ${folder}?`))))
    return undefined;
  await writeFolder(files, plan);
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

async function reportPage(root: vscode.Uri): Promise<ExportInput['page']> {
  const [script, style] = await Promise.all(['out/webview.js', 'out/webview.css'].map(path => readAsset(root, path)));
  return { script, style };
}

export async function exportModel({ root, spawn, openOutside }: Host, session: Session, format: ExportFormat): Promise<void> {
  const { title, needsResults, extension } = EXPORT_FORMATS[format];
  const speed = format === 'matrices' ? await askSpeed() : 0;
  if (speed === undefined) return;
  await session.refresh();
  if (needsResults && !(await completeResults(session))) {
    return void vscode.window.showWarningMessage('Nothing was exported, as the analyses did not finish.');
  }
  const { file, snapshot, document } = session;
  if (!snapshot?.model) return showObstacle('Nothing was exported.', document.diagnostics.filter(isError));
  const page = format === 'report' ? await reportPage(root) : undefined;
  const input = { page, file, model: snapshot.model, sources: snapshot.sources, document, speed };
  const { files, notes } = await withLanguageWorker(spawn, worker => worker.call('exportFiles', format, input));
  const saved = await (extension ? saveFile(session, files[0].name, files[0].text) : saveFolder(session, { ...input, format, files }));
  if (!saved) return;
  const { path } = saved;
  const unsolved = needsResults ? snapshot.written.filter(name => !Object.hasOwn(document.analyses, name)) : [];
  const remarks = [...unsolved.map(name => `The analysis ${name} has an error, and so no result.`), ...notes, ...saved.notes];
  if (remarks.length > 0) return showNotes(`Wrote the ${title} to ${basename(path)}.`, remarks);
  const actions = format === 'report' && openOutside && !isVirtual(path) ? ['Open'] : [];
  if (await vscode.window.showInformationMessage(plain(`Wrote the ${title} to ${path}.`), ...actions)) {
    await openOutside?.(path);
  }
}
