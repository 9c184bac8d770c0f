/** A journal bearing seen along its axis, with x to the right and y up. */
import type { Annotations } from 'plotly.js';
import type { BearingSheet, PadField } from '../../../solver/results/bearing';
import { axis } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, hover, type Figure, type Look, type Trace } from '../../plots/figure';
import { note } from '../../plots/marks';
import { translucent } from '../../plots/theme';
import { formatNumber, largest } from '../../present/numbers';
import { quantityText, scaleOf } from '../../present/scales';

export type Journal = BearingSheet & Required<Pick<BearingSheet, 'dimensions'>>;

type Point = [x: number, y: number];

// The drawing's proportions, over the journal's radius.
const THICKEST_FILM = 0.28;
const PAD_THICKNESS = 0.14;
const PEAK_PRESSURE = 0.65;
const LOAD_ARROW = 0.62;
const SPIN_RADIUS = 0.72;

/** Half the arc of the arrow that shows the spin. */
const SPIN_ARC = 0.7;
const CIRCLE = Array.from({ length: 121 }, (_, i) => (2 * Math.PI * i) / 120);

const polar = (radius: number, angle: number, [x, y]: Point = [0, 0]): Point => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
];

function path(role: string, name: string, lines: Point[][], style: Partial<Trace>): Trace {
  const points = lines.flatMap((line, i) => (i === 0 ? line : [null, ...line]));
  const [x, y] = [0, 1].map(k => points.map(point => point && point[k]));
  return { role, name, type: 'scatter', mode: 'lines', hoverinfo: 'skip', x, y, ...style };
}

function arrow([ax, ay]: Point, [x, y]: Point, arrowcolor: string): Partial<Annotations> {
  return { x, y, ax, ay, axref: 'x', ayref: 'y', text: '', showarrow: true, arrowhead: 2, arrowwidth: 1.6, arrowcolor };
}

const middleOf = ({ angle }: PadField): number => angle[Math.floor(angle.length / 2)];

/** Each pad's face stands off the journal by its film, so preload, tilt and a pocket all show. */
export function sectionFigure(name: string, sheet: Journal, field: NonNullable<Journal['field']>, look: Look): Figure {
  const { display, theme } = look;
  const { pads } = field;
  const radius = sheet.dimensions.diameter / 2;
  const thickest = Math.max(2 * sheet.dimensions.radialClearance, largest(pads.flatMap(pad => pad.film)));
  const magnification = Math.max(1, Number(((THICKEST_FILM * radius) / thickest).toPrecision(2)));
  const grown = (length: number): number => (magnification * length) / radius;
  const centre: Point = [grown(field.x), grown(field.y)];
  const faces = pads.map(({ angle, film }) => angle.map((theta, i) => polar(1 + grown(film[i]), theta, centre)));
  const back = largest(faces.flat().map(point => Math.hypot(...point))) + PAD_THICKNESS;
  const backs = pads.map(({ angle }) => angle.map(theta => polar(back, theta)).reverse());
  const peak = largest(pads.flatMap(pad => pad.pressure[0]));
  const lobes = pads.map(({ angle, pressure }) =>
    angle.map((theta, i) => polar(back + (PEAK_PRESSURE * pressure[0][i]) / (peak || 1), theta)),
  );
  const closed = (lines: Point[][]): Point[][] => lines.map((line, p) => [...line, ...backs[p], line[0]]);
  const filled = (fillcolor: string, color: string): Partial<Trace> => ({ fill: 'toself', fillcolor, line: { color, width: 0.8 } });

  const load = sheet.dimensions.loadAngle;
  const sense = Math.sign(sheet.ratio * field.speed);
  const spin = Array.from({ length: 21 }, (_, i) => polar(SPIN_RADIUS, load + Math.PI + sense * SPIN_ARC * (i / 10 - 1), centre));
  const hidden = { visible: false };
  return figure(look, {
    id: 'section',
    title: `Section of ${name} at ${quantityText(field.speed, 'speed', display)}`,
    height: 400,
    data: [
      path('pads', 'pads', closed(faces), { ...filled(theme.metals[1], theme.text), showlegend: false }),
      path('journal', 'journal', [CIRCLE.map(theta => polar(1, theta, centre))], {
        ...filled(translucent(theme.metals[0], 0.45), theme.text),
        showlegend: false,
      }),
      path(
        'pressure',
        `mid-plane pressure, up to ${quantityText(peak, 'pressure', display)}`,
        closed(lobes),
        filled(translucent(theme.palette[0], 0.3), theme.palette[0]),
      ),
      path('spin', 'spin', [spin.slice(0, -1)], { line: { color: theme.text, width: 1.6 }, showlegend: false }),
      path('bore-centre', 'bearing centre', [[[0, 0]]], {
        mode: 'markers',
        showlegend: false,
        hoverinfo: 'name',
        marker: { symbol: 'cross-thin-open', size: 10, color: theme.text },
      }),
      path('centre', 'journal centre', [[centre]], {
        mode: 'markers',
        showlegend: false,
        hoverinfo: 'name',
        marker: { size: 6, color: theme.palette[1] },
      }),
    ],
    layout: {
      margin: { l: 14, r: 14, t: 28, b: 24 },
      xaxis: hidden,
      yaxis: { ...hidden, scaleanchor: 'x' },
      annotations: [
        arrow(centre, polar(LOAD_ARROW, load, centre), theme.palette[1]),
        note(...polar(LOAD_ARROW + 0.13, load, centre), quantityText(Math.abs(sheet.load), 'force', display), theme.text),
        arrow(spin[spin.length - 4], spin[spin.length - 1], theme.text),
        note(...polar(SPIN_RADIUS - 0.18, load + Math.PI, centre), 'spin', theme.text),
        note(0.5, 0, `clearance magnified ${formatNumber(magnification)} times`, theme.muted, {
          xref: 'paper',
          yref: 'paper',
          yanchor: 'top',
        }),
        ...pads.map((pad, p) => note(...polar(back - PAD_THICKNESS / 2, middleOf(pad)), String(p + 1), theme.text)),
      ],
    },
  });
}

/** Where the journal's centre stands at each speed. Between pads it may pass the circle of the assembled clearance. */
export function locusFigure(name: string, sheet: Journal, speeds: number[], look: Look): Figure {
  const { display, theme } = look;
  const scale = scaleOf('film', display);
  const clearance = sheet.dimensions.radialClearance / scale.size;
  const { x = [], y = [] } = sheet;
  const text = speeds.map(speed => quantityText(speed, 'speed', display));
  const ends = [...new Set([0, speeds.length - 1])];
  const guide = (dash: 'solid' | 'dot'): Partial<Trace> => ({ line: { color: theme.muted, width: 1, dash } });
  const locus = curve(look, 'journal centre', 0, [x, scale], [y, scale], { mode: 'lines+markers', showlegend: false, marker: { size: 4 } });
  return figure(look, {
    id: 'locus',
    title: `Locus of the journal in ${name}`,
    height: 400,
    comparable: true,
    data: [
      path('backdrop', 'assembled clearance', [CIRCLE.map(theta => polar(clearance, theta))], guide('solid')),
      path('load-line', 'load line', [[[0, 0], polar(clearance, sheet.dimensions.loadAngle)]], guide('dot')),
      { ...locus, ...(locus.x?.length === speeds.length && { text, hovertemplate: hover({ x: scale, y: scale }, '%{text}') }) },
    ],
    layout: {
      xaxis: axis(look, 'Horizontal x', scale),
      yaxis: axis(look, 'Vertical y', scale, { scaleanchor: 'x' }),
      annotations: ends.map((i, end) =>
        note(x[i] / scale.size, y[i] / scale.size, text[i], theme.text, {
          showarrow: true,
          arrowhead: 0,
          arrowwidth: 1,
          arrowcolor: theme.muted,
          ax: end ? 46 : -46,
          ay: end ? -14 : 14,
        }),
      ),
    },
  });
}
