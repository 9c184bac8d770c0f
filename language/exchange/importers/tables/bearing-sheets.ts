import { COEFFICIENT_NAMES, type Coefficients } from '../../../../solver/model/machine';
import { blocksOf } from '../../tables/coefficient-blocks';
import { checkAxes } from '../../tables/coefficient-form';
import { labelsOf, setsOf, type Run } from '../../tables/coefficient-sets';
import { coefficientsOf } from '../../tables/coefficient-table';
import { quote } from '../../../files/file-error';
import { sheetError, type Sheet } from '../../tables/sheet';
import { baseName } from '../base-name';
import { errorAt, type Notes, type Origin } from '../notes';
import type { Location, SpringPart } from '../parts';
import { bearingRows, kindHeading, type BearingRows, type BearingTable } from './bearing-rows';
import { originOf, type Gathering } from './cells';
import { kindIn, kindOf } from './kinds';
import { placeKeys } from './places';

/** One bearing or seal. Its stiffness and its damping, or its pages, may stand in blocks of their own. */
interface Bearing extends Omit<BearingRows, 'table' | 'rows'> {
  /** The rows that it was found among. Two bearings from the same have been told apart already. */
  sheet: Sheet;
  /** Of the column of names or types, if it says "bearing" or "seal". */
  heading?: string;
  origin: Origin;
  coefficients: Coefficients;
  /** Absent for constants. */
  speeds?: number[];
}

/** A table with columns of places, names or types; or rows of speeds and coefficients alone, in any layout that a model reads in place. */
export type BearingSource = { table: BearingTable } | { sheet: Sheet };

/** What a title says beside the name of its bearing. */
const BLOCK_WORDS = /stiffness(es)?|damping|(added )?mass|coefficients?|direct|cross[- ]?coupled|page ?\d+( of \d+)?|cont(inued|'?d)?\b/g;

export function isPlaced(table: BearingTable): boolean {
  return placeKeys(table).length > 0;
}

/** `nodes` are for the bearings that have no place: one bearing goes to every node, and several to one each, in order. */
export function readBearings(sources: BearingSource[], nodes: number[], gathering: Gathering): void {
  const { parts, places, notes } = gathering;
  const blocks = sources.flatMap(source =>
    'table' in source ? bearingRows(source.table, notes).map(withCoefficients) : bearingsOn(source.sheet, notes),
  );
  const bearings = joined(blocks, notes);
  const add = (spring: Omit<SpringPart, 'node'>, at: Location): void => {
    if ('z' in at) parts.springsByPosition.push({ ...spring, ...at });
    else parts.springs.push({ ...spring, ...at });
  };
  const firstAt = new Map<string, Origin>();
  for (const bearing of bearings.filter(({ place }) => place)) {
    const spring = springOf(bearing, notes),
      key = JSON.stringify([spring.kind, bearing.place]),
      first = firstAt.get(key);
    if (first) notes.add(spring.origin, `this ${spring.kind} is at the place of the one in ${first.place}. The two act side by side.`);
    else firstAt.set(key, spring.origin);
    places.add(spring.origin, bearing.place!, at => add(spring, at));
  }
  const unplaced = bearings.filter(({ place }) => !place);
  if (unplaced.length === 0) return;
  checkNodes(unplaced, nodes);
  nodes.forEach((node, i) => {
    const bearing = unplaced[unplaced.length > 1 ? i : 0],
      { origin } = bearing;
    add(springOf(bearing, notes), { node });
    if (unplaced.length > 1) notes.add(origin, `${labelOf(bearing)} is put at node ${node}.`);
    places.addGiven(origin.file);
  });
}

function checkNodes(bearings: Bearing[], nodes: number[]): void {
  const [{ sheet }] = bearings;
  if (nodes.length === 0) {
    throw sheetError(sheet, undefined, 'this is a bearing\'s table: say at which nodes it goes, or give it a column "node".');
  }
  if (bearings.length > 1 && bearings.length !== nodes.length) {
    const labels = bearings.slice(0, 20).map(labelOf).join(', ');
    throw errorAt({ file: sheet.file }, `it holds ${bearings.length} bearings, ${labels}: give one node for each, in that order.`);
  }
}

function labelOf({ name, titles, sheet, origin }: Bearing): string {
  const label = name || (titles.find(kindIn) ?? sheet.name ?? titles[0]);
  return label ? quote(label) : `the one in ${origin.place}`;
}

function springOf({ sheet, heading, origin, name, type, titles, place, coefficients }: Bearing, notes: Notes): Omit<SpringPart, 'node'> {
  const clues = { type, heading, name, title: titles.find(kindIn), sheet: sheet.name, file: baseName(sheet.file) };
  const kind = kindOf(clues, origin, notes);
  const title = !place && clues.title && clues.title.length <= 30 ? clues.title : undefined;
  return { origin, tag: name || title, kind, coefficients };
}

function bearingsOn(sheet: Sheet, notes: Notes): Bearing[] {
  const blocks = blocksOf(sheet),
    sets = setsOf(blocks),
    labels = labelsOf(sets);
  const bearingOf = ({ table, rows, labels: titles }: Run): Bearing => {
    const { speeds, values } = coefficientsOf(table, rows),
      origin = originOf(table, rows[0]);
    return { sheet, origin, name: '', type: '', titles: titles.toReversed(), speeds, coefficients: overSpeed(speeds, values) };
  };
  const join =
    (more: typeof moreSpeeds) =>
    (a: Bearing, b: Bearing): Bearing => {
      const whole = more(a, b);
      if (!whole) throw errorAt(b.origin, `these speeds overlap those in ${a.origin.place}. Give each bearing a title of its own.`);
      return { ...a, ...whole };
    };
  const bearings = sets.map((set, i) => ({
    ...set.map(strand => strand.map(bearingOf).reduce(join(moreSpeeds))).reduce(join(moreColumns)),
    name: sets.length > 1 && labels[i] !== String(i + 1) ? labels[i] : '',
  }));
  for (const warning of blocks.flatMap(({ table }) => table.warnings)) notes.add(warning, warning.reason);
  return bearings;
}

function withCoefficients({ table, rows, ...labels }: BearingRows): Bearing {
  const bearing = { ...labels, heading: kindHeading(table), sheet: table.sheet },
    origin = originOf(table, rows[0]);
  if (table.has('speed')) {
    const { speeds, values } = coefficientsOf(table, rows);
    return { ...bearing, origin, speeds, coefficients: overSpeed(speeds, values) };
  }
  checkAxes(table);
  const values = COEFFICIENT_NAMES.map(name => [name, table.optional(rows[0], name)]).filter(([, value]) => value !== undefined);
  return { ...bearing, origin, coefficients: { values: Object.fromEntries(values) } };
}

/** ROSS reads such a sheet by a spline that runs on past its ends. */
function overSpeed(speeds: number[], values: Coefficients['values']): Coefficients {
  return { values, table: speeds.length > 1 ? { speeds, interpolation: 'spline', extrapolation: 'extend' } : undefined };
}

/** Blocks that nothing tells apart are one bearing, if they hold different coefficients or if one's speeds go on from the other's. */
function joined(blocks: Bearing[], notes: Notes): Bearing[] {
  const bearings: Bearing[] = [],
    latest = new Map<string, Bearing>();
  const subject = (text = ''): string =>
    text
      .toLowerCase()
      .replace(BLOCK_WORDS, '')
      .replace(/[^\p{L}\d]+/gu, '');
  const titleOf = ({ titles, place }: Bearing): string => subject(titles.find(kindIn) ?? (place ? '' : titles.at(0)));
  for (const block of blocks) {
    const { name = '' } = block.sheet,
      sheet = block.place ? kindIn(name) : subject(name),
      title = titleOf(block);
    const key = JSON.stringify([block.place, block.name, sheet]),
      earlier = latest.get(key);
    const alike =
      earlier &&
      earlier.sheet !== block.sheet &&
      (title === '' || titleOf(earlier) === title) &&
      (block.type === '' || block.type === earlier.type);
    const whole = alike ? (moreColumns(earlier, block) ?? moreSpeeds(earlier, block)) : undefined;
    if (earlier && whole) {
      Object.assign(earlier, whole);
      notes.add(block.origin, `this block is read as a part of the bearing or seal in ${earlier.origin.place}.`);
    } else {
      bearings.push(block);
      latest.set(key, block);
    }
  }
  return bearings;
}

function moreColumns(a: Bearing, b: Bearing): Partial<Bearing> | undefined {
  if (Object.keys(b.coefficients.values).some(name => name in a.coefficients.values)) return undefined;
  if (String(a.speeds) === String(b.speeds)) {
    return { coefficients: { ...a.coefficients, values: { ...a.coefficients.values, ...b.coefficients.values } } };
  }
  if (b.place) return undefined;
  throw errorAt(
    b.origin,
    `this block may be a part of the bearing in ${a.origin.place}, or a bearing of its own. Give the two the same ` +
      'speeds if they are one, and different titles if not.',
  );
}

function moreSpeeds(a: Bearing, b: Bearing): Partial<Bearing> | undefined {
  const names = COEFFICIENT_NAMES.filter(name => name in a.coefficients.values);
  if (!a.speeds || !b.speeds || String(names) !== String(Object.keys(b.coefficients.values))) return undefined;
  const [low, high] = a.speeds[0] < b.speeds[0] ? [a, b] : [b, a];
  if (low.speeds!.at(-1)! >= high.speeds![0]) return undefined;
  const speeds = [...low.speeds!, ...high.speeds!];
  const values = Object.fromEntries(names.map(name => [name, [low, high].flatMap(({ coefficients }) => coefficients.values[name]!)]));
  return { speeds, coefficients: overSpeed(speeds, values) };
}
