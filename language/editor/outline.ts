import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import type { Entry } from '../generated/ast';
import { spanOf, textOf } from '../syntax/source-file';
import { nameSpan } from '../syntax/tree';
import { rangeOf } from './places';

const KINDS = new Map<string, SymbolKind>([
  ['shaft', SymbolKind.Class],
  ['segment', SymbolKind.Field],
  ['layer', SymbolKind.Field],
  ['material', SymbolKind.Struct],
  ['lubricant', SymbolKind.Struct],
]);

export function outlineOf(entries: Entry[]): DocumentSymbol[] {
  let segments = 0;
  return entries.flatMap((entry): DocumentSymbol[] => {
    if ((entry.$type !== 'Let' || !entry.name) && (entry.$type !== 'Block' || !entry.kind || !entry.braced)) return [];
    const ranges = { range: rangeOf(spanOf(entry)), selectionRange: rangeOf(nameSpan(entry)) };
    const written = entry.$type === 'Let' ? entry.value : entry.at;
    const text = written ? textOf(spanOf(written)).replace(/\s+/g, ' ').slice(0, 60) : '';
    if (entry.$type === 'Let') return [{ name: entry.name, detail: text, kind: SymbolKind.Constant, ...ranges }];
    const place = entry.kind === 'segment' ? `nodes ${segments}–${++segments}` : text && `at ${text}`;
    return [
      {
        name: entry.name ?? entry.kind,
        detail: [entry.analysis ? 'analysis' : '', entry.name === undefined ? '' : entry.kind, place].filter(Boolean).join(' '),
        kind: entry.analysis ? SymbolKind.Event : (KINDS.get(entry.kind) ?? SymbolKind.Object),
        children: outlineOf(entry.entries),
        ...ranges,
      },
    ];
  });
}
