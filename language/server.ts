import { DefaultWorkspaceManager, EmptyFileSystem, inject, type Module } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  DefaultLanguageServer,
  startLanguageServer,
  type LangiumSharedServices,
  type PartialLangiumSharedServices,
} from 'langium/lsp';
import type { Connection, InitializeParams, InitializeResult, WorkspaceEdit } from 'vscode-languageserver';
import { APPLY_FIX, Client } from './editor/client';
import { hostFiles } from './editor/host-files';
import { RotorLinkingModule } from './editor/linking';
import { providers } from './editor/providers';
import { UpdateHandler } from './editor/updates';
import { Workspace } from './editor/workspace';
import type { ReadableFiles } from './files/files';
import { RotorGeneratedModule, RotorGeneratedSharedModule } from './generated/module';
import { RotorSyntaxModule } from './syntax/services';

/** A model is its file and what that imports, so nothing is read from the workspace at the start. */
class LazyWorkspaceManager extends DefaultWorkspaceManager {
  override initializeWorkspace(): Promise<void> {
    return super.initializeWorkspace([]);
  }
}

class RotorLanguageServer extends DefaultLanguageServer {
  constructor(
    services: LangiumSharedServices,
    private readonly workspace: Workspace,
    private readonly client: Client,
  ) {
    super(services);
  }

  /** The server has no settings. Langium's provider of them is left out, as it registers itself with clients that allow no registering. */
  protected override fireInitializeOnDefaultServices(params: InitializeParams): void {
    for (const part of [this.services.workspace.WorkspaceManager, this.workspace, this.client]) part.initialize(params);
  }

  protected override buildInitializeResult(params: InitializeParams): InitializeResult {
    const { capabilities } = super.buildInitializeResult(params);
    return {
      serverInfo: { name: 'rotor' },
      capabilities: { ...this.client.offer(capabilities), documentRangeFormattingProvider: false, workspaceSymbolProvider: false },
    };
  }
}

/** Langium respells each URI that it receives, and would publish diagnostics under its own spelling. */
function keepSpellings(connection: Connection, workspace: Workspace): void {
  const { onDidOpenTextDocument, sendDiagnostics } = connection;
  connection.onDidOpenTextDocument = handler =>
    onDidOpenTextDocument(params => {
      workspace.noteSpelling(params.textDocument.uri);
      return handler(params);
    });
  connection.sendDiagnostics = params => sendDiagnostics({ ...params, uri: workspace.asClientSpells(params.uri) });
}

/** These requests look at files that no open model reads, and so may have to wait for them. */
function awaitFiles(connection: Connection, { disk }: Workspace): void {
  type Register = (handler: (...args: unknown[]) => unknown) => unknown;
  for (const name of ['onCompletion', 'onReferences', 'onRenameRequest'] as const) {
    const register = connection[name] as Register;
    const patient: Register = handler => register((...args) => disk.settled(() => handler(...args)));
    Object.assign(connection, { [name]: patient });
  }
}

/** Without a `disk`, as in a browser, all files come through the host. */
export function startServer(connection: Connection, disk?: ReadableFiles): void {
  const throughHost = hostFiles(connection);
  const workspace = new Workspace(disk ?? throughHost, throughHost),
    client = new Client();
  const sharedModule: Module<LangiumSharedServices, PartialLangiumSharedServices> = {
    workspace: { WorkspaceManager: services => new LazyWorkspaceManager(services) },
    lsp: {
      LanguageServer: services => new RotorLanguageServer(services, workspace, client),
      DocumentUpdateHandler: services => new UpdateHandler(services, workspace, client),
    },
  };
  keepSpellings(connection, workspace);
  awaitFiles(connection, workspace);
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX && edit) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  const shared = inject(createDefaultSharedModule({ connection, ...EmptyFileSystem }), RotorGeneratedSharedModule, sharedModule);
  shared.ServiceRegistry.register(
    inject(createDefaultModule({ shared }), RotorGeneratedModule, RotorSyntaxModule, RotorLinkingModule, providers(workspace, client)),
  );
  startLanguageServer(shared);
}
