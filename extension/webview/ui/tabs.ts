import { presenterOf } from '../../analyses/presenters';
import { html } from '../../markup/html';
import { element, hit, setMarkup, stepTo } from './dom';
import type { Store } from './store';

/** The drawing, then a tab for each analysis. */
export class Tabs {
  readonly element = element('nav', { class: 'tabs', role: 'tablist', 'aria-label': 'Analyses' });

  constructor(open: (analysis: string | undefined) => void) {
    const choose = (tab: HTMLElement | null | undefined): void => void (tab && open(tab.dataset.tab || undefined));
    this.element.addEventListener('click', event => choose(hit(event, '[role=tab]')));
    this.element.addEventListener('keydown', event =>
      choose(stepTo(event, [...this.element.querySelectorAll<HTMLElement>('[role=tab]')], ['ArrowLeft', 'ArrowRight'])),
    );
  }

  update(store: Store): void {
    const tabs = [
      { name: '', label: 'Rotor', title: 'The drawing and the inputs', diagnostics: store.diagnostics },
      ...(store.model?.analyses.map(({ name, kind }) => ({
        name,
        label: name,
        title: presenterOf(kind).title,
        diagnostics: store.solution(name).diagnostics,
      })) ?? []),
    ];
    const markup = tabs.map(({ name, label, title, diagnostics }) => {
      const selected = name === (store.tab ?? '');
      const alarm = ['error', 'warning'].find(severity => diagnostics.some(diagnostic => diagnostic.severity === severity));
      const badge = alarm && html`<span class="alarm ${alarm}" role="img" aria-label="${alarm}">${alarm === 'error' ? '✕' : '▲'}</span>`;
      return html`<button role="tab" data-tab="${name}" title="${title}" aria-selected="${String(selected)}"
        tabindex="${selected ? 0 : -1}">${label}${badge}</button>`;
    });
    const focused = this.element.contains(document.activeElement);
    if (setMarkup(this.element, html`${markup}`) && focused) this.element.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }
}
