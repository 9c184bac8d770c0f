import { clipboardText, type RowMark, type Selection, type Table } from '../../present/table';
import type { SourceSpan } from '../../../solver/model/machine';
import { html } from '../../markup/html';
import { tableMarkup, type RowActions } from '../../markup/table';
import { button } from '../toolkit';
import { element, hit, setMarkup, stepTo } from './dom';
import type { Box, Services } from './services';

/** With at most this many columns, a table may share its row. */
const NARROW_COLUMNS = 3;

/** A table with its title and its Copy button. A long one is folded, and built only when it is opened. */
export class TableBox implements Box<{ table: Table; selection: Selection }> {
  readonly element: HTMLElement;
  private readonly title = element('h3');
  private readonly fold = element('button', { class: 'fold', 'data-action': 'fold' });
  private readonly body = element('div');
  private table!: Table;
  private selection: Selection = {};

  constructor(
    id: string,
    private readonly services: Services,
  ) {
    const copy = button('Copy', 'copy', 'icon', 'Copy the table, for a spreadsheet', () => {
      services.post({ type: 'copy', text: clipboardText(this.table) });
      copy.textContent = 'Copied';
      setTimeout(() => (copy.textContent = 'Copy'), 1200);
    });
    this.element = element(
      'section',
      { class: 'table', 'data-table': id },
      element('div', { class: 'caption' }, this.title, copy),
      this.body,
    );
    this.fold.addEventListener('click', () => {
      const { workspace } = services.store;
      workspace.unfolded = workspace.unfolded.includes(id) ? workspace.unfolded.filter(other => other !== id) : [...workspace.unfolded, id];
      services.changed();
    });
    this.body.addEventListener('click', event => this.activate(hit(event, '[data-row]'), hit(event, '[data-reveal]') !== null));
    this.body.addEventListener('keydown', event => {
      if (event.key === 'Enter') this.activate(hit(event, '[data-row]'), event.shiftKey);
      stepTo(event, this.rows, ['ArrowUp', 'ArrowDown'])?.focus();
    });
  }

  private get rows(): HTMLElement[] {
    return [...this.body.querySelectorAll<HTMLElement>('[data-row]')];
  }

  update({ table, selection }: { table: Table; selection: Selection }): void {
    [this.table, this.selection] = [table, selection];
    const open = !table.series || this.services.store.workspace.unfolded.includes(table.id);
    this.element.classList.toggle('wide', table.series === true || table.columns.length > NARROW_COLUMNS || table.id === 'study');
    this.element.classList.toggle('series', table.series === true);
    this.fold.textContent = table.title;
    this.fold.ariaExpanded = String(open);
    if (!table.series) this.title.textContent = table.title;
    else if (!this.title.contains(this.fold)) this.title.replaceChildren(this.fold);

    const focused = this.rows.findIndex(row => row === document.activeElement);
    const { scrollTop = 0, scrollLeft = 0 } = this.body.firstElementChild ?? {};
    const actions: RowActions = mark => ({ reveals: this.sourceOf(mark) !== undefined, selected: this.isSelected(mark) });
    if (!setMarkup(this.body, open ? tableMarkup(table, actions) : html``)) return;
    if (scrollTop || scrollLeft) this.body.firstElementChild?.scrollTo(scrollLeft, scrollTop);
    // One stop for the Tab key; the arrows move among the rows.
    const { rows } = this;
    rows[0]?.setAttribute('tabindex', '0');
    rows[focused]?.focus({ preventScroll: true });
  }

  private sourceOf({ source, name }: RowMark): SourceSpan | undefined {
    return source ?? (name === undefined ? undefined : this.services.store.sourceOf(name));
  }

  private isSelected({ select }: RowMark): boolean {
    return select !== undefined && Object.entries(select).every(([key, value]) => this.selection[key] === value);
  }

  private activate(row: HTMLElement | null, reveal: boolean): void {
    const mark = row && this.table.marks?.[Number(row.dataset.row)];
    if (!mark) return;
    const source = this.sourceOf(mark);
    if (source && (reveal || !mark.select)) this.services.post({ type: 'reveal', source });
    else if (mark.select) this.services.select(mark.select, true);
  }
}
