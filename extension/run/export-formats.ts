import type { ExportFormat } from '../protocol';

/** A format is one file with an `extension`, or else a folder of files. */
export const EXPORT_FORMATS: Record<ExportFormat, { title: string; needsResults: boolean; extension?: string }> = {
  report: { title: 'HTML report', needsResults: true, extension: 'html' },
  csv: { title: 'CSV files', needsResults: true },
  json: { title: 'JSON results', needsResults: true, extension: 'json' },
  matrices: { title: 'Matrix Market files', needsResults: false },
  ross: { title: 'ROSS model', needsResults: false, extension: 'toml' },
};
