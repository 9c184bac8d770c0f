/** A figure is plain Plotly data, made without Plotly or a DOM. */
import type { Layout, PlotData } from 'plotly.js';
import type { Machine, SourceSpan } from '../../solver/model/machine';
import type { Display } from '../present/display';
import type { Scale } from '../present/scales';
import type { Selection } from '../present/table';
import type { Theme } from './theme';

/** What every figure is drawn with. */
export interface Look {
  display: Display;
  theme: Theme;
  machine: Machine;
  /** Of a wide figure, in pixels: labels that would collide are left out. */
  width: number;
}

export type Trace = Partial<Omit<PlotData, 'customdata'>> & {
  /** What the trace shows. A `curve` is a result itself: a pinned result or a study draws its own beside it. */
  role: string;
  /** What a click on each point selects. */
  customdata?: Selection[];
  thetaunit?: 'degrees' | 'radians';
};

/** A box of the drawing, in the axes' units, that stands for a part of the model. */
export interface Region {
  x: [number, number];
  y: [number, number];
  description: string;
  source?: SourceSpan;
}

export interface Figure {
  type: 'figure';
  id: string;
  /** Plain text. */
  title: string;
  data: Trace[];
  layout: Partial<Layout>;
  height: number;
  /** It takes a whole row. */
  wide?: boolean;
  /** The curves of other results may be drawn on it. */
  comparable?: boolean;
  /** What a click does, in a few words. */
  hint?: string;
  /** The first trace's points at a phase of the motion. */
  frame?: (phase: number) => Record<'x' | 'y' | 'z', (number | null)[]>;
  /** Later ones lie on top. */
  regions?: Region[];
}

export function figure({ theme }: Look, parts: Omit<Figure, 'type' | 'height'> & { height?: number }): Figure {
  const layout: Partial<Layout> = {
    paper_bgcolor: theme.background,
    plot_bgcolor: theme.background,
    font: { family: theme.font, size: 11, color: theme.text },
    margin: { l: 62, r: 14, t: 28, b: 44 },
    showlegend: true,
    legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom', bgcolor: 'rgba(0, 0, 0, 0)', tracegroupgap: 0 },
    hovermode: 'closest',
    hoverlabel: { bgcolor: theme.background, bordercolor: theme.muted, font: { family: theme.font, color: theme.text, size: 12 } },
    ...parts.layout,
  };
  return { type: 'figure', height: 300, ...parts, layout };
}

export function isSpatial({ layout }: Figure): boolean {
  return layout.scene !== undefined;
}

/** Plotly reads labels as HTML and as `%{...}` templates, and MathJax reads `$`. Users' names pass through here. */
export function plain(text: string): string {
  return text.replace(/[&<>%$]/g, character => `&#${character.charCodeAt(0)};`);
}

/** A hover template: the trace's name or another first line, then each value with its unit. */
export function hover(values: Record<string, Scale>, heading = '%{fullData.name}'): string {
  const lines = Object.entries(values).map(([key, scale]) => `%{${key}:,.5~r} ${plain(scale.unit)}`);
  return `${[heading, ...lines].join('<br>')}<extra></extra>`;
}

/** The line of the n-th series: when the colours run out, they return dashed. */
export function seriesLine(index: number, { palette }: Theme, width = 1.8): Partial<PlotData['line']> {
  const dashes = ['solid', 'dash', 'dot'] as const;
  return { color: palette[index % palette.length], width, dash: dashes[Math.floor(index / palette.length) % dashes.length] };
}
