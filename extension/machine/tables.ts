/** The machine as it was understood, with every default applied. */
import type { Analysis } from '../../solver/model/analyses';
import { COEFFICIENT_NAMES, type Bearing, type Coefficients, type Machine, type Named, type Support } from '../../solver/model/machine';
import { massProperties, nodePositions, sliceMass } from '../../solver/model/mass';
import type { Display } from '../present/display';
import { counted } from '../present/numbers';
import type { KeyFigure } from '../present/presenter';
import { coefficientQuantity, quantityText, scaleOf } from '../present/scales';
import { tabulate, type Field, type RowMark, type Table } from '../present/table';

const NAME: Field<Named> = ['Name', ({ name }) => name];

function written({ source }: Pick<Named, 'source'>): RowMark {
  return { source };
}

export function machineFigures(machine: Machine, display: Display): KeyFigure[] {
  const { mass, length, centerOfGravity } = massProperties(machine);
  const count = (kind: Bearing['kind']): number => machine.bearings.filter(bearing => bearing.kind === kind).length;
  const parts = { disk: machine.disks.length, bearing: count('bearing'), seal: count('seal') };
  const counts = Object.entries(parts)
    .filter(([, n]) => n > 0)
    .map(([noun, n]) => counted(n, noun));
  return [
    { label: 'Rotating mass', text: quantityText(mass, 'mass', display) },
    { label: 'Length', text: quantityText(length, 'position', display) },
    { label: 'Centre of gravity', text: quantityText(centerOfGravity, 'position', display) },
    { label: 'Parts', text: counts.join(', ') || 'a bare shaft' },
  ];
}

function shaftTables(machine: Machine, display: Display): Table[] {
  const [position, size, mass] = [scaleOf('position', display), scaleOf('size', display), scaleOf('mass', display)];
  const layers = machine.shafts.flatMap(shaft => {
    const nodes = nodePositions(shaft);
    return shaft.segments.flatMap((segment, node) =>
      segment.layers.map((layer, i) => ({ shaft, segment, node, z: nodes[node], layer, sleeve: i > 0 })),
    );
  });
  type Row = (typeof layers)[number];
  const diameter = (key: 'od' | 'id'): Field<Row>[] =>
    layers.some(({ layer }) => layer[key][0] !== layer[key][1])
      ? [
          [`${key} left`, ({ layer }) => layer[key][0], size],
          [`${key} right`, ({ layer }) => layer[key][1], size],
        ]
      : [[key, ({ layer }) => layer[key][0], size]];
  const materials = [...new Map(layers.map(({ layer: { material } }) => [material.name, material])).values()];
  return [
    tabulate(
      { id: 'shafts', title: 'Shafts' },
      machine.shafts,
      [
        NAME,
        ['Start', shaft => shaft.start, position],
        ['Length', shaft => massProperties(machine, shaft.name).length, position],
        ['Mass, with disks', shaft => massProperties(machine, shaft.name).mass, mass],
        ['Speed ratio', shaft => shaft.speedRatio],
      ],
      written,
    ),
    tabulate({ id: 'materials', title: 'Materials' }, materials, [
      NAME,
      ['Density', ({ density }) => density, scaleOf('density', display)],
      ['E', ({ E }) => E, scaleOf('modulus', display)],
      ['G', ({ G }) => G, scaleOf('modulus', display)],
    ]),
    tabulate(
      { id: 'segments', title: 'Segments and their layers' },
      layers,
      [
        ['Segment', ({ shaft, segment, node, sleeve }) => (sleeve ? 'layer' : (segment.name ?? `${shaft.name} ${node}–${node + 1}`))],
        ['Start', row => (row.sleeve ? null : row.z), position],
        ['Length', row => (row.sleeve ? null : row.segment.length), size],
        ...diameter('od'),
        ...diameter('id'),
        ['Material', ({ layer }) => layer.material.name],
        ['Mass', ({ segment, layer }) => sliceMass({ ...segment, layers: [layer] }).mass, mass],
      ],
      ({ segment }) => written(segment),
    ),
  ];
}

/** A column for each coefficient that any of the parts has. */
function coefficientFields(parts: { coefficients: Coefficients }[], display: Display): Field<Bearing | Support>[] {
  return COEFFICIENT_NAMES.filter(name => parts.some(({ coefficients }) => coefficients.values[name])).map(name => [
    name,
    part => {
      const value = part.coefficients.values[name];
      return Array.isArray(value) ? 'table' : (value ?? ('geometry' in part && part.geometry ? null : 0));
    },
    scaleOf(coefficientQuantity(name), display),
  ]);
}

/** The speed tables, row by row. */
function speedTable(parts: (Bearing | Support)[], display: Display): Table {
  const tabled = parts.filter(({ coefficients }) => coefficients.table);
  const rows = tabled.flatMap(
    part =>
      part.coefficients.table?.speeds.map((speed, i) => {
        const values = Object.entries(part.coefficients.values).map(([name, value]) => [name, Array.isArray(value) ? value[i] : value]);
        return { ...part, speed, coefficients: { values: Object.fromEntries(values) } };
      }) ?? [],
  );
  const note = tabled.some(part => 'mirrored' in part) ? "A mirrored part's xy and yx terms have their signs changed." : undefined;
  return tabulate(
    { id: 'speed-tables', title: 'Coefficients over speed, as given', series: true, note },
    rows,
    [NAME, ['Speed', row => row.speed, scaleOf('speed', display)], ...coefficientFields(tabled, display)],
    written,
  );
}

export function inputTables(machine: Machine, display: Display): Table[] {
  const [position, mass, inertia] = [scaleOf('position', display), scaleOf('mass', display), scaleOf('inertia', display)];
  const [stiffness, angular] = [scaleOf('stiffness', display), scaleOf('angularStiffness', display)];
  const place: Field<Pick<Bearing, 'at'>>[] = [['z', ({ at }) => at.z, position]];
  if (machine.shafts.length > 1) place.push(['Shaft', ({ at }) => at.shaft]);
  const elevation: Field<Bearing> = ['Elevation', bearing => bearing.elevation ?? 0, scaleOf('size', display)];
  const mirrored: Field<Bearing> = ['Cross terms', bearing => (bearing.mirrored ? 'mirrored' : 'as written')];
  const [shafts, materials, segments] = shaftTables(machine, display);
  return [
    tabulate(
      { id: 'disks', title: 'Disks' },
      machine.disks,
      [NAME, ...place, ['Mass', disk => disk.mass, mass], ['Ip', disk => disk.Ip, inertia], ['It', disk => disk.It, inertia]],
      written,
    ),
    tabulate(
      { id: 'bearings', title: 'Bearings and seals' },
      machine.bearings,
      [
        NAME,
        ['Kind', bearing => bearing.geometry?.type ?? bearing.kind],
        ...place,
        ['Mount', ({ mount }) => (!mount ? 'ground' : 'shaft' in mount ? mount.shaft : mount.support)],
        ...(machine.bearings.some(({ elevation }) => elevation) ? [elevation] : []),
        ...(machine.bearings.some(({ mirrored }) => mirrored) ? [mirrored] : []),
        ...coefficientFields(machine.bearings, display),
      ],
      written,
    ),
    tabulate(
      { id: 'supports', title: 'Supports' },
      machine.supports,
      [
        NAME,
        ['Mass', support => support.mass, mass],
        ['Mount', support => support.mount ?? 'ground'],
        ...coefficientFields(machine.supports, display),
      ],
      written,
    ),
    tabulate(
      { id: 'couplings', title: 'Couplings' },
      machine.couplings,
      [
        NAME,
        ['Joins', ({ hubs }) => hubs.map(hub => hub.at.shaft).join(', ')],
        ['Mass', ({ hubs }) => hubs[0].mass + hubs[1].mass, mass],
        ['Radial', coupling => coupling.stiffness.radial, stiffness],
        ['Axial', coupling => coupling.stiffness.axial, stiffness],
        ['Angular', coupling => coupling.stiffness.angular, angular],
        ['Torsional', coupling => coupling.stiffness.torsional, angular],
      ],
      written,
    ),
    shafts,
    materials,
    segments,
    speedTable([...machine.bearings, ...machine.supports], display),
  ].filter(table => table.rows.length > 0);
}

/** The unbalances that an analysis applies, with a grade worked out to its magnitude. */
export function loadTables(analysis: Analysis, display: Display): Table[] {
  if (!('unbalances' in analysis) || analysis.unbalances.length === 0) return [];
  return [
    tabulate({ id: 'unbalances', title: 'Applied unbalances' }, analysis.unbalances, [
      NAME,
      ['Shaft', ({ at }) => at.shaft],
      ['z', ({ at }) => at.z, scaleOf('position', display)],
      ['Unbalance', ({ magnitude }) => magnitude, scaleOf('unbalance', display)],
      ['Phase', ({ phase }) => phase, scaleOf('angle', display)],
    ]),
  ];
}
