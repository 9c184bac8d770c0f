import type { Found } from '../algebra/eigensolver';
import { SOLVER_LIMITS } from '../model/limits';
import type { Machine } from '../model/machine';
import { massProperties } from '../model/mass';
import { figure, SolveError, speedText, type Run } from '../run';
import { logDecrement } from './describe';
import { divergence } from './divergence';
import { isUnstable, lowest, type Eigenmode, type Search, type Spectrum } from './spectrum';

/** How many modes above those asked for are searched for unstable roots, in a machine that can have any. */
export const EXTRA_MODES = 8;

/** Whirl that the rotation feeds is slower than the shaft. The search goes to this multiple of the fastest shaft's speed. */
const SPEED_MARGIN = 1.5;
/** The search is by |λ|, which lies above the whirl frequency: by this factor at a log decrement of −2. */
const GROWTH_MARGIN = 1.05;
/** A shaft's first mode is a pair, one for each plane. It is passed when its shares of the modes found add up to this. */
const FIRST_PAIR = 1.5;
/** The damping ratio up to which a root counts as a mode in the search. */
export const OSCILLATING = 0.7;

/** The least |λ| that a search for unstable roots reaches at a speed. It is also the frequency that the mesh must resolve. */
export function speedReach({ shafts }: Machine, speed: number): number {
  return GROWTH_MARGIN * SPEED_MARGIN * Math.abs(speed) * Math.max(...shafts.map(shaft => Math.abs(shaft.speedRatio)));
}

/** How many of the lowest modes it takes to pass the first of each shaft that has mass; nothing if these do not. */
export function countPastFirstModes(spectrum: Spectrum, roots: Eigenmode[]): number | undefined {
  const { machine } = spectrum.system.layout;
  const needed = spectrum.system.form === 'scalar' ? FIRST_PAIR - 1 : FIRST_PAIR;
  const lacking = new Map(machine.shafts.filter(({ name }) => massProperties(machine, name).mass > 0).map(({ name }) => [name, needed]));
  let count = 0;
  for (const mode of roots) {
    if (lacking.size === 0) break;
    if (mode.dampingRatio > OSCILLATING) continue;
    count++;
    const shares = mode.wd > 0 ? spectrum.energyShares(mode) : undefined;
    for (const [name, left] of lacking) {
      const share = shares?.get(name) ?? 0;
      if (share < left) lacking.set(name, left - share);
      else lacking.delete(name);
    }
  }
  return lacking.size === 0 ? count : undefined;
}

export interface Searched extends Found<Eigenmode> {
  /** False if the roots were too many to reach the speed's margin and each shaft's first mode. Nothing is then known to be stable. */
  covered: boolean;
}

/** The count that each spectrum's last search needed, so that the next speed of a sweep takes one pass. */
const neededCounts = new WeakMap<Spectrum, number>();

function attempt(spectrum: Spectrum, speed: number, search: Search): Found<Eigenmode> | undefined {
  try {
    return spectrum.at(speed, search);
  } catch (error) {
    if (error instanceof SolveError && error.code === 'no-convergence') return undefined;
    throw error;
  }
}

/** A search that is widened to the speed's margin and past each shaft's first mode, however slow the machine's other modes are. */
export function searchWidely(spectrum: Spectrum, speed: number, search: Search): Searched {
  const radius = Math.max(search.radius, speedReach(spectrum.system.layout.machine, speed));
  const maxDamping = Math.max(search.maxDamping, OSCILLATING);
  let last: Found<Eigenmode> | undefined;
  for (let count = Math.max(search.count, EXTRA_MODES, neededCounts.get(spectrum) ?? 0); ;) {
    const found = attempt(spectrum, speed, { ...search, count, radius, maxDamping });
    if (!found) break;
    last = found;
    const inside = found.roots.filter(root => root.wn <= found.radius * (1 + 1e-6));
    const needed = countPastFirstModes(spectrum, inside);
    const modes = lowest(inside, Infinity, maxDamping).length;
    // Fewer than asked for: the model has no more, or the rest are overdamped.
    if (needed !== undefined || modes < count) {
      neededCounts.set(spectrum, needed ?? count);
      return { ...found, covered: true };
    }
    if (modes >= SOLVER_LIMITS.modes) break;
    count = Math.min(SOLVER_LIMITS.modes, modes + Math.max(4, modes >> 1));
  }
  const found = last ?? spectrum.at(speed, { ...search, count: Math.max(search.count, EXTRA_MODES) });
  const message =
    "The machine has too many modes for a search up to 1.5 times its speed and past each shaft's first mode. " +
    'An unstable root above those searched would not be seen.';
  spectrum.run.report('warning', 'partly-searched', message);
  return { ...found, covered: false };
}

/** The roots that `search` asks for and, where anything can feed a vibration, all that a verdict on stability needs. */
export function searchForGrowth(spectrum: Spectrum, speed: number, search: Search): Searched {
  if (spectrum.system.isPassive(speed)) return { ...spectrum.at(speed, search), covered: true };
  const found = searchWidely(spectrum, speed, search);
  const count = lowest(found.roots, search.count, search.maxDamping).length;
  if (search.maxDamping >= OSCILLATING || count === search.count) return found;
  // A low damping limit can put the modes asked for beyond all that.
  return { ...spectrum.at(speed, { ...search, radius: searchedUpTo(found) }), covered: found.covered };
}

/** The |λ| up to which a search has missed no unstable root. */
export function searchedUpTo({ roots, radius }: Found<Eigenmode>): number {
  return radius < Infinity ? radius : (roots.at(-1)?.wn ?? 0);
}

/** The unstable roots among those found, and any divergence beyond them. */
export function unstableRoots(spectrum: Spectrum, speed: number, roots: Eigenmode[]): Eigenmode[] {
  if (spectrum.system.isPassive(speed)) return [];
  return [...roots.filter(isUnstable), ...divergence(spectrum, speed, 1.001 * (roots.at(-1)?.wn ?? 0))];
}

/** The fastest-growing root at a speed, if there is one. */
export function worstInstability(spectrum: Spectrum, speed: number, radius = 0): Eigenmode | undefined {
  if (spectrum.system.isPassive(speed)) return undefined;
  const { roots } = searchWidely(spectrum, speed, { count: EXTRA_MODES, radius, maxDamping: OSCILLATING });
  return fastest(unstableRoots(spectrum, speed, roots));
}

export function fastest(roots: Eigenmode[]): Eigenmode | undefined {
  return roots.reduce<Eigenmode | undefined>((best, root) => (best && best.re >= root.re ? best : root), undefined);
}

export function describeGrowth(root: Eigenmode): string {
  const logDec = logDecrement(root);
  if (logDec === null || root.dampingRatio < -0.999) return `it diverges at a rate of ${figure(root.re)}/s`;
  return `its mode at ${speedText(root.wd)} has a log decrement of ${figure(logDec)}`;
}

export function warnUnstable(run: Run, speed: number, root: Eigenmode, consequence = ''): void {
  run.report('warning', 'unstable', `The machine is unstable at ${speedText(speed)}: ${describeGrowth(root)}.${consequence}`);
}
