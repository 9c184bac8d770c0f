/** What the language worker does: it keeps importing and exporting off the extension host's thread. */
import type { ExportFormat } from '../protocol';
import type { ExportInput } from './exports';

type Importer = typeof import('../../language/exchange/importers/import');

const TASKS = {
  exportFiles: async (format: ExportFormat, input: ExportInput) => (await import('./exports')).exportFiles(format, input),
  needsNodes: async (...args: Parameters<Importer['needsNodes']>) =>
    (await import('../../language/exchange/importers/import')).needsNodes(...args),
  importFiles: async (...args: Parameters<Importer['importFiles']>) =>
    (await import('../../language/exchange/importers/import')).importFiles(...args),
};

export type LanguageTasks = typeof TASKS;

export interface LanguageRequest {
  task: keyof LanguageTasks;
  args: unknown[];
}

export function answer({ task, args }: LanguageRequest): unknown {
  return Reflect.apply(TASKS[task], undefined, args);
}
