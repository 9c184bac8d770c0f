import type { TimeResponseResult } from '../../../solver/results';
import { bodies } from '../../plots/along-shaft';
import { rotorScene } from '../../plots/axes';
import { figure, type Figure, type Look } from '../../plots/figure';
import { orbitStations, pathPoints, restingAxis, spatialLine, type Point } from '../../plots/shape-3d';
import { largest } from '../../present/numbers';
import { rangeText, scaleOf } from '../../present/scales';

const MOST_SAMPLES = 600;

/** The orbits along the rotor over the last samples, and the shaft at the very last. */
export function orbits3dFigure({ orbits }: TimeResponseResult, look: Look): Figure {
  const [position, scale] = [scaleOf('position', look.display), scaleOf('displacement', look.display)];
  const samples = [...orbits.time.keys()].slice(-MOST_SAMPLES);
  const point = (station: number, sample: number): Point => [
    orbits.stations.z[station] / position.size,
    orbits.x[station][sample] / scale.size,
    orbits.y[station][sample] / scale.size,
  ];
  const all = bodies(orbits.stations);
  const swings = orbits.x.map((x, station) => largest(samples.map(sample => Math.hypot(x[sample], orbits.y[station][sample]))));
  const paths = all.flatMap(({ indices }) => orbitStations(indices, swings)).map(station => samples.map(sample => point(station, sample)));
  const shaft = pathPoints(all.map(({ indices }) => indices.map(station => point(station, orbits.time.length - 1))));
  const reach = largest(swings) / scale.size || 1;
  const span = rangeText(orbits.time[samples[0]], orbits.time[orbits.time.length - 1], scaleOf('time', look.display));
  return figure(look, {
    id: 'orbits-3d',
    title: `Orbits along the rotor, ${span}`,
    hint: 'Drag to turn, Ctrl+wheel to zoom',
    height: 340,
    data: [
      { ...spatialLine('shaft', [], look.theme.palette[1], 6), ...shaft },
      spatialLine('orbit', paths, look.theme.palette[0], 1.5),
      ...restingAxis(look),
    ],
    layout: rotorScene(look, scale, reach),
  });
}
