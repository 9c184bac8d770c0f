import { decode } from '../../files/decode';
import { readDelimited } from './delimited';
import { FileError, quote } from '../../files/file-error';
import { checkSize } from '../../files/limits';
import { cleanCell, isRule, rowText, type Sheet } from './sheet';
import { isWorkbook, readWorkbook } from './workbook';

/** Every sheet of a workbook, or the one of that name in any letter case. A CSV file is one sheet. */
export function readSheets(file: string, bytes: Uint8Array, name?: string): Sheet[] {
  checkSize(file, bytes.length);
  if (!isWorkbook(bytes)) {
    if (name !== undefined) throw new FileError(file, `this is a text file, so it has no sheet ${quote(name)}.`);
    const { text, doubt } = decode(bytes);
    if (/^\s*<(\?xml|html|!doctype|table)/i.test(text)) throw new FileError(file, 'this is a web page or XML. Save it as .xlsx or CSV.');
    return [withoutRules({ ...readDelimited(file, text), doubt })];
  }
  const key = (text: string): string => cleanCell(text).toLowerCase();
  const { sheets, names } = readWorkbook(file, bytes, other => name === undefined || key(other) === key(name));
  if (sheets.length === 0 && name !== undefined) {
    throw new FileError(file, `there is no sheet ${quote(name)}. The sheets are ${names.map(quote).join(', ')}.`);
  }
  return sheets.map(withoutRules);
}

function withoutRules(sheet: Sheet): Sheet {
  const rows = sheet.rows.filter(row => !isRule(rowText(row)));
  return { ...sheet, rows, uncut: rows };
}
