import type { CoefficientCurves } from '../../solver/results';
import { coefficientFigures } from '../plots/coefficients';
import { choose, listed, type Block, type Context } from './view';

/** The coefficients of one bearing at a time, unless all are constant. A report shows those that `worthPrinting` picks. */
export function bearingBlocks(
  bearings: [string, CoefficientCurves][],
  context: Context,
  worthPrinting: (curves: CoefficientCurves) => boolean,
): Block[] {
  const swept = bearings.filter(([, curves]) => curves.speeds.length > 1 && Object.keys(curves.values).length > 0);
  const varying = swept.findIndex(([, curves]) => curves.tableRange !== undefined || curves.load !== undefined);
  if (varying < 0) return [];
  return choose(
    {
      id: 'bearing',
      label: 'Coefficients of',
      options: listed(swept.map(([name]) => name)),
      initial: varying,
      printed: [...swept.keys()].filter(i => worthPrinting(swept[i][1])),
    },
    context,
    index => coefficientFigures(...swept[index], context),
  );
}

/** Those that a solve used. A report has the tables among its inputs, so it adds only computed and extrapolated coefficients. */
export function solvedBearingBlocks(result: { bearings: Record<string, CoefficientCurves> }, context: Context): Block[] {
  return bearingBlocks(
    Object.entries(result.bearings),
    context,
    ({ load, speeds, tableRange }) =>
      load !== undefined || (tableRange !== undefined && (speeds[0] < tableRange[0] || speeds[speeds.length - 1] > tableRange[1])),
  );
}
