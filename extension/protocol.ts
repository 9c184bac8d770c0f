/** The messages between the extension host and the panel. */
import type { Analysis, WrittenUnits } from '../solver/model/analyses';
import type { Machine, SourceSpan } from '../solver/model/machine';
import type { AnalysisResult, Diagnostic } from '../solver/results';

/** The last text of a file that had no errors. */
export interface ModelView {
  file: string;
  machine: Machine;
  units: WrittenUnits;
  analyses: Analysis[];
}

export type ExportFormat = 'report' | 'csv' | 'json' | 'matrices' | 'ross';

/** A format is one file with an `extension`, or else a folder of files. */
export const EXPORT_FORMATS: Record<ExportFormat, { title: string; needsResults: boolean; extension?: string }> = {
  report: { title: 'HTML report', needsResults: true, extension: 'html' },
  csv: { title: 'CSV files', needsResults: true },
  json: { title: 'JSON results', needsResults: true, extension: 'json' },
  matrices: { title: 'Matrix Market files', needsResults: false },
  ross: { title: 'ROSS model', needsResults: false, extension: 'toml' },
};

/** Each is posted as JSON text: the editor copies a message several times on its way, and a text is the cheapest to copy. */
export type ToPanel =
  /** After each edit. With errors in the text `model` is absent: the last one and its results stay, marked stale. Another `file` clears the panel. */
  | { type: 'model'; file: string; model?: ModelView; diagnostics: Diagnostic[] }
  /** Brings an analysis's tab to the front; without one, the drawing. */
  | { type: 'show'; analysis?: string }
  | { type: 'progress'; analysis: string; fraction: number }
  /** Without a `result` the solve failed: the diagnostics say why, and an earlier result stays, marked stale. */
  | { type: 'result'; analysis: string; result?: AnalysisResult; diagnostics: Diagnostic[] }
  /** The text has changed since these were solved, or their solve was cancelled, and no solve is under way. */
  | { type: 'stale'; analyses: string[]; reason: 'edited' | 'slow' | 'cancelled' }
  | { type: 'cursor'; file: string; line: number; column: number };

export type FromPanel =
  /** Sent on every load: the host answers with all that it has. `file` and `analysis` come from the panel's saved state. */
  | { type: 'ready'; file?: string; analysis?: string }
  /** The tab on show, which is the one solved live; without an analysis, the drawing. */
  | { type: 'showing'; analysis?: string }
  /** A result has been drawn. */
  | { type: 'drawn'; analysis: string }
  | { type: 'run'; analysis?: string }
  | { type: 'cancel' }
  | { type: 'reveal'; source: SourceSpan }
  | { type: 'copy'; text: string }
  | { type: 'save'; name: string; content: string; encoding: 'utf8' | 'base64' }
  | { type: 'export'; format: ExportFormat };
