import * as vscode from 'vscode';
import type { ToPanel } from '../protocol';
import { Session, type SessionServices } from '../run/session';
import { solveInWorkers, solverPool, type SolverPool } from '../run/solve-in-workers';
import type { Spawn } from '../worker/spawn';
import type { LanguageServer } from './client';
import { fileOf } from './documents';
import { readable } from './files';

const DEBOUNCE_MS = 15;
const SLOW_MS = 3000;

/** The models that have been run or previewed, fed with the editor's changes and those that the server reports. */
export class Sessions implements vscode.Disposable {
  private readonly sessions = new Map<string, Session>();
  private readonly messages = new vscode.EventEmitter<{ session: Session; message: ToPanel }>();
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly solvers: SolverPool;
  private readonly services: SessionServices;
  private readonly subscriptions: vscode.Disposable[];
  private shown?: Session;
  private announcing = false;

  readonly onMessage = this.messages.event;
  /** Results, their diagnostics or what is running may have changed. */
  readonly onChange = this.changes.event;

  constructor(
    spawn: Spawn,
    private readonly server: LanguageServer,
  ) {
    this.solvers = solverPool(spawn);
    this.services = {
      snapshot: (file, afresh) => server.snapshot(file, afresh),
      identify: path => readable().identify(path),
      solve: (jobs, options) => solveInWorkers(this.solvers, jobs, options),
      solvesLive: () => vscode.workspace.getConfiguration('rotor').get('solveWhileTyping', true),
      debounce: DEBOUNCE_MS,
      slowAfter: SLOW_MS,
    };
    this.subscriptions = [
      this.messages,
      this.changes,
      this.solvers,
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.edited(document.uri)),
      server.onChange(file => this.all.forEach(session => (file ?? session.file) === session.file && session.edited())),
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
    for (const part of [...this.all, ...this.subscriptions]) part.dispose();
  }

  private edited(uri: vscode.Uri): void {
    const file = fileOf(uri);
    for (const session of this.all) if (file && session.dependsOn(file)) session.edited();
  }

  private heard(session: Session, message: ToPanel): void {
    this.messages.fire({ session, message });
    if (message.type !== 'progress' || message.fraction === 0) this.announce();
  }

  /** Once for a burst of messages, and after the session has finished changing. */
  private announce(): void {
    if (this.announcing) return;
    this.announcing = true;
    setTimeout(() => {
      this.announcing = false;
      this.changes.fire();
    });
  }

  private dropUnused(): void {
    const open = new Set(vscode.workspace.textDocuments.map(({ uri }) => fileOf(uri)));
    for (const session of this.all.filter(session => session !== this.shown && !open.has(session.file))) {
      session.dispose();
      this.sessions.delete(session.file);
      this.server.release(session.file);
      this.announce();
    }
  }
}
