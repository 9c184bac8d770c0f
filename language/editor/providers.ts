/** Connects each feature to Langium's language server. The features themselves are plain functions of a checked model. */
import type { LangiumDocument, Module } from 'langium';
import type { LangiumServices, PartialLangiumServices } from 'langium/lsp';
import {
  DocumentHighlightKind,
  LSPErrorCodes,
  Range,
  ResponseError,
  type Diagnostic,
  type DocumentHighlight,
  type DocumentSymbol,
  type Location,
  type LocationLink,
  type SemanticTokens,
  type TextDocumentPositionParams,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Checked } from '../check';
import type { Problem } from '../diagnostics/problems';
import { print } from '../formatting/print';
import type { Span } from '../syntax/source-file';
import type { Client } from './client';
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
import { RotorDocumentValidator, RotorValidationRegistry } from './validator';
import type { Workspace } from './workspace';

function formatting({ sources: { main: file } }: Checked): TextEdit[] {
  const newText = file.problems.length > 0 ? file.text : print(file);
  return newText === file.text ? [] : [{ range: rangeOf({ file, start: 0, end: file.text.length }), newText }];
}

/** An editor reads the target to show a preview of it, so a file that may not be read is no target. */
function definition(checked: Checked, offset: number, workspace: Workspace): LocationLink[] {
  const found = definitionAt(checked, offset);
  if (!found || (typeof found.target === 'string' && !workspace.disk.allows(found.target))) return [];
  const { origin, target } = found;
  const [path, range] = typeof target === 'string' ? [target, Range.create(0, 0, 0, 0)] : [target.file.path, rangeOf(target)];
  return [
    { originSelectionRange: rangeOf(origin), targetUri: workspace.uriOf(path, checked), targetRange: range, targetSelectionRange: range },
  ];
}

function highlights(checked: Checked, offset: number): DocumentHighlight[] {
  return referencesAt(checked, offset, [])
    .filter(({ span }) => span.file === checked.sources.main)
    .map(({ span, declares }) => ({ range: rangeOf(span), kind: declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read }));
}

function renaming(checked: Checked, offset: number, newText: string, workspace: Workspace): WorkspaceEdit {
  const spans = rename(checked, offset, newText, workspace.relatives(checked), workspace),
    changes: Record<string, TextEdit[]> = {};
  if (typeof spans === 'string') throw new ResponseError(LSPErrorCodes.RequestFailed, spans);
  const uris = new Map(spans.map(({ file }) => [checked.sources.identify(file.path), workspace.uriOf(file.path, checked)]));
  for (const span of spans) (changes[uris.get(checked.sources.identify(span.file.path))!] ??= []).push({ range: rangeOf(span), newText });
  return { changes };
}

export function providers(workspace: Workspace, client: Client): Module<LangiumServices, PartialLangiumServices> {
  const model = (document: LangiumDocument): Checked => workspace.modelOf(document);
  const at = (document: LangiumDocument, { position }: TextDocumentPositionParams): [Checked, number] => [
    model(document),
    offsetAt(model(document).sources.main, position),
  ];
  const locationOf = (span: Span, checked: Checked): Location => ({ uri: workspace.uriOf(span.file.path, checked), range: rangeOf(span) });
  const present = (problems: Problem[], checked: Checked): Diagnostic[] =>
    client.diagnostics(diagnosticsOf(problems, checked, path => workspace.uriOf(path, checked)));
  const colours = (document: LangiumDocument): SemanticTokens => semanticTokens(model(document));
  return {
    validation: {
      ValidationRegistry: services => new RotorValidationRegistry(services),
      DocumentValidator: services => new RotorDocumentValidator(services, { modelOf: model, present }),
    },
    lsp: {
      HoverProvider: () => ({ getHoverContent: (document, params) => client.hover(hoverAt(...at(document, params))) }),
      CompletionProvider: () => ({
        completionOptions: { triggerCharacters: [' ', '.', '"', '/'] },
        getCompletion: (document, params) =>
          client.completions(completionsAt(...at(document, params), workspace.disk.listFolder, params.context?.triggerCharacter)),
      }),
      CodeActionProvider: () => ({
        getCodeActions: (document, { range, textDocument }) =>
          client.fixes(quickFixes(model(document), stretchOf(model(document).sources.main, range), textDocument.uri)),
      }),
      InlayHintProvider: () => ({
        getInlayHints: (document, { range }) => inlayHints(model(document), stretchOf(model(document).sources.main, range)),
      }),
      // Langium's types know only the richer of the protocol's two forms, here and for symbols. It passes either on.
      DefinitionProvider: () => ({
        getDefinition: (document, params) => client.definitions(definition(...at(document, params), workspace)) as LocationLink[],
      }),
      ReferencesProvider: () => ({
        findReferences: (document, params) =>
          referencesAt(...at(document, params), workspace.relatives(model(document)))
            .filter(({ declares }) => !declares || params.context.includeDeclaration)
            .map(({ span }) => locationOf(span, model(document))),
      }),
      DocumentHighlightProvider: () => ({ getDocumentHighlight: (document, params) => highlights(...at(document, params)) }),
      RenameProvider: () => ({
        prepareRename: (document, params) => {
          const found = occurrenceAt(...at(document, params));
          return found && rangeOf(found.span);
        },
        rename: (document, params) => renaming(...at(document, params), params.newName, workspace),
      }),
      DocumentSymbolProvider: () => ({
        getSymbols: (document, { textDocument }) =>
          client.symbols(outlineOf(model(document).sources.main.root.entries), textDocument.uri) as DocumentSymbol[],
      }),
      FoldingRangeProvider: () => ({ getFoldingRanges: document => client.folds(foldingRanges(model(document).sources.main)) }),
      SemanticTokenProvider: () => ({
        semanticHighlight: colours,
        semanticHighlightRange: colours,
        semanticHighlightDelta: colours,
        tokenTypes: {},
        tokenModifiers: {},
        semanticTokensOptions: { legend: LEGEND, full: { delta: false }, range: false },
      }),
      Formatter: () => ({
        formatDocument: document => formatting(model(document)),
        formatDocumentRange: () => [],
        formatDocumentOnType: () => [],
        formatOnTypeOptions: undefined,
      }),
    },
  };
}
