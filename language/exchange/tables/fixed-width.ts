/** Printouts, whose columns are parted by spaces. The numbers show where the columns are, and the text above them is fitted to those. */
import { readNumber } from './numbers';
import { checkExtent, cleanCell, isRule, type Row, type Sheet } from './sheet';

interface Extent {
  start: number;
  end: number;
}

interface Piece extends Extent {
  text: string;
}

const TAB_STOP = 8;

const isNumber = ({ text }: Piece): boolean => readNumber(cleanCell(text))?.rest === '';

const piecesOf = (text: string, pattern: RegExp, offset = 0): Piece[] =>
  [...text.matchAll(pattern)].map(({ 0: text, index }) => ({ text, start: offset + index, end: offset + index + text.length }));

/** What stands between gaps of two spaces or more. */
const phrasesOf = (line: string): Piece[] => piecesOf(line, /\S+(?:\s\S+)*/g);

/** Single words, but a unit or a scale stays with the word before it. */
function wordsOf({ text, start }: Piece): Piece[] {
  const words: Piece[] = [];
  for (const word of piecesOf(text, /(?:\([^()]*\)|\[[^[\]]*\]|\S)+/g, start)) {
    const last = words.at(-1),
      follows = /^[([]|^[x×*]\d|\/|^(rpm|hz)$/i.test(word.text);
    if (last && follows && /^(?![x×]\d|rpm$|hz$)\p{L}[^/([]*$/iu.test(last.text)) {
      Object.assign(last, { text: `${last.text} ${word.text}`, end: word.end });
    } else words.push(word);
  }
  return words;
}

/** Fortran lets a minus take the one space between two numbers. */
function numbersOf(word: Piece): Piece[] {
  const parts = piecesOf(word.text, /-?\d*\.\d*(?:[ed][+-]?\d+)?/gi, word.start);
  return parts.length > 1 && parts.map(part => part.text).join('') === word.text && parts.slice(1).every(part => part.text[0] === '-')
    ? parts
    : [word];
}

/** The cells of a line that is mostly numbers. Where wider gaps part the cells, "1 200" is one number. */
function dataCells(line: string): Piece[] | undefined {
  const phrases = phrasesOf(line);
  const cells = phrases.flatMap(phrase => {
    const words = wordsOf(phrase).flatMap(numbersOf);
    return phrases.length === 1 || (!isNumber(phrase) && words.every(isNumber)) ? words : [phrase];
  });
  const count = cells.filter(isNumber).length;
  return count > 1 && 2 * count >= cells.length && isNumber(cells.findLast(cell => /\d/.test(cell.text))!) ? cells : undefined;
}

export function hasPrintedNumbers(text: string): boolean {
  return text.split('\n').some(line => !/[;|]/.test(line) && dataCells(line));
}

export function readFixedWidth(file: string, text: string): Sheet {
  const lines = text
    .split('\n')
    .map((line, i) => ({ number: i + 1, line: expandTabs(line) }))
    .filter(({ line }) => cleanCell(line) !== '' && !isRule(line));
  let count = 0;
  const data = lines.map(({ number, line }) => {
    checkExtent({ file }, number, phrasesOf(line).length, count);
    const cells = dataCells(line);
    checkExtent({ file }, number, cells?.length ?? 1, (count += cells?.length ?? 1));
    return cells;
  });
  const rows: Row[] = [];
  // Each turn takes the lines of text from `start` on, and the lines of numbers under them.
  for (let start = 0, end = 0, columns: Extent[] = []; start < lines.length; start = end) {
    while (end < lines.length && !data[end]) end++;
    while (end < lines.length && data[end]) end++;
    const block = data.slice(start, end).filter(cells => cells !== undefined),
      found = columnsOf(block);
    // Numbers under a mere title are in the columns of those above it.
    const headed = lines.slice(start, end - block.length).some(({ line }) => phrasesOf(line).length > 1 || line.split(/\s+/).length > 3);
    if (found.length >= columns.length || (headed && found.length > 0)) columns = found;
    for (let i = start; i < end; i++) {
      rows.push({ number: lines[i].number, cells: place(data[i] ?? textCells(lines[i].line, columns.length), columns) });
    }
  }
  return { file, delimiter: ' ', rows };
}

function expandTabs(line: string): string {
  return line.split('\t').reduce((done, part) => done + ' '.repeat(TAB_STOP + 1 - ((done.length + 1) % TAB_STOP || TAB_STOP)) + part);
}

function columnsOf(block: Piece[][]): Extent[] {
  const count = block.reduce((most, cells) => Math.max(most, cells.length), 0),
    full = block.filter(cells => cells.length === count);
  return Array.from({ length: count }, (_, i) => ({
    start: full.reduce((least, cells) => Math.min(least, cells[i].start), Infinity),
    end: full.reduce((most, cells) => Math.max(most, cells[i].end), 0),
  }));
}

function textCells(line: string, count: number): Piece[] {
  const phrases = phrasesOf(line),
    words = phrases.flatMap(wordsOf);
  return phrases.length < count && words.length >= count && !words.some(isNumber) ? words : phrases;
}

const overlap = (a: Extent, b: Extent): boolean => a.start < b.end && b.start < a.end;

/** Whether a column has nothing over it, and its piece stands over the next column instead. */
function skipsColumn(pieces: Piece[], columns: Extent[]): boolean {
  return columns.some((column, i) => !!columns[i + 1] && overlap(pieces[i], columns[i + 1]) && !pieces.some(each => overlap(each, column)));
}

/** In order where there is a piece for each column; else each goes to the nearest column. */
function place(pieces: Piece[], columns: Extent[]): string[] {
  const inOrder = pieces.length === columns.length && !skipsColumn(pieces, columns);
  if (inOrder || columns.length === 0) return pieces.map(piece => cleanCell(piece.text));
  const cells = columns.map(() => '');
  for (const { text, start, end } of pieces) {
    const gaps = columns.map(column => Math.max(column.start, start) - Math.min(column.end, end));
    const nearest = gaps.indexOf(Math.min(...gaps));
    // A heading that finds its place taken has no numbers under it.
    if (cells[nearest] !== '' || (pieces.length > columns.length && gaps[nearest] > 0)) cells.push(cleanCell(text));
    else cells[nearest] = cleanCell(text);
  }
  return cells;
}
