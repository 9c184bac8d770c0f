import { distinct, linearGrid } from '../algebra/scalar';
import { tableSpeeds } from '../assembly/bearing-law';
import type { Assembler } from '../assembly/build';
import { warnUnstable, worstInstability } from '../modes/instability';
import type { Eigenmode, Spectrum } from '../modes/spectrum';
import { Sweep, withTableSpeeds } from '../modes/sweep';
import type { Run } from '../run';

/** A place on a response's axis where it can peak, and half the width of that peak at half power. */
export interface Resonance {
  at: number;
  width: number;
}

/** More heavily damped resonances are so broad that any grid shows them. */
const SHARP = 0.25;

/** Over frequency, at a fixed speed. */
export function fixedResonances(spectrum: Spectrum, speed: number, highest: number): Resonance[] {
  const { roots } = spectrum.at(speed, { count: 0, radius: 1.1 * highest, maxDamping: SHARP });
  return roots.filter(root => root.wd > 0 && root.dampingRatio <= SHARP).map(root => ({ at: root.wd, width: Math.abs(root.re) }));
}

/** Over speed, for a load that whirls at `order` times the speed; backward if that is negative. */
export function synchronousResonances(assembler: Assembler, spectrum: Spectrum, order: number, from: number, to: number): Resonance[] {
  const { system } = spectrum;
  const size = Math.abs(order);
  const signed = system.form === 'circular' ? order : size;
  const solve = (speed: number): Eigenmode[] =>
    spectrum
      .of(system.synchronous(speed, signed), system.nullSpace(speed), { count: 0, radius: 1.15 * size * to, maxDamping: SHARP }, false)
      .roots.filter(root => root.im * signed > 0);
  if (system.constant || from === to) {
    return solve(to)
      .filter(root => root.dampingRatio <= SHARP)
      .map(root => ({ at: root.wd / size, width: Math.abs(root.re) / size }));
  }
  // The joints change with speed, so a resonance is where a root of the held joints meets the speed at which they were held.
  const speeds = withTableSpeeds(system, linearGrid(from, to, 6), tableSpeeds(assembler.laws), 0.15);
  const tolerance = (mode: Eigenmode): number => Math.min(0.05, Math.max(1e-8, 0.3 * Math.abs(mode.dampingRatio)));
  const { crossings } = new Sweep({ solve, orders: [size], maxDamping: SHARP, tolerance }, speeds, () => assembler.run.progress());
  return crossings.map(({ speed, mode }) => ({ at: speed, width: Math.abs(mode.re) / size }));
}

/** An unstable machine never settles to its steady response, so that is not shown in silence. */
export function warnIfUnsteady(spectrum: Spectrum, run: Run, from: number, to: number, highest: number): void {
  for (const speed of distinct(linearGrid(from, to, 7))) {
    const root = worstInstability(spectrum, speed, highest);
    if (root) return warnUnstable(run, speed, root, ' An unstable machine does not settle to the steady response shown.');
  }
}
