/** Cells that several kinds of table share. */
import type { Material } from '../../../../solver/model/machine';
import { BUILT_IN_MATERIALS } from '../../../catalogue/materials';
import { quote } from '../../../files/file-error';
import type { Field } from '../../tables/header';
import { placeIn, rowName, type Row } from '../../tables/sheet';
import type { Table } from '../../tables/table';
import type { Notes, Origin } from '../notes';
import type { Parts } from '../parts';
import type { Places } from './places';

/** What the tables of one import are read into. */
export interface Gathering {
  parts: Parts;
  notes: Notes;
  places: Places;
  /** Those of the files' material tables, by their name in lower case. */
  materials: Map<string, { material: Material; origin: Origin; used?: boolean }>;
}

export function originOf<Key extends string>(table: Table<Key>, row?: Row): Origin {
  return { file: table.sheet.file, place: [placeIn(table.sheet), row && rowName(row)].filter(Boolean).join(', ') };
}

export function wholeNumber<Key extends string>(table: Table<Key>, row: Row, key: Key, least: number): number {
  const value = table.number(row, key);
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw table.error(row, `${quote(table.text(row, key))} under ${table.heading(key)} must be a whole number of at least ${least}.`);
}

export const NAME_FIELD: Field = { names: ['name', 'tag', 'label', 'description'], text: true };

export const NODE_FIELDS = {
  node: { names: ['node', 'nodeno', 'nodenumber', 'nodeid'] },
  station: { names: ['station', 'stn', 'sta', 'stnno', 'stationno', 'stationnumber'] },
} satisfies Record<string, Field>;

/** Empty, or a ditto mark. */
export function isBlank<Key extends string>(table: Table<Key>, row: Row, key: Key): boolean {
  return /^(|["”〃]|''|ditto)$/i.test(table.text(row, key));
}

export const MATERIAL_FIELDS = {
  material: { names: ['material', 'mat', 'materialname'], text: true },
  density: { names: ['density', 'rho', 'ρ'], quantity: 'density' },
  E: { names: ['e', 'youngsmodulus', 'elasticmodulus', 'modulusofelasticity'], quantity: 'modulus' },
  G: { names: ['g', 'gs', 'shearmodulus'], quantity: 'modulus' },
  poisson: { names: ['poisson', 'poissonsratio', 'nu', 'ν'] },
} satisfies Record<string, Field>;

/** From the row's own figures, or else by its name: from the files' material tables, then from the built-in ones. */
export function materialOf<Key extends string>(
  table: Table<Key | keyof typeof MATERIAL_FIELDS>,
  row: Row,
  { materials, notes }: Gathering,
): Material {
  const name = table.text(row, 'material'),
    filled = (key: keyof typeof MATERIAL_FIELDS): boolean => table.text(row, key) !== '';
  const own = (['density', 'E', 'G'] as const).some(filled);
  if (filled('poisson') && (filled('G') || !own)) {
    notes.add(originOf(table, row), `${table.heading('poisson')} is not read: ${own ? 'it follows from E and G' : 'the row has no E'}.`);
  }
  if (own) {
    const E = table.number(row, 'E');
    const G =
      table.text(row, 'poisson') === '' || table.text(row, 'G') !== ''
        ? table.number(row, 'G')
        : E / (2 * (1 + table.number(row, 'poisson')));
    return { name, density: table.number(row, 'density'), E, G };
  }
  if (!table.has('material') && !table.has('E')) {
    notes.add(originOf(table), 'the table names no material, so steel is written.');
    return BUILT_IN_MATERIALS.get('steel')!;
  }
  const listed = materials.get(name.toLowerCase());
  if (listed) listed.used = true;
  const material = listed?.material ?? BUILT_IN_MATERIALS.get(name.toLowerCase().replace(/[ -]/g, '_'));
  if (material) return material;
  const fault = name === '' ? 'the row has no material' : `the material ${quote(name)} is not known`;
  throw table.error(row, `${fault}. Give its density, E and G in columns, or name one of ${[...BUILT_IN_MATERIALS.keys()].join(', ')}.`);
}
