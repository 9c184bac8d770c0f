import type { ProbeHistory, TimeResponseResult } from '../../../solver/results';
import { greatest, largest } from '../../present/numbers';
import { signals } from '../../present/time-response';
import { orbitFigure } from '../figures/orbit';
import { orbits3dFigure } from '../figures/orbits-3d';
import { spectrumFigure } from '../figures/spectrum';
import { timeTracesFigure } from '../figures/time-traces';
import { waterfallFigure } from '../figures/waterfall';
import { choose, listed, picked, TABLES, type Choice, type View } from './view';

const MOST_ORBIT_SAMPLES = 5000;

/** The whole run, or of a long one the stretch around the largest motion; and the end of the run. */
function orbitSamples({ x, y }: ProbeHistory, atEnd: boolean): [number, number] {
  const count = Math.min(MOST_ORBIT_SAMPLES, atEnd ? Math.ceil(x.length / 5) : x.length);
  const middle = atEnd ? x.length : greatest(x.keys(), i => x[i] ** 2 + y[i] ** 2) ?? 0;
  const start = Math.max(0, Math.min(x.length - count, middle - Math.floor(count / 2)));
  return [start, start + count];
}

export const timeResponseView: View<TimeResponseResult> = {
  switches: ['speed', 'frequency', 'derivative', 'displacement', 'amplitude', 'angle', 'axes', 'system'],
  blocks(result, context) {
    const { waterfall } = result;
    const names = Object.keys(result.probes);
    const liveliest = greatest(names.keys(), i => largest(result.probes[names[i]].displacement));
    const probes: Choice = {
      id: 'probe', label: waterfall ? 'Orbit and waterfall at' : 'Orbit at', options: listed(names), initial: liveliest,
    };
    const whole = result.time.length <= MOST_ORBIT_SAMPLES ? 'The whole run' : 'Around the largest motion';
    const windows: Choice = { id: 'window', label: 'Orbit over', options: listed([whole, 'The end of the run']), printed: [0] };
    const shown = picked(probes, context);
    const cascades = (shown === undefined ? names : [names[shown]]).flatMap(name => {
      const spectra = result.probes[name].waterfall;
      return waterfall && spectra ? [waterfallFigure({ name, spectra, ...waterfall }, context)] : [];
    });
    return [
      ...signals(result, context.display).map(signal => timeTracesFigure(result, signal, context)),
      ...choose(probes, context, probe => choose(windows, context, window =>
        [orbitFigure(result, names[probe], orbitSamples(result.probes[names[probe]], window === 1), context)])),
      orbits3dFigure(result, context),
      ...cascades,
      spectrumFigure(result, context),
      TABLES,
    ];
  },
};
