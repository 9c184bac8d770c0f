import { UNREADABLE_FILE } from '../../language/compile';
import { readText } from '../../language/files/decode';
import { encodeLike } from '../../language/files/encode';
import { readBytes } from '../node/read';
import { writeWhole } from '../node/write';
import { formatText } from '../../language/formatting/format-text';
import { errorIn, isError } from '../run/diagnostics';
import { EXIT, exitStatus, someFiles, type Arguments, type Terminal } from './command';
import { tell, uninterrupted } from './output';
import { diagnosticsText, printableLine } from './print-diagnostics';
import { expandWildcards } from './wildcards';

const WOULD_GARBLE = 'The file is left as it is, since formatting would change letters whose encoding is in doubt. Save it as UTF-8.';

async function formatFile(file: string, checkOnly: boolean, terminal: Terminal): Promise<number> {
  let original: Uint8Array = new Uint8Array();
  const read = readText(file, path => (original = readBytes(path))),
    text = read instanceof Error ? errorIn(file, UNREADABLE_FILE, read.reason) : read.text;
  const formatted = typeof text === 'string' ? formatText(text) : { text: '', diagnostics: [text] };
  const errors = formatted.diagnostics.filter(isError).map(diagnostic => ({ ...diagnostic, file }));
  if (errors.length > 0) {
    terminal.err(diagnosticsText(errors, typeof text === 'string' ? [{ file, text }] : []));
    return exitStatus(errors);
  }
  if (formatted.text === text) return EXIT.done;
  if (checkOnly) {
    terminal.out(`${printableLine(file)} is not formatted.\n`);
    return EXIT.error;
  }
  const bytes = encodeLike(original, formatted.text);
  if (!bytes) {
    terminal.err(diagnosticsText([errorIn(file, 'unkept-bytes', WOULD_GARBLE)], []));
    return EXIT.error;
  }
  await uninterrupted(() => {
    writeWhole(file, bytes, { overwrite: true });
    tell(terminal, 'Formatted', file);
  });
  return EXIT.done;
}

export async function format({ positionals, values }: Arguments, terminal: Terminal): Promise<number> {
  let status: number = EXIT.done;
  for (const file of expandWildcards(someFiles(positionals))) {
    status = Math.max(status, await formatFile(file, values.check === true, terminal));
  }
  return status;
}
