/** Lines, bands and labels that figures lay over their curves. */
import type { Annotations, Shape } from 'plotly.js';
import type { Whirl } from '../../solver/results';
import { plain, type Look, type Trace } from './figure';
import { translucent } from './theme';

/** Two filled triangles at nearly one frequency would read as a diamond, so the backward one is open. */
export const WHIRL_SYMBOLS: Record<Whirl, string> = {
  forward: 'triangle-up',
  backward: 'triangle-down-open',
  mixed: 'square',
  none: 'circle',
};

/** A legend entry without points. */
function legendEntry(name: string, style: Partial<Trace>): Trace {
  return { role: 'legend', type: 'scatter', name, x: [null], y: [null], hoverinfo: 'skip', ...style };
}

export function whirlLegend(whirls: (Whirl | null)[], { theme }: Look): Trace[] {
  return (['forward', 'backward', 'mixed'] as const)
    .filter(whirl => whirls.includes(whirl))
    .map(whirl => legendEntry(whirl, { mode: 'markers', marker: { symbol: WHIRL_SYMBOLS[whirl], size: 8, color: theme.muted } }));
}

export function verticalLine(x: number, color: string, dash: 'solid' | 'dash' | 'dot' = 'dash'): Partial<Shape> {
  return { type: 'line', layer: 'below', xref: 'x', yref: 'paper', x0: x, x1: x, y0: 0, y1: 1, line: { color, width: 1.2, dash } };
}

/** A vertical line with its name beside its top, on the side that has more room in `range`. */
export function namedLine(x: number, name: string, color: string, range: readonly number[]): Partial<Shape> {
  const xanchor = 2 * x < range[0] + range[range.length - 1] ? 'left' : 'right';
  const label = {
    text: `\u00a0${plain(name)}\u00a0`,
    textposition: 'end',
    textangle: 0,
    xanchor,
    yanchor: 'top',
    font: { size: 11, color },
  };
  return { ...verticalLine(x, color), label } as Partial<Shape>;
}

/** A shaded stretch of the x axis, named in the legend unless `name` is empty. */
export function band(from: number, to: number, color: string, name: string, opacity = 0.14): Partial<Shape> {
  return {
    type: 'rect',
    xref: 'x',
    yref: 'paper',
    x0: from,
    x1: to,
    y0: 0,
    y1: 1,
    layer: 'below',
    line: { width: 0 },
    fillcolor: translucent(color, opacity),
    name,
    showlegend: name !== '',
  };
}

export function note(x: number, y: number, text: string, color: string, extra: Partial<Annotations> = {}): Partial<Annotations> {
  return { x, y, text: plain(text), showarrow: false, font: { size: 11, color }, ...extra };
}

/** A ring around the point that is picked. */
export function ring(x: number | null, y: number | null, { theme }: Look): Trace {
  return {
    role: 'selected',
    type: 'scatter',
    mode: 'markers',
    x: [x],
    y: [y],
    showlegend: false,
    hoverinfo: 'skip',
    cliponaxis: false,
    marker: { symbol: 'circle-open', size: 21, color: theme.palette[0], line: { width: 2.5 } },
  };
}

/** Of labels in order of importance, those that do not run into an earlier one. Positions and sizes are in pixels. */
export function uncrowded<Item>(items: Item[], place: (item: Item) => [number, number], width: number, height = 14): Item[] {
  const taken: [number, number][] = [];
  return items.filter(item => {
    const [x, y] = place(item);
    const free = taken.every(([otherX, otherY]) => Math.abs(x - otherX) >= width || Math.abs(y - otherY) >= height);
    if (free) taken.push([x, y]);
    return free;
  });
}
