import type { CsvTable } from './csv-columns';
import type { Display } from './display';
import type { KeyFigures, Metric } from './key-figures';
import type { Table } from './table';

/** How one kind of result reads in words and numbers. Nothing that a presenter imports draws, since the command loads it. */
export interface Presenter<Result> {
  title: string;
  headline(result: Result, display: Display): string;
  keyFigures: KeyFigures<Result>;
  metrics(result: Result, display: Display): Metric[];
  /** The tables that are shown, in order. */
  tables(result: Result, display: Display): Table[];
  /** Which of the tables go into which CSV file, the main one first. The display is that of plain SI. */
  csv(result: Result, display: Display): CsvTable[];
}
