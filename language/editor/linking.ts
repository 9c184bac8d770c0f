import { DefaultLinker, MultiMap, type Module } from 'langium';
import type { LangiumServices, PartialLangiumServices } from 'langium/lsp';

/** What a name means depends on the property that takes it, so the checker resolves names, and Langium's own passes are spared. */
export const RotorLinkingModule: Module<LangiumServices, PartialLangiumServices> = {
  references: {
    ScopeComputation: () => ({ collectExportedSymbols: async () => [], collectLocalSymbols: async () => new MultiMap() }),
    Linker: services =>
      new (class extends DefaultLinker {
        override async link(): Promise<void> {}
      })(services),
  },
  workspace: { ReferenceDescriptionProvider: () => ({ createDescriptions: async () => [] }) },
};
