import type { Motion } from '../../solver/model/analyses';
import { majorAxes } from '../../solver/modes/orbit';
import type { Shape, Stations } from '../../solver/results';
import { largest } from '../present/numbers';
import { scaleOf, type Scale } from '../present/scales';
import { bodies } from './along-shaft';
import { axis, positionAxis } from './axes';
import { backdrop } from './backdrop';
import { curve } from './curve';
import { figure, seriesLine, type Figure, type Look, type Trace } from './figure';
import { atPeak } from './phasors';
import { pick } from './thin';

/** A mode, or a deflected shape. */
export interface ShapeView {
  /** The figures' ids begin with it. */
  id: string;
  title: string;
  stations: Stations;
  shape: Shape;
  motion: Motion;
  scale: Scale;
  comparable?: boolean;
}

/** A mode has no size of its own. */
export const RELATIVE: Scale = { unit: 'relative', size: 1 };

const LABELS: Record<Motion, string> = { lateral: 'Deflection', torsional: 'Twist', axial: 'Axial motion' };

/** Each direction at the instant when it is largest, inside the envelope of the orbits. */
export function shape2dFigure({ id, title, stations, shape, motion, scale, comparable }: ShapeView, look: Look): Figure {
  const position = scaleOf('position', look.display);
  const lines =
    'value' in shape
      ? [{ name: LABELS[motion], values: atPeak(shape.value) }]
      : [
          { name: 'x', values: atPeak(shape.x) },
          { name: 'y', values: atPeak(shape.y) },
        ];
  const major = 'value' in shape ? [] : majorAxes(shape);
  const top = largest([...major, ...lines[0].values]) / scale.size || 1;
  const all = bodies(stations);

  const data = all.flatMap(({ name: body, indices }, b): Trace[] => {
    const along = (name: string, values: number[], extra: Partial<Trace>): Trace =>
      curve(look, name, 0, [pick(stations.z, indices), position], [pick(values, indices), scale], extra);
    const envelope: Partial<Trace> = {
      role: 'envelope',
      mode: 'lines',
      legendgroup: 'envelope',
      showlegend: b === 0,
      line: { color: look.theme.muted, width: 1, dash: 'dot' },
    };
    const marker = indices.length === 1 ? { symbol: 'square', size: 9 } : { size: 4 };
    return [
      ...(major.length === 0 || indices.length === 1
        ? []
        : [
            along('major axis', major, envelope),
            along(
              'major axis',
              major.map(size => -size),
              { ...envelope, showlegend: false },
            ),
          ]),
      ...lines.map(({ name, values }, i) =>
        along(all.length === 1 ? name : lines.length === 1 ? body : `${body} ${name}`, values, {
          marker,
          line: { ...seriesLine(b * lines.length + i, look.theme), dash: i === 0 ? 'solid' : 'dash' },
        }),
      ),
    ];
  });
  return figure(look, {
    id: `${id}-2d`,
    title,
    comparable,
    data: [...backdrop(look, 0.3 * top), ...data],
    layout: { xaxis: positionAxis(look), yaxis: axis(look, LABELS[motion], scale, { range: [-1.1 * top, 1.1 * top] }) },
  });
}
