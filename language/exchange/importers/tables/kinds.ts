/** Tells a seal from a bearing. It matters: a seal carries no weight, and the stability audit treats the two apart. */
import { quote } from '../../../files/file-error';
import type { Notes, Origin } from '../notes';
import type { SpringPart } from '../parts';

type Kind = SpringPart['kind'];

/** The texts that may tell, the most telling first. `heading` is that of the column of names. */
export type Clues = Partial<Record<'type' | 'heading' | 'name' | 'title' | 'sheet' | 'file', string>>;

const words = (list: string): RegExp => new RegExp(`(?<!\\p{L})(?:${list})s?(?!\\p{L})`, 'u');

/** The word itself, which outweighs a design: a "bushing bearing" is a bearing. */
const CALLED: Record<Kind, RegExp> = {
  seal: words('seal|\\p{L}*dichtung(?:en)?|selo|sello|уплотнени[ея]'),
  bearing: words('bearing|brg|\\p{L}*lager|palier|mancal|cojinete|подшипники?'),
};

/** Designs and places. A seal's come first: a "pocket damper" is a seal, and any other damper a bearing. */
const DESIGNS: Record<Kind, RegExp> = {
  seal: words(
    'laby|labyrinth|honey ?comb|hole ?pattern|pocket damper|bushing|bush|brush|annular|(?:wear|neck|floating|oil) ?ring|' +
      'balanc(?:e|ing) ?(?:piston|drum)|inter ?stage|eye|division wall|throttle|swirl brake|gland|packing|aero|aerodynamic|alford',
  ),
  bearing: words(
    'journal|tilt(?:ing)? ?pad|tpjb?|pad|sleeve|plain|cylindrical|elliptical|lemon|(?:multi ?)?lobe|pressure dam|ball|roller|' +
      'rolling|angular contact|thrust|magnetic|amb|foil|hydrostatic|hydrodynamic|squeeze film|sfd|damper',
  ),
};

/** Undefined also for a text that names both, such as "Bearings and seals". */
export function kindIn(text: string): Kind | undefined {
  const plain = text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, ' ');
  const kinds = ['seal', 'bearing'] as const,
    called = kinds.filter(kind => CALLED[kind].test(plain));
  if (called.length > 0) return called.length === 1 ? called[0] : undefined;
  return kinds.find(kind => DESIGNS[kind].test(plain));
}

const SOURCES: Record<keyof Clues, string> = {
  type: 'its type',
  heading: 'the heading',
  name: 'its name',
  title: 'the title',
  sheet: "the sheet's name",
  file: "the file's name",
};

export function kindOf(clues: Clues, origin: Origin, notes: Notes): Kind {
  const found = (Object.keys(SOURCES) as (keyof Clues)[]).flatMap(source => {
    const text = clues[source] ?? '',
      kind = kindIn(text);
    return kind ? [{ source, text, kind }] : [];
  });
  // Seals are often listed under the heading "bearing", but no bearing under "seal".
  const best = found.find(({ source, kind }) => source !== 'heading' || kind === 'seal' || kindIn(clues.name ?? '') !== 'seal');
  if (!best) {
    const fault = clues.type ? `the type ${quote(clues.type)} does not say` : 'the table does not say';
    notes.add(origin, `${fault} whether this is a seal. If it is, change "bearing" to "seal", so that it carries no weight.`);
    return 'bearing';
  }
  const { source, text, kind } = best,
    other = kind === 'seal' ? 'bearing' : 'seal';
  const stated = (source === 'type' || source === 'heading') && CALLED[kind].test(text.toLowerCase());
  const unknownType = !!clues.type && source !== 'type';
  if (unknownType || (!stated && (kind === 'seal' || found.some(clue => clue.kind === other)))) {
    notes.add(origin, `it is taken for a ${kind}, by ${SOURCES[source]} ${quote(text)}. If it is a ${other}, change the word.`);
  }
  return kind;
}
