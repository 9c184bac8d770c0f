import { DefaultLinker, DefaultWorkspaceManager, inject, MultiMap, type Module } from 'langium';
import {
  createDefaultModule, createDefaultSharedModule, DefaultLanguageServer, startLanguageServer,
  type LangiumServices, type LangiumSharedServices, type PartialLangiumServices, type PartialLangiumSharedServices,
} from 'langium/lsp';
import { NodeFileSystem } from 'langium/node';
import type { Connection, InitializeParams, InitializeResult } from 'vscode-languageserver';
import { providers } from './editor/providers';
import { UpdateHandler } from './editor/updates';
import { Workspace } from './editor/workspace';
import { RotorGeneratedModule, RotorGeneratedSharedModule } from './generated/module';
import { RotorSyntaxModule } from './syntax/services';

/** A model is its file and what that imports, so nothing is read from the workspace at the start. */
class LazyWorkspaceManager extends DefaultWorkspaceManager {
  override initializeWorkspace(): Promise<void> {
    return super.initializeWorkspace([]);
  }
}

class RotorLanguageServer extends DefaultLanguageServer {
  protected override buildInitializeResult(params: InitializeParams): InitializeResult {
    const { capabilities } = super.buildInitializeResult(params);
    return {
      serverInfo: { name: 'rotor' },
      capabilities: { ...capabilities, documentRangeFormattingProvider: false, workspaceSymbolProvider: false },
    };
  }
}

/** What a name means depends on the property that takes it, so the checker resolves names, and Langium's own passes are spared. */
const WITHOUT_LINKING: Module<LangiumServices, PartialLangiumServices> = {
  references: {
    ScopeComputation: () => ({ collectExportedSymbols: async () => [], collectLocalSymbols: async () => new MultiMap() }),
    Linker: services => new class extends DefaultLinker {
      override async link(): Promise<void> {}
    }(services),
  },
  workspace: { ReferenceDescriptionProvider: () => ({ createDescriptions: async () => [] }) },
};

export function startServer(connection: Connection): void {
  const sharedModule: Module<LangiumSharedServices, PartialLangiumSharedServices> = {
    workspace: { WorkspaceManager: services => new LazyWorkspaceManager(services) },
    lsp: {
      LanguageServer: services => new RotorLanguageServer(services),
      DocumentUpdateHandler: services => new UpdateHandler(services, workspace),
    },
  };
  const shared = inject(createDefaultSharedModule({ connection, ...NodeFileSystem }), RotorGeneratedSharedModule, sharedModule);
  const workspace: Workspace = new Workspace(shared);
  shared.ServiceRegistry.register(
    inject(createDefaultModule({ shared }), RotorGeneratedModule, RotorSyntaxModule, WITHOUT_LINKING, providers(workspace)),
  );
  startLanguageServer(shared);
}
