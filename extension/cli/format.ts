import { writeWhole } from '../../language/files/write';
import { formatText } from '../../language/format';
import { isError } from '../run/diagnostics';
import { readSource } from '../run/load';
import { EXIT, exitStatus, someFiles, type Arguments, type Terminal } from './command';
import { diagnosticsText } from './print-diagnostics';

function formatFile(file: string, checkOnly: boolean, terminal: Terminal): number {
  const text = readSource(file);
  const formatted = typeof text === 'string' ? formatText(text) : { text: '', diagnostics: [text] };
  const errors = formatted.diagnostics.filter(isError).map(diagnostic => ({ ...diagnostic, file }));
  if (errors.length > 0) {
    terminal.err(diagnosticsText(errors, typeof text === 'string' ? [{ file, text }] : []));
    return exitStatus(errors);
  }
  if (formatted.text === text) return EXIT.done;
  if (checkOnly) {
    terminal.out(`${file} is not formatted.\n`);
    return EXIT.error;
  }
  writeWhole(file, formatted.text, { overwrite: true });
  terminal.out(`Formatted ${file}.\n`);
  return EXIT.done;
}

export function format({ positionals, values }: Arguments, terminal: Terminal): number {
  return Math.max(...someFiles(positionals).map(file => formatFile(file, values.check === true, terminal)));
}
