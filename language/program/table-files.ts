import type { Problems } from '../diagnostics/problems';
import { readCoefficientTable, type CoefficientTable } from '../exchange/tables/coefficient-table';
import { FileError } from '../files/file-error';
import { LANGUAGE_LIMITS } from '../limits';
import type { Span } from '../syntax/source-file';
import { tooMany } from '../syntax/tokens';
import { pathFrom, type Sources } from './sources';

/** Which of a file's tables is meant. */
interface Choice {
  sheet?: string;
  table?: string;
}

/** The coefficient tables of a model, each read once however many bearings and study runs use it. */
export class TableFiles {
  private readonly known = new Map<string, CoefficientTable | FileError>();

  constructor(private readonly sources: Sources) {}

  /** `span` is where the path is written. */
  read(written: string, choice: Choice, span: Span, problems: Problems): CoefficientTable | undefined {
    const path = pathFrom(span.file, written),
      key = JSON.stringify([this.sources.identify(path), choice]);
    if (!this.known.has(key)) {
      if (this.known.size >= LANGUAGE_LIMITS.files) {
        return problems.report('limit', span, tooMany('The number of coefficient tables', LANGUAGE_LIMITS.files));
      }
      this.known.set(key, this.load(path, choice));
    }
    const table = this.known.get(key)!;
    if (table instanceof FileError) return problems.report('table-file', span, table.message);
    for (const warning of table.warnings) problems.report('table-file-note', span, warning);
    return table;
  }

  private load(path: string, { sheet, table }: Choice): CoefficientTable | FileError {
    const content = this.sources.read(path);
    if (content instanceof FileError) return content;
    try {
      return readCoefficientTable(typeof content === 'string' ? new TextEncoder().encode(content) : content, path, sheet, table);
    } catch (error) {
      if (error instanceof FileError) return error;
      throw error;
    }
  }
}
