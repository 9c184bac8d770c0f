import type { DeflectedShape, Stations } from '../../solver/results';
import { largest } from '../present/numbers';
import { scaleOf, type Scale } from '../present/scales';
import { axis, positionAxis } from './axes';
import { backdrop } from './backdrop';
import { curve } from './curve';
import { figure, type Figure, type Look } from './figure';
import { translucent } from './theme';

export interface Diagram {
  id: string;
  title: string;
  label: string;
  scale: Scale;
  shafts: { name: string; z: number[]; values: number[] }[];
  comparable?: boolean;
}

/** The stations of each shaft, and of each support, which has just one. */
export function bodies(stations: Stations): { name: string; indices: number[] }[] {
  const byName = new Map<string, number[]>();
  stations.body.forEach((name, index) => byName.get(name)?.push(index) ?? byName.set(name, [index]));
  return [...byName].map(([name, indices]) => ({ name, indices }));
}

/** Each shaft's bending moment, with z given twice where a disk's or a bearing's own moment makes it step. */
export function momentLines(stations: Stations, { moment, momentSteps = [] }: DeflectedShape): Diagram['shafts'] {
  const left = new Map(momentSteps.map(step => [step.station, [step.left]]));
  return bodies(stations)
    .filter(({ indices }) => indices.length > 1)
    .map(({ name, indices }) => {
      const points = indices.flatMap(i => [...(left.get(i) ?? []), moment[i]].map(value => ({ z: stations.z[i], value })));
      return { name, z: points.map(point => point.z), values: points.map(point => point.value) };
    });
}

/** One quantity along each shaft, such as the deflection or the bending moment. */
export function alongShaftFigure({ label, scale, shafts, ...heading }: Diagram, look: Look): Figure {
  const { theme } = look;
  const top = largest(shafts.flatMap(({ values }) => values)) / scale.size || 1;
  const curves = shafts.map(({ name, z, values }, i) =>
    curve(look, name, i, [z, scaleOf('position', look.display)], [values, scale], {
      fill: 'tozeroy',
      fillcolor: translucent(theme.palette[i % theme.palette.length], 0.12),
      showlegend: shafts.length > 1,
    }),
  );
  return figure(look, {
    ...heading,
    height: 250,
    data: [...backdrop(look, 0.22 * top), ...curves],
    layout: { xaxis: positionAxis(look), yaxis: axis(look, label, scale) },
  });
}
