import type { Annotations } from 'plotly.js';
import { massProperties } from '../../../solver/model/mass';
import type { StaticResult } from '../../../solver/results';
import { axis, positionAxis } from '../../plots/axes';
import { backdrop } from '../../plots/backdrop';
import { figure, hover, plain, type Figure, type Look, type Trace } from '../../plots/figure';
import { note, uncrowded } from '../../plots/marks';
import { machineExtent } from '../../plots/rotor-parts';
import { formatNumber, largest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';

interface Load {
  name: string;
  z: number;
  /** Toward +y or +x. For a moment, positive when it lifts the shaft to its right. */
  force: number;
}

/** What each bearing puts on its shaft, and the opposite on a shaft that it is mounted on. */
function bearingLoads(byName: Record<string, number> | undefined, { machine }: Look): Load[] {
  return machine.bearings.flatMap(({ name, at: { shaft, z }, mount }) => {
    const force = byName && Object.hasOwn(byName, name) ? byName[name] : 0;
    if (force === 0) return [];
    return mount && 'shaft' in mount
      ? [
          { name: `${name} on ${shaft}`, z, force },
          { name: `${name} on ${mount.shaft}`, z, force: -force },
        ]
      : [{ name, z, force }];
  });
}

function weights(result: StaticResult, { machine }: Look): Record<'Weights' | 'Shaft weight', Load[]> {
  const placed = (forces: Record<string, number>, places: [string, number][]): Load[] =>
    places.filter(([name]) => Object.hasOwn(forces, name) && forces[name] !== 0).map(([name, z]) => ({ name, z, force: -forces[name] }));
  const bare = { shafts: machine.shafts, disks: [], couplings: [] };
  return {
    Weights: placed(result.weights, [
      ...machine.disks.map(({ name, at }): [string, number] => [name, at.z]),
      ...machine.couplings.map(({ name, hubs }): [string, number] => [name, (hubs[0].at.z + hubs[1].at.z) / 2]),
    ]),
    'Shaft weight': placed(
      result.shaftWeights,
      machine.shafts.map(({ name }) => [name, massProperties(bare, name).centerOfGravity]),
    ),
  };
}

const COLORS: Record<string, number> = { Reactions: 2, Weights: 0, 'Shaft weight': 1, 'Applied forces': 3, 'Bearing moments': 4 };

/** A moment has no length on the axis of force, so it is a ring that shows its sense. */
function momentTrace(moments: Load[], look: Look): Trace {
  const [position, moment] = [scaleOf('position', look.display), scaleOf('moment', look.display)];
  const color = look.theme.palette[COLORS['Bearing moments']];
  const text = moments.map(load => `${load.force > 0 ? '↺' : '↻'} ${formatNumber(Math.abs(load.force) / moment.size)} ${moment.unit}`);
  const [start, end] = machineExtent(look.machine);
  return {
    role: 'moment',
    type: 'scatter',
    mode: 'text+markers',
    name: 'Bearing moments',
    cliponaxis: false,
    x: moments.map(({ z }) => z / position.size),
    y: moments.map(() => 0),
    text,
    textfont: { size: 11, color },
    // The two halves of a pair between shafts lie at one place.
    textposition: moments.map(({ z, force }) => `${force > 0 ? 'top' : 'bottom'} ${2 * z < start + end ? 'right' : 'left'}`),
    marker: { symbol: 'circle-open', size: 22, color, line: { width: 2 } },
    hovertext: moments.map((load, i) => `${plain(load.name)}: ${text[i]}`),
    hoverinfo: 'text',
  } as unknown as Trace;
}

/** Each force of one plane as an arrow to scale, from the rotor's axis. A shaft's own weight acts at its centre of gravity. */
export function freeBodyFigure(result: StaticResult, direction: 'x' | 'y', look: Look): Figure {
  const { theme, display } = look;
  const [position, force] = [scaleOf('position', display), scaleOf('force', display)];
  const vertical = direction === 'y',
    plane = vertical ? result : result.horizontal;
  const moments = bearingLoads(plane?.reactionMoments, look);
  const groups = Object.entries<Load[]>({
    Reactions: bearingLoads(plane?.reactions, look),
    ...(vertical && weights(result, look)),
    'Applied forces': (result.forces ?? []).map(each => ({ ...each, force: each[direction] })).filter(load => load.force !== 0),
  }).filter(([, members]) => members.length > 0);
  const all = groups.flatMap(([, members]) => members).sort((a, b) => Math.abs(b.force) - Math.abs(a.force));
  const top = largest(all.map(load => load.force)) / force.size || 1;
  const [start, end] = machineExtent(look.machine);

  const arrows = groups.map(([name, members]): Trace => ({
    role: 'force',
    type: 'scatter',
    mode: 'lines+markers',
    name,
    line: { color: theme.palette[COLORS[name]], width: 2 },
    x: members.flatMap(({ z }) => [z / position.size, z / position.size, null]),
    y: members.flatMap(load => [0, load.force / force.size, null]),
    text: members.flatMap(load => new Array<string>(3).fill(plain(load.name))),
    marker: {
      size: members.flatMap(() => [0, 10, 0]),
      opacity: 1,
      line: { width: 0 },
      symbol: members.flatMap(load => new Array<string>(3).fill(load.force >= 0 ? 'triangle-up' : 'triangle-down')),
    },
    hovertemplate: hover({ x: position, y: force }, '%{text}'),
  }));
  const annotations = uncrowded(all, load => [(load.z / (end - start)) * (look.width - 140), (load.force / force.size / top) * 85], 44).map(
    (load): Partial<Annotations> =>
      note(load.z / position.size, load.force / force.size, formatNumber(Math.abs(load.force) / force.size), theme.text, {
        yshift: load.force >= 0 ? 14 : -14,
      }),
  );

  return figure(look, {
    id: vertical ? 'free-body' : 'horizontal-free-body',
    title: vertical ? 'Free-body diagram' : 'Horizontal free-body diagram',
    wide: true,
    data: [...backdrop(look, 0.4 * top), ...arrows, ...(moments.length > 0 ? [momentTrace(moments, look)] : [])],
    layout: {
      annotations,
      xaxis: positionAxis(look),
      yaxis: axis(look, vertical ? 'Upward force' : 'Force along x', force, { range: [-1.3 * top, 1.3 * top] }),
    },
  });
}
