/** The user's zoom and camera. Plotly's own `uirevision` forgets them when a figure's ranges change or its tab is left. */
import type { Layout } from 'plotly.js';
import type { Figure } from '../../plots/figure';

export interface Zoom {
  /** The axes that the ranges are meant for: other units or a logarithmic axis void them. */
  basis: string;
  /** By path in the layout, such as `xaxis.range` or `scene.camera`. */
  settings: Record<string, unknown>;
}

type Tree = Record<string, unknown>;

function basisOf({ layout, title }: Figure): string {
  if (layout.scene) return 'camera';
  return layout.polar ? title : JSON.stringify([layout.xaxis, layout.yaxis, layout.yaxis2].map(axis => [axis?.title?.text, axis?.type]));
}

function parentOf(layout: Partial<Layout>, path: string): Tree | undefined {
  return path
    .split('.')
    .slice(0, -1)
    .reduce<Tree | undefined>((node, key) => node?.[key] as Tree | undefined, layout as Tree);
}

/** Adds what a `plotly_relayout` event reports; `shown` is the plot's layout after it. */
export function recordZoom(zoom: Zoom | undefined, figure: Figure, event: object, shown: Partial<Layout>): Zoom {
  const basis = basisOf(figure);
  const settings = { ...(zoom?.basis === basis && zoom.settings) };
  for (const [key, value] of Object.entries(event)) {
    const path = /^.*axis\d*\.range/.exec(key)?.[0];
    if (path) settings[path] = structuredClone(parentOf(shown, path)?.range);
    if (key === 'scene.camera') settings[key] = structuredClone(value);
  }
  return { basis, settings };
}

export function isZoomed(figure: Figure, zoom: Zoom | undefined): zoom is Zoom {
  return zoom?.basis === basisOf(figure) && Object.keys(zoom.settings).length > 0;
}

/** A copy, since Plotly writes into the layout that it is given. */
export function zoomedLayout(figure: Figure, zoom: Zoom | undefined): Partial<Layout> {
  const layout = structuredClone(figure.layout);
  for (const [path, value] of Object.entries(isZoomed(figure, zoom) ? zoom.settings : {})) {
    const parent = parentOf(layout, path);
    const setting = path.endsWith('range') ? { range: value, autorange: false, autorangeoptions: {} } : { camera: value };
    if (parent) Object.assign(parent, structuredClone(setting));
  }
  return layout;
}
