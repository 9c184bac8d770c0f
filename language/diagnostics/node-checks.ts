import type { Entry, ModelFile, RotorAstType } from '../generated/ast';

type CheckedNode = ModelFile | Entry;

/** Checks by type of node, as Langium's registry takes them. They report to their context, which also says what else is known. */
export type NodeChecks<Context> = { [Type in CheckedNode['$type']]?: (node: RotorAstType[Type], context: Context) => void };

export function checkNode<Context>(checks: NodeChecks<Context>, node: CheckedNode, context: Context): void {
  (checks[node.$type] as ((node: CheckedNode, context: Context) => void) | undefined)?.(node, context);
}

/** Visits entries in the order of Langium's validator, which only a caller that can wait may use. */
export function checkEntries<Context>(checks: NodeChecks<Context>, entries: Entry[], context: Context): void {
  for (const entry of entries) {
    checkNode(checks, entry, context);
    if (entry.$type === 'Block') checkEntries(checks, entry.entries, context);
  }
}
