import type { Checked } from '../check';
import { pathFrom } from '../program/sources';
import type { Span } from '../syntax/source-file';
import { nameSpan } from '../syntax/tree';
import { occurrenceAt, occurrences, type Occurrence, type Target } from './occurrences';
import { nodeAt, tokenAt } from './places';

/** A place is told by its file and offset, since each model has its own tree of a file that several import. */
export const placeKey = ({ file, start }: Span, { sources }: Checked): string => `${start} ${sources.identify(file.path)}`;

/** Where the name at an offset is declared; for an import or a table, the path of its file. */
export function definitionAt(checked: Checked, offset: number): { origin: Span; target: Span | string } | undefined {
  const occurrence = occurrenceAt(checked, offset);
  if (occurrence) return { origin: occurrence.span, target: nameSpan(occurrence.target) };
  const file = checked.sources.main,
    token = tokenAt(file, offset),
    node = nodeAt(file, offset);
  const isTable = node?.$type === 'TextLiteral' && node.$container.$type === 'Property' && node.$container.name === 'coefficients';
  const path = node?.$type === 'Import' ? node.path : isTable ? node.value : undefined;
  return token?.type === 'TEXT' && path !== undefined ? { origin: { ...token, file }, target: pathFrom(file, path) } : undefined;
}

/** The occurrences of what is declared at `key`, in all the given models, each once. */
export function occurrencesOf(key: string, models: Checked[]): Occurrence[] {
  const keys = new Map<Target, string>(),
    found = new Map<string, Occurrence>();
  for (const model of models) {
    for (const occurrence of occurrences(model)) {
      const { target, span } = occurrence;
      if (!keys.has(target)) keys.set(target, placeKey(nameSpan(target), model));
      if (keys.get(target) === key && !found.has(placeKey(span, model))) found.set(placeKey(span, model), occurrence);
    }
  }
  return [...found.values()];
}

export function referencesAt(checked: Checked, offset: number, models: Checked[]): Occurrence[] {
  const occurrence = occurrenceAt(checked, offset);
  return occurrence ? occurrencesOf(placeKey(nameSpan(occurrence.target), checked), [checked, ...models]) : [];
}
