/** The files of each export, for the command and the panel alike. */
import type { Source } from '../../language/compile';
import { toRossToml } from '../../language/exchange/exporters/ross';
import { stem } from '../../language/files/paths';
import { version } from '../../package.json';
import { staticReactions } from '../../solver/assembly/statics';
import type { Grid, Model } from '../../solver/model/analyses';
import { takesReaction } from '../../solver/model/carrying';
import type { Machine } from '../../solver/model/machine';
import type { ResultDocument } from '../../solver/results';
import { SolveError } from '../../solver/run';
import { csvFiles } from '../export/csv';
import { inertJson } from '../export/json';
import { matrixFiles } from '../export/matrix-market';
import { EXPORT_FORMATS, type ExportFormat } from '../protocol';
import { reportHtml } from '../report/html';
import { modelView } from './model-view';

export interface ExportInput {
  /** For a report: the texts of out/webview.js and out/webview.css. */
  page?: { script: string; style: string };
  file: string;
  model: Model;
  sources: Source[];
  /** Without analyses, unless the format needs results. */
  document: ResultDocument;
  /** Of the matrices. */
  speed: number;
}

export interface ExportedFile {
  name: string;
  text: string;
  /** Whose result it holds, if that of one analysis. */
  analysis?: string;
}

export interface Exported {
  files: ExportedFile[];
  /** What the format could not hold. */
  notes: string[];
}

function report({ page, file, model, sources, document }: ExportInput): { text: string } {
  if (!page) throw new Error("A report needs the panel's script and style.");
  return { text: reportHtml({ version, view: modelView(file, model), document, sources }, page) };
}

/** The highest frequency that the analyses name, which an automatic mesh must resolve. */
function highestFrequency({ analyses }: Model): number | undefined {
  const highest = (grid: number | Grid): number =>
    typeof grid === 'number' ? Math.abs(grid) : Math.max(...('values' in grid ? grid.values : [grid.from, grid.to]).map(Math.abs));
  return (
    Math.max(
      0,
      ...analyses.map(({ analysis }) => {
        if (analysis.kind === 'frequency_response') return highest(analysis.frequency);
        return 'speed' in analysis ? highest(analysis.speed) * Math.max(1, ...('harmonics' in analysis ? analysis.harmonics : [])) : 0;
      }),
    ) || undefined
  );
}

/** None if the rotor cannot stand: the exporter then names the bearing that lacks a load. */
function bearingLoads(machine: Machine): Record<string, number> | undefined {
  try {
    return Object.fromEntries(staticReactions(machine));
  } catch (error) {
    if (error instanceof SolveError) return undefined;
    throw error;
  }
}

/** ROSS gets a bearing from geometry as a table, which needs the bearing's load. */
function ross({ model }: ExportInput): { text: string; notes: string[] } {
  const { machine } = model;
  const needsLoads = machine.bearings.some(takesReaction);
  return toRossToml(machine, { reactions: needsLoads ? bearingLoads(machine) : undefined, frequency: highestFrequency(model) });
}

/** Names that differ in letter case alone are one file on Windows and macOS, so a later one gets a number. */
export function withDistinctNames(files: ExportedFile[]): ExportedFile[] {
  const taken = new Set<string>();
  return files.map(file => {
    let name = file.name;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = file.name.replace(/(\.[^.]*)?$/, `-${n}$1`);
    taken.add(name.toLowerCase());
    return { ...file, name };
  });
}

export function exportFiles(format: ExportFormat, input: ExportInput): Exported {
  const single = ({ text, notes = [] }: { text: string; notes?: string[] }): Exported => ({
    files: [{ name: `${stem(input.file)}.${EXPORT_FORMATS[format].extension}`, text }],
    notes,
  });
  const several = (files: ExportedFile[]): Exported => ({ files: withDistinctNames(files), notes: [] });
  switch (format) {
    case 'report':
      return single(report(input));
    case 'json':
      return single({ text: `${inertJson(input.document)}\n` });
    case 'ross':
      return single(ross(input));
    case 'csv':
      return several(
        Object.entries(input.document.analyses).flatMap(([analysis, result]) =>
          csvFiles(analysis, result).map(file => ({ ...file, analysis })),
        ),
      );
    case 'matrices':
      return several(matrixFiles(input.model.machine, input.speed));
  }
}
