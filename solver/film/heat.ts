/** The thermal film. */
import { SolveError } from '../run';
import type { SolveHeat } from './thermal-problem';

export const solveHeat: SolveHeat = () => {
  throw new SolveError('no-convergence', 'A thermal film cannot be solved. Write `thermal: false`.');
};
