import type { StaticPlane, StaticResult } from '../../../solver/results';
import { stacked, type CsvTable } from '../../present/csv-columns';
import type { Display } from '../../present/display';
import { scaleOf } from '../../present/scales';
import { tabulate, type Field, type Table } from '../../present/table';

type ByName = Record<string, number>;

const NAME: Field<string> = { label: 'Name', csv: 'name', read: name => name };

function byName(values: ByName | undefined, column: Omit<Field<string>, 'read'>): Field<string>[] {
  return values ? [{ ...column, read: name => (Object.hasOwn(values, name) ? values[name] : null) }] : [];
}

function reactionTable(result: StaticResult, display: Display): Table {
  const { horizontal, notes } = result,
    [force, moment] = [scaleOf('force', display), scaleOf('moment', display)];
  const note = [...(result.reactionMoments ? ['A positive moment lifts the shaft to its right.'] : []), ...(notes ?? [])].join(' ');
  return tabulate(
    { id: 'reactions', title: 'Bearing reactions', ...(note && { note }) },
    Object.keys(result.reactions),
    [
      NAME,
      ...byName(result.reactions, { label: 'Upward force', csv: 'force (N)', scale: force }),
      ...byName(horizontal?.reactions, { label: 'Force along x', csv: 'horizontal force (N)', scale: force }),
      ...byName(result.reactionMoments, { label: 'Moment', csv: 'moment (N*m)', scale: moment }),
      ...byName(horizontal?.reactionMoments, { label: 'Horizontal moment', csv: 'horizontal moment (N*m)', scale: moment }),
      ...byName(result.eccentricities, { label: 'Eccentricity ratio', csv: 'eccentricity' }),
    ],
    name => ({ name }),
  );
}

function appliedTable({ forces = [] }: StaticResult, display: Display): Table {
  const force = scaleOf('force', display);
  return tabulate({ id: 'forces', title: 'Applied forces' }, forces, [
    { label: 'Name', csv: 'name', read: ({ name }) => name },
    { label: 'Shaft', read: ({ shaft }) => shaft },
    { label: 'z', read: ({ z }) => z, scale: scaleOf('position', display) },
    { label: 'Upward force', csv: 'force (N)', read: ({ y }) => y, scale: force },
    { label: 'Force along x', csv: 'horizontal force (N)', read: ({ x }) => x, scale: force },
  ]);
}

function supportTable({ supportDeflections = {}, horizontal }: StaticResult, display: Display): Table {
  const scale = scaleOf('displacement', display);
  return tabulate(
    { id: 'supports', title: 'Supports' },
    Object.keys(supportDeflections),
    [
      NAME,
      ...byName(supportDeflections, { label: 'Deflection y', csv: 'deflection (m)', scale }),
      ...byName(horizontal?.supportDeflections, { label: 'Deflection x', csv: 'horizontal deflection (m)', scale }),
    ],
    name => ({ name }),
  );
}

function weightTable(groups: ByName[], display: Display): Table {
  return tabulate(
    { id: 'weights', title: 'Weights' },
    groups.flatMap(weights => Object.entries(weights)),
    [
      { label: 'Name', csv: 'name', read: ([name]) => name },
      { label: 'Weight', csv: 'force (N)', read: ([, value]) => value, scale: scaleOf('force', display) },
    ],
    ([name]) => ({ name }),
  );
}

type Along = Pick<StaticPlane, 'deflection' | 'shear' | 'moment'>;

/** At the mesh's points, or at the finer ones of a shaft's diagram. */
function alongTable(vertical: Along & { z: number[]; shaft: string | string[] }, horizontal: Along | undefined, display: Display): Table {
  const { shaft } = vertical;
  const along = (plane: Along, suffix = '', prefix = ''): Field<number>[] => [
    {
      label: `Deflection${suffix}`,
      csv: `${prefix}deflection (m)`,
      read: (_, i) => plane.deflection[i],
      scale: scaleOf('displacement', display),
    },
    { label: `Shear${suffix}`, csv: `${prefix}shear (N)`, read: (_, i) => plane.shear[i], scale: scaleOf('force', display) },
    {
      label: `Bending moment${suffix}`,
      csv: `${prefix}bending moment (N*m)`,
      read: (_, i) => plane.moment[i],
      scale: scaleOf('moment', display),
    },
  ];
  return tabulate({ id: 'along-shaft', title: 'Along the shaft', series: true }, vertical.z, [
    { label: 'Shaft', csv: 'shaft', read: (_, i) => (typeof shaft === 'string' ? shaft : shaft[i]) },
    { label: 'z', csv: 'z (m)', read: z => z, scale: scaleOf('position', display) },
    ...along(vertical),
    ...(horizontal ? along(horizontal, ', horizontal', 'horizontal ') : []),
  ]);
}

export function staticTables(result: StaticResult, display: Display): Table[] {
  return [
    reactionTable(result, display),
    ...[appliedTable(result, display), supportTable(result, display)].filter(table => table.rows.length > 0),
    weightTable([result.shaftWeights, result.weights], display),
    alongTable(result, result.horizontal, display),
  ];
}

export function staticCsv(result: StaticResult, display: Display): CsvTable[] {
  const { horizontal } = result;
  const kinds = {
    reaction: reactionTable(result, display),
    weight: weightTable([result.weights], display),
    'shaft weight': weightTable([result.shaftWeights], display),
    ...(result.forces?.length ? { applied: appliedTable(result, display) } : {}),
  };
  const diagrams = stacked(result.diagrams.map((diagram, i) => [{}, alongTable(diagram, horizontal?.diagrams[i], display).csv()]));
  return [
    { name: 'forces', columns: stacked(Object.entries(kinds).map(([kind, table]) => [{ kind }, table.csv()])) },
    { name: 'deflection', columns: alongTable(result, horizontal, display).csv() },
    { name: 'diagrams', columns: diagrams, bulky: true },
    ...(result.supportDeflections ? [{ name: 'supports', columns: supportTable(result, display).csv() }] : []),
  ];
}
