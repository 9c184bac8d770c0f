import type { Field } from '../../files/header';
import type { Row } from '../../files/sheet';
import type { Table, TableForm } from '../../files/table';
import type { Notes } from '../notes';
import type { DiskBody, DiskPart, Parts } from '../parts';
import { MATERIAL_FIELDS, materialOf, NAME_FIELD, NODE_FIELDS, nodeOf, originOf, type MaterialList } from './cells';
import { SECTION_FIELDS } from './plain-shaft';

const COMMON = {
  ...NODE_FIELDS,
  name: { ...NAME_FIELD, names: [...NAME_FIELD.names, 'disk', 'disc'] },
  position: { names: ['position', 'z', 'location', 'axialposition', 'at'], quantity: 'length' },
} satisfies Record<string, Field>;

const INERTIAS = {
  mass: { names: ['mass', 'm', 'addedmass', 'weight'], quantity: 'mass' },
  Ip: { names: ['ip', 'jp', 'polarinertia', 'polarmomentofinertia'], quantity: 'moment of inertia' },
  It: {
    names: ['it', 'id', 'jt', 'jd', 'transverseinertia', 'diametralinertia', 'diametralmomentofinertia'],
    quantity: 'moment of inertia',
  },
} satisfies Record<string, Field>;

const DIMENSIONS = {
  ...MATERIAL_FIELDS,
  od: SECTION_FIELDS.od,
  id: SECTION_FIELDS.id,
  width: { names: ['width', 'thickness'], quantity: 'length' },
} satisfies Record<string, Field>;

type Common = keyof typeof COMMON;

/** "Id" is an inertia in the one form and a diameter in the other. */
export const DISK_FORM: TableForm<Common | keyof typeof INERTIAS> = {
  fields: { ...COMMON, ...INERTIAS },
  recognise: has => has('mass') && (['node', 'station', 'position', 'Ip'] as const).some(has),
};

export const DISK_DIMENSIONS_FORM: TableForm<Common | keyof typeof DIMENSIONS> = {
  fields: { ...COMMON, ...DIMENSIONS },
  recognise: has => has('od') && has('width'),
};

export function readDiskTable(table: Table<Common | keyof typeof INERTIAS>, parts: Parts): void {
  addDisks(table, parts, row => ({
    mass: table.number(row, 'mass'),
    Ip: table.optional(row, 'Ip') ?? 0,
    It: table.optional(row, 'It') ?? 0,
  }));
}

export function readDiskDimensions(
  table: Table<Common | keyof typeof DIMENSIONS>,
  materials: MaterialList,
  parts: Parts,
  notes: Notes,
): void {
  addDisks(table, parts, row => ({
    od: table.number(row, 'od'),
    id: table.optional(row, 'id'),
    width: table.number(row, 'width'),
    material: materialOf(table, row, materials, notes),
  }));
}

function addDisks<Key extends string>(table: Table<Key | Common>, parts: Parts, bodyOf: (row: Row) => DiskBody): void {
  const byNode = table.has('node') || table.has('station');
  if (table.rows.length > 0 && !byNode && !table.has('position')) {
    throw table.error(
      table.header,
      'no column says where the disks are. Name one "node" (counted from 0), "station" (from 1) or "position", with its unit.',
    );
  }
  const place = (row: Row): DiskPart['at'] => (byNode ? { node: nodeOf(table, row) } : { z: table.number(row, 'position') });
  for (const row of table.rows) {
    parts.disks.push({ origin: originOf(table, row), tag: table.text(row, 'name') || undefined, at: place(row), body: bodyOf(row) });
  }
}
