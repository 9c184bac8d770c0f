import type { StabilityResult } from '../../../solver/results';
import { modeFigures, rootLabel } from '../../views/shapes';
import { TABLES, type View } from '../../views/view';
import { stabilityFigure } from './plot';

export const stabilityView: View<StabilityResult> = {
  switches: ['speed', 'frequency', 'system'],
  blocks: (result, context) => [
    stabilityFigure(result, context),
    TABLES,
    ...modeFigures(`Judged mode: ${rootLabel(result.mode, context.display)}`, result.mode.shape, result, context),
  ],
};
