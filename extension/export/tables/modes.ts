import type {
  CampbellResult,
  CriticalSpeed,
  Crossings,
  ModalResult,
  Root,
  StaticPlane,
  StaticResult,
  UcsMapResult,
} from '../../../solver/results';
import { coefficientTable, oneRow, rootColumns, rowsOf, shapeColumns, stacked, type Column, type DataTable } from './columns';

export function staticTables(result: StaticResult): DataTable[] {
  const { horizontal, forces: applied = [] } = result;
  type Along = Pick<StaticPlane, 'deflection' | 'shear' | 'moment'>;
  const along = (plane: Along | undefined, prefix = ''): Column[] =>
    plane
      ? [
          [`${prefix}deflection (m)`, plane.deflection],
          [`${prefix}shear (N)`, plane.shear],
          [`${prefix}bending moment (N*m)`, plane.moment],
        ]
      : [];
  /** A row for each name of the first column. */
  const named = (columns: Record<string, Record<string, number> | undefined>): Column[] => {
    const names = Object.keys(Object.values(columns)[0] ?? {});
    return [
      ['name', names],
      ...Object.entries(columns).flatMap(([heading, byName]): Column[] =>
        byName ? [[heading, names.map(name => (Object.hasOwn(byName, name) ? byName[name] : null))]] : [],
      ),
    ];
  };
  const kinds: Record<string, Column[]> = {
    reaction: named({
      'force (N)': result.reactions,
      'horizontal force (N)': horizontal?.reactions,
      'moment (N*m)': result.reactionMoments,
      'horizontal moment (N*m)': horizontal?.reactionMoments,
      eccentricity: result.eccentricities,
    }),
    weight: named({ 'force (N)': result.weights }),
    'shaft weight': named({ 'force (N)': result.shaftWeights }),
    ...(applied.length > 0 && {
      applied: rowsOf(applied, { name: each => each.name, 'force (N)': each => each.y, 'horizontal force (N)': each => each.x }),
    }),
  };
  const diagrams = result.diagrams.map((diagram, i): [{ shaft: string }, Column[]] => [
    { shaft: diagram.shaft },
    [['z (m)', diagram.z], ...along(diagram), ...along(horizontal?.diagrams[i], 'horizontal ')],
  ]);
  const supports = named({ 'deflection (m)': result.supportDeflections, 'horizontal deflection (m)': horizontal?.supportDeflections });
  return [
    { name: 'forces', columns: stacked(Object.entries(kinds).map(([kind, columns]) => [{ kind }, columns])) },
    { name: 'deflection', columns: [['shaft', result.shaft], ['z (m)', result.z], ...along(result), ...along(horizontal, 'horizontal ')] },
    { name: 'diagrams', columns: stacked(diagrams), bulky: true },
    ...(result.supportDeflections ? [{ name: 'supports', columns: supports }] : []),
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

export function ucsTables({ stiffness, curves, horizontalCurves = [], intersections, stations, bearings }: UcsMapResult): DataTable[] {
  const frequencies = (list: UcsMapResult['curves'], prefix: string): Column[] =>
    list.map(({ wn }, i) => [`${prefix}curve ${i + 1} wn (rad/s)`, wn]);
  const crossings = rowsOf(intersections, {
    intersection: (_, i) => i + 1,
    bearing: each => each.bearing,
    coefficient: each => each.coefficient,
    curve: each => each.curve + 1,
    'stiffness (N/m)': each => each.stiffness,
    'speed (rad/s)': each => each.speed,
  });
  return [
    {
      name: 'curves',
      columns: [['stiffness (N/m)', stiffness], ...frequencies(curves, ''), ...frequencies(horizontalCurves, 'horizontal ')],
    },
    { name: 'intersections', columns: crossings },
    {
      name: 'shapes',
      columns: stacked(intersections.map(({ shape }, i) => [{ intersection: i + 1 }, shapeColumns(stations, shape)])),
      bulky: true,
    },
    coefficientTable(bearings),
  ];
}
