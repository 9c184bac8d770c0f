import { DocumentState, URI, type TextDocument } from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import type { Connection, DidChangeWatchedFilesParams, FileSystemWatcher, TextDocumentChangeEvent } from 'vscode-languageserver';
import type { Client } from './client';
import { answer, packSnapshot, tell, TRUST_GRANTED, type HostDocument, type SnapshotParams } from './host-contract';
import { snapshotOf } from './snapshot';
import type { Stale, Workspace } from './workspace';

/** How long a snapshot waits for an edit that the host has made and the client has yet to send. */
const EDIT_PATIENCE_MS = 10_000;

/** Checks a model again when it changes, or any file that it reads, and gives the host that same check. Only open documents are built. */
export class UpdateHandler extends DefaultDocumentUpdateHandler {
  private readonly connection: Connection;
  private readonly awaitingEdits = new Set<() => void>();

  constructor(
    services: LangiumSharedServices,
    private readonly workspace: Workspace,
    private readonly client: Client,
  ) {
    super(services);
    const connection = (this.connection = services.lsp.Connection!);
    workspace.onFileChange = path => this.filesChanged([path]);
    // Validation is synchronous, so a model's files are fetched before it.
    this.documentBuilder.onDocumentPhase(DocumentState.Parsed, async document => {
      await workspace.disk.settled(() => workspace.modelOf(document));
    });
    connection.onShutdown(() => workspace.stopWatching());
    connection.onNotification(TRUST_GRANTED, () => this.announce(workspace.trust()));
    answer(connection, 'rotor/snapshot', params => this.snapshot(params));
    answer(connection, 'rotor/release', ({ file }) => this.rebuild(workspace.release(file)));
    services.lsp.LanguageServer.onInitialized(() => {
      if (!client.workspace.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(change => this.announce(workspace.changeFolders(change)));
    });
  }

  override didChangeContent({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
    this.workspace.update(document);
    this.rebuild(this.workspace.invalidate(this.workspace.pathOf(uri)).documents, [uri]);
    for (const wake of [...this.awaitingEdits]) wake();
  }

  didCloseDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
    this.workspace.close(uri);
    this.rebuild(this.workspace.invalidate(this.workspace.pathOf(uri)).documents, [], [uri]);
  }

  override didChangeWatchedFiles({ changes }: DidChangeWatchedFilesParams): void {
    this.filesChanged(changes.map(({ uri }) => this.workspace.pathOf(URI.parse(uri))));
  }

  protected override getWatchers(): FileSystemWatcher[] {
    return [];
  }

  private async snapshot({ file, documents, afresh }: SnapshotParams): Promise<string> {
    const { workspace } = this;
    await this.editsArrived(documents);
    this.rebuild(workspace.hold(file, documents, afresh));
    // The builds that are due come first, and leave their check.
    await this.workspaceManager.ready;
    await this.workspaceLock.read(() => {});
    const previewed = await workspace.disk.settled(() => workspace.preview(file));
    return packSnapshot(await snapshotOf(file, previewed, workspace.identify));
  }

  private editsArrived(documents: HostDocument[]): Promise<void> {
    let due = documents.filter(document => 'uri' in document);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.awaitingEdits.delete(look);
        reject(new Error('the language server has not received the latest edit'));
      }, EDIT_PATIENCE_MS);
      const look = (): void => {
        due = due.filter(({ uri, version }) => !this.workspace.has(uri, version));
        if (due.length > 0) return;
        this.awaitingEdits.delete(look);
        clearTimeout(timer);
        resolve();
      };
      this.awaitingEdits.add(look);
      look();
    });
  }

  private filesChanged(paths: string[]): void {
    const stale = paths.map(path => this.workspace.invalidate(path));
    this.announce({ documents: stale.flatMap(each => each.documents), previews: stale.flatMap(each => each.previews) });
  }

  /** For a change that the host cannot know of. */
  private announce({ documents, previews }: Stale): void {
    this.rebuild(documents);
    for (const file of new Set(previews)) tell(this.connection, 'rotor/modelChanged', { file });
  }

  /** The texts of `readers` are as they were. */
  private rebuild(readers: URI[], edited: URI[] = [], closed: URI[] = []): void {
    const changed = [...edited, ...readers].filter(uri => this.serviceRegistry.hasServices(uri));
    if (changed.length + closed.length > 0) this.fireDocumentUpdate(changed, closed);
    if (readers.length > 0) this.repaint();
  }

  /** Hints and colours of an unchanged text are only asked for again on request. */
  private repaint(): void {
    const { languages } = this.connection;
    for (const feature of ['inlayHint', 'semanticTokens'] as const) {
      if (this.client.workspace[feature]?.refreshSupport) Promise.resolve(languages[feature].refresh()).catch(() => {});
    }
  }
}
