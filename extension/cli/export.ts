import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import schema from '../../docs/result.schema.json';
import { writeWhole } from '../node/write';
import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { EXPORT_FORMATS, type ExportFormat } from '../protocol';
import { planFolder, writeFolder, type FolderExport } from '../run/export-folder';
import { exportFiles } from '../run/exports';
import { loadFile } from '../node/load';
import { resultDocument } from '../run/outcomes';
import { parseSpeed } from '../run/speed';
import { EXIT, exitStatus, oneFile, overridesFrom, UsageError, type Arguments, type Terminal } from './command';
import { clearToWrite, disk, tell, uninterrupted } from './output';
import { diagnosticsText, notesText } from './print-diagnostics';
import { solveFile } from './solve-file';

const FORMATS = ['csv', 'json', 'matrices', 'ross'] as const;

async function writeOrPrint(output: string | undefined, text: string, terminal: Terminal): Promise<void> {
  if (output === undefined) return terminal.out(text);
  await uninterrupted(() => {
    writeWhole(output, text, { overwrite: true });
    tell(terminal, 'Wrote', output);
  });
}

async function fillFolder(folder: string, exported: FolderExport, force: boolean | undefined, terminal: Terminal): Promise<void> {
  const plan = await planFolder(disk, folder, exported);
  await clearToWrite(
    plan.writes.map(({ path }) => path),
    { inputs: [exported.file, ...exported.inputs], force },
    terminal,
  );
  await uninterrupted(() => writeFolder(disk, plan, (action, path) => tell(terminal, action, path)));
  terminal.err(notesText(plan.notes));
  if (plan.writes.length === 0) throw new Error('There are no results to write.');
}

async function exportModel(format: ExportFormat, file: string, values: Arguments['values'], terminal: Terminal): Promise<number> {
  const { needsResults, extension } = EXPORT_FORMATS[format];
  const speed = parseSpeed(values.speed ?? '0');
  if (speed === undefined) throw new UsageError(`--speed takes a speed with its unit, as in --speed "3000 rpm", not '${values.speed}'.`);
  if (values.speed !== undefined && format !== 'matrices') throw new UsageError('--speed belongs to the matrices alone.');
  if (values.analysis && !needsResults) throw new UsageError(`--analysis has no meaning for ${format}, which solves nothing.`);
  if (!extension && values.output === undefined) throw new UsageError('Name a folder for the files with -o.');

  const loaded = loadFile(file, { overrides: overridesFrom(values.set) });
  // Before the solve, which may be long.
  if (loaded.model && extension && values.output !== undefined) {
    await clearToWrite([values.output], { inputs: [file, ...loaded.files], force: values.force }, terminal);
  }
  const document = needsResults ? await solveFile(loaded, values, terminal) : resultDocument(loaded);
  const status = exitStatus(document.diagnostics);
  terminal.err(diagnosticsText(document.diagnostics, loaded.sources));
  if (!loaded.model || status === EXIT.usage) return status;

  // A reader of the model's text must also see what overrode it.
  const overridden = values.set ? [{ file: 'Overridden with --set', text: values.set.join('\n') }] : [];
  const asset = (name: string): string => readFileSync(join(terminal.home, name), 'utf8');
  const page = format === 'report' ? { script: asset('webview.js'), style: asset('webview.css') } : undefined;
  const input = { page, file, model: loaded.model, sources: [...loaded.sources, ...overridden], document, speed };
  const { files, notes } = exportFiles(format, input);
  terminal.err(notesText(notes));
  if (values.output === undefined || extension) {
    await writeOrPrint(values.output, files[0].text, terminal);
  } else {
    const asked = values.analysis?.map(name => name.normalize('NFC'));
    const leftOut =
      asked &&
      analysisBlocks(loaded.sources[0].text)
        .map(({ name }) => name)
        .filter(name => !asked.includes(name));
    await fillFolder(values.output, { format, files, file, model: loaded.model, inputs: loaded.files, leftOut }, values.force, terminal);
  }
  return status;
}

export function report({ positionals, values }: Arguments, terminal: Terminal): Promise<number> {
  const file = oneFile(positionals);
  if (values.output === undefined) throw new UsageError("Name the report's file with -o.");
  return exportModel('report', file, values, terminal);
}

export async function exportAs({ positionals: [name, ...files], values }: Arguments, terminal: Terminal): Promise<number> {
  const format = FORMATS.find(known => known === name);
  if (format) return exportModel(format, oneFile(files), values, terminal);
  if (name !== 'schema') throw new UsageError(`Say first what to export: ${FORMATS.join(', ')} or schema.`);
  if (files.length > 0) throw new UsageError('The schema is the same for every model, so it takes no file.');
  if (values.output !== undefined) await clearToWrite([values.output], { inputs: [], force: values.force }, terminal);
  await writeOrPrint(values.output, `${JSON.stringify(schema, null, 2)}\n`, terminal);
  return EXIT.done;
}
