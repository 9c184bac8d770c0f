/** The strips of node numbers above the drawing and of names below it. */
import { plain, type Look, type Trace } from '../plots/figure';

export interface Label {
  text: string;
  /** Where its leader meets the part, in the axes' units. */
  x: number;
  y: number;
}

export const ROW_HEIGHT = 13;
const CHARACTER_WIDTH = 6.2;

/** Each label in the first row where it has room; one that fits in no row is left out. */
export function stagger(labels: Label[], pixelsPerUnit: number, rows: number): (Label & { row: number })[] {
  const ends = new Array<number>(rows).fill(-Infinity);
  return [...labels]
    .sort((a, b) => a.x - b.x)
    .flatMap(label => {
      const half = (label.text.length * CHARACTER_WIDTH) / 2 + 2;
      const row = ends.findIndex(end => end <= label.x * pixelsPerUnit - half);
      if (row < 0) return [];
      ends[row] = label.x * pixelsPerUnit + half;
      return [{ ...label, row }];
    });
}

export function rowCount(labels: { row: number }[]): number {
  return labels.reduce((count, { row }) => Math.max(count, row + 1), 1);
}

/** The labels on an axis that counts rows away from the drawing, and leaders that run from the parts to `edge`, beyond the drawing. */
export function labelTraces(labels: (Label & { row: number })[], role: string, yaxis: 'y2' | 'y3', edge: number, { theme }: Look): Trace[] {
  const quiet = { type: 'scatter', showlegend: false, hoverinfo: 'skip' } as const;
  const leader: Trace = {
    ...quiet,
    role: 'leader',
    mode: 'lines',
    line: { color: theme.muted, width: 0.5, dash: 'dot' },
    opacity: 0.7,
    x: labels.flatMap(({ x }) => [x, x, null]),
  };
  return [
    { ...leader, y: labels.flatMap(({ y }) => [y, edge, null]) },
    // The extra gap keeps the trace, and so its axis, when there are no labels.
    { ...leader, yaxis, x: [...(leader.x as (number | null)[]), null], y: [...labels.flatMap(({ row }) => [0, row, null]), null] },
    {
      ...quiet,
      role,
      yaxis,
      mode: 'text',
      cliponaxis: false,
      textfont: { size: 10, color: yaxis === 'y2' ? theme.muted : theme.text },
      x: labels.map(({ x }) => x),
      y: labels.map(({ row }) => row + 0.5),
      text: labels.map(({ text }) => plain(text)),
    },
  ];
}
