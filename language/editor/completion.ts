import { CompletionItemKind, InsertTextFormat, MarkupKind, type CompletionItem, type CompletionList } from 'vscode-languageserver';
import {
  ANALYSIS_KINDS,
  BLOCKS,
  propertyNames,
  propertySpec,
  specOf,
  TOP_LEVEL_KINDS,
  type BlockSpec,
  type PropertyName,
} from '../catalogue';
import { requiredBy } from '../catalogue/bearing-types';
import { describeProperty } from '../catalogue/describe';
import { FILM_TYPES, isFilmType } from '../catalogue/film-types';
import { keysOf } from '../catalogue/records';
import type { Checked } from '../check';
import type { Block } from '../generated/ast';
import type { Reading } from '../lower/reading';
import { pathFrom } from '../program/sources';
import { spanOf, type Stretch } from '../syntax/source-file';
import { blocksIn, propertiesIn } from '../syntax/tree';
import { cursorAt, type Cursor } from './cursor';
import { SUGGEST_COMMAND } from './host-contract';
import { enclosingBlock, nodeAt, rangeOf, readingOf } from './places';
import { analysisSnippet, blockSnippet, filmSnippet, valueSnippet } from './snippets';
import { keyword, lets, valueProposals, type Proposal } from './value-completion';

/** The names in a folder, those of folders ending in `/`. */
export type ListFolder = (path: string) => string[];

const SUGGEST_AGAIN = { title: 'Suggest', command: SUGGEST_COMMAND };

const FILE_NAMES = new Map([
  ['import', /\.rotor$|\/$/i],
  ['coefficients', /\.(csv|tsv|txt|xlsx?)$|\/$/i],
]);

const snippet = (label: string, spec: Pick<BlockSpec, 'help'>, insertText: string): Proposal => ({
  label,
  kind: CompletionItemKind.Snippet,
  documentation: spec.help,
  insertText,
});

/** The dimensions of other bearing types than the block's own. */
function foreignProperties(reading: Reading | undefined): string[] {
  const types = reading?.declaration.spec.types ?? {},
    own = (reading?.type && types[reading.type]) || {};
  return Object.values(types)
    .flatMap(Object.keys)
    .filter(name => !(name in own));
}

function properties(block: Block, spec: BlockSpec, word: Stretch, checked: Checked): Proposal[] {
  const written = propertiesIn(block),
    current = written.find(property => word.end > word.start && spanOf(property).start === word.start);
  const reading = readingOf(checked, block);
  const excluded = new Set([...written.filter(property => property !== current).map(({ name }) => name), ...foreignProperties(reading)]);
  const type = reading?.type,
    needed: string[] = isFilmType(type) ? [...requiredBy(type), ...(reading?.has('viscosity') ? [] : ['oil'])] : [];
  const lacking = (name: PropertyName): number =>
    Number((!!propertySpec(spec, name)!.required || needed.includes(name)) && !reading?.has(name));
  return propertyNames(spec)
    .filter(name => !excluded.has(name))
    .sort((a, b) => lacking(b) - lacking(a))
    .map(name => {
      const property = propertySpec(spec, name, reading?.type)!,
        value = valueSnippet(name, property, checked);
      const proposal = {
        label: name,
        kind: CompletionItemKind.Property,
        detail: property.example,
        documentation: describeProperty(property),
      };
      return current ? proposal : { ...proposal, insertText: `${name}: ${value ?? ''}`, command: value ? undefined : SUGGEST_AGAIN };
    });
}

function entries({ block, word }: Cursor, checked: Checked): Proposal[] {
  const proposals = newEntries(block, word, checked),
    current = word.end > word.start ? nodeAt(checked.sources.main, word.start) : undefined;
  if (current?.$type !== 'Block' || !current.braced || current.analysis) return proposals;
  // The kind of a block that is there already is replaced alone.
  return proposals
    .filter(({ kind, label }) => kind === CompletionItemKind.Snippet && !isFilmType(label.split(' ')[1]))
    .map(proposal => ({ ...proposal, insertText: undefined }));
}

function newEntries(block: Block | undefined, word: Stretch, checked: Checked): Proposal[] {
  const blocks = (kinds: string[]): Proposal[] =>
    kinds.map(kind => snippet(kind, BLOCKS.get(kind)!, blockSnippet(kind, BLOCKS.get(kind)!, checked, readingOf(checked, block))));
  if (!block) {
    return [
      ...blocks(TOP_LEVEL_KINDS),
      ...[...ANALYSIS_KINDS].map(([kind, spec]) => snippet(`analysis ${kind}`, spec, `analysis ${analysisSnippet(kind, spec, checked)}`)),
      ...keysOf(FILM_TYPES).map(type => {
        const { kind, text } = filmSnippet(type, checked);
        return snippet(`${kind} ${type}`, FILM_TYPES[type], text);
      }),
      { ...keyword('let', 'names a value'), insertText: 'let ${1:k} = ${2:10 MN/m}' },
      { ...keyword('import', 'brings in another file'), insertText: 'import "$1"', command: SUGGEST_AGAIN },
    ];
  }
  const spec = specOf(block);
  const isFree = (kind: string): boolean =>
    !BLOCKS.get(kind)!.single || !blocksIn(block).some(child => child.kind === kind && child.braced);
  if (!spec) return [];
  const [settings, children] = [properties(block, spec, word, checked), blocks((spec.children ?? []).filter(isFree))];
  return block.kind === 'shaft' ? [...children, ...settings] : [...settings, ...children];
}

/** Before a block's `{`, or in the value of a property or `let`. */
function withinEntry({ entry, block, word }: Cursor, checked: Checked): Proposal[] {
  const file = checked.sources.main,
    [first] = entry,
    typed = file.text.slice(word.start, word.end);
  const after = (type: string): number => entry.findIndex(token => token.type === type) + 1;
  if (first.type === 'let') return after('=') > 0 ? valueProposals({ tokens: entry.slice(after('=')), typed }, checked) : [];
  if (first.type === 'KEY') {
    const owner = block && specOf(block),
      spec = owner && propertySpec(owner, first.text, readingOf(checked, block)?.type);
    return valueProposals({ spec, owner: readingOf(checked, block), tokens: entry.slice(2), typed }, checked);
  }
  const head = enclosingBlock(nodeAt(file, first.start));
  if (first.type === 'analysis') {
    const text = (kind: string, spec: BlockSpec): string => (head?.braced ? kind : analysisSnippet(kind, spec, checked));
    return entry.length === 1 ? [...ANALYSIS_KINDS].map(([kind, spec]) => snippet(kind, spec, text(kind, spec))) : [];
  }
  const at = first.type === 'KIND' ? BLOCKS.get(first.text)?.at : undefined;
  if (first.text === 'vary' && entry.length === 1) return lets(checked);
  if (after('at') > 0) {
    const tokens = entry.slice(after('at'));
    return valueProposals({ spec: { type: 'location' }, at, owner: readingOf(checked, head), tokens, typed }, checked);
  }
  // The first word after the kind is a new name, which no proposal may replace.
  return at && !head?.at && entry.length === 2
    ? [{ ...keyword('at', 'gives the location'), insertText: 'at ', command: SUGGEST_AGAIN }]
    : [];
}

function fileNames(
  { entry, text }: Cursor,
  offset: number,
  checked: Checked,
  listFolder: ListFolder,
): { word: Stretch; proposals: Proposal[] } {
  const file = checked.sources.main,
    typed = file.text.slice(text!.start + 1, offset),
    folder = typed.slice(0, typed.search(/[^/\\]*$/));
  const wanted = FILE_NAMES.get(entry[0]?.text),
    found = wanted ? listFolder(pathFrom(file, folder || '.')) : [];
  const isOwn = (name: string): boolean =>
    /\.rotor$/i.test(name) && checked.sources.identify(pathFrom(file, folder + name)) === checked.sources.identify(file.path);
  const names = found.filter(name => wanted!.test(name) && !name.startsWith('.') && !isOwn(name));
  const word = { start: text!.start + 1 + folder.length, end: offset + file.text.slice(offset, text!.end).search(/["/\\]|$/) };
  return {
    word,
    proposals: names.map(label => ({ label, kind: label.endsWith('/') ? CompletionItemKind.Folder : CompletionItemKind.File })),
  };
}

/** A typed sign opens the list only where there are few choices, and none of them is a number to be typed. */
function opensUnasked(trigger: string, cursor: Cursor, proposals: Proposal[]): boolean {
  if (cursor.text) return true;
  if (trigger === '.') return cursor.entry.at(-1)?.type === '.';
  const kinds = new Set(proposals.map(proposal => proposal.kind));
  return (
    trigger === ' ' &&
    cursor.entry.length > 0 &&
    !kinds.has(CompletionItemKind.Function) &&
    proposals.some(({ label }) => !['to', 'on', 'at'].includes(label))
  );
}

/** `trigger` is the character whose typing asked for the list. */
export function completionsAt(checked: Checked, offset: number, listFolder: ListFolder, trigger?: string): CompletionList {
  const file = checked.sources.main,
    cursor = cursorAt(file, offset);
  if (!cursor) return { isIncomplete: false, items: [] };
  const { word, proposals } = cursor.text
    ? fileNames(cursor, offset, checked, listFolder)
    : { word: cursor.word, proposals: cursor.entry.length === 0 ? entries(cursor, checked) : withinEntry(cursor, checked) };
  const shown = trigger === undefined || opensUnasked(trigger, cursor, proposals) ? proposals : [];
  const touchesNumber =
    cursor.entry.at(-1)?.end === word.start && word.start === word.end && ['NUMBER', ']'].includes(cursor.entry.at(-1)!.type);
  const items = new Map<string, CompletionItem>();
  for (const { insertText, documentation, ...proposal } of shown) {
    if (items.has(proposal.label)) continue;
    items.set(proposal.label, {
      ...proposal,
      documentation: documentation && { kind: MarkupKind.Markdown, value: documentation },
      sortText: String(items.size).padStart(5, '0'),
      preselect: proposal.label === file.text.slice(word.start, word.end),
      insertTextFormat: insertText ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range: rangeOf({ ...word, file }), newText: (touchesNumber ? ' ' : '') + (insertText ?? proposal.label) },
    });
  }
  // The list of units depends on what has been typed of one.
  return { isIncomplete: shown.some(({ kind }) => kind === CompletionItemKind.Unit), items: [...items.values()] };
}
