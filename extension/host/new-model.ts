/** Rotor: New Model. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';

/** A template's first two lines are comments: its title, and what it shows. */
function templatesIn(folder: string): (vscode.QuickPickItem & { content: string })[] {
  return readdirSync(folder)
    .sort()
    .map(name => {
      const content = readFileSync(join(folder, name), 'utf8');
      const [, label, detail] = /^\/\/ (.*)\r?\n\/\/ (.*)/.exec(content) ?? [];
      return { label, detail, content };
    });
}

export async function newModel(folder: string): Promise<vscode.TextEditor | undefined> {
  const template = await vscode.window.showQuickPick(templatesIn(folder), { title: 'New Rotor model', matchOnDetail: true });
  if (!template) return undefined;
  const document = await vscode.workspace.openTextDocument({ language: 'rotor', content: template.content });
  return vscode.window.showTextDocument(document, vscode.ViewColumn.One);
}
