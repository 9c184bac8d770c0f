/** Writing files from the command: with the user's consent where it is needed, and safely under Ctrl-C. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Disk } from '../node/disk';
import { amongInputs, worthAsking } from '../run/replacing';
import { UsageError, type Terminal } from './command';
import { printableLine } from './print-diagnostics';

export const disk = new Disk();

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Replacing {
  inputs: string[];
  force?: boolean;
  /** What a file is, if it needs consent. */
  describe?: (path: string) => Promise<string | undefined>;
}

/** Throws unless every one of the paths may be written. */
export async function clearToWrite(paths: string[], replacing: Replacing, terminal: Terminal): Promise<void> {
  const { inputs, force, describe = (path: string) => worthAsking(disk, path) } = replacing;
  const [input] = await amongInputs(disk, paths, inputs);
  if (input !== undefined) throw new UsageError(`${input} is one of the inputs. Write to another file.`);
  for (const path of force ? [] : paths) {
    const what = await describe(path);
    if (what === undefined) continue;
    const answer = await terminal.ask?.(printableLine(`${path} exists, and is ${what}. Replace it? [y/N] `));
    if (/^\s*y(es)?\s*$/i.test(answer ?? '')) continue;
    throw new UsageError(`${path} exists, and is ${what}. Choose another name, or add --force to replace it.`);
  }
}

/** Holds Ctrl-C back until `write` is done, since a process that ended in the middle would leave its temporary file. */
export async function uninterrupted(write: () => void | Promise<void>): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (held ??= signal);
  for (const signal of STOPPING_SIGNALS) process.on(signal, hold);
  try {
    await write();
  } finally {
    // A signal is delivered when the event loop polls, which it is sure to do between two turns.
    await nextTurn();
    await nextTurn();
    for (const signal of STOPPING_SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : held);
  }
}

/** A line such as "Wrote report.html." */
export function tell(terminal: Terminal, action: string, path: string): void {
  terminal.out(`${action} ${printableLine(path)}.\n`);
}
