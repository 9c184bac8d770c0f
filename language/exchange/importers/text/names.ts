import { excerpt, quote } from '../../../files/file-error';

/** The language's reserved words, and `ground`, which a `mount` would not take for a name. */
const UNUSABLE = ['let', 'import', 'analysis', 'at', 'on', 'node', 'to', 'true', 'false', 'ground'];
const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*$/u;

/** Hands out the names of one namespace. A tag that is a legal name is kept as it is. */
export class Names {
  private readonly taken = new Set(UNUSABLE);
  private readonly counts = new Map<string, number>();

  /** Without a usable tag, the name is the kind with a number. */
  claim(tag: string | undefined, kind: string): string {
    const wanted = nameFrom(tag ?? '', kind);
    const stem = wanted || kind;
    let count = this.counts.get(stem) ?? (wanted ? 1 : 0),
      name = wanted;
    while (!name || this.taken.has(name)) name = `${stem}_${++count}`;
    this.counts.set(stem, count);
    this.taken.add(name);
    return name;
  }
}

function nameFrom(tag: string, kind: string): string {
  const text = tag.length <= 200 && NAME.test(tag) ? tag : words(excerpt(tag, 40)).join('_');
  return text === '' || (NAME.test(text) && !UNUSABLE.includes(text)) ? text : `${kind}_${text}`;
}

function words(text: string): string[] {
  return (
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []
  );
}

/** The tag, where the name does not say all of it. */
export function tagRemark(tag: string | undefined, name: string): string[] {
  return tag === undefined || tag === name || tag.trim() === '' || tag.toLowerCase().replaceAll(' ', '_') === name
    ? []
    : [`Tag: ${quote(tag)}`];
}
