import type { TimeResponseResult } from '../../../solver/results';
import { largest } from '../../present/numbers';
import { scaleOf } from '../../present/scales';
import { spectrumOf } from '../../present/time-response';
import { DERIVATIVE_LABELS, vibrationScale } from '../../present/vibration';
import { amplitudeAxis, sweepAxis } from './axes';
import { curve } from './curve';
import { figure, seriesLine, type Figure, type Look } from './figure';

/** The frequency past which no line reaches a thousandth of the highest, with some room. On a linear axis, the rest is a flat line. */
export function highestOfNote(spectra: number[][], frequencies: number[]): number {
  const floor = largest(spectra.map(largest)) / 1000;
  const last = largest(spectra.map(spectrum => spectrum.findLastIndex(amplitude => amplitude >= floor)));
  return frequencies[Math.min(frequencies.length - 1, Math.max(8, Math.ceil(1.5 * last)))];
}

export function spectrumFigure({ probes, frequencies }: TimeResponseResult, look: Look): Figure {
  const { display } = look;
  const [frequency, scale] = [scaleOf('frequency', display), vibrationScale(display)];
  const spectra = Object.entries(probes).map(([name, probe]) => ({ name, values: spectrumOf(probe.spectrum, frequencies, display) }));
  const top = largest(spectra.map(({ values }) => largest(values))) / scale.size;
  const shown =
    display.axes === 'linear'
      ? {
          range: [
            0,
            highestOfNote(
              spectra.map(({ values }) => values), frequencies,
            ) / frequency.size,
          ],
        }
      : {};
  return figure(look, {
    id: 'spectrum', title: 'Spectrum', wide: true, comparable: true,
    data: spectra.map(({ name, values }, i) =>
      curve(look, name, i, [frequencies, frequency], [values, scale], { line: seriesLine(i, look.theme, 1.3) }),
    ),
    layout: {
      xaxis: sweepAxis(look, 'Frequency', frequency, shown),
      yaxis: amplitudeAxis(look, DERIVATIVE_LABELS[display.derivative], scale, top),
    },
  });
}
