import type { Diagnostic } from '../../solver/results';
import { inertJson } from '../export/json';
import type { Source } from '../../language/compile';

/** The most of a source line that is shown, and how much of that comes before the diagnostic's column. */
const LINE_WIDTH = 140,
  LEAD = 60;

/** Control characters from a file would be commands to the terminal, and direction marks would reorder what it shows. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|[\p{Bidi_Control}\u2028\u2029]/gu, character => (character === '\t' ? ' ' : '\ufffd'));
}

/** For a file's name, and whatever may hold one: a line break in it could forge a line of output. */
export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '\ufffd');
}

export function jsonLine(value: unknown): string {
  return `${inertJson(value)}\n`;
}

export function notesText(notes: string[]): string {
  return notes.map(note => `note: ${printableLine(note)}\n`).join('');
}

function excerpt(text: string, { line, column, endLine, endColumn }: Diagnostic): string {
  const from = text.length > LINE_WIDTH ? Math.max(0, column - 1 - LEAD) : 0;
  const shown = text.slice(from, from + LINE_WIDTH);
  const start = column - 1 - from;
  const end = Math.min(endLine === line ? endColumn - 1 - from : Infinity, shown.trimEnd().length);
  const gutter = String(line).padStart(5);
  return `${gutter} | ${shown}\n${' '.repeat(gutter.length)} | ${' '.repeat(start)}${'^'.repeat(Math.max(1, end - start))}\n`;
}

/** `file:line:column: severity: message [code]`, with the source line under it. */
export function diagnosticsText(diagnostics: Diagnostic[], sources: Source[]): string {
  const lines = new Map(sources.map(({ file, text }) => [file, text.split(/\r\n|\r|\n/)]));
  return printable(
    diagnostics
      .map(diagnostic => {
        const { file, line, column, endLine, endColumn, severity, message, code } = diagnostic;
        const wholeFile = endLine === 1 && endColumn === 1;
        const source = wholeFile ? undefined : lines.get(file)?.[line - 1];
        const heading = printableLine(`${file}:${line}:${column}: ${severity}: ${message} [${code}]`);
        return `${heading}\n${source === undefined ? '' : excerpt(source, diagnostic)}`;
      })
      .join(''),
  );
}
