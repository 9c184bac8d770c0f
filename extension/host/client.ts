/** The host's end of the language server: it asks for snapshots, and serves the files that the server cannot reach. */
import * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions, Middleware, State } from 'vscode-languageclient';
import {
  answer,
  ask,
  SUGGEST_COMMAND,
  tell,
  TRUST_GRANTED,
  unpackSnapshot,
  type ServerOptions,
  type Snapshot,
} from '../../language/editor/host-contract';
import { toBase64 } from '../../language/files/bytes';
import { systemError } from '../../language/files/file-error';
import { fileOf, hostDocuments, isModel, MODELS } from './documents';
import { readable } from './files';
import type { Platform } from './platform';
import { inTime } from './workspace-files';

/** An edit moves the hint of every later segment. Repainting those waits for a pause in the typing, and so for the live result. */
const HINTS_AFTER_MS = 400;

/** A server that has given no snapshot by then counts as dead: a web worker dies without a word. */
const PATIENCE_MS = 120_000;

/** The library's own names for them come with one platform's code. */
const [STOPPED, RUNNING] = [1, 2] as State[];

export class LanguageServer implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<string | undefined>();
  private readonly output = vscode.window.createOutputChannel('Rotor');
  private readonly watches = new Map<string, () => void>();
  private readonly subscriptions: vscode.Disposable[];
  private client?: BaseLanguageClient;
  private editedAt = -Infinity;

  /** The snapshot of this model is out of date; without a model, every one. */
  readonly onChange = this.changes.event;

  constructor(
    private readonly platform: Platform,
    private readonly showDiagnostics: NonNullable<Middleware['handleDiagnostics']>,
  ) {
    this.subscriptions = [
      this.changes,
      this.output,
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (isModel(document)) this.editedAt = performance.now();
      }),
      // A server that is down hears of the trust when it starts.
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.running?.sendNotification(TRUST_GRANTED).catch(() => {})),
    ];
  }

  /** The client shows its own message if the server fails to start, and restarts one that dies, a few times. */
  start(): BaseLanguageClient {
    const client = (this.client = this.platform.languageClient('rotor', 'Rotor', this.options()));
    let ranBefore = false;
    client.onDidChangeState(({ newState }) => {
      if (client !== this.client) return;
      if (newState === STOPPED) this.endWatches();
      if (newState !== RUNNING) return;
      this.serve(client);
      if (ranBefore) this.changes.fire(undefined);
      ranBefore = true;
    });
    client.start().catch(() => {});
    return client;
  }

  /** Starts a new server if the last one is gone. */
  async snapshot(file: string, afresh: boolean): Promise<Snapshot> {
    const revived = !this.client || this.client.state === STOPPED,
      client = revived ? this.start() : this.client!;
    const request = async (): Promise<string> => {
      await client.start().catch(() => Promise.reject(new Error('the language server did not start')));
      if (revived) this.changes.fire(undefined);
      return ask(client, 'rotor/snapshot', { file, afresh, documents: hostDocuments(file) }).catch((error: unknown) => {
        throw client.isRunning() ? error : new Error('the language server has stopped');
      });
    };
    const giveUp = (): Error => {
      if (client === this.client) void this.stop();
      return new Error('the language server does not answer');
    };
    return unpackSnapshot(await inTime(request(), PATIENCE_MS, giveUp));
  }

  release(file: string): void {
    if (this.running) tell(this.running, 'rotor/release', { file });
  }

  async stop(): Promise<void> {
    const { running } = this;
    this.client = undefined;
    this.endWatches();
    await running?.stop().catch(() => {});
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** A client that is asked anything while it is down would start. */
  private get running(): BaseLanguageClient | undefined {
    return this.client?.state === STOPPED ? undefined : this.client;
  }

  private options(): LanguageClientOptions {
    return {
      documentSelector: MODELS,
      outputChannel: this.output,
      initializationOptions: (): ServerOptions => ({ trusted: vscode.workspace.isTrusted, commands: [SUGGEST_COMMAND], servesFiles: true }),
      middleware: {
        // An old revision of a model has no problems to mend.
        handleDiagnostics: (uri, diagnostics, next) => this.showDiagnostics(uri, fileOf(uri) ? diagnostics : [], next),
        provideInlayHints: async (document, range, token, next) => {
          await new Promise(wake => setTimeout(wake, Math.max(0, this.editedAt + HINTS_AFTER_MS - performance.now())));
          return token.isCancellationRequested || !isModel(document) ? undefined : next(document, range, token);
        },
      },
    };
  }

  private serve(client: BaseLanguageClient): void {
    answer(client, 'rotor/modelChanged', ({ file }) => this.changes.fire(file));
    answer(client, 'rotor/listFolder', ({ path }) => readable().list(path));
    answer(client, 'rotor/readFile', async ({ path }) => {
      try {
        return { base64: toBase64(await readable().read(path)) };
      } catch (error) {
        return { reason: systemError(path, 'read', error).reason };
      }
    });
    answer(client, 'rotor/watchFile', ({ path, watched }) => {
      this.watches.get(path)?.();
      this.watches.delete(path);
      const changed = (): void => tell(client, 'rotor/fileChanged', { path });
      if (watched) this.watches.set(path, readable().watch(path, changed));
    });
  }

  private endWatches(): void {
    for (const end of this.watches.values()) end();
    this.watches.clear();
  }
}
