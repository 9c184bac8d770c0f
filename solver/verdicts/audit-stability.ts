/** The audit's row on stability: a steady response means nothing for a machine that is unstable. */
import { distinct, linearGrid } from '../algebra/scalar';
import { tableSpeeds } from '../assembly/bearing-law';
import { Assembler } from '../assembly/build';
import type { Range } from '../model/analyses';
import type { Machine } from '../model/machine';
import { logDecrement } from '../modes/describe';
import { describeGrowth, fastest, worstInstability } from '../modes/instability';
import { layoutForFirstModes } from '../modes/mode-mesh';
import { isUnstable, Spectrum, type Eigenmode } from '../modes/spectrum';
import type { SpeedSweep } from '../modes/speed-sweep';
import { withTableSpeeds } from '../modes/sweep';
import type { Check } from '../results';
import type { Run } from '../run';
import { unchecked } from './response-checks';

const RULE = 'No unstable root between the minimum speed and the trip speed';
const EVEN_SAMPLES = 9;
/** A table's own speed is sampled where it strays by this share from the line between the even samples. */
const TABLE_STRAY = 0.01;

function failure(speed: number, root: Eigenmode): Check {
  const note = `The machine is unstable: ${describeGrowth(root)}.`;
  const actual = logDecrement(root);
  return { item: 'stability', subject: 'the machine', rule: RULE, status: 'fail', quantity: 'number', actual, limit: 0, speed, note };
}

/** A row for the lowest speed found unstable, if there is one. A sweep's samples are used too. */
export function stabilityChecks(machine: Machine, { from, to }: Range, run: Run, swept?: SpeedSweep): Check[] {
  const assembler = new Assembler(machine, 'lateral', run);
  const spectrum = swept?.spectrum ?? new Spectrum(assembler.system(layoutForFirstModes(assembler, to)), run);
  const known = new Map(swept?.sweep.samples.map(({ speed, modes }) => [speed, fastest(modes.filter(isUnstable))]));
  const seenUnstable = [...known.keys()].filter(speed => known.get(speed) && speed >= from && speed <= to);
  const speeds = withTableSpeeds(spectrum.system, linearGrid(from, to, EVEN_SAMPLES), tableSpeeds(assembler.laws), TABLE_STRAY);
  for (const speed of distinct([...speeds, ...seenUnstable])) {
    const root = known.get(speed) ?? worstInstability(spectrum, speed, to);
    if (root) return [failure(speed, root)];
  }
  return [];
}

/** A search that fell short has said so in a notice. */
export function unsearchedChecks({ notices }: Run): Check[] {
  const short = notices.some(({ code }) => code === 'partly-searched');
  return short ? [unchecked('stability', RULE, 'the machine has too many modes for a full search.', 'the machine')] : [];
}
