import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readBytes } from '../node/read';
import { writeWhole } from '../node/write';
import { importFiles, needsNodes } from '../../language/exchange/importers/import';
import { messageOf } from '../run/diagnostics';
import { loadText } from '../node/load';
import { parseNodes } from '../run/nodes';
import { worthAsking } from '../run/replacing';
import { exitStatus, someFiles, UsageError, type Arguments, type Terminal } from './command';
import { clearToWrite, disk, tell, uninterrupted } from './output';
import { diagnosticsText, notesText } from './print-diagnostics';
import { expandWildcards } from './wildcards';

interface Input {
  path: string;
  name: string;
  bytes: Uint8Array;
  nodes?: number[];
}

function read(path: string): Input {
  try {
    return { path, name: basename(path), bytes: readBytes(path) };
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

/** Gives each bearing sheet its nodes, from options of the form `7,48` or `FILE=7,48`. */
function placeSheets(inputs: Input[], options: string[]): void {
  const sheets = inputs.filter(input => needsNodes(input));
  for (const option of options) {
    const split = option.lastIndexOf('='),
      file = option.slice(0, Math.max(split, 0));
    const nodes = parseNodes(option.slice(split + 1));
    if (!nodes) throw new UsageError(`--nodes takes node numbers, as in --nodes 7,48, not '${option}'.`);
    const meant = file ? sheets.filter(({ path, name }) => name === file || resolve(path) === resolve(file)) : sheets;
    if (meant.length === 0) throw new UsageError(`--nodes ${option} has no bearing sheet to place among the files.`);
    if (meant.length > 1) throw new UsageError(`There are several bearing sheets. Name each, as in --nodes ${meant[0].path}=${nodes}.`);
    meant[0].nodes = [...new Set([...(meant[0].nodes ?? []), ...nodes])];
  }
  const unplaced = sheets.find(sheet => !sheet.nodes);
  if (unplaced)
    throw new UsageError(`${unplaced.path} is a bearing sheet. Say at which nodes it goes, as in --nodes ${unplaced.name}=7,48.`);
}

/** An imported model is there to be edited, so an import replaces nothing unasked, not even an earlier import. */
const describe = async (path: string): Promise<string | undefined> =>
  existsSync(path) ? ((await worthAsking(disk, path)) ?? 'a file that would be lost') : undefined;

export async function importModel({ positionals, values: { output, force, nodes = [] } }: Arguments, terminal: Terminal): Promise<number> {
  const paths = expandWildcards(someFiles(positionals)),
    inputs = paths.map(read);
  const overwrite = force === true || (output !== undefined && existsSync(output));
  if (output !== undefined) await clearToWrite([output], { inputs: paths, force, describe }, terminal);
  placeSheets(inputs, nodes);
  const { text, notes } = importFiles(inputs);
  if (output === undefined) terminal.out(text);
  else await uninterrupted(() => writeWhole(output, text, { overwrite }));
  const { diagnostics, sources } = loadText(output ?? 'model.rotor', text);
  terminal.err(notesText(notes) + diagnosticsText(diagnostics, sources));
  if (output !== undefined) tell(terminal, 'Wrote', output);
  return exitStatus(diagnostics);
}
