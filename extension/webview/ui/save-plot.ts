import type { Data, Layout, ToImgopts } from 'plotly.js';
import type { FromPanel } from '../../protocol';
import { plain, type Figure } from '../../plots/figure';
import { Plotly } from '../plotly';

const TITLE_HEIGHT = 30;

/** The plot as it is shown, zoom included, with its title written in. */
export async function plotFile(
  figure: Figure,
  shown: { data: Data[]; layout: Partial<Layout> },
  name: string,
  format: 'png' | 'svg',
): Promise<FromPanel> {
  const { width = 800, margin } = shown.layout;
  const layout: Partial<Layout> = {
    ...structuredClone(shown.layout),
    title: { text: plain(figure.title), x: 0.01, y: 1, yanchor: 'top', pad: { t: 8 }, font: { size: 13 } },
    margin: { ...margin, t: (margin?.t ?? 0) + TITLE_HEIGHT },
  };
  const options = {
    format,
    width,
    height: figure.height + TITLE_HEIGHT,
    scale: format === 'png' ? 2 : 1,
    imageDataOnly: true,
  } as ToImgopts;
  const content = await Plotly.toImage({ data: shown.data, layout }, options);
  return {
    type: 'save',
    name: `${name.replace(/[^\p{L}\p{N}_-]+/gu, '_')}.${format}`,
    content,
    encoding: format === 'png' ? 'base64' : 'utf8',
  };
}
