/** Whether the loads that bearings from geometry take from rigid reactions can be trusted. */
import { withScratch } from '../kernels/heap';
import { carriesRotor, resistsTilt, takesReaction } from '../model/carrying';
import type { Machine } from '../model/machine';
import { figure, SolveError, speedText, type Run } from '../run';
import { reactionsOf, solveStatics, staticReactions } from './statics';

/** The share of a bearing's load by which its rigid and flexible reactions may differ. */
const LOAD_TOLERANCE = 0.2;

/** With two bearings to a shaft and nothing else that holds, equilibrium alone gives the reactions. */
function isDeterminate({ shafts, bearings, couplings }: Machine): boolean {
  return couplings.length === 0 && !bearings.some(resistsTilt) && bearings.filter(carriesRotor).length <= 2 * shafts.length;
}

const forceText = (force: number): string => (Math.abs(force) < 1000 ? `${figure(force)} N` : `${figure(force / 1000)} kN`);

/** Compares the rigid reactions with those on the bearings' own stiffness at a speed of the machine. */
export function checkBearingLoads(machine: Machine, speed: number, run: Run): void {
  const takers = machine.bearings.filter(bearing => bearing.kind === 'bearing' && takesReaction(bearing));
  if (takers.length === 0 || isDeterminate(machine)) return;
  const warn = (message: string): void => run.report('warning', 'indeterminate-loads', message);
  let rigid: Map<string, number>, flexible: Map<string, number>;
  try {
    rigid = staticReactions(machine);
    flexible = withScratch(() => reactionsOf(solveStatics(machine, { speed, forces: [], run }), 1));
  } catch (error) {
    if (!(error instanceof SolveError)) throw error;
    // An analysis that runs a journal at rest is refused, or takes no load from the reactions.
    if (error.code !== 'journal-at-rest') warn(`The bearings' loads could not be confirmed on flexible bearings. ${error.message}`);
    return;
  }
  const doubtful = takers
    .map(({ name }) => ({ name, taken: rigid.get(name) ?? 0, other: flexible.get(name) ?? 0 }))
    .filter(({ taken, other }) => Math.abs(other - taken) > LOAD_TOLERANCE * Math.abs(taken) + 1e-6);
  if (doubtful.length === 0) return;
  const figures = doubtful.map(
    ({ name, taken, other }) => `${name} carries ${forceText(taken)} if rigid, and ${forceText(other)} if flexible`,
  );
  warn(
    `The loads depend on the bearings' stiffness and alignment: at ${speedText(speed)}, ${figures.join('; ')}. ` +
      'Coefficients from a `type` use the rigid figure. Give each such bearing its `load`.',
  );
}
