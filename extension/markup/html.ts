/** HTML that is safe to put in a page. Only the `html` tag makes it, so users' text is escaped by construction. */
class Markup {
  constructor(readonly text: string) {}
}

export type { Markup };

type Piece = Markup | string | number | false | undefined | Piece[];

function render(piece: Piece): string {
  if (piece instanceof Markup) return piece.text;
  if (Array.isArray(piece)) return piece.map(render).join('');
  return piece === false || piece === undefined ? '' : String(piece).replace(/[&<>"']/g, character => `&#${character.charCodeAt(0)};`);
}

/** Attribute values must be quoted. */
export function html(strings: TemplateStringsArray, ...pieces: Piece[]): Markup {
  return new Markup(strings.reduce((text, string, i) => text + render(pieces[i - 1]) + string));
}
