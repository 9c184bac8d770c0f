import type { Dof } from '../../../solver/model/analyses';
import type { FrequencyResponseResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import type { Sweep } from '../../present/peaks';
import { scaleOf, type Scale } from '../../present/scales';
import { derivativeOrder, differentiated } from '../../present/vibration';

export function isRotation(dof: Dof): boolean {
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
    const unit = `${isRotation(output.dof) ? 'rad' : 'm'}/${isRotation(result.input.dof) ? 'N/m' : 'N'}`;
    const source = { name, unit, response: output };
    return { ...differentiated(output, result.frequencies, 1, display), name, label, scale, peakScale: scale, source };
  });
  return { label: 'Frequency', scale: scaleOf('frequency', display), values: result.frequencies, noun: 'Output', channels };
}
