/** Numbers the modes of several results alike, so that one number is one physical mode throughout. */
import type { Result, StudyResult } from '../../solver/results';
import { greatest } from '../present/numbers';
import { namedModes, pairModes, type NamedMode } from './mode-pairs';

/** For each mode of a result, the mode that it is named after: one of the reference, or a new one numbered after those. */
export type Numbering = Map<NamedMode, NamedMode>;

/** A label of one result, under the common numbers. */
export function renamed(label: string, numbering: Numbering): string {
  for (const [mode, { number }] of numbering) {
    const own = mode.name(mode.number);
    if (label === own || label.startsWith(`${own} `)) return mode.name(number) + label.slice(own.length);
  }
  return label;
}

/** The place in a result's list of the mode that has this place in the reference's. */
export function placeOf(index: number, numbering: Numbering): number | undefined {
  return [...numbering].find(([, origin]) => origin.index === index)?.[0].index;
}

/**
 * Follows the modes of a reference along chains of results, from each to the next, since shapes drift. A mode that leaves keeps its
 * number for its return.
 */
function numberAlong(reference: Result, chains: Result[][]): Map<Result, Numbering> {
  const origins = namedModes(reference);
  const numberings = new Map<Result, Numbering>();
  // Under each origin, the form in which it was first seen.
  const starts = new Map(origins.map(mode => [mode, mode]));
  for (const chain of chains) {
    const latest = new Map(starts);
    for (const result of chain) {
      const modes = namedModes(result);
      const originOf = new Map([...latest].map(([origin, mode]) => [mode, origin]));
      const numbering: Numbering = new Map(
        pairModes([...latest.values()], modes).map(({ before, after }) => [after, originOf.get(before) as NamedMode]),
      );
      for (const mode of modes.filter(mode => !numbering.has(mode))) {
        const highest = Math.max(0, ...origins.filter(({ family }) => family === mode.family).map(({ number }) => number));
        const origin = { ...mode, number: highest + 1, index: undefined };
        origins.push(origin);
        starts.set(origin, mode);
        numbering.set(mode, origin);
      }
      for (const [mode, origin] of numbering) latest.set(origin, mode);
      numberings.set(result, numbering);
    }
  }
  return numberings;
}

export function numberLike(reference: Result, other: Result): Numbering {
  return numberAlong(reference, [[other]]).get(other) as Numbering;
}

const studies = new WeakMap<StudyResult, Numbering[]>();

/** For each run. The numbers are those of the model as written, and spread both ways from the run that is most like it. */
export function studyNumbers(written: Result, study: StudyResult): Numbering[] {
  const known = studies.get(study);
  if (known) return known;
  const rising = [...study.runs.keys()].sort((a, b) => study.values[a] - study.values[b]).flatMap(i => study.runs[i] ?? []);
  const own = namedModes(written);
  const nearest = greatest(rising.keys(), i => pairModes(own, namedModes(rising[i])).reduce((sum, { score }) => sum + score, 0)) ?? 0;
  const byRun = numberAlong(written, [rising.slice(nearest), rising.slice(0, nearest).reverse()]);
  const numberings = study.runs.map((run): Numbering => (run && byRun.get(run)) ?? new Map());
  studies.set(study, numberings);
  return numberings;
}
