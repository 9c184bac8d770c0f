import type { Selection } from '../../present/table';
import type { Block } from '../../views/view';
import { element, inView } from './dom';
import { pickerBox } from './picker-box';
import { PlotBox } from './plot-box';
import type { Box, Services } from './services';
import { TableBox } from './table-box';

/** Plots this near the window, in pixels, are drawn ahead of scrolling. */
const AHEAD = 120;
/** The wait between plots lets the browser paint, and lets a newer result in. */
const PAUSE_MS = 20;

interface Entry {
  box: Pick<Box<unknown>, 'element' | 'dispose'>;
  update(block: Block, selection: Selection): void;
}

/** Keeps the page's blocks in step with a view, in place, and draws the plots in view from the top down. */
export class BlockList {
  readonly element = element('div', { class: 'blocks' });
  private entries = new Map<string, Entry>();
  private timer?: number;

  constructor(private readonly services: Services) {}

  show(blocks: Block[]): void {
    const selection = Object.fromEntries(
      blocks.flatMap(block => (block.type === 'picker' ? [[block.id, block.options[block.index].value]] : [])),
    );
    const keyed = new Map(blocks.map(block => [`${block.type} ${block.id}`, block]));
    for (const [key, { box }] of this.entries) {
      if (keyed.has(key)) continue;
      box.dispose?.();
      box.element.remove();
    }
    this.entries = new Map(
      [...keyed].map(([key, block], index) => {
        const entry = this.entries.get(key) ?? this.create(block);
        entry.update(block, selection);
        const there = this.element.children.item(index);
        if (there !== entry.box.element) this.element.insertBefore(entry.box.element, there);
        return [key, entry];
      }),
    );
  }

  /** Draws the first plot that needs it now, and the others in later turns. Resolves when the first is drawn. */
  async draw(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const plots = [...this.entries.values()].map(({ box }) => box).filter(box => box instanceof PlotBox);
    const next = plots.find(plot => plot.outdated && inView(plot.element, AHEAD));
    if (!next) return;
    await next.draw();
    this.drawSoon();
  }

  drawSoon(): void {
    this.timer ??= window.setTimeout(() => void this.draw(), PAUSE_MS);
  }

  /** Scrolls to the figure that a picker governs, if little of it is in view. */
  seek(id: string): void {
    const figure = this.element.querySelector(`[data-picker="${id}"] ~ [data-figure]`);
    if (figure && !inView(figure, -150)) figure.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  }

  private create(first: Block): Entry {
    switch (first.type) {
      case 'figure': {
        const box = new PlotBox(first.id, this.services);
        return { box, update: block => box.update(block as typeof first) };
      }
      case 'picker': {
        const box = pickerBox(first, this.services);
        return { box, update: block => box.update(block as typeof first) };
      }
      case 'table': {
        const box = new TableBox(first.id, this.services);
        return { box, update: (block, selection) => box.update({ table: (block as typeof first).table, selection }) };
      }
      case 'heading':
        return { box: { element: element('h2', { class: 'wide' }, first.text) }, update: () => undefined };
    }
  }
}
