/** Harmonic motion as the display asks for it: displacement, velocity or acceleration; zero to peak, peak to peak or RMS. */
import type { Peak, ProbeResponse, Response, Sight } from '../../solver/results';
import { DISPLAY_CHOICES, type Display } from './display';
import { scaleOf, type Scale } from './scales';

const PER_AMPLITUDE = { '0-pk': 1, 'pk-pk': 2, RMS: Math.SQRT1_2 };

export const DERIVATIVE_LABELS = { displacement: 'Displacement', velocity: 'Velocity', acceleration: 'Acceleration' };

export function derivativeOrder(display: Display): number {
  return DISPLAY_CHOICES.derivative.indexOf(display.derivative);
}

/** Shows a zero-to-peak amplitude in the display's convention, which the unit names. */
export function amplitudeScale(scale: Scale, display: Pick<Display, 'amplitude'>): Scale {
  return { unit: `${scale.unit} ${display.amplitude}`, size: scale.size / PER_AMPLITUDE[display.amplitude] };
}

export function vibrationScale(display: Display): Scale {
  return amplitudeScale(scaleOf(display.derivative, display), display);
}

/** A response, differentiated as the display asks and ready to plot or list. Values are in SI. */
export interface Channel extends Response {
  name: string;
  /** What a probe reads against. */
  relativeTo?: string;
  /** What the amplitude is, such as "Velocity". */
  label: string;
  scale: Scale;
  /** Differs from `scale` where the peaks cannot be converted. */
  peakScale: Scale;
  /** What it was made from, which CSV holds: its name and response in the result, and the amplitude's SI unit. */
  source: { name: string; unit: string; response: Response & Sight & Pick<ProbeResponse, 'orders'> };
}

/** Each derivative multiplies the amplitude by the frequency, `ratio` × speed, and leads the phase by a quarter turn. */
export function differentiated(response: Response, speeds: readonly number[], ratio: number, display: Display): Response {
  const order = derivativeOrder(display);
  if (order === 0) return response;
  const grown = (amplitude: number | null, speed: number): number | null =>
    amplitude === null ? null : amplitude * Math.abs(ratio * speed) ** order;
  const led = (phase: number): number => Math.atan2(Math.sin(phase + (order * Math.PI) / 2), Math.cos(phase + (order * Math.PI) / 2));
  return {
    amplitude: response.amplitude.map((amplitude, i) => grown(amplitude, speeds[i])),
    phase: response.phase.map(phase => (phase === null ? null : led(phase))),
    peaks: response.peaks.map((peak): Peak => ({ ...peak, amplitude: grown(peak.amplitude, peak.speed) })),
  };
}
