import type { ProbeResponse, UnbalanceResponseResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import type { Sweep } from '../../present/peaks';
import { GROUND } from '../../present/reference';
import { scaleOf } from '../../present/scales';
import { DERIVATIVE_LABELS, differentiated, vibrationScale, type Channel } from '../../present/vibration';

function probeChannel(name: string, probe: ProbeResponse, result: UnbalanceResponseResult, display: Display): Channel {
  const scale = vibrationScale(display);
  const source = { name, unit: 'm', response: probe };
  const channel = {
    name,
    relativeTo: probe.relativeTo ?? GROUND,
    label: DERIVATIVE_LABELS[display.derivative],
    scale,
    peakScale: scale,
    source,
  };
  const whole = differentiated(probe, result.speeds, result.order, display);
  if (!probe.orders) return { ...whole, ...channel };
  // Parts at different frequencies each have their own derivative; their peaks add, and so do their mean squares.
  const parts = probe.orders.map(part => differentiated({ ...part, peaks: [] }, result.speeds, part.ratio, display).amplitude);
  const amplitude = result.speeds.map((_, i) => {
    const sizes = parts.map(part => part[i]);
    if (!sizes.every(size => size !== null)) return null;
    return display.amplitude === 'RMS' ? Math.hypot(...sizes) : sizes.reduce((sum, size) => sum + size, 0);
  });
  const peakScale = vibrationScale({
    ...display,
    derivative: 'displacement',
    amplitude: display.amplitude === 'RMS' ? '0-pk' : display.amplitude,
  });
  return { ...channel, amplitude, phase: whole.phase, peaks: probe.peaks, peakScale };
}

export function unbalanceSweep(result: UnbalanceResponseResult, display: Display): Sweep {
  const channels = Object.entries(result.probes).map(([name, probe]) => probeChannel(name, probe, result, display));
  return { label: 'Speed', scale: scaleOf('speed', display), values: result.speeds, noun: 'Probe', channels };
}
