import type { Annotations, LayoutAxis } from 'plotly.js';
import { formatNumber, greatest } from '../present/numbers';
import type { Figure, Trace } from './figure';
import type { Point } from './shape-3d';
import type { Theme } from './theme';

type Coordinates = (number | null)[];

/** Where the unit vectors of the rotor's z, x and y fall on the page. */
const ON_PAGE = [
  [3.4, -0.45],
  [0.55, 0.42],
  [0, 0.95],
];

/** A 3D figure in axonometric projection. It needs no WebGL, of which a page gets only a few contexts, and it prints as vectors. */
export function flatten(spatial: Figure, theme: Theme): Figure {
  const { scene = {}, ...layout } = spatial.layout;
  const positions = spatial.data.flatMap(trace => trace.x as Coordinates).filter(z => z !== null);
  const [start, end] = [greatest(positions, z => -z) ?? 0, greatest(positions, z => z) ?? 1];
  const reach = Number(scene.yaxis?.range?.[1]);
  const project = ([z, x, y]: Point): number[] =>
    [0, 1].map(i => ((z - start) / (end - start)) * ON_PAGE[0][i] + (x / reach) * ON_PAGE[1][i] + (y / reach) * ON_PAGE[2][i]);
  const flat = (points: (Point | null)[]): Pick<Trace, 'x' | 'y'> => {
    const projected = points.map(point => point && project(point));
    return { x: projected.map(point => point && point[0]), y: projected.map(point => point && point[1]) };
  };

  const data = spatial.data
    .map(({ role, mode, line, marker, ...trace }): Trace => ({
      role,
      mode,
      type: 'scatter',
      hoverinfo: 'skip',
      line: { color: line?.color, width: Number(line?.width) / 2.6 },
      marker: { ...marker, size: 7 },
      ...flat((trace.x as Coordinates).map((z, i) => (z === null ? null : [z, (trace.y as number[])[i], (trace.z as number[])[i]]))),
    }))
    .reverse();
  const tick = Number((reach / 1.05).toPrecision(2));
  const tips: [Point, Partial<LayoutAxis> | undefined, number, Partial<Annotations>][] = [
    [[end + 0.2 * (end - start), 0, 0], scene.xaxis, end, { xanchor: 'right', yanchor: 'top', yshift: -42 }],
    [[start, -tick, 0], scene.yaxis, -tick, { xanchor: 'left', yanchor: 'top', xshift: -12, yshift: -22 }],
    [[start, 0, tick], scene.zaxis, tick, { xanchor: 'center', yanchor: 'bottom' }],
  ];
  const frame: Trace = {
    role: 'frame',
    type: 'scatter',
    mode: 'lines',
    hoverinfo: 'skip',
    line: { color: theme.muted, width: 0.8, dash: 'dot' },
    ...flat([...tips.flatMap(([tip]): (Point | null)[] => [[start, 0, 0], tip, null])]),
  };
  const annotations = tips.map(([tip, axis, value, anchor], i): Partial<Annotations> => {
    const [x, y] = project(tip);
    const text = `${axis?.title?.text}: ${i === 0 ? `${formatNumber(start)} to ` : ''}${formatNumber(value)}`;
    return { x, y, text, showarrow: false, font: { size: 10, color: theme.muted }, ...anchor };
  });
  return {
    ...spatial,
    frame: undefined,
    hint: undefined,
    data: [frame, ...data],
    layout: {
      ...layout,
      annotations,
      xaxis: { visible: false, range: [-0.85, 4.25] },
      yaxis: { visible: false, scaleanchor: 'x', range: [-1.7, 1.3] },
    },
  };
}
