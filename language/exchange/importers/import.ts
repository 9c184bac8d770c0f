import { compile } from '../../compile';
import { decode, decodeText } from '../../files/decode';
import { FileError, quote } from '../../files/file-error';
import { checkSize } from '../../files/limits';
import { readSheets } from '../tables/sheets';
import { isWorkbook } from '../tables/workbook';
import { formatText } from '../../formatting/format-text';
import { assemble } from './draft/assemble';
import { baseName } from './base-name';
import { errorAt, Notes } from './notes';
import { Parts } from './parts';
import { looksLikeRoss } from './ross/document';
import { readRoss } from './ross/read-ross';
import type { Gathering } from './tables/cells';
import { Places } from './tables/places';
import { PlainTables } from './tables/read-tables';
import type { Line } from './text/lines';
import { modelLines } from './text/model-text';

export interface ImportFile {
  name: string;
  bytes: Uint8Array;
  /** Where a bearing sheet goes: nodes of the source's shaft, counted from 0. */
  nodes?: number[];
}

export interface Imported {
  /** A formatted model that compiles. */
  text: string;
  /** What was not carried over, or was changed on the way. */
  notes: string[];
}

/** One model from ROSS files, XLTRC workbooks and plain tables. Throws `FileError`. */
export function importFiles(files: ImportFile[]): Imported {
  const parts = new Parts(),
    notes = new Notes();
  const gathering: Gathering = { parts, notes, places: new Places(parts, notes), materials: new Map() };
  const sources = files.map(file => ({ file, content: open(file) }));
  for (const { content } of sources) if (content instanceof PlainTables) content.readMaterials(gathering);
  for (const { file, content } of sources) {
    if (file.nodes?.length && !(content instanceof PlainTables && content.needsNodes())) {
      throw new FileError(file.name, 'nodes were given for this file, but it holds no bearing table that needs them.');
    }
    const doubt = isWorkbook(file.bytes) ? undefined : decode(file.bytes).doubt;
    if (doubt) notes.add({ file: file.name }, doubt);
    if (content instanceof PlainTables) content.read(file.nodes ?? [], gathering);
    else readRoss(file.name, content, parts, notes);
  }
  if (parts.elements.length === 0) {
    throw new FileError(
      files.map(file => file.name).join(', '),
      'there is no shaft to import. Add the file that holds it. ' +
        'A model can also read a bearing\'s table in place, with "coefficients".',
    );
  }
  gathering.places.settle();
  for (const { material, origin, used } of gathering.materials.values()) {
    if (!used) notes.add(origin, `nothing is made of ${quote(material.name)}, so it is left out.`);
  }
  const draft = assemble(parts, notes);
  const lines = modelLines(
    draft,
    parts,
    files.map(file => baseName(file.name)),
    notes.list(baseName),
  );
  return { text: formatText(checkedText(lines, files[0].name)).text, notes: notes.list() };
}

/** Whether the file holds a bearing's table that does not say where it goes. A file that cannot be read needs none. */
export function needsNodes(file: ImportFile): boolean {
  try {
    const content = open(file);
    return content instanceof PlainTables && content.needsNodes();
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

/** A ROSS file's text, or any other file's tables. */
function open({ name, bytes }: ImportFile): string | PlainTables {
  checkSize(name, bytes.length);
  if (/\.rotor$/i.test(name)) throw new FileError(name, 'this is a Rotor model already. Another model can use it with an "import" line.');
  const text = isWorkbook(bytes) ? undefined : decodeText(bytes);
  return text !== undefined && looksLikeRoss(name, text) ? text : new PlainTables(readSheets(name, bytes));
}

/** The language's own checks judge the values; their findings go back to the place in the source. */
function checkedText(lines: Line[], file: string): string {
  const text = lines.map(line => `${line.text}\n`).join('');
  const fault = compile(text).diagnostics.find(diagnostic => diagnostic.severity === 'error');
  if (!fault) return text;
  const line = lines[fault.line - 1];
  const written = line && fault.endLine === fault.line ? ` (at ${quote(line.text.slice(fault.column - 1, fault.endColumn - 1))})` : '';
  throw errorAt(line?.origin ?? { file }, `${fault.message.replace(/\.$/, '')}${written}.`);
}
