/** Rotor: Import. */
import { basename, join, parse } from 'node:path';
import * as vscode from 'vscode';
import { readBytes } from '../../language/files/read';
import { writeWhole } from '../../language/files/write';
import { parseNodes } from '../run/nodes';
import { amongInputs } from '../run/replacing';
import { withLanguageWorker, type LanguageWorker } from '../run/language-worker';
import { defaultFolder } from './documents';
import { showNotes } from './messages';
import { nodeSpawn } from '../worker/node-spawn';

async function askFiles(): Promise<vscode.Uri[]> {
  return (
    (await vscode.window.showOpenDialog({
      title: 'Import a ROSS model, or shaft and bearing sheets',
      openLabel: 'Import',
      defaultUri: vscode.Uri.file(defaultFolder()),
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

/** Undefined if the user backs out. */
async function convert(worker: LanguageWorker, paths: string[]): Promise<{ text: string; notes: string[] } | undefined> {
  const inputs = [];
  for (const path of paths) {
    const input = { name: basename(path), bytes: readBytes(path) };
    const isBearingSheet = await worker.call('needsNodes', input);
    const nodes = isBearingSheet ? await askNodes(input.name) : undefined;
    if (isBearingSheet && !nodes) return undefined;
    inputs.push({ ...input, nodes });
  }
  return worker.call('importFiles', inputs);
}

/** Returns the new model's editor. The save dialog asks before it replaces a file. */
export async function importModel(home: string, selected: vscode.Uri[]): Promise<vscode.TextEditor | undefined> {
  const paths = (selected.length > 0 ? selected : await askFiles()).map(uri => uri.fsPath);
  if (paths.length === 0) return undefined;
  const imported = await vscode.window.withProgress({ location: vscode.ProgressLocation.Window, title: 'Importing' }, () =>
    withLanguageWorker(nodeSpawn(home), worker => convert(worker, paths)),
  );
  if (!imported) return undefined;
  const { dir, name } = parse(paths[0]);
  const target = await vscode.window.showSaveDialog({
    title: 'Save the imported model',
    defaultUri: vscode.Uri.file(join(dir, `${name}.rotor`)),
    filters: { 'Rotor model': ['rotor'] },
  });
  if (!target) return undefined;
  if (amongInputs(paths)(target.fsPath)) {
    throw new Error(`${basename(target.fsPath)} is one of the imported files. Save to another file.`);
  }
  writeWhole(target.fsPath, imported.text, { overwrite: true });
  void showNotes(`Imported ${paths.map(path => basename(path)).join(', ')}.`, imported.notes);
  return vscode.window.showTextDocument(target, { preview: false, viewColumn: vscode.ViewColumn.One });
}
