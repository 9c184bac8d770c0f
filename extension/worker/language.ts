/** The entry of out/language-worker.cjs, which keeps compiling, importing and exporting off the extension host's thread. */
import type { ExportFormat } from '../protocol';
import type { ExportInput } from '../run/exports';
import { snapshot } from '../run/snapshot';
import { serve } from './serve';

type Importer = typeof import('../../language/exchange/importers/import');

const TASKS = {
  snapshot,
  exportFiles: async (format: ExportFormat, input: ExportInput) => (await import('../run/exports')).exportFiles(format, input),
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

serve(({ task, args }: LanguageRequest) => Reflect.apply(TASKS[task], undefined, args));
