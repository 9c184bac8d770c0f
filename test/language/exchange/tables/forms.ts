/** One table saved in the ways that people and their programs save it. */
import { utils, write } from '@e965/xlsx';

export const utf8 = text => Buffer.from(text);

export function workbook(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    utils.book_append_sheet(book, Array.isArray(rows) ? utils.aoa_to_sheet(rows) : rows, name);
  }
  return write(book, { type: 'buffer', bookType, compression: true });
}

const windows1252 = text => Buffer.from(text.replaceAll('–', '\x96').replaceAll('’', '\x92'), 'latin1');
const grouped = (number, group, mark) =>
  String(number)
    .replace('.', '|')
    .replace(/^-?\d+/, whole => whole.replace(/\B(?=(\d{3})+$)/g, group))
    .replace('|', mark);

export const ENCODINGS = {
  'UTF-8 with a mark': text => utf8(`\ufeff${text}`),
  'UTF-16 LE with a mark': text => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE with a mark': text => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 LE': text => Buffer.from(text, 'utf16le'),
  'UTF-16 BE': text => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': windows1252,
  'CR LF': text => utf8(text.replaceAll('\n', '\r\n')),
  CR: text => utf8(text.replaceAll('\n', '\r')),
  'mixed line ends': text => utf8(text.replace('\n', '\r\n').replace(/\n$/, '\r')),
};

/** `columns` are [name, unit] pairs. Gives the clean file, and each other form by name. */
export function savedForms(columns, rows) {
  const header = columns.map(([name, unit]) => (unit ? `${name} (${unit})` : name));
  const numbers = format => rows.map(row => row.map(cell => (typeof cell === 'number' ? format(cell) : cell)));
  const csv = (table, delimiter = ',') => `${table.map(row => row.join(delimiter)).join('\n')}\n`;
  const clean = csv([header, ...rows]);
  const twoRows = [columns.map(([name]) => name), columns.map(([, unit]) => unit ?? '')];
  const texts = {
    semicolons: csv([header, ...rows], ';'),
    tabs: csv([header, ...rows], '\t'),
    'a sep= line': `sep=;\n${csv([header, ...rows], ';')}`,
    'decimal commas': csv([header, ...numbers(n => String(n).replace('.', ','))], ';'),
    'decimal commas in quotes': csv([header, ...numbers(n => `"${String(n).replace('.', ',')}"`)]),
    'commas for thousands': csv([header, ...numbers(n => `"${grouped(n, ',', '.')}"`)]),
    'points for thousands': csv([header, ...numbers(n => grouped(n, '.', ','))], ';'),
    'narrow spaces for thousands': csv([header, ...numbers(n => grouped(n, '\u202f', ','))], '\t'),
    'apostrophes for thousands': csv([header, ...numbers(n => grouped(n, '’', '.'))], ';'),
    exponents: csv([header, ...numbers(n => n.toExponential().toUpperCase())]),
    'upper case': csv([header.map(cell => cell.toUpperCase()), ...rows]),
    'lower case': csv([header.map(cell => cell.toLowerCase()), ...rows]),
    'title rows': `Train 4, drive end; rev. 2\n"The ""hot"" case"\n\n${clean}`,
    'a title that begins like the header': `${columns.map(([name]) => `${name} as measured`).join()}\n${clean}`,
    'empty rows': csv([[''], header, header.map(() => ''), ...rows.flatMap(row => [row, ['']])]),
    'an empty first column': csv([header, ...rows].map(row => ['', ...row, ''])),
    'columns in another order': csv([header, ...rows].map(row => row.toReversed())),
    'a repeated header': csv([header, rows[0], header, ...rows.slice(1)]),
    'units in a row': csv([...twoRows, ...rows]),
    'units in brackets in a row': csv([twoRows[0], twoRows[1].map(unit => (unit ? `[${unit}]` : '-')), ...rows]),
    'units after a space': csv([columns.map(column => column.join(' ')), ...rows]),
    'units after a line break': csv([columns.map(column => `"${column.join('\n')}"`), ...rows]),
    'spaces around cells': csv(
      [header, ...rows].map(row => row.map(cell => `"${cell}"`)),
      ' , ',
    ),
    'pasted values': csv([header, ...numbers(n => `\u00a0${String(n).replace('-', '−')}\u200b\u00a0`)]),
  };
  const forms = Object.entries(texts).map(([name, text]) => [name, utf8(text)]);
  for (const [name, encode] of Object.entries(ENCODINGS)) forms.push([name, encode(`Müller’s rig – 40 °C\n${clean}`)]);
  forms.push(['.xlsx', workbook({ Data: [['A title'], [], header, ...rows] })], ['.xls', workbook({ Data: [...twoRows, ...rows] }, 'xls')]);
  forms.push(['numbers as text in a workbook', workbook({ Data: [header, ...numbers(n => String(n).replace('.', ','))] })]);
  return { clean: utf8(clean), forms };
}
