/** Where the rows of plain tables go on the shaft. All tables of an import share one count of nodes, which is settled last. */
import type { Field } from '../../tables/header';
import { isNumeric, readNumber } from '../../tables/numbers';
import type { Row } from '../../tables/sheet';
import type { Table } from '../../tables/table';
import { groupBy } from '../group-by';
import { errorAt, type Notes, type Origin } from '../notes';
import type { Location, Parts } from '../parts';
import { quantityText } from '../text/quantities';
import { isBlank, NODE_FIELDS, originOf, wholeNumber } from './cells';

export const PLACE_FIELDS = {
  ...NODE_FIELDS,
  position: {
    names: ['position', 'z', 'location', 'axialposition', 'at'],
    aliases: ['pos', 'axiallocation', 'distance', 'axialdistance'],
    quantity: 'length',
  },
} satisfies Record<string, Field>;

export type PlaceKey = keyof typeof PLACE_FIELDS;
export const PLACE_KEYS = Object.keys(PLACE_FIELDS) as PlaceKey[];

type Word = keyof typeof NODE_FIELDS;

/** As the source writes it. At least one is there. */
export type Place = Partial<Record<PlaceKey, number>>;

/** What a plain shaft table shows of its own count. */
export interface ShaftCount {
  /** The first number in each of its columns of numbers. */
  first: Partial<Record<Word | 'element', number>>;
  /** The positions that its left end may have, by its column of positions. */
  starts: number[];
}

interface Entry {
  origin: Origin;
  place: Place;
  put: (at: Location) => void;
}

const CUSTOMARY_FIRST: Record<Word, number> = { node: 0, station: 1 };

/**
 * The columns that give places. A "Location" may hold words, and a "Position" without a unit may number the parts.
 * That is an error only where a place is `needed` and no other column gives it.
 */
export function placeKeys<Other extends string>(table: Table<Other | PlaceKey>, notes?: Notes, needed = true): PlaceKey[] {
  const counts = (['node', 'station'] as const).filter(key => table.has(key));
  const sample = table.rows.map(row => table.text(row, 'position')).find(isNumeric);
  if (sample === undefined) return counts;
  if ((needed && counts.length === 0) || table.units.isGiven('position', readNumber(sample)?.rest)) return [...counts, 'position'];
  notes?.add(originOf(table, table.header), `the column ${table.heading('position')} has no unit of length, and is not read.`);
  return counts;
}

/** Undefined where the row's cells for it are empty. */
export function placeOf<Other extends string>(table: Table<Other | PlaceKey>, row: Row, keys: PlaceKey[]): Place | undefined {
  const filled = keys.filter(key => !isBlank(table, row, key));
  const read = (key: PlaceKey): number => (key === 'position' ? table.number(row, key) : wholeNumber(table, row, key, 0));
  return filled.length > 0 ? Object.fromEntries(filled.map(key => [key, read(key)])) : undefined;
}

export function requiredPlace<Other extends string>(table: Table<Other | PlaceKey>, row: Row, keys: PlaceKey[]): Place {
  const place = placeOf(table, row, keys);
  if (place) return place;
  throw table.error(row, `the cell under ${keys.map(key => table.heading(key)).join(' or ')} is empty.`);
}

export class Places {
  /** Absent for a shaft from ROSS or XLTRC, whose counts are fixed. */
  shaft?: ShaftCount;
  private readonly entries: Entry[] = [];
  private readonly given = new Set<string>();

  constructor(
    private readonly parts: Parts,
    private readonly notes: Notes,
  ) {}

  /** `put` is called by `settle`. */
  add(origin: Origin, place: Place, put: Entry['put']): void {
    this.entries.push({ origin, place, put });
  }

  /** Nodes that are given beside a file are the model's, whatever the tables' own count. */
  addGiven(file: string): void {
    this.given.add(file);
  }

  settle(): void {
    const own = this.shaft?.first.node ?? this.shaft?.first.station ?? 0;
    for (const file of own === 0 ? [] : this.given) {
      this.notes.add({ file }, `the nodes given for this file count from 0, though the shaft's table counts from ${own}.`);
    }
    const z = this.nodePositions(),
      start = this.start();
    const first = { node: this.firstOf('node', z, start), station: this.firstOf('station', z, start) };
    const severalShafts = z.size > this.spans().size + 1;
    for (const { origin, place, put } of this.entries) {
      const [node, other] = (['node', 'station'] as const).flatMap(word => (place[word] === undefined ? [] : place[word] - first[word]));
      if (other !== undefined && other !== node) {
        throw errorAt(
          origin,
          `node ${place.node} and station ${place.station} are different places, with nodes from ${first.node} ` +
            `and stations from ${first.station}. Keep one of the two columns.`,
        );
      }
      if (place.position !== undefined && node !== undefined) this.checkPosition(origin, place.position - start, z, node);
      if (node === undefined && severalShafts) this.notes.add(origin, 'a position is taken to be on the first shaft.');
      put(node === undefined ? { z: place.position! - start } : { node });
    }
  }

  /** The position of the shaft's left end in the tables. */
  private start(): number {
    const entry = this.entries.find(({ place }) => place.position !== undefined),
      starts = this.shaft?.starts ?? [0];
    if (!entry || starts.includes(0)) return 0;
    if (starts.length !== 1) {
      const reason =
        starts.length === 0
          ? "the positions in the shaft's table do not fit its lengths"
          : `the shaft may begin at ${starts.map(start => this.length(start)).join(' or at ')}, as its table gives left or right ends`;
      throw errorAt(entry.origin, `${reason}. Count all positions from the shaft's left end.`);
    }
    this.notes.add({ file: entry.origin.file }, `the shaft begins at ${this.length(starts[0])} in the tables, and at 0 in the model.`);
    return starts[0];
  }

  /** The number that the shaft's first node has in the columns with that heading. */
  private firstOf(word: Word, z: Map<number, number>, start: number): number {
    const entries = this.entries.filter(({ place }) => place[word] !== undefined);
    if (entries.length === 0) return CUSTOMARY_FIRST[word];
    const onShaft =
      (first: number) =>
      ({ place }: Entry): boolean =>
        z.has(place[word]! - first);
    const agrees =
      (first: number) =>
      ({ place }: Entry): boolean =>
        place.position === undefined || isNearest(place.position - start, z, place[word]! - first);
    const { candidates, customary } = this.candidates(word);
    const possible = candidates.filter(first => entries.every(onShaft(first)));
    if (possible.length === 0 && this.shaft) throw offShaft(word, entries, candidates, z.size - 1);
    const agreeing = possible.filter(first => entries.every(agrees(first)));
    const [first = candidates[0], rival] = agreeing.length > 0 ? agreeing : possible;
    const [{ origin, place }] = entries;
    const reading = (from: number): string => `${this.length(z.get(place[word]! - from)!)} from the shaft's left end`;
    if (rival !== undefined && !customary) {
      throw errorAt(
        origin,
        `${word} ${place[word]} is ${reading(first)} if the ${word}s count from ${first}, and ${reading(rival)} if ` +
          `from ${rival}. The tables do not settle it. Give the shaft's table a column "${word}", with the number at each row's left end.`,
      );
    }
    const evident = rival === undefined && first === CUSTOMARY_FIRST[word] && (candidates.length > 1 || first === 0);
    if (evident || possible.length === 0) return first;
    const remedy = rival === undefined ? '' : ` If they count from ${rival}, give the shaft's table a column "${word}" that does.`;
    for (const file of new Set(entries.map(entry => entry.origin.file))) {
      const model = first === 0 ? '' : " The model's nodes count from 0.";
      const reason = `the ${word}s are taken to count from ${first}, so ${word} ${place[word]} is ${reading(first)}.`;
      this.notes.add({ file }, reason + model + remedy);
    }
    return first;
  }

  /** The likeliest comes first. `customary`: nothing in the shaft's table speaks against it. */
  private candidates(word: Word): { candidates: number[]; customary: boolean } {
    const usual = CUSTOMARY_FIRST[word],
      own = this.shaft ? this.shaft.first[word] : usual;
    if (own !== undefined) return { candidates: [own], customary: true };
    const { node, station, element } = this.shaft!.first,
      other = node ?? station ?? element;
    return {
      candidates: [...new Set(other === undefined || other <= 1 ? [usual, 1 - usual] : [other, usual])],
      customary: other === undefined || other === usual || (word === 'station' && other === 0 && node === undefined),
    };
  }

  private checkPosition(origin: Origin, position: number, z: Map<number, number>, node: number): void {
    const own = z.get(node);
    if (own === undefined || Math.abs(own - position) < 1e-9) return;
    if (!isNearest(position, z, node)) {
      throw errorAt(
        origin,
        `its number puts it ${this.length(own)} from the shaft's left end, and its position ${this.length(position)}. ` +
          'Mend one, or keep one of the two columns.',
      );
    }
    this.notes.add(origin, `it is put at its node, ${this.length(own)} from the shaft's left end, and not at ${this.length(position)}.`);
  }

  private spans(): Map<number, Parts['elements']> {
    return groupBy(
      this.parts.elements.toSorted((a, b) => a.node - b.node),
      element => element.node,
    );
  }

  /** Of each node, from the left end of its own shaft. */
  private nodePositions(): Map<number, number> {
    const z = new Map<number, number>();
    for (const [node, elements] of this.spans()) {
      const steps = [...groupBy(elements, element => element.step).values()],
        from = z.get(node) ?? 0;
      z.set(node, from).set(
        node + 1,
        steps.reduce((sum, [{ length }]) => sum + length, from),
      );
    }
    return z;
  }

  private length(value: number): string {
    return quantityText(value, 'length', this.parts.system);
  }
}

function isNearest(position: number, z: Map<number, number>, node: number): boolean {
  const distance = (other: number): number => Math.abs((z.get(other) ?? Infinity) - position);
  return distance(node) <= Math.min(distance(node - 1), distance(node + 1));
}

function offShaft(word: Word, entries: Entry[], candidates: number[], last: number): Error {
  const strays = candidates.map(first => entries.find(({ place }) => place[word]! < first || place[word]! > first + last)!);
  const ranges = candidates.map(first => `from ${first} to ${first + last}`).join(', or ');
  const numbers = [...new Set(strays.map(({ place }) => `${word} ${place[word]}`))];
  const fault = numbers.length > 1 ? `${numbers.join(' and ')} cannot both be on the shaft` : `${numbers[0]} is not on a shaft`;
  return errorAt(strays[0].origin, `${fault}. The ${word}s run ${ranges}.`);
}
