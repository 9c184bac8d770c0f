import { SOLVER_LIMITS } from '../../solver/model/limits';
import type { Lowering } from '../lower/lowering';
import { tooMany } from '../syntax/tokens';
import { headSpan } from '../syntax/tree';

export function adviseOnSize({ parts, problems }: Lowering): void {
  const excess = [...parts.shafts.keys()].at(SOLVER_LIMITS.shafts);
  if (!excess) return;
  const advice = 'Modes may take minutes to find, or not converge. Write pieces that are bolted together as segments of one shaft.';
  problems.report(
    'many-shafts',
    headSpan(excess.block),
    `${tooMany('From here on, the number of shafts', SOLVER_LIMITS.shafts)} ${advice}`,
  );
}
