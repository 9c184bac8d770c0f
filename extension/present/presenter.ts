import type { Display } from './display';
import type { Scale } from './scales';
import type { Table, Tone } from './table';

export interface KeyFigure {
  label: string;
  text: string;
  tone?: Tone;
}

/**
 * A number that a study follows over its parameter and that a pinned result is compared by. Its label is its identity,
 * once the number of a mode in it has been matched by shape.
 */
export interface Metric {
  label: string;
  /** In SI. */
  value: number | null;
  /** What it is, as an axis would say: metrics of one kind share a plot. */
  kind: string;
  scale: Scale;
}

/** How one kind of result reads in words and numbers. */
export interface Presenter<Result> {
  title: string;
  headline(result: Result, display: Display): string;
  keyFigures(result: Result, display: Display): KeyFigure[];
  tables(result: Result, display: Display): Table[];
  metrics(result: Result, display: Display): Metric[];
}
