import type { UnbalanceResponseResult } from '../../../solver/results';
import { amplitudeAxis, sweepAxis } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, type Figure, type Look } from '../../plots/figure';
import { largest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';
import { amplitudeScale } from '../../present/vibration';

/** The largest force over a turn, in each bearing and seal. */
export function bearingForcesFigure(result: UnbalanceResponseResult, look: Look): Figure {
  const [speed, force] = [scaleOf('speed', look.display), amplitudeScale(scaleOf('force', look.display), look.display)];
  const bearings = Object.entries(result.bearingForces);
  const top = largest(bearings.map(([, { major }]) => largest(major))) / force.size;
  return figure(look, {
    id: 'bearing-forces',
    title: 'Bearing forces, along their major axes',
    comparable: true,
    height: 360,
    data: bearings.map(([name, { major }], i) => curve(look, name, i, [result.speeds, speed], [major, force])),
    layout: { xaxis: sweepAxis(look, 'Speed', speed), yaxis: amplitudeAxis(look, 'Force', force, top) },
  });
}
