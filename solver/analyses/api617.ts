import { speedRatio } from '../assembly/bearing-law';
import { withScratch } from '../kernels/heap';
import type { Api617Analysis, Range } from '../model/analyses';
import type { Machine, Place, Shaft } from '../model/machine';
import { OSCILLATING } from '../modes/instability';
import { sweepSpeeds } from '../modes/speed-sweep';
import type { Api617Result, Check, UnbalanceCase } from '../results';
import { SolveError, type Run } from '../run';
import type { RatedPeak } from '../verdicts/amplification';
import { caseWatches, isOn, majorAxisWatches, sightOf, watchClearance, watchProbe, type Watch } from '../verdicts/audit-probes';
import { ShaftResponses, type CaseResponse } from '../verdicts/audit-response';
import { auditedShafts, bodyOf, independentMachines } from '../verdicts/audit-scope';
import { stabilityChecks, unsearchedChecks } from '../verdicts/audit-stability';
import { conclude } from '../verdicts/checks';
import { vibrationLimit } from '../verdicts/criteria';
import { isCarried } from '../verdicts/journal-loads';
import {
  clearanceRule,
  largestSwing,
  marginChecks,
  marginRule,
  marginSpeeds,
  peaksToJudge,
  shownPeaks,
  swingCheck,
  unchecked,
  vibrationRule,
} from '../verdicts/response-checks';
import { journalsOf } from '../verdicts/spans';
import { unbalanceCases, type PlannedCase } from '../verdicts/unbalance-cases';

type Audit = Api617Analysis & { trip: number };

/** A part of the machine that is solved alone, with the probes and clearances that are on it. */
interface Part {
  machine: Machine;
  audit: Audit;
  probes: Watch[];
  clearances: Watch[];
}

interface JudgedCase {
  result: UnbalanceCase;
  checks: Check[];
}

interface Findings {
  stability: Check[];
  checks: Check[];
  cases: UnbalanceCase[];
  /** What could not be examined. */
  open: Check[];
}

/** From near rest, whatever the tables cover, to past the widest margin and its half-power point. A journal has no film at rest itself. */
export function searchedSpeeds({ speed, rules, trip }: Audit): Range {
  return { from: 0.005 * speed.from, to: Math.max(1.25 * trip, 1.2 * (1 + rules.margin_above_max) * speed.to) };
}

export function tripOf({ trip, rules, speed }: Api617Analysis): number {
  return trip ?? rules.trip_factor * speed.to;
}

function partOf(machine: Machine, whole: Audit): Part {
  const isHere = ({ at }: { at: Place }): boolean => [...machine.shafts, ...machine.supports].some(({ name }) => name === bodyOf(at));
  const audit = { ...whole, probes: whole.probes.filter(isHere), clearances: whole.clearances.filter(isHere) };
  const probes = audit.probes.map(probe => watchProbe(machine, probe));
  return { machine, audit, probes, clearances: audit.clearances.map(clearance => watchClearance(machine, clearance)) };
}

/** In each response the written probes come first, and then the clearances. */
function respondTo(part: Part, shaft: Shaft, cases: PlannedCase[], run: Run): CaseResponse[] {
  const { machine, audit, probes, clearances } = part;
  if (cases.length === 0) return [];
  const added = cases.map(({ unbalances }) => caseWatches(machine, unbalances, probes));
  const places = [...probes, ...clearances, ...added.flat()].flatMap(({ at, against }) => (against ? [at, against] : [at]));
  const responder = new ShaftResponses(machine, shaft, places, searchedSpeeds(audit), run);
  const common = [...probes, ...clearances, ...(responder.circular ? [] : majorAxisWatches(machine, probes))];
  const marked = [audit.speed.from, audit.speed.to, audit.trip];
  return cases.map((entry, i) => {
    run.progress(i / cases.length);
    return responder.respond(entry, [...common, ...added[i]], marked, audit.rules.critical_amplification);
  });
}

function judgeCase(part: Part, entry: PlannedCase, name: string, response: CaseResponse, shown: RatedPeak[]): JudgedCase {
  const { machine, audit, probes, clearances } = part;
  const { speed: range, rules, trip } = audit;
  const { shaft, ...planned } = entry;
  const { watches, speeds, responses, rated } = response;
  const judged = peaksToJudge(watches, rated, shown, rules.critical_amplification);
  const margins = marginChecks(name, watches, judged, audit);

  // A probe on a part that does not turn has the limit of the shaft that shakes it.
  const limitOn = (ratio: number): number => vibrationLimit(rules, range.to * Math.abs(ratio || shaft.speedRatio));
  const limits = probes.map(({ at }) => limitOn('shaft' in at ? speedRatio(machine, at.shaft) : 0));
  const swings = probes.map((_, i) => largestSwing(responses[i], speeds, range.from, range.to));
  const vibrations = swings.map((swing, i) => swingCheck('vibration', name, probes[i], vibrationRule(rules), swing, limits[i]));
  const scale = swings.length > 0 ? Math.min(rules.scale_max, ...swings.map(({ swing }, i) => limits[i] / swing)) : null;
  const orbits = (scale === null ? [] : clearances).map((clearance, i) => {
    const { swing, speed } = largestSwing(responses[probes.length + i], speeds, 0, trip);
    const limit = rules.clearance_share * audit.clearances[i].diametral;
    return swingCheck('clearance', name, clearance, clearanceRule(rules), { swing: scale ? swing * scale : Infinity, speed }, limit);
  });

  const drawn = [...watches.entries()].filter(([i, { role }]) => role !== 'clearance' && (role !== 'witness' || judged[i].length > 0));
  const unjudged = drawn.flatMap(([i, watch]) =>
    rated[i].flatMap(({ resonant, speed }) => (resonant ? [] : [{ probe: watch.name, speed }])),
  );
  const result = {
    name,
    ...planned,
    speeds,
    probes: Object.fromEntries(drawn.map(([i, watch]) => [watch.name, { ...responses[i], ...sightOf(watch) }])),
    ...(unjudged.length > 0 && { unjudged }),
    margins: marginSpeeds(margins, range),
    scale,
    vibrationLimit: limitOn(shaft.speedRatio),
  };
  return { result, checks: [...margins, ...vibrations, ...orbits] };
}

/** What the cases of one shaft cannot show. A spacer has no bearing at which a probe could be. */
function openChecks({ machine, audit: { rules }, probes }: Part, { name }: Shaft, hasCase: boolean, anyProbe: boolean): Check[] {
  const open: Check[] = [];
  const margin = (note: string): number => open.push(unchecked('separation margin', marginRule(rules), note, name));
  const hasJournal = journalsOf(machine, name).length > 0;
  if (!isCarried(machine, name)) margin(`the bearings of shaft ${name} do not carry it.`);
  else if (!hasCase && hasJournal) margin(`shaft ${name} has no mode for which to place an unbalance.`);
  if (anyProbe && hasJournal && !probes.some(probe => isOn(probe, name)))
    open.push(unchecked('vibration', vibrationRule(rules), `shaft ${name} has no \`probe\`.`, name));
  return open;
}

/** `before` counts the cases of earlier parts. */
function auditPart(machine: Machine, shafts: Shaft[], whole: Audit, before: number, run: Run): Findings {
  const running = { from: whole.speed.from, to: whole.trip };
  if (shafts.length === 0) return { stability: stabilityChecks(machine, running, run), checks: [], cases: [], open: [] };
  const part = partOf(machine, whole);
  const searched = searchedSpeeds(whole);
  const settings = { motion: 'lateral' as const, harmonics: [1], maxDamping: OSCILLATING };
  const sweep = sweepSpeeds(machine, settings, [searched.from, searched.to], 0, run.part(0, 0.4));
  const planned = shafts
    .flatMap(shaft => unbalanceCases(machine, shaft, whole, sweep))
    .sort((a, b) => Number('note' in a) - Number('note' in b) || a.mode.speed - b.mode.speed);
  const stability = stabilityChecks(machine, running, run, sweep);

  const judged: JudgedCase[] = [];
  const open = shafts.flatMap((shaft, k) => {
    const own = planned.filter(entry => entry.shaft === shaft);
    const stage = run.part(0.4, 1).part(k / shafts.length, (k + 1) / shafts.length);
    const responses = withScratch(() => respondTo(part, shaft, own, stage));
    const shown = responses.flatMap(({ watches, rated }) => shownPeaks(watches, rated));
    own.forEach((entry, i) => {
      const index = planned.indexOf(entry);
      judged[index] = judgeCase(part, entry, `case ${before + index + 1} (${entry.mode.type})`, responses[i], shown);
    });
    return openChecks(part, shaft, own.length > 0, whole.probes.length > 0);
  });
  return { stability, checks: judged.flatMap(({ checks }) => checks), cases: judged.map(({ result }) => result), open };
}

/** Rows for the data that the analysis lacks. */
function missingChecks({ probes, clearances, rules }: Audit, checks: Check[]): Check[] {
  const rule = clearanceRule(rules);
  const missing = probes.length === 0 ? [unchecked('vibration', vibrationRule(rules), 'there is no `probe`.')] : [];
  if (clearances.length === 0) return [...missing, unchecked('clearance', rule, 'there is no `clearance`.')];
  if (probes.length === 0) return [...missing, unchecked('clearance', rule, 'its scale needs a `probe`.')];
  const hasRow = (item: Check['item'], name: string): boolean =>
    checks.some(row => row.item === item && row.subject.endsWith(`), ${name}`));
  return [
    ...probes
      .filter(({ name }) => !hasRow('vibration', name))
      .map(({ name }) => unchecked('vibration', vibrationRule(rules), `no unbalanced shaft is joined to ${name}.`, name)),
    ...clearances
      .filter(({ name }) => !hasRow('clearance', name))
      .map(({ name }) => unchecked('clearance', rule, `${name} needs an unbalance and a \`probe\` on a shaft that is joined to it.`, name)),
  ];
}

export function api617(machine: Machine, analysis: Api617Analysis, run: Run): Api617Result {
  const { speed: range, rules } = analysis;
  if (!(range.from > 0)) throw new SolveError('speed-range', 'The operating range must start above zero: margins are shares of its ends.');
  const audit = { ...analysis, trip: tripOf(analysis) };
  const audited = auditedShafts(machine, audit);
  const found: Findings[] = [];
  const parts = independentMachines(machine, audit);
  for (const [i, part] of parts.entries()) {
    const shafts = part.shafts.filter(shaft => audited.includes(shaft));
    const before = found.flatMap(each => each.cases).length;
    found.push(withScratch(() => auditPart(part, shafts, audit, before, run.part(i / parts.length, (i + 1) / parts.length))));
  }
  const cases = found.flatMap(each => each.cases);
  if (cases.length === 0) throw new SolveError('no-modes', 'The rotor has no mode for which to place an unbalance.');

  const notAudited = machine.shafts.filter(shaft => shaft.speedRatio !== 0 && !audited.includes(shaft)).map(({ name }) => name);
  if (notAudited.length > 0) {
    const message = `The margins and the vibration of ${notAudited.join(' and ')} are not judged. To audit a shaft, put a \`probe\` on it.`;
    run.report('warning', 'not-audited', message);
  }
  const rows = [...found.flatMap(each => each.stability), ...found.flatMap(each => each.checks)];
  const checks = [...rows, ...found.flatMap(each => each.open), ...missingChecks(audit, rows), ...unsearchedChecks(run)];
  return {
    kind: 'api617',
    verdict: conclude(checks, run),
    checks,
    operatingRange: [range.from, range.to],
    trip: audit.trip,
    vibrationLimit: vibrationLimit(rules, range.to),
    cases,
    ...(notAudited.length > 0 && { notAudited }),
  };
}
