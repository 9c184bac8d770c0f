import { distinct, findZero, logGrid } from '../algebra/scalar';
import { bearingLaw, filmRatio, type BearingLaw } from '../assembly/bearing-law';
import { coefficientCurves, tableRange } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { lowestSpeed, warnIfBoreTurns, withHeldFilm } from '../assembly/film-range';
import { lazyReactions, withoutTorque } from '../assembly/statics';
import { describeStations } from '../assembly/stations';
import type { UcsAnalysis } from '../model/analyses';
import { carriesRotor, isPlaceholder, marksSupport, resistsTilt, tiltStiffness, type Direction } from '../model/carrying';
import { interpolate } from '../model/interpolation';
import type { Bearing, Machine } from '../model/machine';
import { shapeOf } from '../modes/describe';
import { SpringRotor } from '../modes/spring-rotor';
import type { CoefficientCurves, UcsIntersection, UcsMapResult } from '../results';
import { SolveError, speedText, type Run } from '../run';

/** The interpolated map is right to about this share of a frequency. */
const MAP_ERROR = 0.004;

/**
 * The steps, each named by its upper end, in which `exact` changes sign. It is costly, so it is only asked where `rough`
 * changes sign or all but touches zero, and from there downhill.
 */
function signChanges(rough: number[], exact: (i: number) => number): number[] {
  const found = new Set<number>();
  const sizes = rough.map(Math.abs);
  for (let start = 1; start < rough.length; start++) {
    const touches = (i: number): boolean => sizes[i] < MAP_ERROR && !(sizes[i - 1] < sizes[i]) && !(sizes[i + 1] < sizes[i]);
    if (!(rough[start - 1] * rough[start] <= 0 || touches(start - 1) || touches(start))) continue;
    for (let i = start, last = 0; Number.isFinite(rough[i - 1] + rough[i]);) {
      if (exact(i - 1) > 0 !== exact(i) > 0) found.add(i);
      const downhill = Math.abs(exact(i)) < Math.abs(exact(i - 1)) ? 1 : -1;
      if (found.has(i) || downhill === -last) break;
      i += last = downhill;
    }
  }
  return [...found];
}

/** Where a bearing's stiffness over speed meets each curve: found on the interpolated map, and refined on the model. */
function intersections(
  rotor: SpringRotor,
  map: number[],
  law: BearingLaw,
  speeds: number[],
  coefficient: 'kxx' | 'kyy',
): UcsIntersection[] {
  const stiffnessAt = (speed: number): number => law.at(speed)[coefficient];
  const along = speeds.map(stiffnessAt);
  const inMap = (stiffness: number): boolean => stiffness >= map[0] && stiffness <= map[map.length - 1];
  const count = Math.min(...map.map(stiffness => rotor.modes(stiffness).length));
  return Array.from({ length: count }).flatMap((_, curve) => {
    const drawn = interpolate(
      map.map(Math.log),
      map.map(stiffness => Math.log(rotor.modes(stiffness)[curve].wn)),
      'pchip',
    );
    const rough = speeds.map((speed, i) => (inMap(along[i]) ? drawn(Math.log(along[i])) - Math.log(speed) : NaN));
    const gap = (speed: number): number => Math.log((rotor.modes(stiffnessAt(speed))[curve]?.wn ?? Infinity) / speed);
    return signChanges(rough, i => gap(speeds[i])).map(i => {
      let solved = speeds[i];
      const speed = findZero(at => gap((solved = at)), [speeds[i - 1], gap(speeds[i - 1])], [solved, gap(solved)], 1e-3 * solved);
      const shape = shapeOf('circular', { values: rotor.modes(stiffnessAt(solved))[curve].values, im: 1, plane: undefined });
      return { bearing: law.part.name, coefficient, curve, stiffness: stiffnessAt(speed), speed, shape };
    });
  });
}

/** A bearing's stiffness as it is drawn over the map. */
interface Overlay {
  law: BearingLaw;
  speeds: number[];
}

/** In m/s. No oil film runs faster, and a stiff map reaches speeds far beyond. */
const FASTEST_JOURNAL = 200;

/** `slowest` and `fastest` are the map's frequencies. */
function overlayOf(
  machine: Machine,
  bearing: Bearing,
  reactions: () => Map<string, number>,
  [slowest, fastest]: number[],
  run: Run,
): Overlay {
  const law = bearingLaw(machine, bearing, 'lateral', reactions, run);
  const [first, last] = tableRange(law) ?? [0.8 * slowest, 1.25 * fastest];
  const upTo = (top: number): number[] => logGrid(Math.max(first, Math.min(0.8 * slowest, 0.1 * top)), Math.max(top, 1e-9), 121);
  const { geometry } = bearing;
  if (!law.model?.condition || !geometry || !('diameter' in geometry)) return { law, speeds: upTo(last) };
  warnIfBoreTurns(machine, law, run);
  const limit = (2 * FASTEST_JOURNAL) / geometry.diameter / Math.abs(filmRatio(machine, bearing));
  const top = limit > first ? Math.min(last, limit) : last;
  if (top < last) {
    const message = `The curve of ${bearing.name} ends at ${speedText(top)}, where its journal's surface runs at ${FASTEST_JOURNAL} m/s.`;
    run.report('info', 'film-range', message);
  }
  const speeds = upTo(top);
  const lowest = lowestSpeed(machine, law, speeds[0], top, run);
  if (lowest <= speeds[0]) return { law, speeds };
  const held = withHeldFilm({ ...machine, bearings: [bearing] }, law, lowest, run);
  return { law: bearingLaw(machine, held.bearings[0], 'lateral', reactions, run), speeds };
}

/** The map itself needs no bearing's coefficients, so one that has none only loses its curve. */
function overlays(machine: Machine, bearings: Bearing[], frequencies: number[], run: Run): Overlay[] {
  const reactions = lazyReactions(machine);
  return bearings.flatMap((bearing, i) => {
    try {
      return overlayOf(machine, bearing, reactions, frequencies, run.part(i / bearings.length, (i + 1) / bearings.length));
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
      run.report('warning', error.code, `${error.message} The map is drawn without the curve of ${bearing.name}.`, error.source);
      return [];
    }
  });
}

function tiltsUnequally(bearing: Bearing): boolean {
  const { x, y } = tiltStiffness(bearing);
  return x !== y;
}

function notesOn(bearings: Bearing[], run: Run): string[] {
  const about = (test: (bearing: Bearing) => boolean, text: string): string[] =>
    bearings.some(test)
      ? [
          `${text}: ${bearings
            .filter(test)
            .map(({ name }) => name)
            .join(', ')}.`,
        ]
      : [];
  const grounded = about(
    bearing => bearing.mount !== undefined && 'shaft' in bearing.mount && (marksSupport(bearing) || resistsTilt(bearing)),
    'The map leaves out how the shafts load each other (a Campbell diagram has that), and grounds the bearings between them',
  );
  for (const note of grounded) run.report('warning', 'grounded-bearing', note);
  return [
    ...about(bearing => !marksSupport(bearing), 'No radial stiffness, so no spring'),
    ...about(isPlaceholder, 'No coefficients, and taken as a spring'),
    ...about(resistsTilt, "Tilting stiffness as written, or at its table's first speed"),
    ...about(tiltsUnequally, 'Each plane has its own curves, y on k_alpha and x on k_beta, since these differ'),
    ...grounded,
  ];
}

export function ucs(whole: Machine, analysis: UcsAnalysis, run: Run): UcsMapResult {
  const {
    stiffness: { from, to },
    points,
    synchronous,
  } = analysis;
  const bearings = whole.bearings.filter(({ kind }) => kind === 'bearing');
  if (!bearings.some(marksSupport))
    throw new SolveError('not-supported', 'A critical speed map needs bearings with a radial stiffness, and this rotor has none.');
  const marks = [...whole.marks, ...whole.bearings.map(({ at }) => at)];
  const machine = { ...withoutTorque(whole), marks, supports: [], bearings: bearings.map(bearing => ({ ...bearing, mount: undefined })) };
  const planes: Direction[] = bearings.some(tiltsUnequally) ? ['y', 'x'] : ['y'];
  const assembler = new Assembler(machine, 'lateral', run);
  const layout = assembler.forModes(2 * analysis.modes, trial =>
    planes.flatMap(plane => {
      const probe = new SpringRotor(trial, analysis, run, plane);
      return [from, to].flatMap(stiffness => probe.modes(stiffness).map(mode => mode.wn));
    }),
  );
  const rotors = planes.map(plane => new SpringRotor(layout, analysis, run, plane));
  const [vertical, horizontal = vertical] = rotors;
  const stiffness = logGrid(from, to, points);
  const frequencies = stiffness.flatMap((value, i) => {
    run.progress((0.8 * i) / points);
    return rotors.flatMap(rotor => rotor.modes(value).map(mode => mode.wn));
  });
  const slowest = Math.min(...frequencies);
  const fastest = Math.max(...frequencies);
  if (frequencies.length > 0) assembler.warnIfCoarse(fastest);

  const perDecade = (points - 1) / Math.log10(to / from);
  const map = distinct(perDecade >= 3.5 ? stiffness : logGrid(from, to, 2 + Math.ceil(4 * Math.log10(to / from))));
  const curves: [string, CoefficientCurves][] = [];
  const crossings: UcsIntersection[] = [];
  const overlaid = frequencies.length > 0 ? bearings.filter(carriesRotor) : [];
  for (const { law, speeds } of overlays(whole, overlaid, [slowest, fastest], run.part(0.8, 1))) {
    curves.push([law.part.name, coefficientCurves(whole, law, speeds)]);
    crossings.push(...intersections(horizontal, map, law, speeds, 'kxx'), ...intersections(vertical, map, law, speeds, 'kyy'));
  }
  const curvesOf = (rotor: SpringRotor): UcsMapResult['curves'] => {
    const rows = stiffness.map(value => rotor.modes(value));
    return Array.from({ length: Math.max(...rows.map(row => row.length)) }, (_, j) => ({ wn: rows.map(row => row[j]?.wn ?? null) }));
  };
  const notes = notesOn(bearings, run);
  return {
    kind: 'ucs',
    synchronous,
    stiffness,
    curves: curvesOf(vertical),
    ...(horizontal !== vertical && { horizontalCurves: curvesOf(horizontal) }),
    intersections: crossings.sort((a, b) => a.speed - b.speed),
    bearings: Object.fromEntries(curves),
    stations: describeStations(vertical.stations),
    ...(notes.length > 0 && { notes }),
  };
}
