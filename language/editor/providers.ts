/** Connects each feature to Langium's language server. The features themselves are plain functions of a checked model. */
import type { LangiumDocument, Module } from 'langium';
import type { LangiumServices, PartialLangiumServices } from 'langium/lsp';
import {
  DocumentHighlightKind, LSPErrorCodes, Range, ResponseError,
  type DocumentHighlight, type Location, type LocationLink, type SemanticTokens, type TextDocumentPositionParams, type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Checked } from '../check';
import { print } from '../formatting/print';
import type { Span } from '../syntax/source-file';
import { completionsAt } from './completion';
import { diagnosticsOf } from './diagnostics';
import { foldingRanges } from './folding';
import { hoverAt } from './hover';
import { inlayHints } from './inlay-hints';
import { definitionAt, referencesAt } from './navigation';
import { occurrenceAt } from './occurrences';
import { outlineOf } from './outline';
import { offsetAt, rangeOf, stretchOf } from './places';
import { quickFixes } from './quick-fixes';
import { rename } from './rename';
import { LEGEND, semanticTokens } from './semantic-tokens';
import type { Workspace } from './workspace';

function formatting({ sources: { main: file } }: Checked): TextEdit[] {
  const newText = file.problems.length > 0 ? file.text : print(file);
  return newText === file.text ? [] : [{ range: rangeOf({ file, start: 0, end: file.text.length }), newText }];
}

function definition(checked: Checked, offset: number, { uriOf }: Workspace): LocationLink[] {
  const found = definitionAt(checked, offset);
  if (!found) return [];
  const { origin, target } = found;
  const [path, range] = typeof target === 'string' ? [target, Range.create(0, 0, 0, 0)] : [target.file.path, rangeOf(target)];
  return [{ originSelectionRange: rangeOf(origin), targetUri: uriOf(path), targetRange: range, targetSelectionRange: range }];
}

function highlights(checked: Checked, offset: number): DocumentHighlight[] {
  return referencesAt(checked, offset, []).filter(({ span }) => span.file === checked.sources.main)
    .map(({ span, declares }) => ({ range: rangeOf(span), kind: declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read }));
}

async function renaming(checked: Checked, offset: number, newText: string, workspace: Workspace): Promise<WorkspaceEdit> {
  const spans = rename(checked, offset, newText, await workspace.relatives(checked), workspace), changes: Record<string, TextEdit[]> = {};
  if (typeof spans === 'string') throw new ResponseError(LSPErrorCodes.RequestFailed, spans);
  for (const span of spans) (changes[workspace.uriOf(span.file.path)] ??= []).push({ range: rangeOf(span), newText });
  return { changes };
}

export function providers(workspace: Workspace): Module<LangiumServices, PartialLangiumServices> {
  const model = (document: LangiumDocument): Checked => workspace.modelOf(document);
  const at = (document: LangiumDocument, { position }: TextDocumentPositionParams): [Checked, number] =>
    [model(document), offsetAt(model(document).sources.main, position)];
  const locationOf = (span: Span): Location => ({ uri: workspace.uriOf(span.file.path), range: rangeOf(span) });
  const colours = (document: LangiumDocument): SemanticTokens => semanticTokens(model(document));
  return {
    validation: { DocumentValidator: () => ({ validateDocument: async document => diagnosticsOf(model(document), workspace.uriOf) }) },
    lsp: {
      HoverProvider: () => ({ getHoverContent: (document, params) => hoverAt(...at(document, params)) }),
      CompletionProvider: () => ({
        completionOptions: { triggerCharacters: [' ', '.', '"', '/'] },
        getCompletion: (document, params) => completionsAt(...at(document, params), workspace.listFolder, params.context?.triggerCharacter),
      }),
      CodeActionProvider: () => ({
        getCodeActions: (document, { range, textDocument }) =>
          quickFixes(model(document), stretchOf(model(document).sources.main, range), textDocument.uri),
      }),
      InlayHintProvider: () =>
        ({ getInlayHints: (document, { range }) => inlayHints(model(document), stretchOf(model(document).sources.main, range)) }),
      DefinitionProvider: () => ({ getDefinition: (document, params) => definition(...at(document, params), workspace) }),
      ReferencesProvider: () => ({
        findReferences: async (document, params) => referencesAt(...at(document, params), await workspace.relatives(model(document)))
          .filter(({ declares }) => !declares || params.context.includeDeclaration).map(({ span }) => locationOf(span)),
      }),
      DocumentHighlightProvider: () => ({
        getDocumentHighlight: (document, params) => highlights(...at(document, params)),
      }),
      RenameProvider: () => ({
        prepareRename: (document, params) => {
          const found = occurrenceAt(...at(document, params));
          return found && rangeOf(found.span);
        },
        rename: (document, params) => renaming(...at(document, params), params.newName, workspace),
      }),
      DocumentSymbolProvider: () => ({ getSymbols: document => outlineOf(model(document).sources.main.root.entries) }),
      FoldingRangeProvider: () => ({ getFoldingRanges: document => foldingRanges(model(document).sources.main) }),
      SemanticTokenProvider: () => ({
        semanticHighlight: colours, semanticHighlightRange: colours, semanticHighlightDelta: colours,
        tokenTypes: {}, tokenModifiers: {}, semanticTokensOptions: { legend: LEGEND, full: { delta: false }, range: false },
      }),
      Formatter: () => ({
        formatDocument: document => formatting(model(document)), formatDocumentRange: () => [], formatDocumentOnType: () => [],
        formatOnTypeOptions: undefined,
      }),
    },
  };
}
