import type { Diagnostic } from '../../../solver/results';
import { machineFigures } from '../../machine/key-figures';
import { machineBlocks } from '../../machine/view';
import { html } from '../../markup/html';
import { keyFiguresMarkup } from '../../markup/key-figures';
import { noticesMarkup } from '../../markup/notices';
import type { KeyFigure } from '../../present/key-figures';
import type { Selection } from '../../present/table';
import type { FromPanel, ToPanel } from '../../protocol';
import { keyFigures } from '../../results/summary';
import { resultBlocks } from '../../results/view';
import type { Block } from '../../views/view';
import { BlockList } from './block-list';
import { element, hit, setMarkup } from './dom';
import { editorTheme, onThemeChange } from './editor-theme';
import type { Services } from './services';
import { Store, type SavedState } from './store';
import { Tabs } from './tabs';
import { Toolbar } from './toolbar';

const OPEN_NOTICES = 2;
const SAVE_SCROLL_AFTER_MS = 250;

interface Content {
  figures: KeyFigure[];
  blocks: Block[];
}

export class Panel implements Services {
  readonly store: Store;
  theme = editorTheme();
  private readonly tabs = new Tabs(analysis => this.receive({ type: 'show', analysis }));
  private readonly toolbar: Toolbar;
  private readonly blocks = new BlockList(this);
  private readonly summary = element('div', { class: 'summary' });
  private readonly notices = element('div', { class: 'notices' });
  private readonly main = element('main', { role: 'tabpanel' }, this.summary, this.notices, this.blocks.element);
  /** What the blocks on the page were made from. They are made again only when one of these changes. */
  private madeFrom: unknown[] = [];
  /** The file and tab whose blocks are on the page. */
  private filled?: string;
  private scrollTimer?: number;

  constructor(
    readonly post: (message: FromPanel) => void,
    private readonly persist: (state: SavedState) => void,
    saved?: SavedState,
  ) {
    this.store = new Store(saved);
    this.toolbar = new Toolbar(this);
    document.body.append(element('header', {}, this.tabs.element, this.toolbar.element), this.main);
    this.notices.addEventListener('click', event => {
      const source = this.diagnostics[Number(hit(event, '[data-place]')?.dataset.place)];
      if (source) post({ type: 'reveal', source });
    });
    onThemeChange(() => {
      this.theme = editorTheme();
      this.changed();
    });
    window.addEventListener('resize', () => this.fill(true));
    new ResizeObserver(() => requestAnimationFrame(() => this.fill(true))).observe(this.main);
    window.addEventListener('scroll', () => this.scrolled());
    this.render();
    post({ type: 'ready', file: this.store.file, analysis: this.store.tab });
  }

  receive(message: ToPanel): void {
    const { store } = this;
    const [file, tab] = [store.file, store.tab];
    store.receive(message);
    if (message.type === 'show' || store.tab !== tab) this.post({ type: 'showing', analysis: store.tab });
    if (store.tab !== tab || store.file !== file) this.save();
    this.render();
    if (message.type !== 'result' || !message.result || message.analysis !== store.tab) return this.blocks.drawSoon();
    void this.blocks.draw().then(() => this.post({ type: 'drawn', analysis: message.analysis }));
  }

  save(): void {
    this.persist(this.store.saved);
  }

  changed(): void {
    this.save();
    this.render();
    void this.blocks.draw();
  }

  select(selection: Selection, seek = false): void {
    Object.assign(this.store.workspace.selection, selection);
    this.changed();
    if (seek) this.blocks.seek(Object.keys(selection)[0]);
  }

  /** Errors in the text come and go with each keystroke. Beside a result they go to the toolbar, where they move nothing. */
  private get diagnostics(): Diagnostic[] {
    const { store } = this;
    if (!store.model) return store.diagnostics;
    return store.analysis ? store.solution().diagnostics : store.modelDiagnostics;
  }

  private render(): void {
    const { store, main } = this;
    main.dataset.analysis = store.tab ?? '';
    main.dataset.state = store.stateOf(store.tab ?? '');
    this.tabs.update(store);
    this.toolbar.update();
    setMarkup(this.notices, noticesMarkup(this.diagnostics, OPEN_NOTICES));
    this.fill();
  }

  private fill(thenDraw = false): void {
    const { store, theme } = this;
    const { result, machine } = store.solution();
    const { selection, unfolded, pinned } = store.workspace;
    const width = this.blocks.element.clientWidth;
    const subject = store.tab === undefined ? [store.model, store.cursor] : [result, machine, pinned];
    const key = JSON.stringify([store.file, store.tab]);
    const madeFrom = [
      ...subject,
      key,
      JSON.stringify([store.display, selection, unfolded, theme, width, result ? '' : this.placeholder()]),
    ];
    if (thenDraw) this.blocks.drawSoon();
    if (madeFrom.every((part, i) => part === this.madeFrom[i])) return;
    this.madeFrom = madeFrom;

    try {
      this.show(key, this.content(width) ?? this.placeholder());
    } catch (error) {
      // The earlier result must not pass for this one.
      this.show(key, `This tab could not be shown (${error}). This is a fault in Rotor, not in the model.`);
    }
  }

  /** A tab's content, or a sentence in its place. */
  private show(key: string, content: Content | string): void {
    const arriving = key !== this.filled;
    if (arriving || typeof content === 'string') this.blocks.show([]);
    this.filled = undefined;
    if (typeof content === 'string') return void setMarkup(this.summary, html`<p class="placeholder">${content}</p>`);
    setMarkup(this.summary, keyFiguresMarkup(content.figures));
    this.blocks.show(content.blocks);
    this.filled = key;
    if (arriving) window.scrollTo(0, this.store.workspace.scroll);
  }

  private content(width: number): Content | undefined {
    const { store, theme } = this;
    const {
      display,
      model,
      workspace: { selection, pinned },
    } = store;
    if (!model?.machine.shafts.length) return undefined;
    const { result, machine = model.machine } = store.solution();
    const context = { display, theme, width, machine, selection };
    if (store.tab === undefined) return { figures: machineFigures(machine, display), blocks: machineBlocks(context, store.cursor) };
    return result && { figures: keyFigures(result, display), blocks: resultBlocks(result, context, pinned) };
  }

  private placeholder(): string {
    const { store } = this;
    if (!store.model) return store.broken ? 'The rotor is drawn once the text has no errors.' : 'Reading the model…';
    if (store.tab === undefined) return 'The rotor is drawn here once the model has a shaft.';
    const state = store.stateOf(store.tab);
    return state === 'running' ? 'Solving…' : state === 'failed' ? 'This analysis could not be solved.' : 'Not solved yet. Press Run.';
  }

  private scrolled(): void {
    if (this.filled) this.store.workspace.scroll = window.scrollY;
    this.blocks.drawSoon();
    clearTimeout(this.scrollTimer);
    this.scrollTimer = window.setTimeout(() => this.save(), SAVE_SCROLL_AFTER_MS);
  }
}
