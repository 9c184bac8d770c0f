/** The machine as it was understood, with every default applied. */
import type { Analysis } from '../../solver/model/analyses';
import { COEFFICIENT_NAMES, type Bearing, type Coefficients, type Machine, type Named, type Support } from '../../solver/model/machine';
import { massProperties, nodePositions, sliceMass } from '../../solver/model/mass';
import type { Display } from '../present/display';
import { coefficientQuantity, scaleOf } from '../present/scales';
import { tabulate, type Field, type RowMark, type Table } from '../present/table';
import { filmTables } from './film-tables';

const NAME: Field<Named> = { label: 'Name', read: ({ name }) => name };

function written({ source }: Pick<Named, 'source'>): RowMark {
  return { source };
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
          { label: `${key} left`, read: ({ layer }) => layer[key][0], scale: size },
          { label: `${key} right`, read: ({ layer }) => layer[key][1], scale: size },
        ]
      : [{ label: key, read: ({ layer }) => layer[key][0], scale: size }];
  const materials = [...new Map(layers.map(({ layer: { material } }) => [material.name, material])).values()];
  return [
    tabulate(
      { id: 'shafts', title: 'Shafts' },
      machine.shafts,
      [
        NAME,
        { label: 'Start', read: shaft => shaft.start, scale: position },
        { label: 'Length', read: shaft => massProperties(machine, shaft.name).length, scale: position },
        { label: 'Mass, with disks', read: shaft => massProperties(machine, shaft.name).mass, scale: mass },
        { label: 'Speed ratio', read: shaft => shaft.speedRatio },
      ],
      written,
    ),
    tabulate({ id: 'materials', title: 'Materials' }, materials, [
      NAME,
      { label: 'Density', read: ({ density }) => density, scale: scaleOf('density', display) },
      { label: 'E', read: ({ E }) => E, scale: scaleOf('modulus', display) },
      { label: 'G', read: ({ G }) => G, scale: scaleOf('modulus', display) },
    ]),
    tabulate(
      { id: 'segments', title: 'Segments and their layers' },
      layers,
      [
        {
          label: 'Segment',
          read: ({ shaft, segment, node, sleeve }) => (sleeve ? 'layer' : (segment.name ?? `${shaft.name} ${node}–${node + 1}`)),
        },
        { label: 'Start', read: row => (row.sleeve ? null : row.z), scale: position },
        { label: 'Length', read: row => (row.sleeve ? null : row.segment.length), scale: size },
        ...diameter('od'),
        ...diameter('id'),
        { label: 'Material', read: ({ layer }) => layer.material.name },
        { label: 'Mass', read: ({ segment, layer }) => sliceMass({ ...segment, layers: [layer] }).mass, scale: mass },
      ],
      ({ segment }) => written(segment),
    ),
  ];
}

/** A column for each coefficient that any of the parts has. */
function coefficientFields(parts: { coefficients: Coefficients }[], display: Display): Field<Bearing | Support>[] {
  return COEFFICIENT_NAMES.filter(name => parts.some(({ coefficients }) => coefficients.values[name])).map(name => ({
    label: name,
    read: part => {
      const value = part.coefficients.values[name];
      return Array.isArray(value) ? 'table' : (value ?? ('geometry' in part && part.geometry ? null : 0));
    },
    scale: scaleOf(coefficientQuantity(name), display),
  }));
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
    [NAME, { label: 'Speed', read: row => row.speed, scale: scaleOf('speed', display) }, ...coefficientFields(tabled, display)],
    written,
  );
}

export function inputTables(machine: Machine, display: Display): Table[] {
  const [position, mass, inertia] = [scaleOf('position', display), scaleOf('mass', display), scaleOf('inertia', display)];
  const [stiffness, angular] = [scaleOf('stiffness', display), scaleOf('angularStiffness', display)];
  const place: Field<Pick<Bearing, 'at'>>[] = [{ label: 'z', read: ({ at }) => at.z, scale: position }];
  if (machine.shafts.length > 1) place.push({ label: 'Shaft', read: ({ at }) => at.shaft });
  const elevation: Field<Bearing> = { label: 'Elevation', read: bearing => bearing.elevation ?? 0, scale: scaleOf('size', display) };
  const mirrored: Field<Bearing> = { label: 'Cross terms', read: bearing => (bearing.mirrored ? 'mirrored' : 'as written') };
  const [shafts, materials, segments] = shaftTables(machine, display);
  return [
    tabulate(
      { id: 'disks', title: 'Disks' },
      machine.disks,
      [
        NAME,
        ...place,
        { label: 'Mass', read: disk => disk.mass, scale: mass },
        { label: 'Ip', read: disk => disk.Ip, scale: inertia },
        { label: 'It', read: disk => disk.It, scale: inertia },
      ],
      written,
    ),
    tabulate(
      { id: 'bearings', title: 'Bearings and seals' },
      machine.bearings,
      [
        NAME,
        { label: 'Kind', read: bearing => bearing.geometry?.type ?? bearing.kind },
        ...place,
        { label: 'Mount', read: ({ mount }) => (!mount ? 'ground' : 'shaft' in mount ? mount.shaft : mount.support) },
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
        { label: 'Mass', read: support => support.mass, scale: mass },
        { label: 'Mount', read: support => support.mount ?? 'ground' },
        ...coefficientFields(machine.supports, display),
      ],
      written,
    ),
    ...filmTables(machine, display),
    tabulate(
      { id: 'couplings', title: 'Couplings' },
      machine.couplings,
      [
        NAME,
        { label: 'Joins', read: ({ hubs }) => hubs.map(hub => hub.at.shaft).join(', ') },
        { label: 'Mass', read: ({ hubs }) => hubs[0].mass + hubs[1].mass, scale: mass },
        { label: 'Radial', read: coupling => coupling.stiffness.radial, scale: stiffness },
        { label: 'Axial', read: coupling => coupling.stiffness.axial, scale: stiffness },
        { label: 'Angular', read: coupling => coupling.stiffness.angular, scale: angular },
        { label: 'Torsional', read: coupling => coupling.stiffness.torsional, scale: angular },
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
      { label: 'Shaft', read: ({ at }) => at.shaft },
      { label: 'z', read: ({ at }) => at.z, scale: scaleOf('position', display) },
      { label: 'Unbalance', read: ({ magnitude }) => magnitude, scale: scaleOf('unbalance', display) },
      { label: 'Phase', read: ({ phase }) => phase, scale: scaleOf('angle', display) },
    ]),
  ];
}
