import { loadFile } from '../node/load';
import { EXIT, exitStatus, oneFile, overridesFrom, type Arguments, type Terminal } from './command';
import { diagnosticsText, jsonLine } from './print-diagnostics';
import { solveFile } from './solve-file';

export async function run({ positionals, values }: Arguments, terminal: Terminal): Promise<number> {
  const loaded = loadFile(oneFile(positionals), { overrides: overridesFrom(values.set) });
  const document = await solveFile(loaded, values, terminal);
  const status = exitStatus(document.diagnostics);
  if (values.json) {
    terminal.out(jsonLine(document));
    return status;
  }
  const { resultsText } = await import('./print-results');
  if (loaded.model) terminal.out(resultsText(document, loaded.model.units, values.series === true));
  // Last, so that a warning is not scrolled away by the tables.
  terminal.err(diagnosticsText(document.diagnostics, loaded.sources));
  if (status === EXIT.done && loaded.model?.analyses.length === 0) {
    terminal.err('The file has no analyses. Add one, such as: analysis modal {}\n');
  }
  return status;
}
