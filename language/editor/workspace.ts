import { join } from 'node:path';
import { URI, type LangiumDocument, type ParseResult, type TextDocument } from 'langium';
import type { InitializeParams, WorkspaceFoldersChangeEvent } from 'vscode-languageserver';
import { check, type Checked } from '../check';
import { decodeText } from '../files/decode';
import { attempt } from '../files/identity';
import type { ModelFile } from '../generated/ast';
import type { FileAccess } from '../program/sources';
import { parseFile, toSourceFile } from '../syntax/parse';
import type { SourceFile } from '../syntax/source-file';
import { Disk } from './disk';
import { baseFolder, untitledPath, type ServerOptions } from './host-contract';

const UNSEARCHED = /^\.|^(node_modules|out)\/$/;

interface OpenDocument {
  document: TextDocument;
  path: string;
  identity: string;
  /** Larger for a later edit; 0 while it is as it was opened. */
  edited: number;
  model?: { checked: Checked; reads: Set<string>; stale: boolean };
}

const pathsOf = (folders: { uri: string }[]): string[] =>
  folders
    .map(({ uri }) => URI.parse(uri))
    .filter(({ scheme }) => scheme === 'file')
    .map(({ fsPath }) => fsPath);

/** The models of the open documents. Imports and tables come from the editor where they are open, and else from the disk. */
export class Workspace implements FileAccess {
  disk = new Disk();
  /** By their URIs as Langium spells them. */
  private readonly open = new Map<string, OpenDocument>();
  private readonly clientUris = new Map<string, string>();
  private folders: string[] = [];
  private trusted = true;
  private edits = 0;

  initialize({ workspaceFolders, rootUri, initializationOptions }: InitializeParams): void {
    this.trusted = (initializationOptions as ServerOptions | undefined)?.trusted !== false;
    this.moveTo(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])));
  }

  /** Gives the documents to check again. */
  trust(): URI[] {
    this.trusted = true;
    return this.moveTo(this.folders);
  }

  /** Gives the documents to check again. */
  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): URI[] {
    return this.moveTo([...this.folders.filter(folder => !pathsOf(removed).includes(folder)), ...pathsOf(added)]);
  }

  /** A document of another scheme, such as an old revision, gets a name that no file has. */
  pathOf(uri: URI): string {
    if (uri.scheme === 'file') return uri.fsPath;
    return uri.scheme === 'untitled' ? untitledPath(uri, this.folders) : join(baseFolder(this.folders), encodeURIComponent(uri.toString()));
  }

  noteSpelling(uri: string): void {
    this.clientUris.set(URI.parse(uri).toString(), uri);
  }

  /** A URI as the client wrote it: not every client takes `c%3A` for `C:`. */
  asClientSpells = (uri: string): string => this.clientUris.get(uri) ?? uri;

  /** The document that shows a file, under whatever spelling it is open. That of `asking` comes first. */
  uriOf(path: string, asking: Checked): string {
    const { sources } = asking,
      identity = sources.identify(path);
    const own = identity === sources.identify(sources.main.path) ? sources.main.path : undefined;
    const open = own === undefined ? this.showing(identity) : [...this.open.values()].find(each => each.path === own);
    return open ? this.asClientSpells(open.document.uri) : URI.file(own ?? path).toString();
  }

  identify = (path: string): string => this.disk.identify(path);

  readFile = (path: string): Uint8Array | string => this.disk.readFile(path, identity => this.showing(identity)?.document.getText());

  /** A file that some open model holds with the same text is not parsed again. */
  parse = (text: string, path: string): SourceFile => {
    const files = [...this.open.values()].flatMap(({ model }) => model?.checked.sources.files ?? []);
    return files.find(file => file.path === path && file.text === text) ?? parseFile(text, path);
  };

  modelOf({ uri, parseResult, textDocument }: LangiumDocument): Checked {
    const path = this.pathOf(uri),
      text = textDocument.getText(),
      open = this.open.get(uri.toString());
    const unchanged = open?.model?.checked.sources.main.text === text ? open.model : undefined;
    if (unchanged && !unchanged.stale) return unchanged.checked;
    // A request may overtake the build of the latest edit.
    const parsed = parseResult.value.$cstNode?.root.fullText === text;
    const main =
      unchanged?.checked.sources.main ?? (parsed ? toSourceFile(parseResult as ParseResult<ModelFile>, text, path) : parseFile(text, path));
    const checked = check(main, this),
      { sources } = checked;
    if (open) open.model = { checked, reads: new Set([...sources.paths].map(each => sources.identify(each))), stale: false };
    return checked;
  }

  /** A document was opened or edited. */
  update(document: TextDocument): void {
    const uri = URI.parse(document.uri),
      path = this.pathOf(uri),
      known = this.open.get(uri.toString());
    this.open.set(uri.toString(), { ...known, document, path, identity: this.identify(path), edited: known ? ++this.edits : 0 });
  }

  close(uri: URI): void {
    this.open.delete(uri.toString());
  }

  /** Every other file that an open model reads, or would if it existed. */
  dependencies(): Set<string> {
    return new Set([...this.open.values()].flatMap(({ model }) => [...(model?.checked.sources.paths ?? [])]).filter(this.disk.allows));
  }

  /** Marks the models that read a file as stale, and gives their documents. The path counts too, as a link may lead elsewhere by now. */
  invalidate(path: string): URI[] {
    const identity = this.identify(path);
    const readers = [...this.open].filter(([, { model }]) => model?.reads.has(identity) || model?.checked.sources.paths.has(path));
    for (const [, { model }] of readers) model!.stale = true;
    return readers.map(([uri]) => URI.parse(uri));
  }

  /**
   * The models that may use a name of this one: those of its imports, of the open documents, and of the workspace's files that import
   * anything. A link is one more model, since it looks for its imports in its own folder.
   */
  relatives({ sources }: Checked): Checked[] {
    const imported = new Set(sources.files.map(file => file.path));
    const open = new Map([...this.open.values()].filter(({ model }) => model).map(({ path, document }) => [path, document]));
    return [...new Set([...imported, ...open.keys(), ...this.folders.flatMap(folder => this.modelsIn(folder))])].flatMap(path => {
      const text = path === sources.main.path ? undefined : (this.textOf(path) ?? open.get(path)?.getText());
      return text !== undefined && (imported.has(path) || text.includes('import')) ? [check(this.parse(text, path), this)] : [];
    });
  }

  /** Of several documents of one file, the one last edited. */
  private showing(identity: string): OpenDocument | undefined {
    return [...this.open.values()]
      .filter(open => open.identity === identity)
      .sort((a, b) => b.edited - a.edited)
      .at(0);
  }

  private moveTo(folders: string[]): URI[] {
    this.folders = folders;
    this.disk = new Disk(this.trusted ? undefined : folders);
    return [...this.open].map(([key, open]) => {
      const uri = URI.parse(key),
        path = this.pathOf(uri);
      Object.assign(open, { path, identity: this.identify(path), model: undefined });
      return uri;
    });
  }

  private modelsIn(folder: string): string[] {
    return this.disk
      .listFolder(folder)
      .filter(name => !UNSEARCHED.test(name))
      .flatMap(name => (name.endsWith('/') ? this.modelsIn(join(folder, name)) : /\.rotor$/i.test(name) ? [join(folder, name)] : []));
  }

  private textOf(path: string): string | undefined {
    return attempt(() => {
      const content = this.readFile(path);
      return typeof content === 'string' ? content : decodeText(content);
    });
  }
}
