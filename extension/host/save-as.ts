import * as vscode from 'vscode';

/** The events of one Save As come within so many milliseconds of its save. */
const BURST_MS = 3000;

const urisOf = (tabs: readonly vscode.Tab[]): vscode.Uri[] =>
  tabs.flatMap(({ input }) => (input instanceof vscode.TabInputText ? [input.uri] : []));

/**
 * The editor has no event for a Save As. It shows as the save of a document in which the user has not typed, upon which that
 * document's tab comes forward and another closes, in either order.
 */
export class SaveAs implements vscode.Disposable {
  private readonly typedIn = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable[];
  private pending?: { target: vscode.Uri; source?: vscode.Uri; forward?: boolean; over: Promise<void>; end: () => void };

  constructor(private readonly savedAs: (source: vscode.Uri, target: vscode.Uri) => void) {
    this.subscriptions = [
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && document === vscode.window.activeTextEditor?.document) this.typedIn.add(document);
        else if (contentChanges.length === 0 && !document.isDirty) setTimeout(() => this.typedIn.delete(document));
      }),
      vscode.workspace.onDidSaveTextDocument(document => this.saved(document)),
      vscode.window.tabGroups.onDidChangeTabs(change => this.tabsChanged(change)),
    ];
  }

  /** Resolves when no Save As can be under way. */
  get settled(): Promise<void> {
    return this.pending?.over ?? Promise.resolve();
  }

  dispose(): void {
    this.pending?.end();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private saved(document: vscode.TextDocument): void {
    if (this.typedIn.delete(document) || document === vscode.window.activeTextEditor?.document) return;
    this.pending?.end();
    let resolve: () => void;
    const over = new Promise<void>(done => (resolve = done));
    const end = (): void => {
      clearTimeout(timer);
      this.pending = undefined;
      resolve();
    };
    const timer = setTimeout(end, BURST_MS);
    this.pending = { target: document.uri, over, end };
  }

  private tabsChanged({ opened, changed, closed }: vscode.TabChangeEvent): void {
    const { pending } = this;
    if (!pending) return;
    const isTarget = (uri: vscode.Uri): boolean => uri.toString() === pending.target.toString();
    pending.source ??= urisOf(closed).find(uri => !isTarget(uri));
    pending.forward ||= urisOf([...opened, ...changed.filter(tab => tab.isActive)]).some(isTarget);
    if (!pending.source || !pending.forward) return;
    this.savedAs(pending.source, pending.target);
    pending.end();
  }
}
