import Papa from 'papaparse';
import { FileError } from '../../files/file-error';
import { hasPrintedNumbers, readFixedWidth } from './fixed-width';
import { FILE_LIMITS } from '../../files/limits';
import { isNumeric } from './numbers';
import { checkExtent, cleanCell, sheetError, type Row, type Sheet } from './sheet';

/** Where two fit equally well, the earlier wins: a comma may also be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];

/** CSV with any of the usual delimiters and line ends, or a printout whose columns are parted by spaces. */
export function readDelimited(file: string, content: string): Sheet {
  if (content.includes('\0')) throw new FileError(file, 'this is neither text nor an Excel workbook.');
  const text = withoutEmptyEnd(content).replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, '\n');
  checkLines(file, text);
  const delimiter = /^"?sep=([\t;|,])/i.exec(text)?.[1] ?? likeliestDelimiter(text);
  if (delimiter === ' ') return readFixedWidth(file, text);
  const sheet: Sheet = { file, delimiter, rows: [] };
  let number = 0,
    cells = 0;
  Papa.parse<string[]>(unpadded(text, delimiter), {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      number++;
      if (errors.some(error => error.code === 'MissingQuotes') || (errors.length && data.some(cell => cell.includes('\n')))) {
        throw sheetError(sheet, number, 'a quotation mark is not closed at the end of its cell.');
      }
      const row: Row = { number, cells: data.map(cell => cell && cleanCell(cell)) };
      const width = row.cells.findLastIndex(cell => cell !== '') + 1;
      checkExtent(sheet, number, width, (cells += width));
      if (width > 0) sheet.rows.push({ number, cells: row.cells.slice(0, FILE_LIMITS.columns) });
    },
  });
  return sheet;
}

/** Spreadsheets may save a million rows of bare delimiters, and DOS programs end a file with Ctrl+Z, which is 0x1C in Shift JIS. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t\r\n \x1a\x1c'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

function checkLines(file: string, text: string): void {
  text.split('\n', FILE_LIMITS.rows + 1).forEach((line, i) => {
    checkExtent({ file }, i + 1, 1, 1);
    if (line.length > FILE_LIMITS.lineLength) {
      throw sheetError({ file }, i + 1, `a row may have at most ${FILE_LIMITS.lineLength} characters.`);
    }
  });
}

/** A quotation mark only opens a cell when it stands first, but people type a space after the delimiter. */
function unpadded(text: string, delimiter: string): string {
  return text.replace(new RegExp(`(^|[\\n${delimiter}]) +"`, 'g'), '$1"');
}

/** The delimiter that gives the most rows with two numbers; failing that, spaces if they do; or else the most rows with two cells. */
function likeliestDelimiter(text: string): string {
  const sample = text.slice(0, 50_000);
  const scores = DELIMITERS.map(delimiter => {
    const rows = Papa.parse<string[]>(unpadded(sample, delimiter), { delimiter, newline: '\n' }).data.filter(cells => cells.length > 1);
    // In "1,200,000   1,500" the commas part no cells.
    const numeric = rows.filter(
      cells =>
        cells.filter(cell => isNumeric(cleanCell(cell))).length > 1 &&
        !(delimiter === ',' && cells.some(cell => /^\s*(-?[\d.]+(e[+-]?\d+)? {2,})+-?\d+$/i.test(cell))),
    );
    return numeric.length > 0 ? numeric.length : rows.length / sample.length;
  });
  if (Math.max(...scores) < 1 && hasPrintedNumbers(sample)) return ' ';
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}
