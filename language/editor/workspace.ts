import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { URI, type LangiumDocument, type ParseResult } from 'langium';
import type { LangiumSharedServices } from 'langium/lsp';
import { check, type Checked } from '../check';
import { decodeText } from '../files/decode';
import { identify } from '../files/identity';
import { readBytes } from '../files/read';
import type { ModelFile } from '../generated/ast';
import type { FileAccess } from '../program/sources';
import { parseFile, toSourceFile } from '../syntax/parse';
import type { SourceFile } from '../syntax/source-file';

/** The models of the open documents. Imports and tables come from the editor where they are open, and else from the disk. */
export class Workspace implements FileAccess {
  private readonly models = new Map<string, { uri: URI; checked: Checked; stale: boolean }>();

  constructor(private readonly services: LangiumSharedServices) {}

  /** A document that is not saved yet has no folder: its imports are looked for in the first of the workspace. */
  pathOf(uri: URI): string {
    if (uri.scheme === 'file') return uri.fsPath;
    const [folder] = this.services.workspace.WorkspaceManager.workspaceFolders ?? [];
    return resolve(folder ? URI.parse(folder.uri).fsPath : '.', encodeURIComponent(uri.toString()));
  }

  uriOf = (path: string): string => (this.models.get(resolve(path))?.uri ?? URI.file(resolve(path))).toString();

  identify = identify;

  readFile = (path: string): Uint8Array | string => {
    const open = /\.xlsx?$/i.test(path) ? undefined : this.services.workspace.TextDocuments.get(this.uriOf(path));
    return open?.getText() ?? readBytes(path);
  };

  /** A file that some open model holds with the same text is not parsed again. */
  parse = (text: string, path: string): SourceFile => {
    const files = [...this.models.values()].flatMap(({ checked }) => checked.sources.files);
    return files.find(file => file.path === path && file.text === text) ?? parseFile(text, path);
  };

  listFolder = (path: string): string[] => {
    try {
      return readdirSync(path, { withFileTypes: true }).map(entry => entry.name + (entry.isDirectory() ? '/' : ''));
    } catch {
      return [];
    }
  };

  modelOf({ uri, parseResult, textDocument }: LangiumDocument): Checked {
    const path = this.pathOf(uri), text = textDocument.getText(), known = this.models.get(path);
    const unchanged = known?.checked.sources.main.text === text ? known : undefined;
    if (unchanged && !unchanged.stale) return unchanged.checked;
    // A request may overtake the build of the latest edit.
    const parsed = parseResult.value.$cstNode?.root.fullText === text;
    const main = unchanged?.checked.sources.main
      ?? (parsed ? toSourceFile(parseResult as ParseResult<ModelFile>, text, path) : parseFile(text, path));
    const checked = check(main, this);
    if (this.services.workspace.TextDocuments.get(uri)) this.models.set(path, { uri, checked, stale: false });
    return checked;
  }

  close(uri: URI): void {
    this.models.delete(this.pathOf(uri));
  }

  /** Every other file that an open model reads. */
  dependencies(): Set<string> {
    return new Set([...this.models.values()].flatMap(({ checked }) => [...checked.sources.paths]));
  }

  /** Marks the models that read a file as stale, and gives their documents. */
  invalidate(path: string): URI[] {
    const readers = [...this.models.values()].filter(({ checked }) =>
      [...checked.sources.paths].some(each => URI.file(each).fsPath === URI.file(path).fsPath));
    for (const reader of readers) reader.stale = true;
    return readers.map(({ uri }) => uri);
  }

  /**
   * The models that may use a name of this one: those of its imports, of the open documents, and of the workspace's files that import
   * anything.
   */
  async relatives({ sources }: Checked): Promise<Checked[]> {
    const manager = this.services.workspace.WorkspaceManager;
    const found = await Promise.all(manager.workspaceFolders?.map(folder => manager.searchFolder(URI.parse(folder.uri))) ?? []);
    const imported = new Set(sources.files.map(file => file.path));
    return [...new Set([...imported, ...this.models.keys(), ...found.flat().map(uri => uri.fsPath)])].flatMap(path => {
      const text = path === sources.main.path ? undefined : this.textOf(path);
      return text !== undefined && (imported.has(path) || text.includes('import')) ? [check(this.parse(text, path), this)] : [];
    });
  }

  private textOf(path: string): string | undefined {
    try {
      const content = this.readFile(path);
      return typeof content === 'string' ? content : decodeText(content);
    } catch {
      return undefined;
    }
  }
}
