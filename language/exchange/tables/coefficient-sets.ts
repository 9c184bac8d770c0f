/** Sorts the rows of a sheet's tables by the bearing, seal or case that they describe. */
import { COEFFICIENT_NAMES, type CoefficientName } from '../../../solver/model/machine';
import type { Block } from './coefficient-blocks';
import type { CoefficientKey } from './coefficient-form';
import { excerpt, quote } from '../../files/file-error';
import { FILE_LIMITS } from '../../files/limits';
import { isNumeric } from './numbers';
import { rowName, rowText, type Row } from './sheet';
import type { Table } from './table';
import { holdsNumbers } from './unread';

/** Rows of one table that belong together. */
export interface Run {
  table: Table<CoefficientKey>;
  rows: Row[];
  speeds: number[];
  /** From a column of names or from the titles above, the nearest last. */
  labels: string[];
  /** Its label is from a column of names. */
  listed?: boolean;
  titles: Row[];
}

/** The same coefficients over all their speeds: one run, or one for each printed page. */
export type Strand = Run[];

/** One bearing: one strand, or one for its stiffness and one for its damping. */
export type CoefficientSet = Strand[];

const PART_HEADING = /^(bearing|brg|seal|support)[ _]?(no\.?|nr\.?|number|name|id|tag|#)?$/i;
const NAME_HEADING = /^(name|tag|label|id|location|position|node|station|case|description)\b/i;
/** What tells two parts apart in their titles, unlike "Page 2". */
const IDENTITY = /\b(?:bearing|brg|seal|support)\.? ?(?:no\.? ?|#)?(\d+|[a-z])\b|\b(n?de|(?:non.?)?drive end|(?:in|out)board)\b/gi;
/** Words that tell a bearing's blocks apart, and not the bearings. */
const KIND_WORDS = /\b(stiffness|damping|added mass|mass|direct|cross.coupled|coefficients?|continued|cont'?d)\b|\([^()]*\/[^()]*\)/gi;

export const namesIn = ({ table }: Run): CoefficientName[] => COEFFICIENT_NAMES.filter(name => table.has(name));

export function setsOf(blocks: Block[]): CoefficientSet[] {
  const sets: CoefficientSet[] = [];
  for (const strand of strandsOf(blocks.flatMap(runsOf))) {
    const [run] = strand,
      open = sets.filter(set => complements(set, [strand]));
    const same = open.filter(([[first]]) => run.labels.length > 0 && first.labels.at(-1) === run.labels.at(-1));
    const [set, other] = same.length > 0 ? same : open.filter(([[first]]) => !(first.listed && run.listed));
    if (other) run.table.warn(run.rows[0], `by their order, these values go with those from ${rowName(set[0][0].rows[0])}.`);
    if (set) set.push(strand);
    else sets.push([strand]);
    if (sets.length > FILE_LIMITS.sheetTables) {
      throw run.table.error(run.rows[0], `a sheet may have at most ${FILE_LIMITS.sheetTables} bearings or cases.`);
    }
  }
  return sets;
}

/** Whether two sets have no coefficient in common, and their titles do not name different parts. */
export function complements(set: CoefficientSet, other: CoefficientSet): boolean {
  const names = other.flatMap(([run]) => namesIn(run));
  return set.every(([run]) => !namesIn(run).some(name => names.includes(name)) && !differ(run, other[0][0]));
}

function differ(a: Run, b: Run): boolean {
  const [first, second] = [a, b].map(({ labels }) =>
    [...labels.join('\n').matchAll(IDENTITY)].map(([, id, end]) => (id ?? end).toLowerCase()),
  );
  return first.length > 0 && second.length > 0 && !first.every(id => second.includes(id)) && !second.every(id => first.includes(id));
}

function isMonotonic(speeds: number[]): boolean {
  return [1, -1].some(sign => speeds.every((speed, i) => i === 0 || sign * (speed - speeds[i - 1]) > 0));
}

function strandsOf(runs: Run[]): Strand[] {
  const strands: Strand[] = [],
    latest = new Map<string, Strand>();
  for (const run of runs) {
    const key = `${namesIn(run)} ${run.listed ? run.labels : ''}`,
      strand = latest.get(key);
    // Two runs under one header row, or beside each other, were parted for a reason.
    const goesOn =
      strand &&
      strand.at(-1)!.table.header.number !== run.table.header.number &&
      !differ(strand[0], run) &&
      isMonotonic([...strand.slice(-2).flatMap(({ speeds }) => speeds.slice(-2)), ...run.speeds.slice(0, 2)]);
    if (goesOn) {
      strand.push(run);
      for (const row of run.titles.filter(each => !strand[0].labels.includes(labelOf(each)) && labelOf(each))) run.table.footnote(row);
    } else {
      strands.push([run]);
      latest.set(key, strands.at(-1)!);
    }
  }
  return strands;
}

function labelOf(row: Row): string {
  return excerpt(
    excerpt(rowText(row), 200)
      .replace(KIND_WORDS, '')
      .replace(/\(\s*\)/g, '')
      .replace(/^[\s#*=/:,-]+|[\s*=:,-]+$/g, ''),
  );
}

function runOf(table: Table<CoefficientKey>, rows: Row[], titles: Row[]): Run {
  const plain = titles.filter(row => !holdsNumbers(row) || PART_HEADING.test(excerpt(rowText(row)).replace(/[ :=]+\S+$/, '')));
  return { table, rows, speeds: rows.map(row => table.number(row, 'speed')), labels: plain.map(labelOf).filter(Boolean), titles };
}

function runsOf({ table, titles }: Block): Run[] {
  if (table.rows.length === 0) throw table.error(table.header, 'there are no numbers under the header.');
  const whole = runOf(table, table.rows, titles);
  return byNameColumn(whole) ?? byTitles(whole);
}

/** A name holds for the rows below it that have none. Beside speeds that are in order, only a column such as "Bearing" parts the rows. */
function byNameColumn(whole: Run): Run[] | undefined {
  const { table, rows, speeds } = whole,
    own = new Set([...table.columns.values()].map(column => column.index));
  const rank = (heading: string): number => (PART_HEADING.test(heading) ? 0 : NAME_HEADING.test(heading) ? 1 : 2);
  const others = table.header.cells.map((cell, index) => ({ heading: String(cell), index })).filter(({ index }) => !own.has(index));
  for (const { heading, index } of others.sort((a, b) => rank(a.heading) - rank(b.heading))) {
    const first = rows[0].cells[index] ?? '',
      isPart = rank(heading) === 0;
    if (first === '' || (heading === '' && isNumeric(first)) || (!isPart && isMonotonic(speeds))) continue;
    const runs = new Map<string, Run>();
    let name = '';
    rows.forEach((row, i) => {
      name = excerpt(String(row.cells[index] ?? '')) || name;
      if (!runs.has(name)) runs.set(name, { table, rows: [], speeds: [], labels: [name], listed: true, titles: [] });
      runs.get(name)!.rows.push(row);
      runs.get(name)!.speeds.push(speeds[i]);
    });
    const found = [...runs.values()],
      fewest = rank(heading) < 2 && new Set(speeds).size === 1 ? 1 : 2;
    if (found.length === rows.length && rows.length > 1 && isMonotonic(speeds)) {
      table.warn(table.header, `each row has another name under ${quote(heading)}, but all are read as one table over speed.`);
    } else if (
      isPart ? found.length > 1 || isMonotonic(speeds) : found.every(run => run.rows.length >= fewest && isMonotonic(run.speeds))
    ) {
      table.withdraw(table.unread.get(index));
      return found;
    }
  }
  return undefined;
}

/** A run ends where its speeds start again: after a title or an empty row, or at its own first speed. */
function byTitles(whole: Run): Run[] {
  const { table, rows, speeds } = whole,
    remarks = [...table.remarks.keys()].filter(row => !row.cells.some(isNumeric));
  const parts: { rows: Row[]; titles: Row[] }[] = [];
  let start = 0,
    next = 0;
  rows.forEach((row, i) => {
    const titles: Row[] = [],
      last = parts.at(-1);
    while (remarks[next]?.number < row.number) titles.push(remarks[next++]);
    const restarts = !isMonotonic(speeds.slice(Math.max(start, i - 2), i + 1));
    const apart = i - start > 1 && speeds[i] !== speeds[i - 1] && (speeds[i] === speeds[start] || row.number > rows[i - 1].number + 1);
    const renamed = last && titles.length > 0 && differ(runOf(table, [], last.titles), runOf(table, [], titles));
    if (last && !renamed && !(restarts && (titles.length > 0 || apart))) return void last.rows.push(row);
    parts.push({ rows: [row], titles: last ? titles : [...whole.titles, ...titles] });
    start = i;
  });
  if (parts.length > 1) for (const row of parts.flatMap(part => part.titles)) table.withdraw(table.remarks.get(row));
  return parts.map(part => runOf(table, part.rows, part.titles));
}

/** What to call each set: the nearest titles that tell them apart, or else their numbers from 1. */
export function labelsOf(sets: CoefficientSet[]): string[] {
  const all = sets.map(([[{ labels }]]) => labels),
    counts = new Map<string, number>();
  for (const label of all.flatMap(labels => [...new Set(labels)])) counts.set(label, (counts.get(label) ?? 0) + 1);
  const own = all
    .map(labels => labels.filter(label => counts.get(label) === 1))
    .map(labels => labels.findLast(label => label.search(IDENTITY) >= 0) ?? labels.at(-1));
  return own.every(label => label !== undefined) ? own : sets.map((_, i) => String(i + 1));
}
