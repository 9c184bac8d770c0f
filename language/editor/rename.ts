import { check, type Checked } from '../check';
import type { Edit } from '../syntax/edits';
import type { FileAccess } from '../program/sources';
import type { SourceFile, Span } from '../syntax/source-file';
import { NAME_PATTERN, RESERVED_WORDS } from '../syntax/tokens';
import { nameSpan } from '../syntax/tree';
import { occurrencesOf, placeKey, referencesAt } from './navigation';

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '',
    offset = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}

const errorsOf = ({ problems }: Checked): string[] =>
  problems.filter(problem => problem.severity === 'error').map(problem => problem.message);

/**
 * The places to change, or why the name cannot be used. The rename is tried out first, since a name can clash in more ways than
 * by being taken: a `let` called `pi` would capture the constant, and in `2 N*k` one called `m` would turn into a unit.
 */
export function rename(checked: Checked, offset: number, name: string, models: Checked[], access: FileAccess): Span[] | string {
  if (RESERVED_WORDS.has(name)) return `\`${name}\` is a reserved word.`;
  if (!new RegExp(`^${NAME_PATTERN}$`, 'u').test(name))
    return 'A name is made of letters, digits and `_`, and does not start with a digit.';
  const found = referencesAt(checked, offset, models),
    spans = found.map(({ span }) => span);
  if (found.length === 0) return 'Only the name of a `let` or a block can be renamed.';

  const identity = ({ path }: SourceFile): string => checked.sources.identify(path);
  const within = (file: SourceFile): Span[] => spans.filter(span => identity(span.file) === identity(file));
  const renamed = (file: SourceFile): SourceFile => {
    const edits = within(file).map(span => ({ ...span, text: name }));
    return edits.length > 0 ? access.parse(applyEdits(file.text, edits), file.path) : file;
  };
  const before = [checked, ...models].filter(model => model.sources.files.some(file => within(file).length > 0));
  const after = before.map(model =>
    check(renamed(model.sources.main), { ...access, parse: (text, path) => renamed(access.parse(text, path)) }),
  );
  for (const [i, model] of after.entries()) {
    const [known, errors] = [errorsOf(before[i]), errorsOf(model)];
    if (errors.length > known.length) return errors.find(error => !known.includes(error)) ?? errors[0];
  }
  const declared = nameSpan(found[0].target),
    earlier = within(declared.file).filter(span => span.start < declared.start);
  const start = declared.start + earlier.reduce((shift, span) => shift + name.length - (span.end - span.start), 0);
  return occurrencesOf(placeKey({ ...declared, start }, checked), after).length === found.length
    ? spans
    : `\`${name}\` has another meaning where it would be used.`;
}
