import type { CriticalSpeedsResult } from '../../../solver/results';
import { allCrossings } from '../../present/crossings';
import { criticalSpeedsFigure } from '../figures/critical-speeds';
import { solvedBearingBlocks } from './bearings';
import { crossingChoice, modeFigures } from './shapes';
import { choose, picked, TABLES, type View } from './view';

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
