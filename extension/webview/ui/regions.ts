import type { PlotlyHTMLElement } from 'plotly.js';
import type { Region } from '../../plots/figure';

/** The part of the drawing under the pointer. Plotly finds only the nearest point, which may belong to a neighbour. */
export function regionAt(plot: PlotlyHTMLElement, regions: Region[], { clientX, clientY }: MouseEvent): Region | undefined {
  const area = plot.querySelector('.nsewdrag[data-subplot="xy"]')?.getBoundingClientRect();
  if (!area) return undefined;
  const shares = [(clientX - area.left) / area.width, (area.bottom - clientY) / area.height];
  if (shares.some(share => share < 0 || share > 1)) return undefined;
  const [x, y] = [plot.layout.xaxis, plot.layout.yaxis].map(({ range = [0, 1] }, i) => range[0] + shares[i] * (range[1] - range[0]));
  return regions.findLast(region => x >= region.x[0] && x <= region.x[1] && y >= region.y[0] && y <= region.y[1]);
}
