import type { StaticPlane, StaticResult } from '../../../solver/results';
import type { Display } from '../../present/display';
import { greatest } from '../../present/numbers';
import type { Metric, Presenter } from '../../present/presenter';
import { quantityText, scaleOf } from '../../present/scales';
import { tabulate, type Field, type Table } from '../../present/table';

/** The value of largest size in the diagrams, and where it is. */
function extreme(result: StaticPlane, key: 'deflection' | 'shear' | 'moment'): { value: number; z: number } {
  const points = result.diagrams.flatMap(diagram => diagram[key].map((value, i) => ({ value, z: diagram.z[i] })));
  return greatest(points, point => Math.abs(point.value)) ?? { value: 0, z: 0 };
}

function totalWeight(result: StaticResult): number {
  return [...Object.values(result.weights), ...Object.values(result.shaftWeights)].reduce((sum, weight) => sum + weight, 0);
}

/** The size of the resultant of both planes, where it is largest. */
function resultant(result: StaticResult, key: 'deflection' | 'shear' | 'moment'): { value: number; z: number } {
  const { horizontal } = result;
  if (!horizontal) return extreme(result, key);
  const diagrams = result.diagrams.map((diagram, d) => ({
    ...diagram,
    [key]: diagram[key].map((value, i) => Math.hypot(value, horizontal.diagrams[d][key][i])),
  }));
  return extreme({ ...result, diagrams }, key);
}

function bearingsText({ bearingModel = 'rigid', speed }: StaticResult, display: Display): string {
  return speed ? `${bearingModel}, at ${quantityText(speed, 'speed', display)}` : bearingModel;
}

function reactionTable(result: StaticResult, display: Display): Table {
  const { horizontal, notes } = result,
    [force, moment] = [scaleOf('force', display), scaleOf('moment', display)];
  const column = (label: string, byName?: Record<string, number>, scale?: Field<string>[2]): Field<string>[] =>
    byName ? [[label, name => (Object.hasOwn(byName, name) ? byName[name] : null), scale]] : [];
  const note = [...(result.reactionMoments ? ['A positive moment lifts the shaft to its right.'] : []), ...(notes ?? [])].join(' ');
  return tabulate(
    { id: 'reactions', title: 'Bearing reactions', ...(note && { note }) },
    Object.keys(result.reactions),
    [
      ['Name', name => name],
      ...column('Upward force', result.reactions, force),
      ...column('Force along x', horizontal?.reactions, force),
      ...column('Moment', result.reactionMoments, moment),
      ...column('Horizontal moment', horizontal?.reactionMoments, moment),
      ...column('Eccentricity ratio', result.eccentricities),
    ],
    name => ({ name }),
  );
}

/** Those that the result has rows for. */
function optionalTables({ forces = [], supportDeflections = {}, horizontal }: StaticResult, display: Display): Table[] {
  const [force, displacement] = [scaleOf('force', display), scaleOf('displacement', display)];
  const sideways: Field<[string, number]> = ['Deflection x', ([name]) => horizontal?.supportDeflections?.[name], displacement];
  return [
    tabulate({ id: 'forces', title: 'Applied forces' }, forces, [
      ['Name', ({ name }) => name],
      ['Shaft', ({ shaft }) => shaft],
      ['z', ({ z }) => z, scaleOf('position', display)],
      ['Upward force', ({ y }) => y, force],
      ['Force along x', ({ x }) => x, force],
    ]),
    tabulate<[string, number]>(
      { id: 'supports', title: 'Supports' },
      Object.entries(supportDeflections),
      [['Name', ([name]) => name], ['Deflection y', ([, y]) => y, displacement], ...(horizontal ? [sideways] : [])],
      ([name]) => ({ name }),
    ),
  ].filter(table => table.rows.length > 0);
}

export const staticPresenter: Presenter<StaticResult> = {
  title: 'Static',

  headline: (result, display) =>
    `weight ${quantityText(totalWeight(result), 'force', display)}` +
    ` · largest deflection ${quantityText(Math.abs(resultant(result, 'deflection').value), 'displacement', display)}` +
    (result.bearingModel === 'flexible' ? ' · flexible bearings' : ''),

  keyFigures(result, display) {
    const extremes = [
      ['deflection', 'displacement'],
      ['shear', 'force'],
      ['moment', 'moment'],
    ] as const;
    return [
      { label: 'Weight', text: quantityText(totalWeight(result), 'force', display) },
      ...extremes.map(([key, quantity]) => {
        const { value, z } = resultant(result, key);
        const text = `${quantityText(value, quantity, display)} at ${quantityText(z, 'position', display)}`;
        return { label: `Largest ${result.horizontal ? 'resultant ' : ''}${key}`, text };
      }),
      { label: 'Bearings', text: bearingsText(result, display) },
    ];
  },

  tables(result, display) {
    const force = scaleOf('force', display);
    const weights = [...Object.entries(result.shaftWeights), ...Object.entries(result.weights)];
    const along = (plane: StaticPlane, suffix: string): Field<number>[] => [
      [`Deflection${suffix}`, (_, i) => plane.deflection[i], scaleOf('displacement', display)],
      [`Shear${suffix}`, (_, i) => plane.shear[i], force],
      [`Bending moment${suffix}`, (_, i) => plane.moment[i], scaleOf('moment', display)],
    ];
    return [
      reactionTable(result, display),
      ...optionalTables(result, display),
      tabulate(
        { id: 'weights', title: 'Weights' },
        weights,
        [
          ['Name', ([name]) => name],
          ['Weight', ([, value]) => value, force],
        ],
        ([name]) => ({ name }),
      ),
      tabulate({ id: 'along-shaft', title: 'Along the shaft', series: true }, result.z, [
        ['Shaft', (_, i) => result.shaft[i]],
        ['z', z => z, scaleOf('position', display)],
        ...along(result, ''),
        ...(result.horizontal ? along(result.horizontal, ', horizontal') : []),
      ]),
    ];
  },

  metrics(result, display) {
    const reactions = (plane: StaticPlane | undefined, label: string): Metric[] =>
      Object.entries(plane?.reactions ?? {}).map(([name, value]) => ({
        label: `${label} at ${name}`,
        kind: 'Reaction',
        value,
        scale: scaleOf('force', display),
      }));
    const [deflection, moment] = [extreme(result, 'deflection').value, extreme(result, 'moment').value];
    const largest = [
      { label: 'Largest deflection', kind: 'Deflection', value: deflection, scale: scaleOf('displacement', display) },
      { label: 'Largest moment', kind: 'Bending moment', value: moment, scale: scaleOf('moment', display) },
    ];
    return [
      ...largest,
      ...reactions(result, 'Reaction'),
      ...reactions(result.horizontal, 'Horizontal reaction'),
      ...(result.horizontal ? [result.horizontal] : []).flatMap(plane => [
        { ...largest[0], label: 'Largest horizontal deflection', value: extreme(plane, 'deflection').value },
        { ...largest[1], label: 'Largest horizontal moment', value: extreme(plane, 'moment').value },
      ]),
    ];
  },
};
