import { formatNumber } from '../present/numbers';
import { formatCell, isNumeric, type Cell, type RowMark, type Table } from '../present/table';
import { html, type Markup } from './html';

/** A longer table is cut here: a page is no place for 200,000 rows. */
export const MOST_ROWS = 2000;
const PROSE_LENGTH = 16;

/** What a click on a row does; a report has none of it. */
export type RowActions = (mark: RowMark) => { reveals: boolean; selected: boolean };

function cellMarkup(cell: Cell, numeric: boolean, reveals: boolean): Markup {
  const text = formatCell(cell);
  const content = reveals ? html`<a data-reveal title="Show in the model (Shift+Enter)">${text}</a>` : text;
  return html`<td class="${numeric ? 'number' : text.length > PROSE_LENGTH ? 'prose' : ''}" data-value="${cell ?? ''}">${content}</td>`;
}

export function tableMarkup(table: Table, actions?: RowActions): Markup {
  const note = table.note && html`<p class="note">${table.note}</p>`;
  if (table.rows.length === 0) return html`<p class="note">None.</p>`;
  const numeric = table.columns.map((_, column) => isNumeric(table, column));
  const width = table.columns.length - (table.remarks ? 1 : 0);
  const headings = table.columns
    .slice(0, width)
    .map(
      ({ label, unit }, i) =>
        html`<th scope="col" class="${numeric[i] ? 'number' : ''}">${label}${unit && html` <span class="unit">(${unit})</span>`}</th>`,
    );
  const rows = table.rows.slice(0, MOST_ROWS).map((cells, row) => {
    const mark = table.marks?.[row] ?? {};
    const { reveals = false, selected = false } = actions?.(mark) ?? {};
    const active = actions && (reveals || mark.select) && html` data-row="${row}" tabindex="-1" aria-current="${String(selected)}"`;
    const shown = cells.slice(0, width).map((cell, i) => cellMarkup(cell, numeric[i], reveals && i === 0));
    const remark =
      table.remarks && html`<tr class="remark ${mark.tone}"><td></td><td colspan="${width - 1}">${formatCell(cells[width])}</td></tr>`;
    return html`<tr class="${mark.tone}"${active}>${shown}</tr>${remark}`;
  });
  const cut =
    table.rows.length > MOST_ROWS &&
    html`<p class="note">The first ${formatNumber(MOST_ROWS)} of ${formatNumber(table.rows.length)} rows.
      A copy or a CSV export has them all.</p>`;
  return html`<div class="scroller"><table aria-label="${table.title}">
    <thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table></div>${cut}${note}`;
}
