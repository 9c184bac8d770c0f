/** The features answer in the protocol's richest forms. Here each answer is cut down to what the client has said that it understands. */
import {
  CodeActionKind,
  CompletionItemKind,
  InsertTextFormat,
  MarkupContent,
  MarkupKind,
  SymbolKind,
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type CompletionItem,
  type CompletionList,
  type Diagnostic,
  type DocumentSymbol,
  type FoldingRange,
  type Hover,
  type InitializeParams,
  type Location,
  type LocationLink,
  type ServerCapabilities,
  type SymbolInformation,
} from 'vscode-languageserver';
import type { ServerOptions } from './host-contract';

/** Carries a quick fix to a client that takes only commands. Its argument is the `WorkspaceEdit`. */
export const APPLY_FIX = 'rotor.applyFix';

/** A client that lists no kinds knows those of the protocol's first version only. One that lists any must cope with all. */
const FIRST_SYMBOL_KINDS = new Map<SymbolKind, SymbolKind>([
  [SymbolKind.Object, SymbolKind.Variable],
  [SymbolKind.Struct, SymbolKind.Class],
  [SymbolKind.Event, SymbolKind.Function],
]);
const FIRST_COMPLETION_KINDS = new Map<CompletionItemKind | undefined, CompletionItemKind>([
  [CompletionItemKind.Folder, CompletionItemKind.File],
  [CompletionItemKind.EnumMember, CompletionItemKind.Enum],
  [CompletionItemKind.Constant, CompletionItemKind.Variable],
  [CompletionItemKind.Struct, CompletionItemKind.Class],
]);

/** Of Markdown, the hovers use escapes, fences, code and bold type. */
function withoutMarkdown(text: string): string {
  return text.replace(
    /\\([!-/:-@[-`{-~])|^```rotor\n|\n```$|`([^`\n]*)`|\*\*/gm,
    (_, escaped?: string, code?: string) => escaped ?? code ?? '',
  );
}

const withoutTabStops = (snippet: string): string => snippet.replace(/\$\{\d+:([^}]*)\}|\$\d+/g, '$1');

export class Client {
  private capabilities: ClientCapabilities = {};
  private commands: string[] = [];

  initialize({ capabilities, initializationOptions }: InitializeParams): void {
    this.capabilities = capabilities;
    this.commands = (initializationOptions as ServerOptions | undefined)?.commands ?? [];
  }

  get workspace(): NonNullable<ClientCapabilities['workspace']> {
    return this.capabilities.workspace ?? {};
  }

  private get text(): NonNullable<ClientCapabilities['textDocument']> {
    return this.capabilities.textDocument ?? {};
  }

  offer(capabilities: ServerCapabilities): ServerCapabilities {
    const literals = this.text.codeAction?.codeActionLiteralSupport,
      byCommand = !literals && this.workspace.applyEdit === true;
    return {
      ...capabilities,
      renameProvider: this.text.rename?.prepareSupport ? { prepareProvider: true } : true,
      codeActionProvider: literals ? { codeActionKinds: [CodeActionKind.QuickFix] } : byCommand,
      executeCommandProvider: byCommand ? { commands: [APPLY_FIX] } : undefined,
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
  }

  diagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
    return this.text.publishDiagnostics?.relatedInformation
      ? diagnostics
      : diagnostics.map(each => ({ ...each, relatedInformation: undefined }));
  }

  hover(hover: Hover | undefined): Hover | undefined {
    if (!hover || !MarkupContent.is(hover.contents) || this.text.hover?.contentFormat?.includes(MarkupKind.Markdown)) return hover;
    return { ...hover, contents: { kind: MarkupKind.PlainText, value: withoutMarkdown(hover.contents.value) } };
  }

  completions(list: CompletionList): CompletionList {
    return { ...list, items: list.items.map(item => this.completion(item)) };
  }

  definitions(links: LocationLink[]): LocationLink[] | Location[] {
    return this.text.definition?.linkSupport ? links : links.map(link => ({ uri: link.targetUri, range: link.targetSelectionRange }));
  }

  symbols(outline: DocumentSymbol[], uri: string): DocumentSymbol[] | SymbolInformation[] {
    const { symbolKind, hierarchicalDocumentSymbolSupport } = this.text.documentSymbol ?? {};
    const kindOf = (kind: SymbolKind): SymbolKind => (symbolKind?.valueSet ? kind : (FIRST_SYMBOL_KINDS.get(kind) ?? kind));
    const nested = (symbol: DocumentSymbol): DocumentSymbol => ({
      ...symbol,
      kind: kindOf(symbol.kind),
      children: symbol.children?.map(nested),
    });
    const flat = ({ name, kind, range, children = [] }: DocumentSymbol, containerName?: string): SymbolInformation[] => [
      { name, kind: kindOf(kind), location: { uri, range }, containerName },
      ...children.flatMap(child => flat(child, name)),
    ];
    return hierarchicalDocumentSymbolSupport ? outline.map(nested) : outline.flatMap(symbol => flat(symbol));
  }

  fixes(fixes: CodeAction[]): (CodeAction | Command)[] {
    const { codeActionLiteralSupport, isPreferredSupport } = this.text.codeAction ?? {};
    if (codeActionLiteralSupport) return isPreferredSupport ? fixes : fixes.map(fix => ({ ...fix, isPreferred: undefined }));
    return this.workspace.applyEdit ? fixes.map(({ title, edit }) => ({ title, command: APPLY_FIX, arguments: [edit] })) : [];
  }

  /** They are whole lines, which every client takes. */
  folds(ranges: FoldingRange[]): FoldingRange[] {
    return ranges.slice(0, this.text.foldingRange?.rangeLimit);
  }

  private completion(item: CompletionItem): CompletionItem {
    const { completionItem: supports = {}, completionItemKind } = this.text.completion ?? {},
      { documentation, textEdit, command, kind } = item;
    const flatten = item.insertTextFormat === InsertTextFormat.Snippet && !supports.snippetSupport;
    const plain = MarkupContent.is(documentation) && !supports.documentationFormat?.includes(MarkupKind.Markdown);
    return {
      ...item,
      ...(flatten &&
        textEdit && {
          insertTextFormat: InsertTextFormat.PlainText,
          textEdit: { ...textEdit, newText: withoutTabStops(textEdit.newText) },
        }),
      kind: completionItemKind?.valueSet ? kind : (FIRST_COMPLETION_KINDS.get(kind) ?? kind),
      documentation: plain ? withoutMarkdown(documentation.value) : documentation,
      preselect: supports.preselectSupport ? item.preselect : undefined,
      command: command && this.commands.includes(command.command) ? command : undefined,
    };
  }
}
