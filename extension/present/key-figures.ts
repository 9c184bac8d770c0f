/** A key figure is defined once, for the panel, the command, the report, studies and pins. */
import type { Display } from './display';
import { quantityText, scaleOf, type Quantity, type Scale } from './scales';
import type { Tone } from './table';

export interface KeyFigureDefinition<Result> {
  /** Absent for a figure in words. */
  quantity?: Quantity | ((result: Result) => Quantity);
  /** In SI. It takes no display, so that no switch can change what a name stands for. */
  value?(result: Result): number | null | undefined;
  /** Without one, it is not among those on show. */
  label?: string | ((result: Result) => string);
  /** By default, the value in the display's units. A figure without a text is not shown. */
  text?(result: Result, display: Display): string | undefined;
  /** The default text where there is no value. */
  absent?: string;
  tone?(result: Result): Tone | undefined;
  /** What studies and pins call it, if they follow it. */
  metric?: Pick<Metric, 'label' | 'kind'>;
}

/** By their names, in the order in which they are shown. A name is a promise to users, as a result's key is. */
export type KeyFigures<Result> = Record<string, KeyFigureDefinition<Result>>;

/** A figure as it is shown. */
export interface KeyFigure {
  name: string;
  label: string;
  text: string;
  tone?: Tone;
}

export interface FigureValue {
  /** In SI. Null where the result has none. */
  value: number | null;
  quantity: Quantity;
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

function valueOf<Result>({ quantity, value }: KeyFigureDefinition<Result>, result: Result): FigureValue | undefined {
  return quantity && { value: value?.(result) ?? null, quantity: typeof quantity === 'function' ? quantity(result) : quantity };
}

/** Every figure that is a number, whether shown or not. */
export function figureValues<Result>(figures: KeyFigures<Result>, result: Result): Map<string, FigureValue> {
  return new Map(
    Object.entries(figures).flatMap(([name, figure]) => {
      const value = valueOf(figure, result);
      return value ? [[name, value] as const] : [];
    }),
  );
}

function textOf<Result>(figure: KeyFigureDefinition<Result>, result: Result, display: Display): string | undefined {
  if (figure.text) return figure.text(result, display);
  const number = valueOf(figure, result);
  return !number || number.value === null ? figure.absent : quantityText(number.value, number.quantity, display);
}

export function shownFigures<Result>(figures: KeyFigures<Result>, result: Result, display: Display): KeyFigure[] {
  return Object.entries(figures).flatMap(([name, figure]) => {
    const { label } = figure;
    if (label === undefined) return [];
    const text = textOf(figure, result, display);
    if (text === undefined) return [];
    const tone = figure.tone?.(result);
    return [{ name, label: typeof label === 'function' ? label(result) : label, text, ...(tone && { tone }) }];
  });
}

/** Those of the figures that studies and pins follow. */
export function figureMetrics<Result>(figures: KeyFigures<Result>, result: Result, display: Display): Metric[] {
  return Object.values(figures).flatMap(figure => {
    const number = figure.metric && valueOf(figure, result);
    return figure.metric && number ? [{ ...figure.metric, value: number.value, scale: scaleOf(number.quantity, display) }] : [];
  });
}
