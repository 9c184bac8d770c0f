import type { Selection } from '../../present/table';
import type { FromPanel } from '../../protocol';
import type { Theme } from '../../plots/theme';
import type { Store } from './store';

/** What the parts of the panel may ask of it. */
export interface Services {
  store: Store;
  theme: Theme;
  post(message: FromPanel): void;
  /** Saves the store and shows it. */
  changed(): void;
  save(): void;
  /** With `seek`, the figures that the selection changes are brought into view. */
  select(selection: Selection, seek?: boolean): void;
}

/** The element of one block, which lives for as long as its id is in the view. */
export interface Box<Content> {
  readonly element: HTMLElement;
  update(content: Content): void;
  dispose?(): void;
}
