import { Eigensolver } from '../algebra/eigensolver';
import { addScaled, newBand } from '../algebra/pencil';
import { distinct, findZero, logGrid } from '../algebra/scalar';
import type { BearingLaw } from '../assembly/bearing-law';
import { coefficientCurves, tableRange } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { couplingJoints, plainJoint } from '../assembly/joints';
import type { Layout } from '../assembly/layout';
import { describeStations, sampleStations, stationsOf, type Station } from '../assembly/stations';
import { System } from '../assembly/system';
import type { UcsAnalysis } from '../model/analyses';
import { interpolate } from '../model/interpolation';
import type { Machine } from '../model/machine';
import { shapeOf } from '../modes/describe';
import { frequencyScale } from '../modes/spectrum';
import type { CoefficientCurves, UcsIntersection, UcsResult } from '../results';
import { SolveError, type Run } from '../run';

interface UndampedMode {
  wn: number;
  values: Float64Array;
}

/** The undamped modes of the rotor on equal springs. K + λ·M = 0 is of first order in λ = −ω², which halves the work. */
class SpringRotor {
  readonly stations: Station[];
  private readonly system: System;
  private readonly solver: Eigensolver;
  private readonly none: Float64Array;
  private readonly known = new Map<number, UndampedMode[]>();

  constructor(private readonly layout: Layout, private readonly analysis: UcsAnalysis, private readonly run: Run) {
    this.system = new System(layout, []);
    this.stations = stationsOf(this.system, Math.max(36, 6 * analysis.modes));
    this.solver = new Eigensolver(frequencyScale(layout) ** 2, () => run.progress());
    this.none = newBand(this.system);
  }

  modes(stiffness: number): UndampedMode[] {
    const { system, layout, analysis: { modes, synchronous } } = this, { bearings, couplings } = layout.machine;
    const known = this.known.get(stiffness);
    if (known) return known;
    system.joints = [...bearings.map(({ at }) => plainJoint([[layout.at(at), 1]], stiffness)), ...couplings.flatMap(part => couplingJoints(layout, part))];
    const { M, K, size, half } = system.at(0);
    if (synchronous) addScaled(M, M, system.bands.G, 0, -1);
    const wanted = { count: modes, radius: 0, worth: (root: { re: number }) => root.re < 0 ? 1 : 0 };
    const { roots } = this.solver.find({ size, half, K, D: M, M: this.none }, system.nullSpace(0), wanted, (root, vector) => {
      if (root.re > 0 && !synchronous) this.run.report('warning', 'unstable', 'On the softer bearings of this map, the axial force buckles the shaft.');
      return root.re < 0 ? [{ wn: Math.sqrt(-root.re), values: sampleStations(this.stations, vector, 2) }] : [];
    });
    this.known.set(stiffness, roots.slice(0, modes));
    return roots.slice(0, modes);
  }
}

/** Where a bearing's stiffness over speed meets each curve: found on the interpolated map, and refined on the model. */
function intersections(
  rotor: SpringRotor, map: number[], law: BearingLaw, speeds: number[], coefficient: 'kxx' | 'kyy',
): UcsIntersection[] {
  const stiffnessAt = (speed: number): number => law.at(speed)[coefficient], along = speeds.map(stiffnessAt);
  const inMap = (stiffness: number): boolean => stiffness >= map[0] && stiffness <= map[map.length - 1];
  const count = Math.min(...map.map(stiffness => rotor.modes(stiffness).length)), found: UcsIntersection[] = [];
  for (let curve = 0; curve < count; curve++) {
    const drawn = interpolate(map.map(Math.log), map.map(stiffness => Math.log(rotor.modes(stiffness)[curve].wn)), 'pchip');
    const rough = speeds.map((speed, i) => inMap(along[i]) ? drawn(Math.log(along[i])) - Math.log(speed) : NaN);
    const gap = (speed: number): number => Math.log((rotor.modes(stiffnessAt(speed))[curve]?.wn ?? Infinity) / speed);
    // The interpolated map can misplace a crossing by a step or two, so the model decides wherever the gap is small.
    const exact = new Map<number, number>();
    const sharp = (i: number): number => exact.get(i) ?? (exact.set(i, gap(speeds[i])).get(i) as number);
    for (let i = 1; i < speeds.length; i++) {
      const suspect = rough[i - 1] * rough[i] <= 0 || Math.min(Math.abs(rough[i - 1]), Math.abs(rough[i])) < 0.004;
      if (!suspect || (sharp(i - 1) > 0) === (sharp(i) > 0)) continue;
      let solved = speeds[i];
      const speed = findZero(at => gap(solved = at), [speeds[i - 1], sharp(i - 1)], [speeds[i], sharp(i)], 1e-4 * speeds[i]);
      const shape = shapeOf('circular', { values: rotor.modes(stiffnessAt(solved))[curve].values, im: 1, plane: undefined });
      found.push({ bearing: law.part.name, coefficient, curve, stiffness: stiffnessAt(speed), speed, shape });
    }
  }
  return found;
}

export function ucs(whole: Machine, analysis: UcsAnalysis, run: Run): UcsResult {
  const { stiffness: { from, to }, points, synchronous } = analysis;
  const bearings = whole.bearings.filter(({ kind }) => kind === 'bearing');
  if (bearings.length === 0) throw new SolveError('not-supported', 'A critical speed map needs bearings, and this rotor has none.');
  const marks = [...whole.marks, ...whole.bearings.map(({ at }) => at)];
  const shafts = whole.shafts.map(shaft => ({ ...shaft, segments: shaft.segments.map(segment => ({ ...segment, torque: 0 })) }));
  const machine = { ...whole, shafts, marks, supports: [], bearings: bearings.map(bearing => ({ ...bearing, mount: undefined, geometry: undefined })) };
  const assembler = new Assembler(machine, 'lateral', run);
  const layout = assembler.forModes(2 * analysis.modes, trial => {
    const probe = new SpringRotor(trial, analysis, run);
    return [from, to].flatMap(stiffness => probe.modes(stiffness).map(mode => mode.wn));
  });
  const rotor = new SpringRotor(layout, analysis, run), stiffness = logGrid(from, to, points);
  const rows = stiffness.map((value, i) => {
    run.progress(0.8 * i / points);
    return rotor.modes(value);
  });
  const frequencies = rows.flat().map(mode => mode.wn), slowest = Math.min(...frequencies), fastest = Math.max(...frequencies);
  if (frequencies.length > 0) assembler.warnIfCoarse(fastest);

  const perDecade = (points - 1) / Math.log10(to / from);
  const map = distinct(perDecade >= 3.5 ? stiffness : logGrid(from, to, 2 + Math.ceil(4 * Math.log10(to / from))));
  const full = new Assembler(whole, 'lateral', run), curves: [string, CoefficientCurves][] = [], crossings: UcsIntersection[] = [];
  for (const law of frequencies.length > 0 ? full.laws.filter(({ part }) => 'kind' in part && part.kind === 'bearing') : []) {
    const [first, last] = tableRange(law) ?? [0.8 * slowest, 1.25 * fastest];
    const speeds = logGrid(Math.max(first, Math.min(0.8 * slowest, 0.1 * last)), Math.max(last, 1e-9), 121);
    curves.push([law.part.name, coefficientCurves(full, law, speeds)]);
    crossings.push(...(['kxx', 'kyy'] as const).flatMap(coefficient => intersections(rotor, map, law, speeds, coefficient)));
  }
  return {
    kind: 'ucs',
    synchronous,
    stiffness,
    curves: Array.from({ length: Math.max(...rows.map(row => row.length)) }, (_, j) => ({ wn: rows.map(row => row[j]?.wn ?? null) })),
    intersections: crossings.sort((a, b) => a.speed - b.speed),
    bearings: Object.fromEntries(curves),
    stations: describeStations(rotor.stations),
  };
}
