import type { TimeResponseResult } from '../../../solver/results';
import { amplitudeAxis, sweepAxis } from '../../plots/axes';
import { curve } from '../../plots/curve';
import { figure, seriesLine, type Figure, type Look } from '../../plots/figure';
import { referredAxis } from '../../plots/reference';
import { largest } from '../../present/numbers';
import { nameAmong } from '../../present/reference';
import { scaleOf } from '../../present/scales';
import { amplitudeScale } from '../../present/vibration';
import { spectrumHeading, type Signal } from './signals';

/** The frequency past which no line reaches a thousandth of the highest, with some room. On a linear axis, the rest is a flat line. */
export function highestOfNote(spectra: number[][], frequencies: number[]): number {
  const floor = largest(spectra.map(largest)) / 1000;
  const last = largest(spectra.map(spectrum => spectrum.findLastIndex(amplitude => amplitude >= floor)));
  return frequencies[Math.min(frequencies.length - 1, Math.max(8, Math.ceil(1.5 * last)))];
}

export function spectrumFigure({ frequencies }: TimeResponseResult, signal: Signal, look: Look): Figure {
  const { display } = look,
    { label, quantity, probes } = signal;
  const [frequency, scale] = [scaleOf('frequency', display), amplitudeScale(scaleOf(quantity, display), display)];
  const spectra = probes.map(({ values }) => values);
  const top = largest(spectra.map(largest)) / scale.size;
  const shown = display.axes === 'linear' ? { range: [0, highestOfNote(spectra, frequencies) / frequency.size] } : {};
  return figure(look, {
    ...spectrumHeading(signal, display),
    wide: true,
    comparable: true,
    data: probes.map((probe, i) =>
      curve(look, nameAmong(probe, probes), i, [frequencies, frequency], [probe.values, scale], { line: seriesLine(i, look.theme, 1.3) }),
    ),
    layout: { xaxis: sweepAxis(look, 'Frequency', frequency, shown), yaxis: referredAxis(amplitudeAxis(look, label, scale, top), probes) },
  });
}
