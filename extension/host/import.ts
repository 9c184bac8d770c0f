/** Rotor: Import. */
import * as vscode from 'vscode';
import { basename, dirname, join, pathOfUri, stem } from '../../language/files/paths';
import { withLanguageWorker, type LanguageWorker } from '../run/language-worker';
import { parseNodes } from '../run/nodes';
import { amongInputs } from '../run/replacing';
import { dialogUri } from './documents';
import { defaultFolder, filesAt } from './files';
import { showNotes } from './messages';
import type { Platform } from './platform';
import { inTime } from './workspace-files';

async function askFiles(): Promise<vscode.Uri[]> {
  return (
    (await vscode.window.showOpenDialog({
      title: 'Import a ROSS model, or shaft and bearing sheets',
      openLabel: 'Import',
      defaultUri: dialogUri(defaultFolder()),
      canSelectMany: true,
      filters: { 'Models and tables': ['toml', 'json', 'xls', 'xlsx', 'csv', 'tsv', 'txt'], 'All files': ['*'] },
    })) ?? []
  );
}

async function askNodes(name: string): Promise<number[] | undefined> {
  const text = await vscode.window.showInputBox({
    title: `Place ${name}`,
    prompt: 'The nodes at which this bearing or seal goes, counted from 0: station 8 of a workbook is node 7',
    placeHolder: '7, 48',
    ignoreFocusOut: true,
    validateInput: value => (parseNodes(value) ? undefined : 'Give node numbers, such as 7, 48.'),
  });
  return text === undefined ? undefined : parseNodes(text);
}

/** In a browser nothing else stops a damaged workbook that sends its reader round in circles. */
const PATIENCE_MS = 120_000;

const answered = <T>(call: Promise<T>): Promise<T> =>
  inTime(call, PATIENCE_MS, () => new Error('The import takes too long. If a file is a workbook, save it again as .xlsx or CSV.'));

/** Undefined if the user backs out. */
async function convert(worker: LanguageWorker, paths: string[]): Promise<{ text: string; notes: string[] } | undefined> {
  const inputs = [];
  for (const path of paths) {
    const input = { name: basename(path), bytes: await filesAt(path).read(path) };
    const isBearingSheet = await answered(worker.call('needsNodes', input));
    const nodes = isBearingSheet ? await askNodes(input.name) : undefined;
    if (isBearingSheet && !nodes) return undefined;
    inputs.push({ ...input, nodes });
  }
  return answered(worker.call('importFiles', inputs));
}

/** Returns the new model's editor. The save dialog asks before it replaces a file. */
export async function importModel({ spawn }: Platform, selected: vscode.Uri[]): Promise<vscode.TextEditor | undefined> {
  const paths = (selected.length > 0 ? selected : await askFiles()).map(pathOfUri);
  if (paths.length === 0) return undefined;
  const imported = await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'Importing' }, () =>
    withLanguageWorker(spawn, worker => convert(worker, paths)),
  );
  if (!imported) return undefined;
  const target = await vscode.window.showSaveDialog({
    title: 'Save the imported model',
    defaultUri: dialogUri(join(dirname(paths[0]), `${stem(paths[0])}.rotor`)),
    filters: { 'Rotor model': ['rotor'] },
  });
  if (!target) return undefined;
  const file = pathOfUri(target),
    files = filesAt(file);
  if ((await amongInputs(files, [file], paths)).length > 0) {
    throw new Error(`${basename(file)} is one of the imported files. Save to another file.`);
  }
  await files.write(file, imported.text);
  void showNotes(`Imported ${paths.map(path => basename(path)).join(', ')}.`, imported.notes);
  return vscode.window.showTextDocument(target, { preview: false, viewColumn: vscode.ViewColumn.One });
}
