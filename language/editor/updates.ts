import { unwatchFile, watchFile } from 'node:fs';
import { DocumentState, URI, type TextDocument } from 'langium';
import { DefaultDocumentUpdateHandler, type LangiumSharedServices } from 'langium/lsp';
import type { DidChangeWatchedFilesParams, FileSystemWatcher, TextDocumentChangeEvent } from 'vscode-languageserver';
import type { Workspace } from './workspace';

/** In ms. */
const POLL_INTERVAL = 500;

/** Checks a model again when it changes, or any file that it reads. Only open documents are built. */
export class UpdateHandler extends DefaultDocumentUpdateHandler {
  private readonly polled = new Map<string, () => void>();

  constructor(private readonly services: LangiumSharedServices, private readonly workspace: Workspace) {
    super(services);
    this.documentBuilder.onBuildPhase(DocumentState.Validated, () => this.poll(workspace.dependencies()));
    services.lsp.Connection?.onShutdown(() => this.poll(new Set()));
  }

  override didChangeContent({ document }: TextDocumentChangeEvent<TextDocument>): void {
    const uri = URI.parse(document.uri);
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
    if (readers.length === 0) return;
    // Hints and colours of an unchanged text are only asked for again on request. A client that cannot do so answers with an error.
    const { inlayHint, semanticTokens } = this.services.lsp.Connection!.languages;
    for (const feature of [inlayHint, semanticTokens]) Promise.resolve(feature.refresh()).catch(() => {});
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
