import { URI, type LangiumDocument, type ParseResult, type TextDocument } from 'langium';
import type { InitializeParams, WorkspaceFoldersChangeEvent } from 'vscode-languageserver';
import { check, type Checked } from '../check';
import { isWorkbook, readText } from '../files/decode';
import { FileError } from '../files/file-error';
import { combined, type ReadableFiles } from '../files/files';
import { isVirtual, join, pathOfUri, uriOfPath } from '../files/paths';
import type { ModelFile } from '../generated/ast';
import type { FileAccess } from '../program/sources';
import { parseFile, toSourceFile } from '../syntax/parse';
import type { SourceFile } from '../syntax/source-file';
import { FileCache } from './file-cache';
import { filePath, untitledPath, type HostDocument, type ServerOptions } from './host-contract';
import type { Previewed } from './snapshot';

const UNSEARCHED = /^\.|^(node_modules|out)\/$/;

interface Model {
  /** Absent if the model's own file cannot be read. */
  checked?: Checked;
  /** Every file that it reads or would if it existed, as it spells them, and their identities. */
  paths: Set<string>;
  identities: Set<string>;
  stale: boolean;
}

interface OpenDocument {
  document: TextDocument;
  path: string;
  identity: string;
  /** Larger for a later edit; 0 while it is as it was opened. */
  edited: number;
  /** The host has said that it has no unsaved edits, so other models read its file. */
  saved?: boolean;
  model?: Model;
}

/** A model that the host has asked for. */
interface Preview {
  /** By identity, the texts that the server has no documents for. */
  unsaved: Map<string, string>;
  /** While no document has it. */
  closed?: { model: Model; outcome: Previewed };
}

/** What is to be checked again. */
export interface Stale {
  documents: URI[];
  previews: string[];
}

/** The models of the open documents and of the host's previews. Imports and tables come from the editor where they are open. */
export class Workspace implements FileAccess {
  readonly disk = new FileCache(
    () => this.files,
    path => this.watches.has(path),
  );
  /** Hears of a change to a file that a model reads. */
  onFileChange: (path: string) => void = () => {};
  /** By their URIs as Langium spells them. */
  private readonly open = new Map<string, OpenDocument>();
  private readonly previews = new Map<string, Preview>();
  private readonly watches = new Map<string, () => void>();
  private readonly clientUris = new Map<string, string>();
  private files: ReadableFiles;
  private folders: string[] = [];
  private trusted = true;
  private hosted = false;
  private edits = 0;

  /** `own` is what the server can read by itself. */
  constructor(
    private readonly own: ReadableFiles,
    private readonly throughHost: ReadableFiles = own,
  ) {
    this.files = own;
  }

  initialize({ workspaceFolders, rootUri, initializationOptions }: InitializeParams): void {
    const { trusted, servesFiles } = (initializationOptions ?? {}) as ServerOptions;
    this.trusted = trusted !== false;
    this.hosted = servesFiles === true;
    this.moveTo(this.pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])));
  }

  trust(): Stale {
    this.trusted = true;
    return this.moveTo(this.folders);
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): Stale {
    return this.moveTo([...this.folders.filter(folder => !this.pathsOf(removed).includes(folder)), ...this.pathsOf(added)]);
  }

  /** A document that is no file, such as an old revision, gets a name that no file has. */
  pathOf(uri: URI): string {
    const base = this.folders.at(0) ?? this.files.home;
    if (uri.scheme === 'untitled') return untitledPath(uri, base);
    if (!this.hosted && uri.scheme !== 'file') return join(base, encodeURIComponent(uri.toString()));
    return filePath(uri) ?? `${pathOfUri(uri)}?${encodeURIComponent(`${uri.query}#${uri.fragment}`)}`;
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
    const open = own === undefined ? this.showing(identity) : this.openAt(own);
    return open ? this.asClientSpells(open.document.uri) : uriOfPath(own ?? path).toString();
  }

  identify = (path: string): string => this.files.identify(path);

  readFile = (path: string, unsaved?: Preview['unsaved']): Uint8Array | string => {
    if (isWorkbook(path) || !this.files.allows(path)) return this.disk.read(path);
    const identity = this.identify(path);
    return this.showing(identity, ({ saved }) => !saved)?.document.getText() ?? unsaved?.get(identity) ?? this.disk.read(path);
  };

  /** A file that some open model holds with the same text is not parsed again. */
  parse = (text: string, path: string): SourceFile => {
    const files = this.models().flatMap(({ checked }) => checked?.sources.files ?? []);
    return files.find(file => file.path === path && file.text === text) ?? parseFile(text, path);
  };

  /** A file that has yet to arrive counts as unreadable: `disk.settled` waits for it. */
  modelOf({ uri, parseResult, textDocument }: LangiumDocument): Checked {
    const path = this.pathOf(uri),
      text = textDocument.getText();
    // A request may overtake the build of the latest edit.
    return this.current(this.open.get(uri.toString()), text, () =>
      parseResult.value.$cstNode?.root.fullText === text
        ? toSourceFile(parseResult as ParseResult<ModelFile>, text, path)
        : parseFile(text, path),
    );
  }

  /** The same check as `modelOf` if the model is open. It follows `hold`. */
  preview(file: string): Previewed {
    const open = this.openAt(file),
      preview: Preview = this.previews.get(file) ?? { unsaved: new Map() };
    if (open) {
      const text = open.document.getText();
      preview.closed = undefined;
      return { checked: this.current(open, text, () => parseFile(text, file)) };
    }
    if (preview.closed?.model.stale === false) return preview.closed.outcome;
    const misses = this.disk.misses,
      identity = this.identify(file);
    const read = readText(file, () => preview.unsaved.get(identity) ?? this.readFile(file));
    const outcome = read instanceof FileError ? read : { checked: this.check(this.parse(read.text, file)), doubt: read.doubt };
    preview.closed = { outcome, model: this.record(outcome instanceof FileError ? undefined : outcome.checked, misses, file) };
    this.watch();
    return outcome;
  }

  /** Keeps a model for the host, and takes the host's word on its documents. Gives the documents to check again. */
  hold(file: string, documents: HostDocument[], afresh: boolean): URI[] {
    const earlier = this.previews.get(file),
      unsaved = new Map<string, string>(),
      changed: string[] = [];
    for (const each of documents) {
      const open = 'uri' in each ? this.open.get(URI.parse(each.uri).toString()) : undefined;
      if ('text' in each) unsaved.set(this.identify(each.path), each.text);
      else if (open && open.document.version === each.version && each.saved !== (open.saved ?? false)) {
        open.saved = each.saved;
        changed.push(open.path);
      }
    }
    this.previews.set(file, { ...earlier, unsaved });
    const model = this.modelAt(file),
      stale = changed.flatMap(path => this.invalidate(path).documents);
    if (!model || !(afresh || [...model.identities].some(each => earlier?.unsaved.get(each) !== unsaved.get(each)))) return stale;
    if (afresh) for (const path of model.paths) this.disk.forget(path);
    return [...stale, ...this.markStale(each => each === model).documents];
  }

  /** Gives the documents to check again. */
  release(file: string): URI[] {
    const model = this.modelAt(file),
      unsaved = this.previews.get(file)?.unsaved ?? new Map();
    this.previews.delete(file);
    this.watch();
    return this.markStale(each => each === model && [...each.identities].some(identity => unsaved.has(identity))).documents;
  }

  /** Whether the server has heard of this version of a document, or of a later one. */
  has(uri: string, version: number): boolean {
    return (this.open.get(URI.parse(uri).toString())?.document.version ?? -Infinity) >= version;
  }

  /** A document was opened or edited. */
  update(document: TextDocument): void {
    const uri = URI.parse(document.uri),
      path = this.pathOf(uri),
      known = this.open.get(uri.toString());
    this.open.set(uri.toString(), { model: known?.model, document, path, identity: this.identify(path), edited: known ? ++this.edits : 0 });
  }

  close(uri: URI): void {
    this.open.delete(uri.toString());
    this.watch();
  }

  /** Marks the models that read a file as stale. The path counts too, as a link may lead elsewhere by now. */
  invalidate(path: string): Stale {
    const identity = this.identify(path);
    this.disk.forget(path);
    return this.markStale(({ identities, paths }) => identities.has(identity) || paths.has(path));
  }

  /**
   * The models that may use a name of this one: those of its imports, of the open documents, and of the workspace's files that import
   * anything. A link is one more model, since it looks for its imports in its own folder.
   */
  relatives({ sources }: Checked): Checked[] {
    const imported = new Set(sources.files.map(file => file.path));
    const open = new Map([...this.open.values()].filter(({ model }) => model).map(({ path, document }) => [path, document]));
    return [...new Set([...imported, ...open.keys(), ...this.folders.flatMap(folder => this.modelsIn(folder))])].flatMap(path => {
      if (path === sources.main.path) return [];
      const read = readText(path, this.readFile),
        text = read instanceof FileError ? open.get(path)?.getText() : read.text;
      return text !== undefined && (imported.has(path) || text.includes('import')) ? [check(this.parse(text, path), this)] : [];
    });
  }

  stopWatching(): void {
    this.watch(new Set());
  }

  private current(open: OpenDocument | undefined, text: string, parse: () => SourceFile): Checked {
    const unchanged = open?.model?.checked?.sources.main.text === text ? open.model.checked : undefined;
    if (unchanged && !open!.model!.stale) return unchanged;
    const misses = this.disk.misses,
      checked = this.check(unchanged?.sources.main ?? parse());
    if (open) open.model = this.record(checked, misses);
    this.watch();
    return checked;
  }

  private check(main: SourceFile): Checked {
    const { identify, parse } = this,
      unsaved = this.previews.get(main.path)?.unsaved;
    return check(main, { identify, parse, readFile: path => this.readFile(path, unsaved) });
  }

  /** `misses` is the count from before the check. */
  private record(checked: Checked | undefined, misses: number, ...others: string[]): Model {
    const paths = new Set([...others, ...(checked?.sources.paths ?? [])]);
    const identities = new Set([...paths].map(path => (checked?.sources ?? this).identify(path)));
    return { checked, paths, identities, stale: this.disk.misses !== misses };
  }

  private markStale(affected: (model: Model) => boolean): Stale {
    const stale = new Set<Model | undefined>(this.models().filter(affected));
    for (const model of stale) model!.stale = true;
    return {
      documents: [...this.open].filter(([, { model }]) => stale.has(model)).map(([uri]) => URI.parse(uri)),
      previews: [...this.previews.keys()].filter(file => stale.has(this.modelAt(file))),
    };
  }

  /** Editors report changes inside their workspace at best; an import or a table may lie anywhere, or not exist yet. */
  private watch(wanted = new Set(this.models().flatMap(({ paths }) => [...paths]))): void {
    for (const [path, end] of this.watches) {
      if (wanted.has(path)) continue;
      end();
      this.watches.delete(path);
      this.disk.forget(path);
    }
    for (const path of wanted) {
      const changed = (): void => this.onFileChange(path);
      if (!this.watches.has(path) && this.files.allows(path)) this.watches.set(path, this.files.watch(path, changed));
    }
  }

  private models(): Model[] {
    return [...this.open.values(), ...[...this.previews.values()].map(({ closed }) => closed)].flatMap(each => each?.model ?? []);
  }

  private modelAt(file: string): Model | undefined {
    return (this.openAt(file) ?? this.previews.get(file)?.closed)?.model;
  }

  private openAt(path: string): OpenDocument | undefined {
    return [...this.open.values()].find(open => open.path === path);
  }

  /** Of several documents of one file, the one last edited. */
  private showing(identity: string, counts: (open: OpenDocument) => boolean = () => true): OpenDocument | undefined {
    return [...this.open.values()]
      .filter(open => open.identity === identity && counts(open))
      .sort((a, b) => b.edited - a.edited)
      .at(0);
  }

  private pathsOf(folders: { uri: string }[]): string[] {
    return folders.map(({ uri }) => pathOfUri(URI.parse(uri))).filter(path => this.hosted || !isVirtual(path));
  }

  private moveTo(folders: string[]): Stale {
    const all = this.hosted ? combined(this.own, this.throughHost) : this.own;
    this.stopWatching();
    this.disk.forget();
    this.folders = folders;
    this.files = this.trusted ? all : all.confinedTo(folders);
    for (const preview of this.previews.values()) preview.closed = undefined;
    const documents = [...this.open].map(([key, open]) => {
      const uri = URI.parse(key),
        path = this.pathOf(uri);
      Object.assign(open, { path, identity: this.identify(path), model: undefined });
      return uri;
    });
    return { documents, previews: [...this.previews.keys()] };
  }

  private modelsIn(folder: string): string[] {
    return this.disk
      .listFolder(folder)
      .filter(name => !UNSEARCHED.test(name))
      .flatMap(name => (name.endsWith('/') ? this.modelsIn(join(folder, name)) : /\.rotor$/i.test(name) ? [join(folder, name)] : []));
  }
}
