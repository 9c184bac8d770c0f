import { FileError } from '../../files/file-error';

/** Where in the sources something stands. */
export interface Origin {
  file: string;
  /** A sheet and row, or an element's name. */
  place?: string;
}

export function errorAt({ file, place }: Origin, reason: string): FileError {
  return new FileError(file, reason, place);
}

const MOST_PLACES = 20;

/** What could not be carried over, or was carried over with a change. The places that share a reason are named together. */
export class Notes {
  private readonly entries = new Map<string, { file: string; reason: string; places: Set<string> }>();

  add({ file, place }: Origin, reason: string): void {
    const key = `${file}\n${reason}`;
    const entry = this.entries.get(key) ?? { file, reason, places: new Set() };
    this.entries.set(key, entry);
    if (place) entry.places.add(place);
  }

  list(nameFile: (file: string) => string = file => file): string[] {
    return [...this.entries.values()].map(({ file, reason, places }) => {
      const more = places.size > MOST_PLACES ? ` and ${places.size - MOST_PLACES} more` : '';
      return errorAt({ file: nameFile(file), place: [...places].slice(0, MOST_PLACES).join(', ') + more }, reason).message;
    });
  }
}
