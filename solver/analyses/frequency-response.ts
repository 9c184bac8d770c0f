import { checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import type { Layout } from '../assembly/layout';
import type { Dof, FrequencyResponseAnalysis, Port } from '../model/analyses';
import type { Machine } from '../model/machine';
import { Spectrum } from '../modes/spectrum';
import { fieldSize, HarmonicSolver, newField } from '../response/harmonic';
import { fixedResonances, synchronousResonances, warnIfUnsteady } from '../response/resonances';
import { gridRange, reading, Scan, scanPoints, UNBOUNDED, type Reading } from '../response/scan';
import type { FrequencyResponseResult } from '../results';
import { SolveError, type Run } from '../run';

/** Where each direction lies among a mesh point's numbers in a field. The slope in the y plane is −α. */
const DIRECTIONS: Record<Dof, [offset: number, sign: number]> = {
  x: [0, 1],
  y: [2, 1],
  beta: [4, 1],
  alpha: [6, -1],
  z: [0, 1],
  theta: [0, 1],
};

function locate(layout: Layout, { name, at, dof, source }: Port): { index: number; sign: number } {
  const [offset, sign] = DIRECTIONS[dof];
  if ('support' in at && (offset > 2 || !layout.has(at)))
    throw new SolveError('no-such-motion', `${name} is at a support, which does not rotate.`, source);
  return { index: 2 * layout.perPoint * layout.at(at) + offset, sign };
}

export function frequencyResponse(machine: Machine, analysis: FrequencyResponseAnalysis, run: Run): FrequencyResponseResult {
  const { frequency, speed, motion, input, outputs } = analysis;
  const [from, to] = gridRange(frequency);
  const [slowest, fastest] = speed === 'synchronous' ? [from, to] : [speed, speed];
  const assembler = new Assembler(
    machine,
    motion,
    run,
    [input, ...outputs].flatMap(({ at }) => ('shaft' in at ? [at] : [])),
  );
  checkTables(assembler, slowest, fastest);
  const system = assembler.forResponse(to);
  const spectrum = new Spectrum(system, run);
  const solver = new HarmonicSolver(system);
  const load = newField(system);
  const field = newField(system);
  const driven = locate(system.layout, input);
  const channels = outputs.map(output => locate(system.layout, output));
  load[driven.index] = driven.sign;

  const resonances =
    to === 0
      ? []
      : speed !== 'synchronous'
        ? fixedResonances(spectrum, speed, to)
        : (system.form === 'circular' ? [1, -1] : [1]).flatMap(order => synchronousResonances(assembler, spectrum, order, from, to));
  warnIfUnsteady(spectrum, run, slowest, fastest, to);
  const read = (omega: number): Reading[] => {
    run.progress((0.8 * (omega - from)) / (to - from || 1));
    if (!solver.solve(speed === 'synchronous' ? omega : speed, omega, load, field)) return channels.map(() => UNBOUNDED);
    const size = fieldSize(field);
    return channels.map(({ index, sign }) => reading(sign * field[index], sign * field[index + 1], size, solver.rounding));
  };
  const scan = new Scan(read, resonances, scanPoints(frequency, resonances));
  const peaks = outputs.map((_, i) => scan.peaks(i));
  const frequencies = scan.resultPoints(frequency, peaks);
  return {
    kind: 'frequency_response',
    motion,
    speed,
    frequencies,
    input: { name: input.name, dof: input.dof },
    outputs: Object.fromEntries(outputs.map(({ name, dof }, i) => [name, { dof, ...scan.response(i, frequencies, peaks[i]) }])),
  };
}
