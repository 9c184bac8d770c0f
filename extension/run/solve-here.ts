import type { Job } from '../../solver/model/analyses';
import type { Outcome } from '../../solver/results';
import { solve } from '../../solver/solve';
import { messageOf } from './diagnostics';
import { failure } from './outcomes';

/** Solves on the calling thread. A fault in the solver fails this job alone, so that the other analyses still run. */
export function solveHere(job: Job, monitor?: (fraction: number) => void): Outcome {
  try {
    return solve(job, monitor);
  } catch (error) {
    return failure('internal-error', `The solver failed: ${messageOf(error)}. This is a fault in Rotor, not in the model.`);
  }
}
