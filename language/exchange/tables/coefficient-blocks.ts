/** Cuts a sheet into the tables that stand on it, under or beside each other. */
import { COEFFICIENT_FORM, type CoefficientKey } from './coefficient-form';
import { isScaleRow } from './column-units';
import { quote } from '../../files/file-error';
import { matchHeader } from './header';
import { isNumeric } from './numbers';
import { rowText, type Row, type Sheet } from './sheet';
import { isHeader, Table } from './table';
import { checkLooseScales } from './unread';
import { upright } from './upright';

/** A header with its numbers. */
export interface Block {
  table: Table<CoefficientKey>;
  /** The rows between the numbers of the block before and this header, less those of units and scales. */
  titles: Row[];
}

interface Cut {
  lead: Row[];
  header: Row;
  body: Row[];
}

const { fields } = COEFFICIENT_FORM;

export function blocksOf(source: Sheet): Block[] {
  const sheet = upright(source),
    cuts = cutAtHeaders(sheet.rows),
    footer = cuts.length > 0 ? takeTail(cuts.at(-1)!) : [];
  const blocks: Block[] = [],
    byHeader = new Map<string, Table<CoefficientKey>>();
  for (const cut of cuts.flatMap(sideBySide)) {
    const key = rowText(cut.header),
      table = open(sheet, cut, byHeader.get(key));
    byHeader.set(key, table);
    blocks.push({ table, titles: cut.lead.filter(row => !table.units.above.includes(row)) });
  }
  for (const { table } of blocks) checkLooseScales(table, footer);
  for (const row of footer) blocks.at(-1)!.table.footnote(row);
  const marks = new Set(blocks.flatMap(({ table }) => [...table.marks]));
  for (const { table } of blocks) if (table.marks.size === 0) marks.forEach(mark => table.marks.add(mark));
  return blocks;
}

function cutAtHeaders(rows: Row[]): Cut[] {
  const strict = rows.filter(row => isHeader(row, COEFFICIENT_FORM, true));
  const lax = strict.length > 0 ? [] : rows.filter(row => isHeader(row, COEFFICIENT_FORM, false));
  const headers = new Set([...strict, ...lax]),
    cuts: Cut[] = [],
    preamble: Row[] = [];
  for (const row of rows) {
    const last = cuts.at(-1);
    if (!headers.has(row)) (last?.body ?? preamble).push(row);
    else if (last && !last.body.some(each => each.cells.some(isNumeric))) {
      // A header with no numbers of its own is a title, or the same header twice.
      const same = rowText(row) === rowText(last.header);
      if (!same) cuts[cuts.length - 1] = { lead: last.lead.concat(last.body), header: row, body: [] };
    } else cuts.push({ lead: last ? takeTail(last) : preamble, header: row, body: [] });
  }
  // A page may end with the header of the next.
  const [before, last] = cuts.slice(-2);
  if (last && rowText(last.header) === rowText(before.header) && !last.body.some(row => row.cells.some(isNumeric))) {
    before.body = [...before.body, ...last.lead, ...cuts.pop()!.body];
  }
  return cuts;
}

/** Takes from the body the rows after its last speed, but not one that looks like a row of values with a faulty speed. */
function takeTail({ header, body }: Cut): Row[] {
  const columns = matchHeader(header.cells, fields),
    speeds = columns.get('speed')!.map(column => column.index);
  const values = [...columns].flatMap(([key, each]) => (key === 'speed' ? [] : each.map(column => column.index)));
  const hasSpeed = (row: Row): boolean => speeds.some(index => isNumeric(row.cells[index] ?? ''));
  const filled = (row: Row): number => values.filter(index => /^[^\p{L}]/u.test(String(row.cells[index] ?? ''))).length;
  let end = body.findLastIndex(row => hasSpeed(row) && !isScaleRow(row, false)) + 1;
  if (end === 0) return [];
  const isFaulty = (row: Row, before: Row): boolean => {
    const worded = /^\p{L}/u.test(String(row.cells[speeds[0]] ?? '')),
      adjoins = row.number <= before.number + 1;
    return !isScaleRow(row, !adjoins) && (worded ? adjoins && filled(row) >= Math.max(filled(before), 1) : filled(row) > 0);
  };
  while (end < body.length && isFaulty(body[end], body[end - 1])) end++;
  return body.splice(end);
}

/** Where headings repeat along the header, each run is a table: with speeds of its own, or with a title and the speeds to its left. */
function sideBySide(cut: Cut): Cut[] {
  const named = [...matchHeader(cut.header.cells, fields)]
    .flatMap(([key, columns]) => columns.map(({ index }) => ({ key, index })))
    .sort((a, b) => a.index - b.index);
  const runs: (typeof named)[] = [[]];
  for (const column of named) {
    if (runs.at(-1)!.some(({ key }) => key === column.key)) runs.push([]);
    runs.at(-1)!.push(column);
  }
  const speedOf = (run: typeof named): number | undefined => run.find(({ key }) => key === 'speed')?.index;
  const titled = (run: typeof named): boolean => cut.lead.slice(-2).some(row => run.some(({ index }) => row.cells[index]));
  const whole = (run: typeof named): boolean => (speedOf(run) === undefined ? titled(run) : run.length > 1);
  if (runs.length === 1 || speedOf(runs[0]) === undefined || !runs.every(whole)) return [cut];
  return runs.map((run, i) => {
    const from = i === 0 ? 0 : run[0].index,
      to = runs[i + 1]?.[0].index ?? Infinity;
    const speed = runs
      .slice(0, i + 1)
      .map(speedOf)
      .findLast(index => index !== undefined);
    const part = (rows: Row[], shared?: number): Row[] =>
      rows
        .map(row => ({ ...row, cells: row.cells.map((cell, index) => ((from <= index && index < to) || index === shared ? cell : '')) }))
        .filter(row => row.cells.some(cell => cell !== ''));
    return { lead: part(cut.lead), header: part([cut.header], speed)[0], body: part(cut.body, speed) };
  });
}

/** A header that is repeated without its row of units has those of the one before. A scale is never taken over. */
function open(sheet: Sheet, { lead, header, body }: Cut, before?: Table<CoefficientKey>): Table<CoefficientKey> {
  const withRows = (notes: Row[]): Table<CoefficientKey> => {
    const rows = [...lead, header, ...notes, ...body];
    return new Table({ ...sheet, rows, uncut: undefined }, COEFFICIENT_FORM, lead.length, matchHeader(header.cells, fields));
  };
  const own = withRows([]),
    units = before?.units.below.filter(row => !isScaleRow(row, false)) ?? [];
  const table = units.length > 0 && own.units.below.every(row => isScaleRow(row, false)) ? withRows(units) : own;
  const lost = before && [...table.columns.keys()].find(key => before.units.isScaledApart(key) && !table.units.isScaled(key));
  if (!lost) return table;
  throw table.error(
    header,
    `${quote(table.columns.get(lost)!.heading)} has a scale at row ${before.header.number}, but none here. ` +
      'These numbers may be meant as they stand, or times that scale. Repeat the scale, or write "x1".',
  );
}
