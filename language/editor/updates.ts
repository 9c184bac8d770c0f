import { unwatchFile, watchFile } from 'node:fs';
import { DocumentState, URI, type TextDocument } from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import type { DidChangeWatchedFilesParams, FileSystemWatcher, TextDocumentChangeEvent } from 'vscode-languageserver';
import type { Client } from './client';
import { TRUST_GRANTED } from './host-contract';
import type { Workspace } from './workspace';

/** In ms. */
const POLL_INTERVAL = 500;

/** Checks a model again when it changes, or any file that it reads. Only open documents are built. */
export class UpdateHandler extends DefaultDocumentUpdateHandler {
  private readonly polled = new Map<string, () => void>();

  constructor(
    private readonly services: LangiumSharedServices,
    private readonly workspace: Workspace,
    private readonly client: Client,
  ) {
    super(services);
    this.documentBuilder.onBuildPhase(DocumentState.Validated, () => this.poll(workspace.dependencies()));
    const connection = services.lsp.Connection!;
    connection.onShutdown(() => this.poll(new Set()));
    connection.onNotification(TRUST_GRANTED, () => this.recheck(workspace.trust()));
    services.lsp.LanguageServer.onInitialized(() => {
      if (!client.workspace.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(change => this.recheck(workspace.changeFolders(change)));
    });
  }

  override didChangeContent({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
    this.workspace.update(document);
    this.refresh([this.workspace.pathOf(uri)], this.serviceRegistry.hasServices(uri) ? [uri] : []);
  }

  didCloseDocument({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
    this.workspace.close(uri);
    this.poll(this.workspace.dependencies());
    this.refresh([this.workspace.pathOf(uri)], [], [uri]);
  }

  override didChangeWatchedFiles({ changes }: DidChangeWatchedFilesParams): void {
    this.refresh(changes.map(({ uri }) => URI.parse(uri).fsPath));
  }

  protected override getWatchers(): FileSystemWatcher[] {
    return [];
  }

  private refresh(paths: string[], changed: URI[] = [], closed: URI[] = []): void {
    const readers = paths.flatMap(path => this.workspace.invalidate(path));
    if (readers.length + changed.length + closed.length > 0) this.fireDocumentUpdate([...changed, ...readers], closed);
    if (readers.length > 0) this.repaint();
  }

  private recheck(documents: URI[]): void {
    this.poll(new Set());
    this.fireDocumentUpdate(
      documents.filter(uri => this.serviceRegistry.hasServices(uri)),
      [],
    );
    this.repaint();
  }

  /** Hints and colours of an unchanged text are only asked for again on request. */
  private repaint(): void {
    const { languages } = this.services.lsp.Connection!;
    for (const feature of ['inlayHint', 'semanticTokens'] as const) {
      if (this.client.workspace[feature]?.refreshSupport) Promise.resolve(languages[feature].refresh()).catch(() => {});
    }
  }

  /** Editors report changes inside their workspace at best; an import or a table may lie anywhere, or not exist yet. */
  private poll(paths: Set<string>): void {
    for (const [path, listener] of this.polled) {
      if (paths.has(path)) continue;
      unwatchFile(path, listener);
      this.polled.delete(path);
    }
    for (const path of paths) {
      if (this.polled.has(path) || path.includes('\0')) continue;
      this.polled.set(path, () => this.refresh([path]));
      watchFile(path, { interval: POLL_INTERVAL, persistent: false }, this.polled.get(path)!);
    }
  }
}
