import type { LayoutAxis } from 'plotly.js';
import type { SourceSpan } from '../../solver/model/machine';
import { nodePositions } from '../../solver/model/mass';
import { axis, positionAxis } from '../plots/axes';
import { figure, plain, type Figure, type Look, type Region, type Trace } from '../plots/figure';
import { machineExtent, outlinePoints, reach, rotatingParts, standingParts, type Part } from '../plots/rotor-parts';
import { translucent } from '../plots/theme';
import type { Display } from '../present/display';
import { largest } from '../present/numbers';
import { quantityText, rangeText, scaleOf } from '../present/scales';
import { labelTraces, ROW_HEIGHT, rowCount, stagger, type Label } from './plot-labels';

export type Cursor = Pick<SourceSpan, 'file' | 'line' | 'column'>;

const MARGIN = { l: 70, r: 20, t: 36, b: 54 };
const HIGHLIGHT = 'rgba(255, 214, 10, 0.85)';
const SYMBOL_PIXELS = 13;
const MOST_PIXELS_HIGH = 340;

function nameOf(part: Part): string {
  switch (part.kind) {
    case 'segment':
      return part.segment.name ?? '';
    case 'disk':
      return part.disk.name;
    case 'support':
      return part.support.name;
    case 'coupling':
      return part.coupling.name;
    default:
      return part.bearing.name;
  }
}

function describe(part: Part, display: Display): string {
  const type = ('bearing' in part ? part.bearing : 'support' in part ? part.support : undefined)?.geometry?.type;
  const title = `${part.kind} ${nameOf(part)}${type ? ` (${type})` : ''}`.trim();
  const at = `at ${quantityText(part.z, 'position', display)}`;
  if (part.kind === 'support') return `${title} · ${quantityText(part.support.mass, 'mass', display)}`;
  if (part.kind === 'disk') return `${title} ${at} · ${quantityText(part.disk.mass, 'mass', display)}`;
  if (part.kind !== 'segment') return `${title} ${at}`;
  const size = scaleOf('size', display);
  const {
    length,
    layers: [{ od, id }],
  } = part.segment;
  const bore = largest(id) > 0 ? ` · id ${rangeText(...id, size)}` : '';
  return (
    `${title} of ${part.shaft.name}, nodes ${part.node}–${part.node + 1} · ${quantityText(length, 'size', display)} long` +
    ` · od ${rangeText(...od, size)}${bore}`
  );
}

function holds(span: SourceSpan | undefined, { file, line, column }: Cursor): boolean {
  if (span?.file !== file) return false;
  return (
    (line > span.line || (line === span.line && column >= span.column)) &&
    (line < span.endLine || (line === span.endLine && column <= span.endColumn))
  );
}

/** The part whose text holds the cursor; in a shaft's block but outside its segments, the whole shaft. */
function underCursor(parts: Part[], cursor: Cursor): Part[] {
  const own = parts.filter(part => holds(part.source, cursor));
  return own.length > 0 ? own : parts.filter(part => part.kind === 'segment' && holds(part.shaft.source, cursor));
}

function partTraces(parts: Part[], highlighted: Part[], { theme, display }: Look): Trace[] {
  const { size } = scaleOf('position', display);
  const filled = (role: string, name: string, members: Part[], fillcolor: string, color = theme.text, width = 0.6): Trace[] =>
    members.length === 0
      ? []
      : [
          {
            role,
            name: plain(name),
            type: 'scatter',
            mode: 'lines',
            fill: 'toself',
            fillcolor,
            line: { color, width, simplify: false },
            hoverinfo: 'skip',
            showlegend: name !== '',
            ...outlinePoints(
              members.flatMap(part => part.outlines),
              size,
              size,
            ),
          },
        ];
  const materials = [...new Set(parts.flatMap(part => (part.kind === 'segment' ? [part.material] : [])))];
  const colors = {
    support: theme.metals[0],
    coupling: theme.palette[3],
    disk: theme.palette[0],
    seal: theme.palette[2],
    bearing: theme.palette[1],
  };
  return [
    ...materials.flatMap((material, i) =>
      filled(
        'segment',
        material,
        parts.filter(part => part.kind === 'segment' && part.material === material),
        theme.metals[i % theme.metals.length],
      ),
    ),
    ...Object.entries(colors).flatMap(([kind, color]) =>
      filled(
        kind,
        kind,
        parts.filter(part => part.kind === kind),
        translucent(color, kind === 'support' ? 0.45 : 0.8),
      ),
    ),
    ...filled('highlight', '', highlighted, HIGHLIGHT, theme.text, 2),
  ];
}

function regions(parts: Part[], display: Display, pixel: number): Region[] {
  const { size } = scaleOf('position', display);
  const bounds = (values: number[], margin: number): [number, number] => [
    Math.min(...values) / size - margin,
    Math.max(...values) / size + margin,
  ];
  return parts.flatMap(part =>
    part.outlines.map(outline => ({
      // A thin part is easier to hit with a little room around it; segments lie end to end and need none along the shaft.
      x: bounds(
        outline.map(([z]) => z),
        part.kind === 'segment' ? 0 : 2 * pixel,
      ),
      y: bounds(
        outline.map(([, y]) => y),
        2 * pixel,
      ),
      description: describe(part, display),
      source: part.source,
    })),
  );
}

function labels(parts: Part[], { machine, display, width }: Look): { nodes: Label[]; names: Label[] } {
  const { size } = scaleOf('position', display);
  const several = machine.shafts.length > 1;
  // With several shafts, a letter tells whose node it is.
  const letter = (index: number): string => (several ? String.fromCharCode(65 + (index % 26)) : '');
  // Of very many nodes, only round numbers.
  const count = machine.shafts.reduce((sum, shaft) => sum + shaft.segments.length, 0);
  const stride = [1, 5, 10, 20, 50, 100, 200].find(step => count / step <= width / 7) ?? 500;
  const nodes = machine.shafts.flatMap((shaft, index) =>
    nodePositions(shaft).flatMap((z, node) => {
      if (node % stride !== 0) return [];
      const { layers } = shaft.segments[Math.min(node, shaft.segments.length - 1)];
      return { text: `${letter(index)}${node}`, x: z / size, y: layers[0].od[node < shaft.segments.length ? 0 : 1] / 2 / size };
    }),
  );
  const short = (name: string): string => (name.length > 22 ? `${name.slice(0, 21)}…` : name);
  const names = parts
    .filter(part => part.kind !== 'segment')
    .map(part => ({ text: short(nameOf(part)), x: part.z / size, y: -reach([part]) / size }));
  return { nodes, names };
}

/** The machine to scale, in section. */
export function rotorFigure(look: Look, cursor?: Cursor): Figure {
  const { machine, display, theme } = look;
  const scale = scaleOf('position', display);
  const [start, end] = machineExtent(machine);
  const rotating = rotatingParts(machine);
  const across = Math.max(120, look.width - MARGIN.l - MARGIN.r);
  const metresPerPixel = Math.max((end - start) / (across - 50), (2 * reach(rotating)) / MOST_PIXELS_HIGH);
  const parts = [...rotating, ...standingParts(machine, SYMBOL_PIXELS * metresPerPixel, -reach(rotating))];

  const pixel = metresPerPixel / scale.size;
  const top = Math.max(reach(parts.filter(part => part.kind !== 'support')) / scale.size + 8 * pixel, 45 * pixel);
  const bottom = -Math.max(top, reach(parts) / scale.size + 8 * pixel);
  const all = labels(parts, look);
  const [nodes, names] = [stagger(all.nodes, 1 / pixel, 3), stagger(all.names, 1 / pixel, 6)];
  const [above, below] = [rowCount(nodes) * ROW_HEIGHT, rowCount(names) * ROW_HEIGHT + 4];
  const inner = above + below + (top - bottom) / pixel;
  const strip = (domain: number[], range: number[]): Partial<LayoutAxis> => ({ domain, range, visible: false, fixedrange: true });
  const middle = (start + end) / 2 / scale.size;
  const key = machine.shafts.map((shaft, i) => `${String.fromCharCode(65 + (i % 26))}: ${shaft.name}`).join(', ');

  return figure(look, {
    id: 'rotor',
    title: `Rotor to scale, with node numbers${machine.shafts.length > 1 ? ` (${key})` : ''}`,
    hint: 'Click a part to see its text',
    wide: true,
    height: Math.round(inner + MARGIN.t + MARGIN.b),
    regions: regions(parts, display, pixel),
    data: [
      ...labelTraces(nodes, 'nodes', 'y2', 20 * top, look),
      ...labelTraces(names, 'names', 'y3', 20 * bottom, look),
      ...partTraces(parts, cursor ? underCursor(parts, cursor) : [], look),
      {
        role: 'axis',
        type: 'scatter',
        mode: 'lines',
        showlegend: false,
        hoverinfo: 'skip',
        line: { color: theme.text, width: 0.6, dash: 'dashdot' },
        x: [start / scale.size - 12 * pixel, end / scale.size + 12 * pixel],
        y: [0, 0],
      },
    ],
    layout: {
      margin: MARGIN,
      hovermode: false,
      xaxis: positionAxis(look, { anchor: 'y3', showgrid: false, range: [middle - (across * pixel) / 2, middle + (across * pixel) / 2] }),
      yaxis: axis(look, 'Radius', scale, {
        domain: [below / inner, 1 - above / inner],
        range: [bottom, top],
        scaleanchor: 'x',
        showgrid: false,
        zeroline: false,
        nticks: 6,
      }),
      yaxis2: strip([1 - above / inner, 1], [0, rowCount(nodes)]),
      yaxis3: strip([0, below / inner], [rowCount(names) + 0.3, 0]),
    },
  });
}
