import type { Config, Data, Layout, PlotlyHTMLElement, PlotMouseEvent } from 'plotly.js';
import type { Selection } from '../../present/table';
import { isSpatial, type Figure, type Region } from '../../plots/figure';
import { flatten } from '../../plots/flatten';
import { Plotly } from '../plotly';
import { button } from '../toolkit';
import { element, inView } from './dom';
import { regionAt } from './regions';
import { plotFile } from './save-plot';
import type { Box, Services } from './services';
import { hasWebGl, releasingContexts } from './webgl';
import { isZoomed, recordZoom, zoomedLayout, type Zoom } from './zoom';

const CONFIG: Partial<Config> = { displayModeBar: false, showTips: false, doubleClick: false, showAxisRangeEntryBoxes: false };
const FRAME_MS = 50;
const PERIOD_MS = 2400;

/** One figure with its title and buttons. It is updated at once, and drawn when its turn comes. */
export class PlotBox implements Box<Figure> {
  readonly element: HTMLElement;
  private readonly plot = element('div', { class: 'plot', role: 'img' }) as PlotlyHTMLElement;
  private readonly title = element('h3');
  private readonly hint = element('span', { class: 'hint' });
  private readonly animate = button('Animate', 'animate', 'icon', 'Play or pause the motion', () => this.toggleAnimation());
  private readonly reset = button('Reset', 'reset', 'icon', 'Undo the zoom (or double-click the plot)', () => this.setZoom(undefined));
  private figure!: Figure;
  /** What is on the screen. */
  private shown?: { figure: Figure; width: number; signature: string };
  private drawing: Promise<unknown> = Promise.resolve();
  private listening = false;
  private timer?: number;
  private readonly zooms: Record<string, Zoom>;

  constructor(
    id: string,
    private readonly services: Services,
  ) {
    this.zooms = services.store.workspace.zooms;
    const saves = (['png', 'svg'] as const).map(format =>
      button(format.toUpperCase(), format, 'icon', `Save the plot as ${format.toUpperCase()}`, () => void this.save(format)),
    );
    this.element = element(
      'section',
      { class: 'figure', 'data-figure': id },
      element('div', { class: 'caption' }, this.title, this.hint, this.reset, this.animate, ...saves),
      this.plot,
    );
    // The wheel scrolls the page past a 3D plot, unless Ctrl is held.
    this.plot.addEventListener('wheel', event => event.ctrlKey || event.metaKey || event.stopPropagation(), {
      capture: true,
      passive: true,
    });
    this.plot.addEventListener('mousemove', event => this.describe(this.regionUnder(event)));
    this.plot.addEventListener('mouseleave', () => this.describe(undefined));
    this.plot.addEventListener('click', event => {
      const source = this.regionUnder(event)?.source;
      if (source) services.post({ type: 'reveal', source });
    });
  }

  get outdated(): boolean {
    return this.shown?.figure !== this.figure || this.shown.width !== this.plot.clientWidth;
  }

  update(figure: Figure): void {
    this.figure = figure;
    this.element.classList.toggle('wide', figure.wide === true);
    this.title.textContent = this.title.title = this.plot.ariaLabel = figure.title;
    this.plot.style.height = `${figure.height}px`;
    this.animate.hidden = !figure.frame;
    this.reset.hidden = !isZoomed(figure, this.zooms[figure.id]);
    this.describe(undefined);
  }

  async draw(): Promise<void> {
    const { plot } = this;
    const figure = isSpatial(this.figure) && !hasWebGl() ? flatten(this.figure, this.services.theme) : this.figure;
    const layout = { ...zoomedLayout(figure, this.zooms[figure.id]), width: plot.clientWidth, height: figure.height };
    // Curves that were switched off in the legend stay off.
    layout.legend = { ...layout.legend, uirevision: 1 };
    const before = this.shown;
    this.shown = { figure: this.figure, width: plot.clientWidth, signature: JSON.stringify([figure.data, layout]) };
    if (this.shown.signature === before?.signature) return;
    await (this.drawing = this.react(figure, layout));
    this.element.dataset.drawn = String(Number(this.element.dataset.drawn ?? 0) + 1);
  }

  dispose(): void {
    clearInterval(this.timer);
    // Plotly fails if a plot is purged while it is being drawn.
    void this.drawing.then(() => releasingContexts(this.plot, () => Plotly.purge(this.plot)));
  }

  /** If Plotly fails, the earlier plot must not pass for this one. */
  private async react(figure: Figure, layout: Partial<Layout>): Promise<void> {
    try {
      delete this.plot.dataset.fault;
      await Plotly.react(this.plot, figure.data as Data[], layout, CONFIG);
      if (!this.listening) this.listen();
    } catch (error) {
      this.plot.dataset.fault = `This plot could not be drawn (${error}).`;
      console.error(error);
    }
  }

  private listen(): void {
    this.listening = true;
    const { plot } = this;
    const selectionAt = ({ points }: PlotMouseEvent): Selection | undefined => points[0]?.customdata as unknown as Selection | undefined;
    plot.on('plotly_click', event => {
      const selection = selectionAt(event);
      // Not while Plotly is still handling the click.
      if (selection) setTimeout(() => this.services.select(selection, true));
    });
    plot.on('plotly_hover', event => plot.classList.toggle('pointing', selectionAt(event) !== undefined));
    plot.on('plotly_unhover', () => plot.classList.remove('pointing'));
    plot.on('plotly_doubleclick', () => setTimeout(() => this.setZoom(undefined)));
    plot.on('plotly_relayout', event => this.setZoom(recordZoom(this.zooms[this.figure.id], this.figure, event, plot.layout)));
  }

  private setZoom(zoom: Zoom | undefined): void {
    if (zoom) this.zooms[this.figure.id] = zoom;
    else delete this.zooms[this.figure.id];
    if (this.shown) this.shown.signature = '';
    this.reset.hidden = !isZoomed(this.figure, zoom);
    this.services.save();
    if (!zoom) void this.draw();
  }

  private regionUnder(event: MouseEvent): Region | undefined {
    const regions = this.shown?.figure.regions;
    return regions && regionAt(this.plot, regions, event);
  }

  private describe(region: Region | undefined): void {
    this.hint.textContent = region?.description ?? this.figure.hint ?? '';
    this.hint.classList.toggle('readout', region !== undefined);
    if (this.figure.regions) this.plot.classList.toggle('pointing', region?.source !== undefined);
  }

  private toggleAnimation(): void {
    clearInterval(this.timer);
    this.timer = this.timer === undefined ? window.setInterval(() => this.showFrame(), FRAME_MS) : undefined;
    this.animate.textContent = this.timer === undefined ? 'Animate' : 'Pause';
  }

  private showFrame(): void {
    // A redraw during a drag would snap the camera back.
    if (!this.figure.frame || this.outdated || !inView(this.plot) || this.plot.matches(':active')) return;
    const moved = { ...this.figure.data[0], ...this.figure.frame((2 * Math.PI * (performance.now() % PERIOD_MS)) / PERIOD_MS) };
    const posed = { ...this.figure, data: [moved, ...this.figure.data.slice(1)] };
    this.drawing = this.react(hasWebGl() ? posed : flatten(posed, this.services.theme), this.plot.layout);
  }

  private async save(format: 'png' | 'svg'): Promise<void> {
    if (this.outdated) await this.draw();
    const {
      figure,
      services: { store, theme },
    } = this;
    // Plotly would put a bitmap of a 3D scene in an SVG file.
    const flat = isSpatial(figure) && format === 'svg' ? flatten(figure, theme) : undefined;
    const shown = flat ? { data: flat.data as Data[], layout: { ...flat.layout, width: this.plot.clientWidth } } : this.plot;
    this.services.post(await plotFile(figure, shown, store.tab === undefined ? figure.id : `${store.tab}-${figure.id}`, format));
  }
}
