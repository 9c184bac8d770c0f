import { majorAxes } from '../../solver/modes/orbit';
import { greatest, largest } from '../present/numbers';
import { scaleOf } from '../present/scales';
import { bodies } from './along-shaft';
import { rotorScene } from './axes';
import { figure, type Figure, type Look, type Trace } from './figure';
import { peakPhase, sizes, valueAt } from './phasors';
import { machineExtent } from './rotor-parts';
import type { ShapeView } from './shape-2d';

const MOST_ORBITS = 24;
const ORBIT_POINTS = 36;
/** An orbit stops this short of a whole turn: the gap lies behind the shaft, and shows the direction of whirl. */
const ORBIT_SHARE = 0.92;
/** How far the largest twist is drawn, in radians. */
const DRAWN_TWIST = 1;

export type Point = [z: number, x: number, y: number];

/** Paths as one trace's points, with gaps between them. */
export function pathPoints(paths: Point[][]): Record<'x' | 'y' | 'z', (number | null)[]> {
  const points = paths.flatMap(path => [...path, null]);
  const [x, y, z] = [0, 1, 2].map(axis => points.map(point => point && point[axis]));
  return { x, y, z };
}

export function spatialLine(role: string, paths: Point[][], color: string, width: number): Trace {
  return { role, type: 'scatter3d', mode: 'lines', hoverinfo: 'skip', line: { color, width }, ...pathPoints(paths) };
}

/** A readable number of a body's stations, evenly spread, and the one that moves most among them. */
export function orbitStations(indices: number[], swings: number[]): number[] {
  const stride = Math.ceil(indices.length / MOST_ORBITS);
  const antinode = greatest(indices.keys(), i => swings[indices[i]]) ?? 0;
  return indices.filter((_, i) => (i - antinode) % stride === 0);
}

/** The rotor's axis at rest, with a mark at each bearing. */
export function restingAxis({ machine, display, theme }: Look): Trace[] {
  const { size } = scaleOf('position', display);
  const bearings = machine.bearings.filter(({ kind }) => kind === 'bearing').map(({ at }): Point[] => [[at.z / size, 0, 0]]);
  return [
    spatialLine('axis', [machineExtent(machine).map((z): Point => [z / size, 0, 0])], theme.muted, 2),
    { ...spatialLine('bearing', bearings, theme.muted, 0), mode: 'markers', marker: { symbol: 'diamond', size: 4, color: theme.text } },
  ];
}

/** A lateral shape as the bent shaft with its orbits; a torsional one as a line scribed on a cylinder of radius 1. */
export function shape3dFigure({ id, title, stations, shape, scale }: ShapeView, look: Look): Figure {
  const { theme } = look;
  const { size } = scaleOf('position', look.display);
  const pose = (station: number, phase: number): Point => {
    const z = stations.z[station] / size;
    if (!('value' in shape)) return [z, valueAt(shape.x, station, phase) / scale.size, valueAt(shape.y, station, phase) / scale.size];
    const twist = DRAWN_TWIST * valueAt(shape.value, station, phase);
    return [z, -Math.sin(twist), Math.cos(twist)];
  };
  const start = peakPhase('value' in shape ? shape.value : largest(sizes(shape.x)) > 1.01 * largest(sizes(shape.y)) ? shape.x : shape.y);
  const all = bodies(stations);
  const swings = 'value' in shape ? sizes(shape.value) : majorAxes(shape);
  const orbiting = all.flatMap(({ indices }) => orbitStations(indices, swings));
  const orbits = orbiting.map(station =>
    Array.from({ length: ORBIT_POINTS + 1 }, (_, i) => pose(station, start + (2 * Math.PI * ORBIT_SHARE * i) / ORBIT_POINTS)),
  );
  const frame: Figure['frame'] = phase =>
    pathPoints([
      ...all.map(({ indices }) => indices.map(station => pose(station, start + phase))),
      ...('value' in shape ? orbiting.map((station): Point[] => [[stations.z[station] / size, 0, 0], pose(station, start + phase)]) : []),
    ]);
  const reach = 'value' in shape ? 1 : largest(swings) / scale.size || 1;

  return figure(look, {
    id: `${id}-3d`,
    title: `${title}, in 3D`,
    hint: 'Drag to turn, Ctrl+wheel to zoom',
    frame,
    data: [
      { ...spatialLine('shaft', [], theme.palette[1], 'value' in shape ? 3 : 6), ...frame(0) },
      spatialLine('orbit', orbits, theme.palette[0], 2.5),
      ...restingAxis(look),
    ],
    layout: rotorScene(look, scale, reach),
  });
}
