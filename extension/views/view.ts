/** A view is a pure function from a result to what its tab shows, in order. */
import type { Figure, Look } from '../plots/figure';
import type { Display } from '../present/display';
import { nearestIndex } from '../present/numbers';
import type { Selection, Table } from '../present/table';

export interface Context extends Look {
  /** What the user has picked. Absent in a report, which shows every choice in turn. */
  selection?: Selection;
}

export interface Choice {
  /** Its key in the selection. */
  id: string;
  label: string;
  options: { label: string; value: number }[];
  slider?: boolean;
  /** The value until the user picks one; by default, the first. */
  initial?: number;
  /** The values that a report shows; by default, all. */
  printed?: number[];
}

export type Picker = Choice & { type: 'picker'; index: number };

export type Block = Figure | Picker | { type: 'table'; id: string; table: Table } | { type: 'heading'; id: string; text: string };

/** Marks where a view's tables go. Long ones always go last. */
export const TABLES = 'tables';

export interface View<Result> {
  /** The switches that change anything in it. */
  switches: (keyof Display)[];
  blocks(result: Result, context: Context): (Block | typeof TABLES)[];
}

export function listed(labels: string[]): Choice['options'] {
  return labels.map((label, value) => ({ label, value }));
}

/** The option nearest to what was picked, which may have been picked in an earlier result. */
function pickedIndex({ id, options, initial }: Choice, selection: Selection): number {
  return nearestIndex(
    options.map(option => option.value),
    selection[id] ?? initial ?? options[0].value,
  );
}

/** Undefined in a report, and where there is nothing to pick. */
export function picked(choice: Choice, { selection }: Context): number | undefined {
  return selection && choice.options.length > 0 ? choice.options[pickedIndex(choice, selection)].value : undefined;
}

/** In the panel, a control and the blocks of the option picked. In a report, the blocks of each option. */
export function choose(choice: Choice, { selection }: Context, blocks: (value: number) => Block[]): Block[] {
  if (choice.options.length === 0) return [];
  if (!selection) return (choice.printed ?? choice.options.map(option => option.value)).flatMap(blocks);
  const index = pickedIndex(choice, selection);
  const control: Picker[] = choice.options.length > 1 ? [{ ...choice, type: 'picker', index }] : [];
  return [...control, ...blocks(choice.options[index].value)];
}

export function tableBlock(table: Table): Block {
  return { type: 'table', id: table.id, table };
}
