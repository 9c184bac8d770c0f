import { mergeDiagnostics } from '../run/diagnostics';
import { loadFile } from '../node/load';
import { resultDocument } from '../run/outcomes';
import { exitStatus, overridesFrom, someFiles, type Arguments, type Terminal } from './command';
import { diagnosticsText, jsonLine } from './print-diagnostics';
import { expandWildcards } from './wildcards';

const count = (n: number, noun: string): string => `${n === 0 ? 'no' : n} ${noun}${n === 1 ? '' : 's'}`;

export function check({ positionals, values }: Arguments, terminal: Terminal): number {
  const overrides = overridesFrom(values.set);
  const files = expandWildcards(someFiles(positionals)).map(file => loadFile(file, { overrides }));
  const diagnostics = mergeDiagnostics(
    files.flatMap(file => file.diagnostics),
    [],
  );
  if (values.json) {
    terminal.out(jsonLine(resultDocument({ diagnostics, model: files.length === 1 ? files[0].model : undefined })));
  } else {
    const [errors, warnings] = ['error', 'warning'].map(kind =>
      count(diagnostics.filter(({ severity }) => severity === kind).length, kind),
    );
    terminal.err(
      diagnosticsText(
        diagnostics,
        files.flatMap(file => file.sources),
      ),
    );
    terminal.out(`Checked ${count(files.length, 'file')}: ${errors}, ${warnings}.\n`);
  }
  return exitStatus(diagnostics);
}
