import type { Layout, LayoutAxis } from 'plotly.js';
import { scaleOf, type Scale } from '../present/scales';
import { columnHeading } from '../present/table';
import { plain, type Look } from './figure';

type Axis = Partial<LayoutAxis>;

export function axis({ theme }: Look, label: string, scale: Scale, extra: Axis = {}): Axis {
  return {
    title: { text: plain(columnHeading({ label, unit: scale.unit })), standoff: 8, font: { size: 12 } },
    type: 'linear',
    gridcolor: theme.grid,
    zerolinecolor: theme.grid,
    showline: true,
    linecolor: theme.muted,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: theme.muted,
    exponentformat: 'power',
    minexponent: 5,
    separatethousands: true,
    automargin: true,
    ...extra,
  };
}

export function positionAxis(look: Look, extra: Axis = {}): Axis {
  return axis(look, 'Axial position z', scaleOf('position', look.display), { zeroline: false, ...extra });
}

/** With so few ticks, Plotly labels 1, 2 and 5 or whole decades, and the labels do not collide. */
export const LOGARITHMIC: Axis = { type: 'log', nticks: 4, tickformat: ',.6~g' };

/** An amplitude up to `top`. A logarithmic axis stops six decades down, where rounding noise begins to stretch it. */
export function amplitudeAxis(look: Look, label: string, scale: Scale, top: number, include = top): Axis {
  if (look.display.axes === 'linear' || top === 0) return axis(look, label, scale, { rangemode: 'tozero', autorangeoptions: { include } });
  return axis(look, label, scale, { ...LOGARITHMIC, autorangeoptions: { include, clipmin: top * 1e-6 } });
}

/** The speed or frequency under an amplitude. */
export function sweepAxis(look: Look, label: string, scale: Scale, extra: Axis = {}): Axis {
  return axis(look, label, scale, { ...(look.display.axes === 'log-log' && LOGARITHMIC), ...extra });
}

/** A scene whose long axis is the rotor's. Plotly's x, y and z are the rotor's z, x and y, which keeps them right-handed. */
export function rotorScene(look: Look, scale: Scale, reach: number): Partial<Layout> {
  const { theme } = look;
  const side = (label: string, unit: Scale, extra: Axis): Axis => ({
    title: { text: plain(columnHeading({ label, unit: unit.unit })), font: { size: 11 } },
    color: theme.text,
    gridcolor: theme.frame,
    zeroline: false,
    showspikes: false,
    tickfont: { size: 10 },
    exponentformat: 'e',
    ...extra,
  });
  const tick = Number((0.8 * reach).toPrecision(1));
  const across: Axis = { range: [-1.05 * reach, 1.05 * reach], tickvals: [-tick, 0, tick] };
  // The camera's view is fixed in height, so it steps back from a narrow plot. Plots share a row from 780 pixels on.
  const back = Math.min(1.7, Math.max(1.05, 560 / (look.width < 780 ? look.width : look.width / 2)));
  return {
    showlegend: false,
    margin: { l: 0, r: 0, t: 0, b: 0 },
    scene: {
      xaxis: side('z', scaleOf('position', look.display), { nticks: 6 }),
      yaxis: side('x', scale, across),
      zaxis: side('y', scale, across),
      aspectmode: 'manual',
      aspectratio: { x: 2.1, y: 0.8, z: 0.8 },
      camera: { eye: { x: 1.25 * back, y: -1.95 * back, z: 0.75 * back }, center: { x: 0.2, y: 0, z: -0.22 } },
    },
  };
}
