import type { DeflectedShape, UnbalanceResponseResult } from '../../../solver/results';
import { alongShaftFigure, momentLines } from '../../plots/along-shaft';
import { bodeFigure } from '../../plots/bode';
import type { Figure } from '../../plots/figure';
import { polarFigure } from '../../plots/polar';
import { greatest } from '../../present/numbers';
import { largestReading } from '../../present/peaks';
import { ifRelative } from '../../present/reference';
import { quantityText, scaleOf } from '../../present/scales';
import { amplitudeScale } from '../../present/vibration';
import { solvedBearingBlocks } from '../../views/bearings';
import { shapeFigures } from '../../views/shapes';
import { choose, listed, picked, TABLES, type Choice, type Context, type View } from '../../views/view';
import { bearingForcesFigure } from './bearing-forces-plot';
import { unbalanceSweep } from './sweep';

/** A shape is an instant of the motion, so it is zero to peak whatever the display's convention. */
function deflectedFigures({ stations, probes }: UnbalanceResponseResult, shape: DeflectedShape, context: Context): Figure[] {
  const { display } = context;
  const at = `at ${quantityText(shape.speed, 'speed', display)}`;
  const scale = amplitudeScale(scaleOf('displacement', display), { amplitude: '0-pk' });
  const moment = {
    id: 'moment',
    title: `Largest bending moment over a turn, ${at}`,
    label: 'Bending moment',
    scale: scaleOf('moment', display),
    shafts: momentLines(stations, shape),
  };
  // The shape is not a probe's, which needs saying beside probes that read against something else.
  const title = `Deflected shape ${at}${Object.values(probes).some(ifRelative) ? ', relative to ground' : ''}`;
  return [
    ...shapeFigures({ id: 'deflected', title, stations, shape, motion: 'lateral', scale }, context),
    { ...alongShaftFigure(moment, context), wide: true },
  ];
}

export const unbalanceResponseView: View<UnbalanceResponseResult> = {
  switches: ['speed', 'derivative', 'displacement', 'amplitude', 'angle', 'axes', 'system'],
  blocks(result, context) {
    const sweep = unbalanceSweep(result, context.display);
    const names = sweep.channels.map(({ name }) => name);
    const top = largestReading(sweep, sweep.channels);
    const probes: Choice = {
      id: 'probe',
      label: 'Probes',
      options: listed(names.length > 1 ? ['All', ...names] : names),
      printed: [0],
      // With more probes than colours, the tab opens on the one that moves most.
      initial: top && names.length > context.theme.palette.length ? 1 + sweep.channels.indexOf(top.channel) : 0,
    };
    const shown = (probe = 0): typeof sweep.channels => (probe === 0 ? sweep.channels : [sweep.channels[probe - 1]]);
    const initial = top?.speed ?? result.speeds[0];
    const nearest = (speed: number): DeflectedShape[] => {
      const shape = greatest(result.shapes, candidate => -Math.abs(candidate.speed - speed));
      return shape ? [shape] : [];
    };
    const speeds: Choice = {
      id: 'speed',
      label: 'Shape at',
      slider: true,
      initial,
      options: result.shapes.map(({ speed }) => ({ value: speed, label: quantityText(speed, 'speed', context.display) })),
      printed: [...new Set([initial, ...(top?.channel.peaks.map(({ speed }) => speed) ?? [])])].sort((a, b) => a - b),
    };
    const marked = picked(speeds, context);
    return [
      ...choose(probes, context, probe => [
        bodeFigure(sweep, { id: 'bode', title: 'Bode plot', channels: shown(probe), rows: 'both', picked: marked }, context),
      ]),
      ...choose(speeds, context, speed => nearest(speed).flatMap(shape => deflectedFigures(result, shape, context))),
      ...(names.length > 0 ? [polarFigure('polar', sweep, shown(picked(probes, context)), context)] : []),
      ...(Object.keys(result.bearingForces).length > 0 ? [bearingForcesFigure(result, context)] : []),
      TABLES,
      ...solvedBearingBlocks(result, context),
    ];
  },
};
