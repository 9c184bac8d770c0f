/** Solves the oil films over an analysis's speeds before the rotor, and settles what happens at speeds too low for them. */
import { bearingLaw, type BearingLaw } from '../assembly/bearing-law';
import { bearingModel } from '../assembly/bearing-models';
import { checkFilm, lowestSpeed, warnIfBoreTurns, withHeldFilm } from '../assembly/film-range';
import { lazyReactions } from '../assembly/statics';
import type { Analysis, Api617Analysis, Grid, Job, Range } from '../model/analyses';
import { motionOf } from '../model/carrying';
import type { Machine } from '../model/machine';
import { motionsOf } from '../model/motions';
import { gridRange } from '../response/scan';
import { speedText, type Run } from '../run';
import { searchedSpeeds, tripOf } from './api617';

/** A sweep from rest starts no lower than this share of its top speed, however light the load. */
const NEAR_REST = 1e-3;
const NEAR_REST_TEXT = 'a thousandth of the top speed';
/** Of an analysis's progress, where films are solved numerically. */
const FILM_SHARE = 0.5;

/** The bearings whose films need a speed, and act in the analysis. */
function filmLaws({ machine, analysis }: Job, run: Run): BearingLaw[] {
  const reactions = lazyReactions(machine);
  const acting = analysis.kind === 'bearing' ? ['lateral', 'axial'] : motionsOf(analysis);
  return machine.bearings
    .filter(part => part.geometry && acting.includes(motionOf(part)) && bearingModel(part.geometry).lowestSpeed)
    .map(part => bearingLaw(machine, part, motionOf(part), reactions, run))
    .filter(({ model }) => analysis.kind !== 'bearing' || model?.condition);
}

function eachLaw<T>(laws: BearingLaw[], run: Run, work: (law: BearingLaw, stage: Run) => T): T[] {
  return laws.map((law, i) => work(law, run.part(i / laws.length, (i + 1) / laws.length)));
}

/** What sets the machine's speed. */
function speedGrid(analysis: Analysis): Grid | number | undefined {
  if (analysis.kind === 'frequency_response') return analysis.speed === 'synchronous' ? analysis.frequency : analysis.speed;
  return 'speed' in analysis ? analysis.speed : undefined;
}

/** An audit's operating range must be carried. Below it the audit picks the speeds, so there a film that fails is held. */
function prepareAudit(machine: Machine, audit: Api617Analysis, laws: BearingLaw[], run: Run): Machine {
  const trip = tripOf(audit);
  const { from } = searchedSpeeds({ ...audit, trip });
  let held = machine;
  eachLaw(laws, run, (law, stage) => {
    if (!law.model?.condition) return;
    checkFilm(machine, law, audit.speed.from, trip, stage.part(0, 0.2));
    const lowest = lowestSpeed(machine, law, from, audit.speed.from, stage.part(0.2, 1));
    if (lowest > from) held = withHeldFilm(held, law, lowest, run);
  });
  return held;
}

/** A sweep starts where every film carries. A run in time keeps its ramp, and holds each film until it does. */
function prepareFromRest({ machine, analysis }: Job, range: Range, laws: BearingLaw[], run: Run): Pick<Job, 'machine' | 'analysis'> {
  const top = range.from || range.to;
  let start = NEAR_REST * top;
  let held = machine;
  let last: string | undefined;
  eachLaw(laws, run, (law, stage) => {
    const lowest = lowestSpeed(machine, law, start, top, stage);
    if (analysis.kind === 'time_response') held = withHeldFilm(held, law, lowest, run, lowest === start ? NEAR_REST_TEXT : undefined);
    else if (lowest !== start) [start, last] = [lowest, law.part.name];
    // Every film is thin near rest, so only the top speed is judged.
    if (analysis.kind !== 'bearing') checkFilm(machine, law, top, top, stage);
  });
  if (analysis.kind === 'time_response') return { machine: held, analysis };
  const why = last ? `the lowest speed at which ${last} carries its load` : NEAR_REST_TEXT;
  run.report('info', 'sweep-start', `An oil film carries nothing at rest, so the sweep starts at ${speedText(start)}, ${why}.`);
  const moved = { ...range, from: range.from || start, to: range.to || start };
  return { machine, analysis: { ...analysis, [analysis.kind === 'frequency_response' ? 'frequency' : 'speed']: moved } as Analysis };
}

/** The job as its films allow it, and the run for the rest of the work. */
export function prepareFilms(job: Job, whole: Run): [Job, Run] {
  const { machine, analysis } = job;
  const grid = speedGrid(analysis);
  if (grid === undefined || analysis.kind === 'static') return [job, whole];
  const range = typeof grid === 'object' && 'from' in grid ? grid : undefined;
  const fromRest = range !== undefined && (range.from === 0) !== (range.to === 0) && analysis.kind !== 'api617';
  const solved = machine.bearings.some(({ geometry }) => geometry && bearingModel(geometry).condition);
  if (!solved && !fromRest) return [job, whole];
  const laws = filmLaws(job, whole);
  if (laws.length === 0) return [job, whole];
  for (const law of laws) warnIfBoreTurns(machine, law, whole);
  if (analysis.kind === 'bearing' && !fromRest) return [job, whole];
  const [run, rest] = solved ? [whole.part(0, FILM_SHARE), whole.part(FILM_SHARE, 1)] : [whole, whole];
  if (fromRest) return [{ ...job, ...prepareFromRest(job, range, laws, solved ? run : run.part(0, 0)) }, rest];
  if (analysis.kind === 'api617')
    return [analysis.speed.from > 0 ? { ...job, machine: prepareAudit(machine, analysis, laws, run) } : job, rest];
  const [from, to] = typeof grid === 'number' ? [grid, grid] : gridRange(grid);
  // A range through rest is refused as such.
  eachLaw(laws, run, (law, stage) => checkFilm(machine, law, from * to < 0 ? 0 : from, to, stage));
  return [job, rest];
}
