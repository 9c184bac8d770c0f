import { distinct, linearGrid } from '../algebra/scalar';
import { speedRatio } from '../assembly/bearing-law';
import { Assembler } from '../assembly/build';
import { staticReactions } from '../assembly/statics';
import { withScratch } from '../kernels/heap';
import type { Api617Analysis, Probe, Range } from '../model/analyses';
import type { Machine } from '../model/machine';
import { describeMode, logDecrement } from '../modes/describe';
import { describeGrowth, worstInstability } from '../modes/instability';
import { lowest, Spectrum } from '../modes/spectrum';
import { sweepSpeeds, type SpeedSweep } from '../modes/speed-sweep';
import { Scan, scanPoints } from '../response/scan';
import { UnbalanceSolver } from '../response/unbalance';
import type { Api617Result, Check, CriticalSpeed, LateralShape, Response, UnbalanceCase } from '../results';
import { SolveError, type Run } from '../run';
import { conclude } from '../verdicts/checks';
import { residualUnbalance, vibrationLimit } from '../verdicts/criteria';
import { clearanceRule, largestSwing, marginChecks, marginSpeeds, swingCheck, unchecked, vibrationRule } from '../verdicts/response-checks';
import { placeUnbalances, type Placement } from '../verdicts/unbalance-placement';

const MAX_DAMPING = 0.7;

type Case = Pick<UnbalanceCase, 'name' | 'mode' | 'unbalances'> & { modes: CriticalSpeed[]; order: number };

/** From near rest, whatever the tables cover, to past the widest margin and its half-power point. A journal has no film at rest itself. */
function searchedSpeeds({ speed, rules }: Api617Analysis, trip: number): Range {
  return { from: 0.005 * speed.from, to: Math.max(1.25 * trip, 1.2 * (1 + rules.margin_above_max) * speed.to) };
}

function samePlacement(a: Placement, b: Placement): boolean {
  const length = a.shaft.segments.reduce((sum, segment) => sum + segment.length, 0);
  return a.shaft === b.shaft && a.type === b.type && a.planes.every((plane, i) => Math.abs(plane.z - b.planes[i].z) < 0.05 * length);
}

/** One case for each mode that meets a shaft's speed, unless another mode has the same unbalances; failing any, for the lowest mode. */
function unbalanceCases(machine: Machine, { speed, rules }: Api617Analysis, { crossings, spectrum }: SpeedSweep): Case[] {
  const reactions = staticReactions(machine);
  const cases: Case[] = [];
  for (const order of distinct(machine.shafts.map(shaft => Math.abs(shaft.speedRatio))).filter(ratio => ratio > 0)) {
    const shafts = machine.shafts.filter(shaft => Math.abs(shaft.speedRatio) === order);
    const placed: Placement[] = [];
    const modes = crossings.shaftCriticalSpeeds.find(({ ratio }) => Math.abs(ratio) === order)?.criticalSpeeds ?? crossings.criticalSpeeds;
    const against = shafts[0].speedRatio > 0 ? 'backward' : 'forward';
    const excited = [...modes.filter(mode => mode.whirl !== against), ...modes.filter(mode => mode.whirl === against)];
    const first = (): Pick<CriticalSpeed, 'speed' | 'shape'>[] =>
      lowest(spectrum.at(speed.to, { count: 1, radius: 0, maxDamping: MAX_DAMPING }).roots, 1, MAX_DAMPING).map(mode => ({
        speed: mode.wd / order,
        shape: describeMode(spectrum, mode).shape,
      }));
    for (const mode of excited.length > 0 ? excited : first()) {
      const placement = placeUnbalances(machine, shafts, crossings.stations, mode.shape as LateralShape, reactions);
      if (placed.some(other => samePlacement(other, placement))) continue;
      placed.push(placement);
      const unbalances = placement.planes.map(plane => ({
        shaft: placement.shaft.name,
        ...plane,
        magnitude: rules.unbalance_factor * residualUnbalance(rules, plane.mass, order * speed.to),
      }));
      cases.push({ name: '', mode: { speed: mode.speed, type: placement.type }, unbalances, modes, order });
    }
  }
  return cases.sort((a, b) => a.mode.speed - b.mode.speed).map((entry, i) => ({ ...entry, name: `case ${i + 1} (${entry.mode.type})` }));
}

function respond(
  machine: Machine,
  entry: Case,
  probes: Probe[],
  searched: Range,
  marked: number[],
  run: Run,
): { speeds: number[]; responses: Response[] } {
  const unbalances = entry.unbalances.map(({ shaft, z, magnitude, phase }) => ({ name: entry.name, at: { shaft, z }, magnitude, phase }));
  const assembler = new Assembler(
    machine,
    'lateral',
    run,
    [...unbalances, ...probes].flatMap(({ at }) => ('shaft' in at ? [at] : [])),
  );
  const system = assembler.forResponse(entry.order * searched.to);
  const solver = new UnbalanceSolver(system, { unbalances, bows: [], skews: [] });
  const resonances = solver.resonances(assembler, new Spectrum(system, run), searched.from, searched.to);
  const readers = probes.map(probe => solver.reader(probe));
  const scan = new Scan(
    speed => {
      run.progress();
      return solver.read(speed, readers);
    },
    resonances,
    scanPoints(searched, resonances),
  );
  const peaks = probes.map((_, i) => scan.peaks(i));
  const speeds = distinct([...scan.resultPoints(searched, peaks), ...marked]);
  return { speeds, responses: probes.map((_, i) => scan.response(i, speeds, peaks[i])) };
}

/** A steady response means nothing for a machine that is unstable. */
function stabilityChecks(spectrum: Spectrum, from: number, to: number): Check[] {
  for (const speed of linearGrid(from, to, 9)) {
    const root = worstInstability(spectrum, speed, to);
    if (!root) continue;
    const rule = 'No unstable root between the minimum speed and the trip speed';
    const note = `The machine is unstable: ${describeGrowth(root)}.`;
    return [
      {
        item: 'stability',
        subject: 'the machine',
        rule,
        status: 'fail',
        quantity: 'number',
        actual: logDecrement(root),
        limit: 0,
        speed,
        note,
      },
    ];
  }
  return [];
}

/** Without probes of the user's, peaks are looked for on the orbit's major axis at each bearing and unbalance. */
function standInProbes(machine: Machine, { unbalances }: Case): Probe[] {
  const places = [
    ...machine.bearings.filter(({ kind }) => kind === 'bearing'),
    ...unbalances.map((at, i) => ({ name: `unbalance ${i + 1}`, at })),
  ];
  return places.map(({ name, at }) => ({ name, at, angle: 'major' }));
}

export function api617(machine: Machine, analysis: Api617Analysis, run: Run): Api617Result {
  const { speed: range, rules, clearances } = analysis;
  const trip = analysis.trip ?? rules.trip_factor * range.to;
  const searched = searchedSpeeds(analysis, trip);
  if (!(range.from > 0)) throw new SolveError('speed-range', 'The operating range must start above zero: margins are shares of its ends.');
  const sweep = sweepSpeeds(
    machine,
    { motion: 'lateral', harmonics: [1], maxDamping: MAX_DAMPING },
    [searched.from, searched.to],
    0,
    run.part(0, 0.4),
  );
  const planned = unbalanceCases(machine, analysis, sweep);
  const checks = stabilityChecks(sweep.spectrum, range.from, trip);
  if (planned.length === 0) throw new SolveError('no-modes', 'The rotor has no mode for which to place an unbalance.');
  const limitAt = ({ at }: Probe): number =>
    vibrationLimit(rules, range.to * ('shaft' in at ? Math.abs(speedRatio(machine, at.shaft)) : 1));

  const cases = planned.map((entry, index): UnbalanceCase => {
    run.progress(0.4 + (0.6 * index) / planned.length);
    const { name, mode, unbalances } = entry;
    const probes = analysis.probes.length > 0 ? analysis.probes : standInProbes(machine, entry);
    const watched = [...probes, ...clearances.map((clearance): Probe => ({ ...clearance, angle: 'major' }))];
    const { speeds, responses } = withScratch(() => respond(machine, entry, watched, searched, [range.from, range.to, trip], run));
    const byProbe = Object.fromEntries(probes.map((probe, i) => [probe.name, responses[i]]));
    const margins = marginChecks(name, byProbe, entry.modes, analysis);
    const swings = analysis.probes.map((_, i) => largestSwing(responses[i], speeds, range.from, range.to));
    const scale = swings.length > 0 ? Math.min(rules.scale_max, ...swings.map(({ swing }, i) => limitAt(probes[i]) / swing)) : null;
    checks.push(
      ...margins,
      ...swings.map((swing, i) => swingCheck('vibration', `${name}, ${probes[i].name}`, vibrationRule(rules), swing, limitAt(probes[i]))),
    );
    for (const [i, clearance] of scale === null ? [] : clearances.entries()) {
      const { swing, speed } = largestSwing(responses[probes.length + i], speeds, 0, trip);
      const scaled = scale ? swing * scale : Infinity;
      checks.push(
        swingCheck(
          'clearance',
          `${name}, ${clearance.name}`,
          clearanceRule(rules),
          { swing: scaled, speed },
          rules.clearance_share * clearance.diametral,
        ),
      );
    }
    return { name, mode, unbalances, speeds, probes: byProbe, margins: marginSpeeds(margins, range), scale };
  });
  if (analysis.probes.length === 0) checks.push(unchecked('vibration', vibrationRule(rules), 'there is no `probe`.'));
  if (analysis.probes.length === 0 || clearances.length === 0) {
    checks.push(
      unchecked('clearance', clearanceRule(rules), clearances.length === 0 ? 'there is no `clearance`.' : 'its scale needs a `probe`.'),
    );
  }
  return {
    kind: 'api617',
    verdict: conclude(checks, run),
    checks,
    operatingRange: [range.from, range.to],
    trip,
    vibrationLimit: vibrationLimit(rules, range.to),
    cases,
  };
}
