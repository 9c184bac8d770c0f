/** Rotor: New Model. */
import * as vscode from 'vscode';
import { readAsset } from './assets';
import { TEMPLATES } from './templates';

/** A template's first two lines are comments: its title, and what it shows. */
async function readTemplate(root: vscode.Uri, name: string): Promise<vscode.QuickPickItem & { content: string }> {
  const content = await readAsset(root, `extension/media/templates/${name}`);
  const [, label, detail] = /^\/\/ (.*)\r?\n\/\/ (.*)/.exec(content) ?? [];
  return { label, detail, content };
}

export async function newModel(root: vscode.Uri): Promise<vscode.TextEditor | undefined> {
  const templates = await Promise.all(TEMPLATES.map(name => readTemplate(root, name)));
  const template = await vscode.window.showQuickPick(templates, { title: 'New Rotor model', matchOnDetail: true });
  if (!template) return undefined;
  const document = await vscode.workspace.openTextDocument({ language: 'rotor', content: template.content });
  return vscode.window.showTextDocument(document, vscode.ViewColumn.One);
}
