import * as vscode from 'vscode';
import { fromBase64 } from '../../language/files/bytes';
import { basename } from '../../language/files/paths';
import type { FromPanel, ToPanel } from '../protocol';
import type { Session } from '../run/session';
import { fileOf, isModel, openUriOf, reveal, uriOf } from './documents';
import { exportModel, saveShown } from './exports';
import { readable } from './files';
import { reportingErrors } from './messages';
import { pageHtml } from './page';
import type { Host } from './platform';
import { runAnalyses } from './running';
import { SaveAs } from './save-as';
import type { Sessions } from './sessions';

const VIEW_TYPE = 'rotor.panel';

/** The one panel. It stays with its model while other files, such as the model's imports, are edited. */
export class Panel implements vscode.Disposable {
  session?: Session;
  private view?: vscode.WebviewPanel;
  private ready = false;
  /** The tab on show; absent for the drawing. */
  private showing?: string;
  /** The tab to bring forward once the page has the model. */
  private wanted?: { analysis?: string };
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly host: Host,
    private readonly sessions: Sessions,
  ) {
    const saveAs = new SaveAs((source, target) => this.shows(source) && this.moveTo(target));
    this.subscriptions = [
      saveAs,
      sessions.onMessage(({ session, message }) => session === this.session && this.post(message)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.postCursor(textEditor)),
      vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('rotor') && this.watch()),
      vscode.workspace.onDidRenameFiles(({ files }) => this.moveTo(files.find(({ oldUri }) => this.shows(oldUri))?.newUri)),
      vscode.workspace.onDidCloseTextDocument(async ({ uri }) => {
        if (uri.scheme !== 'untitled' || !this.shows(uri)) return;
        await saveAs.settled;
        if (this.shows(uri) && !openUriOf(fileOf(uri)!)) this.view?.dispose();
      }),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, { deserializeWebviewPanel: (view, state) => this.restore(view, state) }),
    ];
  }

  /** Opens the panel beside the editor. Without a `tab`, the one on show stays. */
  show(file: string, tab?: { analysis?: string }): Session {
    const session = this.follow(file);
    if (this.view) this.view.reveal(undefined, true);
    else
      this.attach(
        vscode.window.createWebviewPanel(
          VIEW_TYPE,
          titleOf(file),
          { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
          { retainContextWhenHidden: true },
        ),
      );
    this.turnTo(tab);
    return session;
  }

  analysisOnShow(file: string): string | undefined {
    return this.session?.file === file ? this.showing : undefined;
  }

  /** Leaves the view open, so that the editor can restore it. */
  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private follow(file: string): Session {
    if (this.session?.file !== file) {
      this.session = this.sessions.show(file);
      this.showing = undefined;
      if (this.view) this.view.title = titleOf(file);
      this.session.replay();
    }
    return this.session;
  }

  private shows(uri: vscode.Uri): boolean {
    return this.session !== undefined && fileOf(uri) === this.session.file;
  }

  /** The same model under a new name. */
  private moveTo(uri: vscode.Uri | undefined): void {
    const file = uri && fileOf(uri);
    if (!file) return;
    const analysis = this.showing;
    this.follow(file);
    this.turnTo({ analysis });
  }

  private turnTo(tab: { analysis?: string } | undefined): void {
    this.wanted = tab;
    void this.session?.compile().then(() => this.bringForward());
  }

  private attach(view: vscode.WebviewPanel): void {
    const { webview } = (this.view = view);
    const home = vscode.Uri.joinPath(this.host.root, 'out');
    const [script, style] = ['webview.js', 'webview.css'].map(name => webview.asWebviewUri(vscode.Uri.joinPath(home, name)).toString());
    view.iconPath = vscode.Uri.joinPath(home, '../extension/media/file-icon.svg');
    webview.options = { enableScripts: true, localResourceRoots: [home] };
    webview.html = pageHtml({ script, style, cspSource: webview.cspSource, nonce: crypto.randomUUID() });
    webview.onDidReceiveMessage((message: FromPanel) => reportingErrors(() => this.receive(message)));
    view.onDidChangeViewState(() => this.watch());
    view.onDidDispose(() => {
      this.sessions.hide();
      this.view = this.session = undefined;
      this.ready = false;
    });
  }

  private async restore(view: vscode.WebviewPanel, state: unknown): Promise<void> {
    const { file, analysis } = (state ?? {}) as { file?: string; analysis?: string };
    // An untitled model has no text but its document's.
    const found =
      file !== undefined &&
      (openUriOf(file) !== undefined || readable().allows(file)) &&
      (await vscode.workspace.openTextDocument(uriOf(file)).then(
        () => true,
        () => false,
      ));
    if (!found || this.view) return void view.dispose();
    this.attach(view);
    this.follow(file);
    this.showing = analysis;
    this.wanted = { analysis };
  }

  private receive(message: FromPanel): unknown {
    const { session } = this;
    if (!session) return;
    switch (message.type) {
      case 'ready':
        return this.greet(session);
      case 'showing':
        this.showing = message.analysis;
        return this.watch();
      case 'run':
        return runAnalyses(session, message.analysis);
      case 'cancel':
        return session.cancel();
      case 'reveal':
        return reveal(message.source, this.view?.viewColumn);
      case 'copy':
        return vscode.env.clipboard.writeText(message.text);
      case 'save':
        return saveShown(session, message.name, message.encoding === 'base64' ? fromBase64(message.content) : message.content);
      case 'export':
        return exportModel(this.host, session, message.format);
    }
  }

  private async greet(session: Session): Promise<void> {
    this.ready = true;
    session.replay();
    await session.compile();
    this.bringForward();
    this.postCursor(vscode.window.activeTextEditor);
  }

  private bringForward(): void {
    if (!this.ready || !this.session?.snapshot) return;
    if (this.wanted) {
      this.showing = this.wanted.analysis;
      this.post({ type: 'show', ...this.wanted });
      this.wanted = undefined;
    }
    this.watch();
  }

  private watch(): void {
    this.session?.watch(this.view?.visible ? this.showing : undefined);
  }

  private postCursor(editor: vscode.TextEditor | undefined): void {
    const open = editor && isModel(editor.document) && fileOf(editor.document.uri),
      file = open && this.session?.spellingOf(open);
    if (!file) return;
    const { line, character } = editor.selection.active;
    this.post({ type: 'cursor', file, line: line + 1, column: character + 1 });
  }

  private post(message: ToPanel): void {
    if (this.ready) void this.view?.webview.postMessage(JSON.stringify(message));
  }
}

function titleOf(file: string): string {
  return `Results: ${basename(file)}`;
}
