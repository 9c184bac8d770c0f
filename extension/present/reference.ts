/** Saying what probes read against: once for a whole table or axis where they agree, and else beside each name. */

export interface Referred {
  name: string;
  /** Absent where the quantity is not a motion, or is not a probe's. */
  relativeTo?: string;
}

export const GROUND = 'ground';

/** What all of them read against, if that is one thing. */
export function sharedReference(all: readonly Referred[]): string | undefined {
  return all.every(({ relativeTo }) => relativeTo === all[0].relativeTo) ? all.at(0)?.relativeTo : undefined;
}

/** A name for a legend or a column, among others. */
export function nameAmong({ name, relativeTo }: Referred, all: readonly Referred[]): string {
  return relativeTo === undefined || sharedReference(all) !== undefined ? name : `${name} rel. to ${relativeTo}`;
}

/** The note of a table whose columns are named by `nameAmong`. */
export function referenceNote(all: readonly Referred[]): { note?: string } {
  const shared = sharedReference(all);
  return shared === undefined ? {} : { note: `Motion is relative to ${shared}.` };
}

/** For a headline or a key figure, where absolute motion goes without saying. */
export function ifRelative({ relativeTo = GROUND }: Pick<Referred, 'relativeTo'>): string {
  return relativeTo === GROUND ? '' : ` relative to ${relativeTo}`;
}
