import type { KeyFigure } from '../present/key-figures';
import { html, type Markup } from './html';

export function keyFiguresMarkup(figures: KeyFigure[]): Markup {
  const items = figures.map(
    ({ label, text, tone }) => html`<div class="${tone}" data-key-figure="${label}"><dt>${label}</dt><dd>${text}</dd></div>`,
  );
  return html`<dl class="key-figures">${items}</dl>`;
}
