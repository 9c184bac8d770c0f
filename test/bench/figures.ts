import { execFileSync, spawnSync } from 'node:child_process';

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The milliseconds that a Node.js process takes from start to end, its output read through a pipe. */
export function timeNode(...args: string[]) {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: 'pipe', maxBuffer: 2 ** 29, env: PLAIN_ENVIRONMENT });
  return performance.now() - start;
}

/** These two settings add to every process's start, and so would flatter a ratio. */
export const PLAIN_ENVIRONMENT = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };

export function printFigure(what: string, figure: string, target: string, met: boolean) {
  console.log(`${what.padEnd(46)}${figure.padEnd(52)}${met ? 'meets' : 'MISSES'} ${target}`);
}

/** Prints latencies against their target, with `node -e 0` as the measure of this machine. */
export function printLatency(what: string, samples: number[], target: number, judged = median(samples)) {
  const ratio = median(samples) / median(Array.from({ length: 9 }, () => timeNode('-e', '0')));
  const figure = `${median(samples).toFixed(0)} ms (${ratio.toFixed(1)} × node -e 0), worst ${Math.max(...samples).toFixed(0)} ms`;
  printFigure(what, figure, `${target} ms`, judged < target);
}

/** Runs Node.js from a small launcher, since on Linux a process's peak memory starts at the memory of its parent. */
export function spawnLean(args: string[], options: { input?: string; maxBuffer?: number; env?: NodeJS.ProcessEnv }) {
  const launcher = `require('node:child_process').spawnSync(process.execPath, JSON.parse(process.argv[1]), { stdio: 'inherit' })`;
  return spawnSync(process.execPath, ['-e', launcher, JSON.stringify(args)], { ...options, encoding: 'utf8' });
}
