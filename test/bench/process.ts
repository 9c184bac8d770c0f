/** `rotor run` as a whole process, on the compressor with every analysis of the tutorial. */
import { join } from 'node:path';
import { OUT, ROOT } from '../../extension/build/paths';
import { median, PLAIN_ENVIRONMENT, printFigure, spawnLean, timeNode } from './figures';

const RUN = [join(OUT, 'cli.cjs'), 'run', join(ROOT, 'examples/compressor-tutorial.rotor')];
const PRINT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function peakMegabytes(args: string[]) {
  const options = { maxBuffer: 2 ** 29, env: PLAIN_ENVIRONMENT };
  const { stderr } = spawnLean(['--import', PRINT_PEAK, ...args], options);
  return (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6;
}

export function processBenchmark() {
  for (const [what, args] of Object.entries({ 'rotor run': RUN, 'rotor run --json': [...RUN, '--json'] })) {
    const pairs = Array.from({ length: 15 }, () => [timeNode('-e', '0'), timeNode(...args)]);
    const [empty, whole] = [0, 1].map(i => median(pairs.map(pair => pair[i])));
    const peak = peakMegabytes(args);
    const figure = `${(whole / empty).toFixed(1)} × node -e 0 (${whole.toFixed(0)} ms, ${empty.toFixed(0)} ms)`;
    printFigure(`${what}, time`, figure, '15 ×', whole <= 15 * empty);
    printFigure(`${what}, peak memory`, `${peak.toFixed(0)} MB`, '200 MB', peak < 200);
  }
}
