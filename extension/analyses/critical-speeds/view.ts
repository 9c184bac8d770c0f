import type { CriticalSpeedsResult } from '../../../solver/results';
import { allCrossings } from '../../present/crossing-list';
import { solvedBearingBlocks } from '../../views/bearings';
import { crossingChoice, modeFigures } from '../../views/shapes';
import { choose, picked, TABLES, type View } from '../../views/view';
import { criticalSpeedsFigure } from './plot';

export const criticalSpeedsView: View<CriticalSpeedsResult> = {
  switches: ['speed', 'frequency', 'system'],
  blocks(result, context) {
    const crossings = allCrossings(result);
    const modes = crossingChoice(result, context.display);
    const damped = crossings.some(({ logDec }) => logDec);
    return [
      TABLES,
      ...(damped ? [criticalSpeedsFigure(result, context, crossings[picked(modes, context) ?? -1])] : []),
      ...choose(modes, context, i => modeFigures(modes.options[i].label, crossings[i].shape, result, context)),
      ...solvedBearingBlocks(result, context),
    ];
  },
};
