import type { Diagnostic } from '../../../solver/results';
import { presenterOf } from '../../analyses/presenters';
import { viewOf } from '../../analyses/views';
import { button } from '../toolkit';
import { element } from './dom';
import { exportMenu } from './export-menu';
import type { Services } from './services';
import type { Store } from './store';
import { unitsMenu, type UnitsMenu } from './units-menu';

/** A live solve is usually over sooner, and should not make the toolbar flicker. */
const PROGRESS_AFTER_MS = 300;

const STALE_REASONS = {
  edited: 'Stale: the text has changed',
  slow: 'Stale: too slow to follow the typing. Run to solve it',
  cancelled: 'Stale: the solve was cancelled',
};

/** The first error in the text that keeps the tab on show from being solved. */
function blockingError({ broken, diagnostics, analysis }: Store): Diagnostic | undefined {
  const block = analysis?.source;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return broken ? errors[0] : errors.find(({ file, line }) => file === block?.file && line >= block.line && line <= block.endLine);
}

function statusText(store: Store): string {
  const { result, stale, failed, progress } = store.solution();
  const error = blockingError(store);
  if (error) return `${store.stateOf(store.tab ?? '') === 'stale' ? 'Stale. ' : ''}Line ${error.line}: ${error.message}`;
  if (progress !== undefined) return '';
  if (stale) return result ? STALE_REASONS[stale] : stale === 'cancelled' ? 'Cancelled' : '';
  if (failed) return result ? 'Stale: the last solve failed' : 'The solve failed';
  return '';
}

export class Toolbar {
  readonly element: HTMLElement;
  private readonly status = element('span', { class: 'status', role: 'status' });
  private readonly bar = element('progress', { max: '1', 'aria-label': 'Solving' }) as HTMLProgressElement;
  private readonly run = button('Run', 'run', 'primary', '', () => this.services.post({ type: 'run', analysis: this.services.store.tab }));
  private readonly cancel = button('Cancel', 'cancel', 'secondary', 'Stop solving', () => this.services.post({ type: 'cancel' }));
  private readonly pin = button('Pin', 'pin', 'secondary', 'Keep this result, and draw later ones over it', () => {
    this.services.store.togglePin();
    this.services.changed();
  });

  private readonly units: UnitsMenu;
  private timer?: number;
  private slow = false;

  constructor(private readonly services: Services) {
    this.units = unitsMenu(services);
    this.element = element(
      'div',
      { class: 'toolbar' },
      this.run,
      this.cancel,
      this.pin,
      this.status,
      ...this.units.elements,
      ...exportMenu(services),
      this.bar,
    );
    this.status.addEventListener('click', () => {
      const source = blockingError(services.store);
      if (source) services.post({ type: 'reveal', source });
    });
  }

  update(): void {
    const { store } = this.services;
    const { analysis } = store;
    const progress = this.progress();
    const trouble = statusText(store);
    this.run.textContent = analysis ? 'Run' : 'Run all';
    this.run.title = analysis ? 'Solve this analysis' : 'Solve every analysis';
    this.run.disabled = !store.model?.analyses.length;
    this.cancel.hidden = this.bar.hidden = progress === undefined;
    this.bar.value = progress ?? 0;
    this.pin.hidden = !analysis;
    this.pin.disabled = !store.solution().result && !store.workspace.pinned;
    this.pin.textContent = store.workspace.pinned ? 'Unpin' : 'Pin';
    const calm = progress !== undefined ? `Solving, ${Math.floor(100 * progress)} %` : analysis ? presenterOf(analysis.kind).title : '';
    this.status.textContent = this.status.title = trouble || calm;
    this.status.classList.toggle('trouble', trouble !== '');
    this.units.update(analysis ? viewOf(analysis.kind).switches : ['speed', 'system']);
  }

  /** Of the tab on show, or on the drawing of all analyses; absent until a solve has proved slow. */
  private progress(): number | undefined {
    const { store } = this.services;
    const names = store.tab === undefined ? (store.model?.analyses.map(({ name }) => name) ?? []) : [store.tab];
    const fractions = names.map(name => store.solution(name).progress);
    if (fractions.every(fraction => fraction === undefined)) {
      clearTimeout(this.timer);
      [this.timer, this.slow] = [undefined, false];
      return undefined;
    }
    this.timer ??= window.setTimeout(() => {
      this.slow = true;
      this.update();
    }, PROGRESS_AFTER_MS);
    return this.slow ? fractions.reduce<number>((sum, fraction) => sum + (fraction ?? 1), 0) / fractions.length : undefined;
  }
}
