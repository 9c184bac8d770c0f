import type { Dof } from '../../../solver/model/analyses';
import type { FrequencyResponseResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import { peaksTable, responseTable, sweepHeadline, sweepKeyFigures, sweepMetrics, type Sweep } from '../../present/peaks';
import type { Presenter } from '../../present/presenter';
import { quantityText, scaleOf, type Scale } from '../../present/scales';
import { derivativeOrder, differentiated } from '../../present/vibration';

function isRotation(dof: Dof): boolean {
  return dof === 'alpha' || dof === 'beta' || dof === 'theta';
}

/** Motion per unit load. A ratio of two amplitudes is the same zero to peak, peak to peak and RMS. */
function transferScale(output: Dof, input: Dof, display: Display): Scale {
  const angle = scaleOf('angle', display);
  const motion = isRotation(output)
    ? { ...angle, unit: angle.unit + ['', '/s', '/s²'][derivativeOrder(display)] }
    : scaleOf(display.derivative, display);
  const load = scaleOf(isRotation(input) ? 'moment' : 'force', display);
  const bracketed = (unit: string): string => (/[/·]/.test(unit) ? `(${unit})` : unit);
  return { unit: `${bracketed(motion.unit)}/${bracketed(load.unit)}`, size: motion.size / load.size };
}

export function frequencySweep(result: FrequencyResponseResult, display: Display): Sweep {
  const label = ['Receptance', 'Mobility', 'Accelerance'][derivativeOrder(display)];
  const channels = Object.entries(result.outputs).map(([name, output]) => {
    const scale = transferScale(output.dof, result.input.dof, display);
    return { ...differentiated(output, result.frequencies, 1, display), name, label, scale, peakScale: scale };
  });
  return { label: 'Frequency', scale: scaleOf('frequency', display), values: result.frequencies, noun: 'Output', channels };
}

export const frequencyResponsePresenter: Presenter<FrequencyResponseResult> = {
  title: 'Frequency response',
  headline: (result, display) => sweepHeadline(frequencySweep(result, display)),
  metrics: (result, display) => sweepMetrics(frequencySweep(result, display), display),

  keyFigures: (result, display) => [
    ...sweepKeyFigures(frequencySweep(result, display)),
    { label: 'Input', text: `${isRotation(result.input.dof) ? 'moment' : 'force'} on ${result.input.dof}` },
    { label: 'Spin', text: result.speed === 'synchronous' ? 'synchronous' : quantityText(result.speed, 'speed', display) },
  ],

  tables(result, display) {
    const sweep = frequencySweep(result, display);
    return [peaksTable(sweep, display), responseTable(sweep, display)];
  },
};
