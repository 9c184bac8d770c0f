import type { Annotations } from 'plotly.js';
import type { StaticResult } from '../../../solver/results';
import { massProperties } from '../../../solver/model/mass';
import { formatNumber, largest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';
import { axis, positionAxis } from './axes';
import { backdrop } from './backdrop';
import { figure, hover, plain, type Figure, type Look, type Trace } from './figure';
import { note, uncrowded } from './marks';
import { machineExtent } from './rotor-parts';

interface Load {
  name: string;
  z: number;
  /** Upward. */
  force: number;
}

function loads(result: StaticResult, { machine }: Look): Record<'Reactions' | 'Weights' | 'Shaft weight', Load[]> {
  const placed = (forces: Record<string, number>, places: [string, number][], sign: number): Load[] =>
    places.filter(([name]) => Object.hasOwn(forces, name)).map(([name, z]) => ({ name, z, force: sign * forces[name] }));
  const bare = { shafts: machine.shafts, disks: [], couplings: [] };
  return {
    'Reactions': placed(result.reactions, machine.bearings.map(({ name, at }) => [name, at.z]), 1),
    'Weights': placed(result.weights, [
      ...machine.disks.map(({ name, at }): [string, number] => [name, at.z]),
      ...machine.couplings.map(({ name, hubs }): [string, number] => [name, (hubs[0].at.z + hubs[1].at.z) / 2]),
    ], -1),
    'Shaft weight': placed(result.shaftWeights, machine.shafts.map(({ name }) => [name, massProperties(bare, name).centerOfGravity]), -1),
  };
}

/** Each force as an arrow to scale, from the rotor's axis. A shaft's own weight acts at its centre of gravity. */
export function freeBodyFigure(result: StaticResult, look: Look): Figure {
  const { theme, display } = look;
  const [position, force] = [scaleOf('position', display), scaleOf('force', display)];
  const groups = Object.entries(loads(result, look)).filter(([, members]) => members.length > 0);
  const all = groups.flatMap(([, members]) => members).sort((a, b) => Math.abs(b.force) - Math.abs(a.force));
  const top = largest(all.map(load => load.force)) / force.size || 1;
  const [start, end] = machineExtent(look.machine);

  const arrows = groups.map(([name, members], i): Trace => ({
    role: 'force', type: 'scatter', mode: 'lines+markers', name, line: { color: theme.palette[(i + 2) % 3], width: 2 },
    x: members.flatMap(({ z }) => [z / position.size, z / position.size, null]),
    y: members.flatMap(load => [0, load.force / force.size, null]),
    text: members.flatMap(load => new Array<string>(3).fill(plain(load.name))),
    marker: {
      size: members.flatMap(() => [0, 10, 0]), opacity: 1, line: { width: 0 },
      symbol: members.flatMap(load => new Array<string>(3).fill(load.force >= 0 ? 'triangle-up' : 'triangle-down')),
    },
    hovertemplate: hover({ x: position, y: force }, '%{text}'),
  }));
  const annotations = uncrowded(all, load => [load.z / (end - start) * (look.width - 140), load.force / force.size / top * 85], 44)
    .map((load): Partial<Annotations> => note(load.z / position.size, load.force / force.size,
      formatNumber(Math.abs(load.force) / force.size), theme.text, { yshift: load.force >= 0 ? 14 : -14 }));

  return figure(look, {
    id: 'free-body', title: 'Free-body diagram', wide: true, data: [...backdrop(look, 0.4 * top), ...arrows],
    layout: { annotations, xaxis: positionAxis(look), yaxis: axis(look, 'Upward force', force, { range: [-1.3 * top, 1.3 * top] }) },
  });
}
