import { Session } from '../../extension/run/session';
import { solveHere } from '../../extension/run/solve-here';
import { identify } from '../../extension/node/identity';
import { JEFFCOTT } from '../jeffcott';
import { snapshot } from './snapshot';

export const table = k => `speed (rpm),kxx (MN/m)\n0,${k}\n9000,${k}\n`;

export const onTable = path => JEFFCOTT.replace('let k = 1 MN/m', '').replace('kxx: k', `coefficients: "${path}"`);

/** A session on the disk, whose watcher never fires. */
export function unwatched(file, open = new Map()) {
  const messages = [];
  const session = new Session(
    file,
    {
      snapshot: async () => snapshot(file, open),
      solve: async jobs => jobs.map(job => solveHere(job)),
      identify,
      solvesLive: () => false,
      debounce: 0,
      slowAfter: Infinity,
    },
    message => messages.push(message),
  );
  return { session, messages, wn: () => session.document.analyses.modes?.modes[0].wn };
}
