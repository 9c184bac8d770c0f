import type { CampbellResult, Mode } from '../../../solver/results';
import { allCrossings } from '../../present/crossing-list';
import { quantityText } from '../../present/scales';
import { solvedBearingBlocks } from '../../views/bearings';
import { crossingChoice, crossingLabel, modeFigures, rootLabel } from '../../views/shapes';
import { choose, picked, TABLES, type Block, type Choice, type Context, type View } from '../../views/view';
import { logDecrementFigures } from './log-decrement-plot';
import { campbellFigure, FIRST_CURVE } from './plot';

type CurvePoint = Pick<Mode, 'wd' | 'whirl' | 'shape'> & { speed: number };

/** A curve's modes, and a slider over the speeds at which it has one. */
function alongCurve(result: CampbellResult, curve: number, context: Context): { choice: Choice; at: (speed?: number) => CurvePoint } {
  const { wd, whirl, shape } = result.curves[curve];
  const points = result.speeds
    .map((speed, i) => ({ speed, wd: wd[i], whirl: whirl[i], shape: shape[i] }))
    .filter((point): point is CurvePoint => point.shape !== null);
  const options = points.map(({ speed }) => ({ value: speed, label: quantityText(speed, 'speed', context.display) }));
  return {
    choice: { id: 'speed', label: 'Speed', slider: true, options },
    at: speed => points.find(point => point.speed === speed) ?? points[0],
  };
}

export const campbellView: View<CampbellResult> = {
  switches: ['speed', 'frequency', 'system'],
  blocks(result, context) {
    const { display } = context;
    const crossings = allCrossings(result);
    const criticals = crossingChoice(result, display);
    const modes: Choice = {
      ...criticals,
      options: [...criticals.options, ...result.curves.map((_, c) => ({ label: `Mode ${c + 1}, at any speed`, value: FIRST_CURVE + c }))],
      printed: [...crossings.keys()],
    };
    const pointOf = (mode: number): CurvePoint => {
      if (mode < FIRST_CURVE) return crossings[mode];
      const { choice, at } = alongCurve(result, mode - FIRST_CURVE, context);
      return at(picked(choice, context));
    };
    const shapes = (mode: number): Block[] => {
      const point = pointOf(mode);
      if (mode < FIRST_CURVE) return modeFigures(crossingLabel(crossings[mode], display), point.shape, result, context);
      const title = `Mode ${mode - FIRST_CURVE + 1} at ${quantityText(point.speed, 'speed', display)}: ${rootLabel(point, display)}`;
      return choose(alongCurve(result, mode - FIRST_CURVE, context).choice, context, () =>
        modeFigures(title, point.shape, result, context),
      );
    };
    const mode = picked(modes, context);
    return [
      campbellFigure(result, context, mode === undefined ? undefined : pointOf(mode)),
      TABLES,
      ...choose(modes, context, shapes),
      ...logDecrementFigures(result, context),
      ...solvedBearingBlocks(result, context),
    ];
  },
};
