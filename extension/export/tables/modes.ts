import type { CampbellResult, CriticalSpeed, Crossings, ModalResult, Root, StaticResult, UcsResult } from '../../../solver/results';
import { coefficientTable, oneRow, rootColumns, rowsOf, shapeColumns, stacked, type Column, type DataTable } from './columns';

export function staticTables(result: StaticResult): DataTable[] {
  const forces = (byName: Record<string, number>): Column[] => [
    ['name', Object.keys(byName)],
    ['force (N)', Object.values(byName)],
  ];
  const along = ({ z, deflection, shear, moment }: Omit<StaticResult['diagrams'][number], 'shaft'>): Column[] => [
    ['z (m)', z],
    ['deflection (m)', deflection],
    ['shear (N)', shear],
    ['bending moment (N*m)', moment],
  ];
  const kinds = { reaction: result.reactions, weight: result.weights, 'shaft weight': result.shaftWeights };
  return [
    { name: 'forces', columns: stacked(Object.entries(kinds).map(([kind, byName]) => [{ kind }, forces(byName)])) },
    { name: 'deflection', columns: [['shaft', result.shaft], ...along(result)] },
    { name: 'diagrams', columns: stacked(result.diagrams.map(diagram => [{ shaft: diagram.shaft }, along(diagram)])), bulky: true },
  ];
}

export function modalTables(result: ModalResult): DataTable[] {
  const { modes, stations } = result;
  const others: [string, Root[]][] = [
    ['overdamped', result.overdamped],
    ['unstable above the last mode', result.unstableAbove],
  ];
  return [
    { name: 'modes', columns: [['mode', modes.map((_, i) => i + 1)], ...rootColumns(modes)] },
    {
      name: 'summary',
      columns: oneRow({
        'speed (rad/s)': result.speed,
        motion: result.motion,
        stable: result.stable,
        'rigid-body modes': result.rigidBodyModes,
      }),
    },
    { name: 'other-roots', columns: stacked(others.map(([kind, roots]) => [{ kind }, rootColumns(roots)])) },
    { name: 'shapes', columns: stacked(modes.map((mode, i) => [{ mode: i + 1 }, shapeColumns(stations, mode.shape)])), bulky: true },
    coefficientTable(result.bearings),
  ];
}

export function campbellTables(result: CampbellResult): DataTable[] {
  const { speeds, curves, stations } = result;
  const columns = curves.flatMap(({ wn, wd, dampingRatio, logDec, whirl }, i) =>
    Object.entries({ 'wn (rad/s)': wn, 'wd (rad/s)': wd, 'damping ratio': dampingRatio, 'log decrement': logDec, whirl }).map(
      ([heading, cells]): Column => [`curve ${i + 1} ${heading}`, cells],
    ),
  );
  const shapes = stacked(
    curves.flatMap((curve, i) =>
      curve.shape.flatMap((shape, j) =>
        shape ? [[{ curve: i + 1, 'speed (rad/s)': speeds[j] }, shapeColumns(stations, shape)] as const] : [],
      ),
    ),
  );
  return [
    { name: 'curves', columns: [['speed (rad/s)', speeds], ...columns] },
    ...crossingTables(result),
    { name: 'shapes', columns: shapes, bulky: true },
  ];
}

export function crossingTables(result: Crossings): DataTable[] {
  const { criticalSpeeds, shaftCriticalSpeeds, instability, stations } = result;
  const criticals = (list: CriticalSpeed[]): Column[] =>
    rowsOf(list, {
      'speed (rad/s)': each => each.speed,
      harmonic: each => each.harmonic,
      'wd (rad/s)': each => each.wd,
      'log decrement': each => each.logDec,
      whirl: each => each.whirl,
    });
  return [
    { name: 'critical-speeds', columns: criticals(criticalSpeeds) },
    {
      name: 'shaft-critical-speeds',
      columns: stacked(shaftCriticalSpeeds.map(each => [{ shaft: each.shaft, 'speed ratio': each.ratio }, criticals(each.criticalSpeeds)])),
    },
    {
      name: 'instability',
      columns: instability ? oneRow({ 'speed (rad/s)': instability.speed, 'wd (rad/s)': instability.wd, whirl: instability.whirl }) : [],
    },
    {
      name: 'critical-shapes',
      columns: stacked(
        criticalSpeeds.map(({ speed, harmonic, shape }) => [{ 'speed (rad/s)': speed, harmonic }, shapeColumns(stations, shape)]),
      ),
      bulky: true,
    },
    coefficientTable(result.bearings),
  ];
}

export function ucsTables({ stiffness, curves, intersections, stations, bearings }: UcsResult): DataTable[] {
  const crossings = rowsOf(intersections, {
    intersection: (_, i) => i + 1,
    bearing: each => each.bearing,
    coefficient: each => each.coefficient,
    curve: each => each.curve + 1,
    'stiffness (N/m)': each => each.stiffness,
    'speed (rad/s)': each => each.speed,
  });
  return [
    { name: 'curves', columns: [['stiffness (N/m)', stiffness], ...curves.map(({ wn }, i): Column => [`curve ${i + 1} wn (rad/s)`, wn])] },
    { name: 'intersections', columns: crossings },
    {
      name: 'shapes',
      columns: stacked(intersections.map(({ shape }, i) => [{ intersection: i + 1 }, shapeColumns(stations, shape)])),
      bulky: true,
    },
    coefficientTable(bearings),
  ];
}
