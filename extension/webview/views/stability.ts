import type { StabilityResult } from '../../../solver/results';
import { stabilityFigure } from '../figures/stability';
import { modeFigures, rootLabel } from './shapes';
import { TABLES, type View } from './view';

export const stabilityView: View<StabilityResult> = {
  switches: ['speed', 'frequency', 'system'],
  blocks: (result, context) => [
    stabilityFigure(result, context),
    TABLES,
    ...modeFigures(`Judged mode: ${rootLabel(result.mode, context.display)}`, result.mode.shape, result, context),
  ],
};
