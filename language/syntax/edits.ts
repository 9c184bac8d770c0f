import type { Stretch } from './source-file';

export interface Edit extends Stretch {
  text: string;
}

/** Its edits are in the file of its problem. */
export interface Fix {
  title: string;
  edits: Edit[];
}

export function replacement({ start, end }: Stretch, text: string, title = `Change to ${text}`): Fix {
  return { title, edits: [{ start, end, text }] };
}

export function insertion(offset: number, text: string, title: string): Fix {
  return replacement({ start: offset, end: offset }, text, title);
}
