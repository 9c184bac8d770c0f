/** Results as text for a terminal. */
import type { WrittenUnits } from '../../solver/model/analyses';
import type { MassProperties } from '../../solver/model/mass';
import type { AnalysisResult, ResultDocument } from '../../solver/results';
import { defaultDisplay, type Display } from '../present/display';
import { quantityText } from '../present/scales';
import { headline, keyFigures, resultTables } from '../results/summary';
import { formatCell, isNumeric, type Table } from '../present/table';
import { printable } from './print-diagnostics';

const widest = (cells: string[]): number => cells.reduce((width, cell) => Math.max(width, cell.length), 0);

/** Numbers stand to the right, words to the left. */
function gridLines(table: Table): string[] {
  const hasUnits = table.columns.some(column => column.unit);
  const padded = table.columns.map(({ label, unit }, i) => {
    const head = hasUnits ? [label, unit ?? ''] : [label];
    const body = table.rows.map(row => formatCell(row[i]));
    const width = widest([...head, ...body]),
      numeric = isNumeric(table, i);
    const rule = '-'.repeat(i === table.columns.length - 1 && !numeric ? widest(head) : width);
    return [...head, rule, ...body].map(cell => (numeric ? cell.padStart(width) : cell.padEnd(width)));
  });
  return padded[0].map((_, row) =>
    padded
      .map(column => column[row])
      .join('  ')
      .trimEnd(),
  );
}

export function tableText(table: Table): string {
  const lines = table.rows.length === 0 ? [`${table.title}: none`] : [table.title, ...gridLines(table)];
  return [...lines, ...(table.note ? [table.note] : [])].map(line => `  ${line}`).join('\n');
}

function analysisText(name: string, result: AnalysisResult, display: Display, series: boolean): string {
  const timing = result.seconds === undefined ? [] : [{ label: 'Solved in', text: `${result.seconds.toPrecision(3)} s` }];
  const figures = [...keyFigures(result, display), ...timing];
  const width = widest(figures.map(({ label }) => label));
  const tables = resultTables(result, display);
  const leftOut = series ? [] : tables.filter(table => table.series);
  return [
    `${name === result.kind ? name : `${name} (${result.kind})`}: ${headline(result, display)}`,
    figures.map(({ label, text }) => `  ${label.padEnd(width)}  ${text}`).join('\n'),
    ...tables.filter(table => !leftOut.includes(table)).map(tableText),
    leftOut.length > 0 ? `  --series also prints: ${leftOut.map(table => table.title).join('; ')}` : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}

function modelText({ mass, length, centerOfGravity }: MassProperties, display: Display): string {
  const [span, centre] = [length, centerOfGravity].map(z => quantityText(z, 'position', display));
  return `Rotating parts: mass ${quantityText(mass, 'mass', display)} · length ${span} · centre of gravity at ${centre}`;
}

export function resultsText({ model, analyses }: ResultDocument, units: WrittenUnits, series: boolean): string {
  const display = defaultDisplay(units);
  const parts = Object.entries(analyses).map(([name, result]) => analysisText(name, result, display, series));
  return printable([...(model ? [modelText(model, display)] : []), ...parts].map(part => `${part}\n`).join('\n'));
}
