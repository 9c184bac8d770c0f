import type { ProbeHistory, TimeResponseResult } from '../../../solver/results';
import type { Figure } from '../../plots/figure';
import { greatest, largest } from '../../present/numbers';
import { ifRelative } from '../../present/reference';
import { choose, listed, picked, TABLES, type Choice, type Context, type View } from '../../views/view';
import { timeTracesFigure } from './history-plot';
import { orbitFigure } from './orbit-plot';
import { orbits3dFigure } from './orbits-3d-plot';
import { isLateral, referred, signals, spectra } from './signals';
import { spectrumFigure } from './spectrum-plot';
import { waterfallFigure } from './waterfall-plot';

const MOST_ORBIT_SAMPLES = 5000;

/** The whole run, or of a long one the stretch around the largest motion; and the end of the run. */
function orbitSamples({ x, y }: ProbeHistory, atEnd: boolean): [number, number] {
  const count = Math.min(MOST_ORBIT_SAMPLES, atEnd ? Math.ceil(x.length / 5) : x.length);
  const middle = atEnd ? x.length : (greatest(x.keys(), i => x[i] ** 2 + y[i] ** 2) ?? 0);
  const start = Math.max(0, Math.min(x.length - count, middle - Math.floor(count / 2)));
  return [start, start + count];
}

/** These are not a probe's, which needs saying beside probes that read against something else. */
function absoluteOrbits(result: TimeResponseResult, context: Context): Figure {
  const orbits = orbits3dFigure(result, context);
  return Object.values(result.probes).some(ifRelative) ? { ...orbits, title: `${orbits.title}, relative to ground` } : orbits;
}

export const timeResponseView: View<TimeResponseResult> = {
  switches: ['speed', 'frequency', 'derivative', 'displacement', 'amplitude', 'angle', 'axes', 'system'],
  blocks(result, context) {
    const traces = signals(result, context.display).map(signal => timeTracesFigure(result, signal, context));
    const lines = spectra(result, context.display).map(signal => spectrumFigure(result, signal, context));
    if (!isLateral(result)) return [...traces, ...lines, TABLES];
    const { waterfall } = result;
    const names = Object.keys(result.probes);
    const liveliest = greatest(names.keys(), i => largest(result.probes[names[i]].displacement));
    const probes: Choice = {
      id: 'probe',
      label: waterfall ? 'Orbit and waterfall at' : 'Orbit at',
      options: listed(names),
      initial: liveliest,
    };
    const whole = result.time.length <= MOST_ORBIT_SAMPLES ? 'The whole run' : 'Around the largest motion';
    const windows: Choice = { id: 'window', label: 'Orbit over', options: listed([whole, 'The end of the run']), printed: [0] };
    const shown = picked(probes, context);
    const cascades = (shown === undefined ? names : [names[shown]]).flatMap(name => {
      const probe = result.probes[name],
        slices = probe.waterfall;
      return waterfall && slices ? [waterfallFigure({ ...referred(name, probe), spectra: slices, ...waterfall }, context)] : [];
    });
    return [
      ...traces,
      ...choose(probes, context, probe =>
        choose(windows, context, window => [
          orbitFigure(result, names[probe], orbitSamples(result.probes[names[probe]], window === 1), context),
        ]),
      ),
      absoluteOrbits(result, context),
      ...cascades,
      ...lines,
      TABLES,
    ];
  },
};
