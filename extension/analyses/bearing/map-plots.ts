/** The pads unrolled over the angle, with each pad's number above it. */
import type { Layout } from 'plotly.js';
import type { PadField } from '../../../solver/results/bearing';
import { axis } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, hover, type Figure, type Look, type Trace } from '../../plots/figure';
import { note } from '../../plots/marks';
import { greatest } from '../../present/numbers';
import { allInUnits, scaled, scaleOf, type Scale } from '../../present/scales';

const TURN = 2 * Math.PI;
const CONTOURS = 14;
/** More pads than this have room for their numbers only. */
const MOST_NAMED_PADS = 5;

/** Each darkens steadily, so they read in grey too. */
const COLOURS = {
  pressure: ['#e3eef9', '#9cc7ea', '#4b97d6', '#1b5fae', '#13296b'],
  temperature: ['#fdf0c2', '#f9c35c', '#ee8434', '#c93c27', '#74122b'],
};

/** The pad with rising angles, and its middle within the first turn. */
function unrolled(pad: PadField): PadField {
  const angle = [pad.angle[0]];
  for (const next of pad.angle.slice(1)) angle.push(next - TURN * Math.round((next - angle[angle.length - 1]) / TURN));
  const [first, last] = [angle[0], angle[angle.length - 1]];
  const shift = TURN * Math.floor((first + last) / 2 / TURN + 1e-9);
  const rising = (row: number[]): number[] => (last < first ? row.toReversed() : row);
  return {
    z: pad.z,
    angle: rising(angle).map(theta => theta - shift),
    film: rising(pad.film),
    pressure: pad.pressure.map(rising),
    surfaceTemperature: pad.surfaceTemperature && rising(pad.surfaceTemperature),
    temperature: pad.temperature?.map(rising),
  };
}

function overAngle(pads: PadField[], look: Look): Partial<Layout> {
  const scale = scaleOf('angle', look.display);
  const label = ({ angle }: PadField, p: number): ReturnType<typeof note> =>
    note(
      scaled((angle[0] + angle[angle.length - 1]) / 2, scale),
      1,
      `${pads.length > MOST_NAMED_PADS ? '' : 'pad '}${p + 1}`,
      look.theme.muted,
      { yref: 'paper', yanchor: 'bottom' },
    );
  return {
    showlegend: false,
    xaxis: axis(look, 'Angle from +x toward +y', scale, { zeroline: false, ...(scale.unit === 'deg' && { dtick: 45 }) }),
    annotations: pads.map(label),
  };
}

interface Grid {
  /** In the axis's unit. */
  y: number[];
  /** [y][angle], in SI. */
  values: number[][];
}

/** All pads share one set of levels. */
function contours(pads: PadField[], grids: Grid[], quantity: keyof typeof COLOURS, yScale: Scale, look: Look): Trace[] {
  const [angle, scale] = [scaleOf('angle', look.display), scaleOf(quantity, look.display)];
  const all = grids.flatMap(grid => grid.values.flat());
  const [zmin, top] = [-1, 1].map(sign => scaled(greatest(all, value => sign * value) ?? 0, scale));
  const zmax = top > zmin ? top : zmin + 1;
  const size = (zmax - zmin) / CONTOURS;
  return grids.map(({ y, values }, p) => ({
    role: 'map',
    type: 'contour',
    name: `pad ${p + 1}`,
    x: allInUnits(pads[p].angle, angle),
    y,
    z: values.map(row => allInUnits(row, scale)),
    zmin,
    zmax,
    autocontour: false,
    contours: { start: zmin + size, end: zmax - size / 2, size, showlines: false },
    colorscale: COLOURS[quantity].map((colour, i, { length }): [number, string] => [i / (length - 1), colour]),
    showscale: p === 0,
    colorbar: { title: { text: scale.unit }, thickness: 12, outlinewidth: 0, tickformat: ',.3~r' },
    hovertemplate: hover({ z: scale, x: angle, y: yScale }),
  }));
}

function pressureMap(where: string, pads: PadField[], look: Look): Figure {
  const scale = scaleOf('size', look.display);
  // The result holds one half of the width; the other is its mirror image.
  const grids = pads.map(({ z, pressure }) => {
    const skipped = z[0] === 0 ? 1 : 0;
    return {
      y: [
        ...z
          .slice(skipped)
          .map(value => -value)
          .reverse(),
        ...z,
      ].map(value => scaled(value, scale)),
      values: [...pressure.slice(skipped).reverse(), ...pressure],
    };
  });
  return figure(look, {
    id: 'pressure-map',
    title: `Pressure in ${where}`,
    data: contours(pads, grids, 'pressure', scale, look),
    layout: { ...overAngle(pads, look), yaxis: axis(look, 'From the mid-plane', scale, { zeroline: false }) },
  });
}

function temperatureMap(where: string, pads: PadField[], look: Look): Figure {
  const scale = scaleOf('number', look.display);
  // Each row is the middle of a layer. The outer ones are drawn out to the walls, of which the pad's temperature is known.
  const grids = pads.map(({ temperature = [], surfaceTemperature }) => ({
    y: [0, ...temperature.map((_, j) => (j + 0.5) / temperature.length), 1],
    values: [surfaceTemperature ?? temperature[0], ...temperature, temperature[temperature.length - 1]],
  }));
  return figure(look, {
    id: 'temperature-map',
    title: `Oil temperature in ${where}`,
    data: contours(pads, grids, 'temperature', scale, look),
    layout: { ...overAngle(pads, look), yaxis: axis(look, 'From pad (0) to journal (1)', scale, { zeroline: false }) },
  });
}

/** `where` names the bearing and the speed. */
export function padFigures(where: string, given: PadField[], look: Look): Figure[] {
  const pads = given.map(unrolled);
  const along = (id: string, label: string, quantity: 'film' | 'temperature', read: (pad: PadField) => number[]): Figure => {
    const scale = scaleOf(quantity, look.display);
    return figure(look, {
      id,
      title: `${label} of ${where}`,
      comparable: true,
      data: pads.map((pad, p) => curve(look, `pad ${p + 1}`, 0, [pad.angle, scaleOf('angle', look.display)], [read(pad), scale])),
      layout: { ...overAngle(pads, look), yaxis: axis(look, label, scale, quantity === 'film' ? { rangemode: 'tozero' } : {}) },
    });
  };
  return [
    pressureMap(where, pads, look),
    along('film', 'Film thickness', 'film', pad => pad.film),
    ...(pads.every(pad => pad.temperature?.length) ? [temperatureMap(where, pads, look)] : []),
    ...(pads.every(pad => pad.surfaceTemperature)
      ? [along('surface', 'Pad temperature', 'temperature', pad => pad.surfaceTemperature ?? [])]
      : []),
  ];
}
