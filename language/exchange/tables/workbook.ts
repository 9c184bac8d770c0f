import type { CellObject, Range, WorkBook, WorkSheet } from '@e965/xlsx';
import { withinSeconds, workbookLibrary } from '#workbook-platform';
import { fromLatin1, toLatin1, viewOf } from '../../files/bytes';
import { readStream } from './compound-file';
import { FileError } from '../../files/file-error';
import { FILE_LIMITS } from '../../files/limits';
import { checkExtent, cleanCell, UNSAVED_FORMULA, type Cell, type Row, type Sheet } from './sheet';
import { xmlParts } from './xml-parts';

const ZIP = 'PK\x03\x04';
const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';

/** The records of an .xls file that its cells need, as [MS-XLS] names them. */
const RECORDS = {
  BOF: 0x809,
  EOF: 0x0a,
  Continue: 0x3c,
  FilePass: 0x2f,
  CodePage: 0x42,
  BoundSheet8: 0x85,
  Format: 0x41e,
  XF: 0xe0,
  SST: 0xfc,
  Number: 0x203,
  RK: 0x27e,
  MulRk: 0xbd,
  Label: 0x204,
  LabelSst: 0xfd,
  RString: 0xd6,
  BoolErr: 0x205,
  Formula: 0x06,
  String: 0x207,
  MergeCells: 0xe5,
};
const CELL_RECORDS = new Set(Object.values(RECORDS));
/** Excel9File, which means nothing. */
const PADDING = 0x1c0;

/** The parts of an .xlsx file that its cells need. */
const CELL_PARTS = /^(\[Content_Types\]\.xml|_rels\/\.rels|xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels))$/i;

/** By content: files are often saved under the wrong extension. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

/** The sheets of an .xls or .xlsx file, or only those that are `wanted`, with the names of all. */
export function readWorkbook(file: string, bytes: Uint8Array, wanted: (name: string) => boolean): { sheets: Sheet[]; names: string[] } {
  const { SheetNames: names, Sheets } = parse(file, bytes);
  return { names, sheets: names.filter(wanted).map(name => ({ file, name, rows: rowsOf({ file, name }, Sheets[name] ?? {}) })) };
}

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return toLatin1(bytes.subarray(0, signature.length)) === signature;
}

function parse(file: string, bytes: Uint8Array): WorkBook {
  const options = { cellFormula: false, cellHTML: false, cellText: false, cellNF: true };
  const { read } = workbookLibrary();
  const run = (): WorkBook => read(startsWith(bytes, ZIP) ? repacked(file, bytes) : workbookStream(bytes), options);
  try {
    return withinSeconds(FILE_LIMITS.workbookSeconds, run);
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (/password|encrypt/i.test(String(error))) throw new FileError(file, 'the workbook has a password. Save a copy without it.');
    throw new FileError(file, 'the workbook is damaged, or is no Excel workbook. Open it and save it again as .xlsx or CSV.');
  }
}

/** Each record has a type and a length. All others become padding: the library would visit each cell in a link's range, for one. */
function workbookStream(bytes: Uint8Array): Uint8Array {
  const { name, content } = readStream(bytes, ['workbook', 'book', 'encryptedpackage']) ?? {};
  if (name === 'encryptedpackage') throw new Error('encrypted');
  if (!content || viewOf(content).getUint16(0, true) !== RECORDS.BOF) throw new Error('no workbook');
  const view = viewOf(content);
  let depth = 0;
  for (let at = 0; at + 4 <= content.length; at += 4 + view.getUint16(at + 2, true)) {
    const type = view.getUint16(at, true);
    depth += Number(type === RECORDS.BOF) - Number(type === RECORDS.EOF);
    if (!CELL_RECORDS.has(type)) view.setUint16(at, PADDING, true);
  }
  if (depth !== 0) throw new Error('a sheet has no end');
  return content;
}

/** The library sees only parts that were unpacked within the limit, and no hyperlinks: it would make a cell for each in their range. */
function repacked(file: string, bytes: Uint8Array): Uint8Array {
  const { CFB } = workbookLibrary();
  const parts = xmlParts(file, bytes, name => CELL_PARTS.test(name));
  if (!parts.has('xl/workbook.xml')) {
    throw new FileError(file, 'this kind of workbook or archive cannot be read. Save it as .xlsx, .xls or CSV.');
  }
  const archive: unknown = CFB.utils.cfb_new();
  const stale = /fullCalcOnLoad="(1|true)"/.test(parts.get('xl/workbook.xml')!);
  for (const [name, content] of parts) {
    const unlinked = content.replace(/<(?:\w+:)?hyperlink\s/g, '<link ');
    CFB.utils.cfb_add(archive, name, fromLatin1(markUnsaved(unlinked, stale)), { unsafe: true });
  }
  return CFB.write(archive, { fileType: 'zip', type: 'buffer' });
}

/** A cell with a formula: its prefix, its attributes and its saved value. */
const FORMULA_CELL = /<(\w+:|)c(\s[^<>]*)>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*(?:(?:<\1v\s*\/>|<\1v>([^<]*)<\/\1v>)\s*)?<\/\1c>/g;

/** Scripts that write workbooks work out no formulas. They save no value, or 0 for each and mark the workbook as `stale`. */
function markUnsaved(xml: string, stale: boolean): string {
  const zeros = stale && [...xml.matchAll(FORMULA_CELL)].every(([, , , value]) => !value || value === '0');
  return xml.replace(FORMULA_CELL, (cell, prefix: string, attributes: string, value?: string) => {
    const saved = value ? !zeros : /\st="str"/.test(attributes) && cell.includes(`<${prefix}v`);
    if (saved) return cell;
    return `<${prefix}c${attributes.replace(/\st="\w*"/, '')} t="str"><${prefix}v>${UNSAVED_FORMULA}</${prefix}v></${prefix}c>`;
  });
}

/** Walks the cells that exist, never the range that the sheet declares. */
function rowsOf(sheet: Pick<Sheet, 'file' | 'name'>, cells: WorkSheet): Row[] {
  const { utils } = workbookLibrary();
  const rows = new Map<number, Cell[]>();
  for (const [index, address] of Object.keys(cells)
    .filter(key => /^[A-Z]+[1-9]\d*$/.test(key))
    .entries()) {
    const value = valueOf(cells[address]);
    if (value === '') continue;
    const { r, c } = utils.decode_cell(address);
    checkExtent(sheet, r + 1, c + 1, index + 1);
    const row = rows.get(r) ?? [];
    rows.set(r, row);
    row[c] = value;
  }
  const filled = new Map([...rows].map(([r, row]): [number, Row] => [r, { number: r + 1, cells: Array.from(row, cell => cell ?? '') }]));
  addMerges(sheet, filled, cells['!merges'] ?? []);
  return [...filled.values()].sort((a, b) => a.number - b.number);
}

/** `rows` are by their index from 0. A range may span the whole sheet, so its cells are never filled in. */
function addMerges(sheet: Pick<Sheet, 'file' | 'name'>, rows: Map<number, Row>, ranges: Range[]): void {
  let visited = 0;
  for (const { s: start, e: end } of ranges) {
    const value = rows.get(start.r)?.cells[start.c] ?? '',
      merge = { top: start.r + 1, left: start.c, right: end.c, value };
    for (let r = start.r; value !== '' && r <= Math.min(end.r, FILE_LIMITS.rows - 1); r++) {
      checkExtent(sheet, r + 1, 1, ++visited);
      const row = rows.get(r);
      if (row) (row.merges ??= []).push(merge);
    }
  }
}

/** Excel turns a typed 1.5 into the first of May in some countries, and stores that as a number. */
function valueOf(cell: CellObject): Cell {
  const { SSF, utils } = workbookLibrary();
  if (cell.t === 'e') return utils.format_cell(cell) || '#ERROR';
  if (cell.t === 'd' || (cell.t === 'n' && typeof cell.z === 'string' && SSF.is_date(cell.z))) return '#DATE';
  return typeof cell.v === 'number' ? cell.v : cleanCell(String(cell.v ?? ''));
}
