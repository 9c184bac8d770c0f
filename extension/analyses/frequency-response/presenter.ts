import type { FrequencyResponseResult } from '../../../solver/results';
import { sweepFigures, sweepHeadline, sweepMetrics } from '../../present/peaks';
import type { Presenter } from '../../present/presenter';
import type { Quantity } from '../../present/scales';
import { peaksCsv, peaksTable, responseTable } from '../../present/sweep-tables';
import { frequencySweep, isRotation } from './sweep';

/** That of the first output, whose unit the largest response is sought in. */
function transferQuantity({ input, outputs }: FrequencyResponseResult): Quantity {
  const turns = isRotation(Object.values(outputs).at(0)?.dof ?? input.dof);
  return `${turns ? 'angle' : 'displacement'}Per${isRotation(input.dof) ? 'Moment' : 'Force'}`;
}

export const frequencyResponsePresenter: Presenter<FrequencyResponseResult> = {
  title: 'Frequency response',
  headline: (result, display) => sweepHeadline(frequencySweep(result, display)),
  metrics: (result, display) => sweepMetrics(frequencySweep(result, display), display),

  keyFigures: {
    ...sweepFigures(frequencySweep, 'frequency', 'Output', transferQuantity),
    input: { label: 'Input', text: ({ input }) => `${isRotation(input.dof) ? 'moment' : 'force'} on ${input.dof}` },
    spin: { label: 'Spin', quantity: 'speed', value: ({ speed }) => (speed === 'synchronous' ? null : speed), absent: 'synchronous' },
  },

  tables(result, display) {
    const sweep = frequencySweep(result, display);
    return [peaksTable(sweep, display), responseTable(sweep, display)];
  },

  csv(result, display) {
    const sweep = frequencySweep(result, display);
    return [
      { name: 'response', columns: responseTable(sweep, display).csv() },
      { name: 'peaks', columns: peaksCsv(sweep, display) },
    ];
  },
};
