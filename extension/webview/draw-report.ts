/** The report's script. The text and tables are in the file already; this adds the plots. */
import type { Data } from 'plotly.js';
import { isSpatial, type Figure } from '../plots/figure';
import { flatten } from '../plots/flatten';
import { LIGHT } from '../plots/theme';
import { Plotly } from './plotly';
import { element } from './ui/dom';
import { machineBlocks } from '../machine/view';
import { resultBlocks } from '../results/view';
import type { Block } from '../views/view';
import type { ReportData } from '../report/data';

/** In pixels: the text of an A4 or a Letter page. Plots have one size on the screen and on paper. */
const WIDTH = 700;
const GAP = 12;
const SMALL_HEIGHT = 230;

async function drawFigure(figure: Figure, parent: Element): Promise<void> {
  const { data, layout } = isSpatial(figure) ? flatten(figure, LIGHT) : figure;
  // Long legends need a whole row.
  const wide = figure.wide || data.filter(({ role, showlegend }) => role === 'curve' && showlegend !== false).length > 6;
  const size = wide
    ? { width: WIDTH, height: figure.height }
    : { width: (WIDTH - GAP) / 2, height: figure.height > 300 ? 320 : SMALL_HEIGHT };
  const plot = element('div', { role: 'img', 'aria-label': figure.title });
  parent.append(element('figure', { 'data-figure': figure.id, style: `width: ${size.width}px` }, element('h3', {}, figure.title), plot));
  await Plotly.newPlot(plot, data as Data[], { ...layout, ...size }, { displayModeBar: false, showTips: false });
}

export async function drawReport({ machine, display, results }: ReportData): Promise<void> {
  const context = { machine, display, theme: LIGHT, width: WIDTH };
  const sections: [string, Block[]][] = [
    ['machine', machineBlocks(context)],
    ...results.map((result, i): [string, Block[]] => [String(i), resultBlocks(result, context)]),
  ];
  for (const [key, blocks] of sections) {
    const parent = document.querySelector(`[data-plots="${key}"]`) ?? document.body;
    for (const block of blocks) {
      if (block.type === 'heading') parent.append(element('h3', { class: 'part' }, block.text));
      if (block.type === 'figure')
        await drawFigure(block, block.id === 'rotor' ? (document.querySelector('[data-plots="drawing"]') ?? parent) : parent);
    }
  }
  document.body.dataset.drawn = 'all';
}
