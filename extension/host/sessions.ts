import * as vscode from 'vscode';
import type { ToPanel } from '../protocol';
import { Session, type SessionServices } from '../run/session';
import { solveInWorkers, solverPool, type SolverPool } from '../run/solve-in-workers';
import { LanguageWorker } from '../run/language-worker';
import { confinement, disk, fileOf, openTexts } from './documents';
import { nodeSpawn } from '../worker/node-spawn';

const DEBOUNCE_MS = 15;
const SLOW_MS = 3000;

/** The models that have been run or previewed, fed with the editor's changes and the disk's. */
export class Sessions implements vscode.Disposable {
  private readonly sessions = new Map<string, Session>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly messages = new vscode.EventEmitter<{ session: Session; message: ToPanel }>();
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly compiler: LanguageWorker;
  private readonly solvers: SolverPool;
  private readonly services: SessionServices;
  private readonly subscriptions: vscode.Disposable[];
  private shown?: Session;
  private announcing = false;

  readonly onMessage = this.messages.event;
  /** Results, their diagnostics or what is running may have changed. */
  readonly onChange = this.changes.event;

  constructor(home: string) {
    this.compiler = new LanguageWorker(nodeSpawn(home));
    this.solvers = solverPool(nodeSpawn(home));
    this.services = {
      snapshot: file => this.compiler.call('snapshot', file, openTexts(file), confinement()),
      identify: path => disk().identify(path),
      solve: (jobs, options) => solveInWorkers(this.solvers, jobs, options),
      solvesLive: () => vscode.workspace.getConfiguration('rotor').get('solveWhileTyping', true),
      debounce: DEBOUNCE_MS,
      slowAfter: SLOW_MS,
    };
    this.subscriptions = [
      this.messages,
      this.changes,
      this.compiler,
      this.solvers,
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.edited(document.uri)),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.all.forEach(session => session.edited())),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.all.forEach(session => session.edited())),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => this.edited(uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.dropUnused();
        this.edited(uri);
      }),
    ];
  }

  get all(): Session[] {
    return [...this.sessions.values()];
  }

  find(uri: vscode.Uri): Session | undefined {
    return this.sessions.get(fileOf(uri) ?? '');
  }

  /** The session for the panel. It lives while the panel shows it, and after that while its document is open. */
  show(file: string): Session {
    this.hide();
    const session: Session = this.sessions.get(file) ?? new Session(file, this.services, message => this.heard(session, message));
    this.sessions.set(file, (this.shown = session));
    this.dropUnused();
    this.solvers.warmUp();
    void session.compile();
    return session;
  }

  hide(): void {
    this.shown?.watch(undefined);
    this.shown = undefined;
  }

  dispose(): void {
    for (const part of [...this.all, ...this.watchers.values(), ...this.subscriptions]) part.dispose();
  }

  private edited(uri: vscode.Uri): void {
    const file = fileOf(uri);
    for (const session of this.all) if (file && session.dependsOn(file)) session.edited();
  }

  private heard(session: Session, message: ToPanel): void {
    this.messages.fire({ session, message });
    if (message.type === 'model') this.watchFolders();
    if (message.type !== 'progress' || message.fraction === 0) this.announce();
  }

  /** Once for a burst of messages, and after the session has finished changing. */
  private announce(): void {
    if (this.announcing) return;
    this.announcing = true;
    setImmediate(() => {
      this.announcing = false;
      this.changes.fire();
    });
  }

  private dropUnused(): void {
    const open = new Set(vscode.workspace.textDocuments.map(({ uri }) => fileOf(uri)));
    for (const session of this.all.filter(session => session !== this.shown && !open.has(session.file))) {
      session.dispose();
      this.sessions.delete(session.file);
      this.announce();
    }
    this.watchFolders();
  }

  /** Imports and tables may lie outside the workspace, or not exist yet, so it is their folders that are watched. */
  private watchFolders(): void {
    const folders = new Set(this.all.flatMap(({ snapshot }) => snapshot?.folders ?? []));
    for (const [folder, watcher] of this.watchers) {
      if (folders.delete(folder)) continue;
      watcher.dispose();
      this.watchers.delete(folder);
    }
    for (const folder of folders) {
      const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(vscode.Uri.file(folder), '*'));
      for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) on(uri => this.edited(uri));
      this.watchers.set(folder, watcher);
    }
  }
}
