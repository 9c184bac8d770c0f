/** Saving from the panel. Every file is written whole or not at all. */
import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, extname, join, parse } from 'node:path';
import * as vscode from 'vscode';
import { writeWhole } from '../../language/files/write';
import type { ExportFormat } from '../protocol';
import { isError } from '../run/diagnostics';
import { EXPORT_FORMATS } from '../run/export-formats';
import type { ExportedFile } from '../run/exports';
import type { Session } from '../run/session';
import { parseSpeed } from '../run/speed';
import { withLanguageWorker } from '../worker/language-calls';
import { plain, showNotes } from './messages';
import { runWithProgress, showObstacle } from './running';

/** The dialog itself asks before it replaces a file. Returns the path that was written. */
export async function saveFile(session: Session, name: string, content: string | Uint8Array): Promise<string | undefined> {
  const extension = extname(name).slice(1);
  const uri = await vscode.window.showSaveDialog({
    title: `Save as ${extension.toUpperCase()}`,
    defaultUri: vscode.Uri.file(join(dirname(session.file), basename(name))),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  if (!uri) return undefined;
  if (session.dependsOn(uri.fsPath)) throw new Error(`${basename(uri.fsPath)} is part of the model. Save to another file.`);
  writeWhole(uri.fsPath, content, { overwrite: true });
  return uri.fsPath;
}

async function saveFolder(session: Session, format: ExportFormat, files: ExportedFile[]): Promise<string | undefined> {
  if (files.length === 0) throw new Error('There are no results to export.');
  const [parent] = await vscode.window.showOpenDialog({
    title: `Where to put the folder of ${EXPORT_FORMATS[format].title}`,
    defaultUri: vscode.Uri.file(dirname(session.file)), canSelectFiles: false, canSelectFolders: true, openLabel: 'Export',
  }) ?? [];
  if (!parent) return undefined;
  const folder = join(parent.fsPath, `${parse(session.file).name}-${format}`);
  const taken = files.some(({ name }) => existsSync(join(folder, name)));
  const question = `Replace the files of an earlier export in ${folder}?`;
  if (taken && !await vscode.window.showWarningMessage(question, { modal: true }, 'Replace')) return undefined;
  mkdirSync(folder, { recursive: true });
  for (const { name, text } of files) writeWhole(join(folder, name), text, { overwrite: true });
  return folder;
}

async function askSpeed(): Promise<number | undefined> {
  const text = await vscode.window.showInputBox({
    title: 'Export the matrices',
    prompt: 'The speed at which the bearings\' coefficients are taken',
    value: '0 rpm',
    validateInput: value => parseSpeed(value) === undefined ? 'Give a speed with its unit, such as 3000 rpm.' : undefined,
  });
  return text === undefined ? undefined : parseSpeed(text);
}

/** Solves what is missing or stale. False if that was cancelled, or overtaken by an edit. */
async function completeResults(session: Session): Promise<boolean> {
  const missing = (): string[] => [...session.analyses.values()].filter(({ target, current }) => target && !current).map(({ name }) => name);
  await runWithProgress(session, missing());
  await session.compile();
  return missing().length === 0;
}

export async function exportModel(home: string, session: Session, format: ExportFormat): Promise<void> {
  const { title, needsResults, extension } = EXPORT_FORMATS[format];
  const speed = format === 'matrices' ? await askSpeed() : 0;
  if (speed === undefined) return;
  await session.compile();
  if (needsResults && !await completeResults(session)) {
    return void vscode.window.showWarningMessage('Nothing was exported, as the analyses did not finish.');
  }
  const { file, snapshot, document } = session;
  if (!snapshot?.model) return showObstacle('Nothing was exported.', document.diagnostics.filter(isError));
  const input = { home, file, model: snapshot.model, sources: snapshot.sources, document, speed };
  const { files, notes } = await withLanguageWorker(home, worker => worker.call('exportFiles', format, input));
  const path = await (extension ? saveFile(session, files[0].name, files[0].text) : saveFolder(session, format, files));
  if (!path) return;
  const unsolved = needsResults ? snapshot.written.filter(name => !Object.hasOwn(document.analyses, name)) : [];
  const remarks = [...unsolved.map(name => `The analysis ${name} has an error, and so no result.`), ...notes];
  if (remarks.length > 0) return showNotes(`Wrote the ${title} to ${basename(path)}.`, remarks);
  const actions = format === 'report' && !vscode.env.remoteName ? ['Open'] : [];
  if (await vscode.window.showInformationMessage(plain(`Wrote the ${title} to ${path}.`), ...actions)) {
    await vscode.env.openExternal(vscode.Uri.file(path));
  }
}
