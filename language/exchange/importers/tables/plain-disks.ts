import type { Field } from '../../tables/header';
import type { Row } from '../../tables/sheet';
import type { Table, TableForm } from '../../tables/table';
import type { Notes } from '../notes';
import type { DiskBody } from '../parts';
import { MATERIAL_FIELDS, materialOf, NAME_FIELD, originOf, type Gathering } from './cells';
import { PLACE_FIELDS, PLACE_KEYS, placeKeys, requiredPlace } from './places';
import { SECTION_FIELDS } from './plain-shaft';
import type { WeighedTable } from './weights';

const COMMON = {
  ...PLACE_FIELDS,
  name: { ...NAME_FIELD, names: [...NAME_FIELD.names, 'disk', 'disc'], aliases: ['component', 'part'] },
} satisfies Record<string, Field>;

function inertia(symbols: string[], axes: string[]): Field {
  const nouns = ['inertia', 'momentofinertia', 'moment', 'moi', 'wr2', 'wk2'];
  const phrases = axes.flatMap(axis => [axis, ...nouns.flatMap(noun => [axis + noun, noun + axis])]);
  return { names: [...symbols, ...phrases], quantity: 'moment of inertia' };
}

const INERTIAS = {
  mass: { names: ['mass', 'm', 'addedmass', 'diskmass', 'weight', 'w', 'wt', 'addedweight', 'diskweight'], quantity: 'mass' },
  Ip: inertia(['ip', 'jp', 'wr2p', 'wk2p'], ['polar']),
  It: inertia(['it', 'id', 'jt', 'jd', 'wr2t', 'wk2t'], ['transverse', 'trans', 'diametral']),
  WR2: { names: ['wr2', 'wk2'], quantity: 'moment of inertia' },
  GD2: { names: ['gd2'], quantity: 'moment of inertia' },
} satisfies Record<string, Field>;

const DIMENSIONS = {
  ...MATERIAL_FIELDS,
  od: SECTION_FIELDS.od,
  id: SECTION_FIELDS.id,
  width: { names: ['width', 'thickness'], quantity: 'length' },
} satisfies Record<string, Field>;

type Common = keyof typeof COMMON;
type InertiaKey = Common | keyof typeof INERTIAS;

/** The columns that give the polar inertia, each with its factor: GD² is of the diameter of gyration. */
const POLAR = { Ip: 1, WR2: 1, GD2: 1 / 4 } as const;

/** "Id" is an inertia in the one form and a diameter in the other. */
export const DISK_FORM: TableForm<InertiaKey> = {
  fields: { ...COMMON, ...INERTIAS },
  recognise: has => has('mass') && ([...PLACE_KEYS, 'Ip', 'WR2'] as const).some(has),
};

export const DISK_DIMENSIONS_FORM: TableForm<Common | keyof typeof DIMENSIONS> = {
  fields: { ...COMMON, ...DIMENSIONS },
  recognise: has => has('od') && has('width'),
};

export function readDiskTable(weighed: WeighedTable<InertiaKey>, gathering: Gathering): void {
  const { table } = weighed,
    { notes } = gathering,
    polar = polarColumn(table, notes);
  addDisks(table, gathering, row => {
    const Ip = weighed.optional(row, polar),
      It = weighed.optional(row, 'It');
    if (Ip && It === undefined) notes.add(originOf(table, row), 'the disk has a polar inertia but no transverse one, so It is 0.');
    if (It && Ip === undefined) notes.add(originOf(table, row), 'the disk has a transverse inertia but no polar one, so Ip is 0.');
    return { mass: weighed.number(row, 'mass'), Ip: POLAR[polar] * (Ip ?? 0), It: It ?? 0 };
  });
}

function polarColumn(table: Table<InertiaKey>, notes: Notes): keyof typeof POLAR {
  const [polar = 'Ip', ...others] = (Object.keys(POLAR) as (keyof typeof POLAR)[]).filter(key => table.has(key));
  const origin = originOf(table, table.header);
  for (const key of others) notes.add(origin, `the column ${table.heading(key)} is not read: ${table.heading(polar)} gives Ip.`);
  if (polar !== 'Ip') notes.add(origin, `${table.heading(polar)} is read as ${polar === 'GD2' ? 'four times ' : ''}the polar inertia.`);
  return polar;
}

export function readDiskDimensions(table: Table<Common | keyof typeof DIMENSIONS>, gathering: Gathering): void {
  addDisks(table, gathering, row => ({
    od: table.number(row, 'od'),
    id: table.optional(row, 'id'),
    width: table.number(row, 'width'),
    material: materialOf(table, row, gathering),
  }));
}

function addDisks<Key extends string>(table: Table<Key | Common>, gathering: Gathering, bodyOf: (row: Row) => DiskBody): void {
  const { parts, places, notes } = gathering,
    keys = placeKeys(table, notes);
  if (keys.length === 0) {
    throw table.error(table.header, 'no column says where the disks are. Name one "node", "station" or "position", with its unit.');
  }
  for (const row of table.rows) {
    const disk = { origin: originOf(table, row), tag: table.text(row, 'name') || undefined, body: bodyOf(row) };
    places.add(disk.origin, requiredPlace(table, row, keys), at => parts.disks.push({ ...disk, at }));
  }
}
