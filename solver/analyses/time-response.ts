import { linearGrid } from '../algebra/scalar';
import { bearingModel } from '../assembly/bearing-models';
import { describeStations } from '../assembly/stations';
import type { TimeResponseAnalysis } from '../model/analyses';
import { SOLVER_LIMITS } from '../model/limits';
import type { Machine } from '../model/machine';
import { referenceName } from '../model/probes';
import type { ProbeHistory, TimeResponseResult } from '../results';
import { speedText, type Run } from '../run';
import { Histories, probeAngle } from '../transient/histories';
import { tooManySteps } from '../transient/pass';
import { excitation, loadedMotions, Simulation } from '../transient/simulation';

const SAMPLES_PER_CYCLE = 20;

function outputTimes(machine: Machine, analysis: TimeResponseAnalysis, ringing: number, run: Run): number[] {
  const { duration } = analysis;
  const fastest = excitation(machine, analysis);
  const cycles = (Math.max(fastest, ringing) * duration) / (2 * Math.PI);
  const most = Math.min(50_000, SOLVER_LIMITS.probeSamples / analysis.probes.length);
  const points = analysis.points ?? 1 + 1000 * Math.max(1, Math.ceil(Math.min(most, SAMPLES_PER_CYCLE * cycles) / 1000));
  const needed = Math.ceil((fastest * duration) / Math.PI) + 2;
  if (points < needed) {
    run.report(
      'warning',
      'aliased',
      `${points} points are too few to draw a load at ${speedText(fastest)}. Each sample is right, but the curves ` +
        `between them and the spectrum are aliased. Use more than ${needed} points.`,
    );
  }
  return linearGrid(0, duration, points);
}

export function timeResponse(machine: Machine, analysis: TimeResponseAnalysis, run: Run): TimeResponseResult {
  if (!(excitation(machine, analysis) * analysis.duration <= SOLVER_LIMITS.timeSteps / 2)) throw tooManySteps();
  const { speed, probes, gravity } = analysis;
  const motions = loadedMotions(machine, analysis);
  const simulations = new Map(motions.map(motion => [motion, new Simulation(machine, analysis, motion, run)]));
  if (gravity && machine.bearings.some(({ geometry }) => geometry && bearingModel(geometry).film)) {
    run.report(
      'info',
      'linear-film',
      "The sag in a journal bearing comes from its linear stiffness, and is not the journal's true eccentricity.",
    );
  }
  const time = outputTimes(machine, analysis, Math.max(...[...simulations.values()].map(({ ringing }) => ringing[0] ?? 0)), run);
  const histories = new Histories(analysis, time, run);
  const bending = simulations.get('lateral');
  const solved = bending && histories.lateral(bending);
  const others = [...simulations].flatMap(([motion, simulation]) => (motion === 'lateral' ? [] : [histories[motion](simulation)]));
  const lateral = solved ?? histories.atRest(others[0].stations);
  const history = (i: number): ProbeHistory =>
    others.reduce((all: ProbeHistory, { probes: { [i]: own } }) => ({ ...all, ...own, dominant: { ...all.dominant, ...own.dominant } }), {
      angle: probeAngle(probes[i]),
      relativeTo: referenceName(probes[i]),
      ...lateral.probes[i],
    });
  return {
    kind: 'time_response',
    time,
    speed: [speed.from, speed.to],
    motions,
    probes: Object.fromEntries(probes.map(({ name }, i) => [name, history(i)])),
    frequencies: histories.spectrum.frequencies,
    ...(histories.waterfall && { waterfall: histories.waterfall }),
    orbits: { stations: describeStations(lateral.stations), time: time.slice(histories.firstOrbit), x: lateral.x, y: lateral.y },
    steps: others.reduce((sum, { steps }) => sum + steps, lateral.steps),
    error: Math.max(lateral.error, ...others.map(({ error }) => error)),
  };
}
