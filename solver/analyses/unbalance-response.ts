import { distinct, spread } from '../algebra/scalar';
import { bearingCurves, checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { describeStations } from '../assembly/stations';
import type { System } from '../assembly/system';
import type { UnbalanceResponseAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import { probedLocations, referenceName } from '../model/probes';
import { Spectrum } from '../modes/spectrum';
import { deflectedShape, jointForce } from '../response/internal-loads';
import { warnIfUnsteady } from '../response/resonances';
import { highestOrder } from '../response/rotating-loads';
import { askedPoints, gridRange, Scan, scanPoints, toColumns, UNBOUNDED, type Reading } from '../response/scan';
import { UnbalanceSolver, type Order } from '../response/unbalance';
import type { DeflectedShape, ProbeResponse, UnbalanceResponseResult } from '../results';
import { SolveError, type Run } from '../run';

const MOST_SHAPES = 200;

/** What a solve gives beside the probes' totals. */
interface Details {
  /** By joint: x, y and major. */
  forces: number[][];
  /** By probe and order; only with several orders. */
  parts?: Reading[][];
}

function jointForces(system: System, orders: Order[], speed: number): number[][] {
  return system.jointValues(speed).map((values, j) => {
    const sum = [0, 0, 0];
    for (const { order, motion } of orders)
      jointForce(system.joints[j], values, motion, order * speed).forEach((force, k) => {
        sum[k] += force;
      });
    return sum;
  });
}

export function unbalanceResponse(machine: Machine, analysis: UnbalanceResponseAnalysis, run: Run): UnbalanceResponseResult {
  const { speed: grid, probes } = analysis;
  const [from, to] = gridRange(grid);
  const order = highestOrder(machine, analysis);
  if (order === 0) throw new SolveError('no-load', 'Nothing excites the rotor: no unbalance, bow or skew is on a shaft that turns.');
  const places = [...probedLocations(probes), ...analysis.unbalances.map(({ at }) => at)];
  const assembler = new Assembler(machine, 'lateral', run, places);
  checkTables(assembler, from, to);
  const system = assembler.forResponse(order * to);
  const spectrum = new Spectrum(system, run);
  const solver = new UnbalanceSolver(system, analysis);
  const resonances = solver.resonances(assembler, spectrum, from, to);
  const points = scanPoints(grid, resonances);
  warnIfUnsteady(spectrum, run, from, to, order * to);

  const readers = probes.map(probe => solver.reader(probe));
  const several = solver.orders.length > 1;
  const details = new Map<number, Details>();
  const shapes = new Map<number, DeflectedShape>();
  const drawn = new Set(spread(askedPoints(grid) ?? points, MOST_SHAPES));
  const read = (speed: number): Reading[] => {
    run.progress((0.8 * (speed - from)) / (to - from || 1));
    const readings = solver.read(speed, readers);
    if (readings[0] === UNBOUNDED) return readings;
    details.set(speed, { forces: jointForces(system, solver.orders, speed), parts: several ? readers.map(reader => reader()) : undefined });
    if (drawn.has(speed))
      shapes.set(
        speed,
        deflectedShape(
          spectrum.stations,
          solver.orders.reduce((a, b) => (b.size > a.size ? b : a)),
          speed,
        ),
      );
    return readings;
  };
  const scan = new Scan(read, resonances, points);
  const peaks = probes.map((_, i) => scan.peaks(i));
  const speeds = scan.resultPoints(grid, peaks);
  for (const { speed } of spread(
    peaks.flat().filter(peak => !peak.unbounded),
    MOST_SHAPES,
  )) {
    drawn.add(speed);
    read(speed);
  }
  const responses = probes.map((probe, i): ProbeResponse => ({
    angle: probe.angle ?? 0,
    relativeTo: referenceName(probe),
    ...scan.response(i, speeds, peaks[i]),
  }));
  const rows = speeds.map(speed => details.get(scan.solvedFor(speed) ?? NaN));
  if (several) {
    responses.forEach((response, i) => {
      response.orders = solver.orders.map((part, k) => ({
        ratio: part.order,
        ...toColumns(rows.map(row => row?.parts?.[i][k] ?? UNBOUNDED)),
      }));
    });
  }
  const bearingForces = machine.bearings.map(({ name }) => {
    const j = system.joints.findIndex(joint => joint.bearing === name);
    const [x, y, major] = [0, 1, 2].map(k => rows.map(row => (j < 0 ? 0 : (row?.forces[j][k] ?? null))));
    return [name, { x, y, major }] as const;
  });
  return {
    kind: 'unbalance_response',
    speeds,
    order,
    probes: Object.fromEntries(probes.map(({ name }, i) => [name, responses[i]])),
    bearingForces: Object.fromEntries(bearingForces),
    stations: describeStations(spectrum.stations),
    shapes: distinct([...shapes.keys()]).map(speed => shapes.get(speed) as DeflectedShape),
    bearings: bearingCurves(assembler, from, to),
  };
}
