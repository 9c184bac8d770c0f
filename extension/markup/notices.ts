import type { Diagnostic } from '../../solver/results';
import { counted } from '../present/numbers';
import { html, type Markup } from './html';

const SEVERITIES = ['error', 'warning', 'info'];

export function fileName(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}

/** The gravest first. Past `open` of them, the rest are folded away. A place's `data-place` is its index in `diagnostics`. */
export function noticesMarkup(diagnostics: Diagnostic[], open = Infinity): Markup {
  const items = [...diagnostics.entries()]
    .sort(([, a], [, b]) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .map(
      ([index, { severity, code, message, file, line }]) =>
        html`<p class="notice ${severity}" data-notice="${severity}" data-code="${code}">
      <b>${severity}</b> ${message} <button class="link" data-place="${index}">${fileName(file)}:${line}</button></p>`,
    );
  if (items.length <= open + 1) return html`${items}`;
  const more = counted(items.length - open, 'more message');
  return html`${items.slice(0, open)}<details><summary>${more}</summary>${items.slice(open)}</details>`;
}
